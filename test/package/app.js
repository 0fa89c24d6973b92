import assert from 'node:assert/strict'
import { join } from 'node:path'
import { ROOT } from '#dev/paths.js'
import { runSql } from '#dev/postgres.js'
import { quickStart, recipe } from './manual.js'

export const PRISMA = 'prisma@7 @prisma/client@7 @prisma/adapter-pg@7'

/** What `prisma db push` makes of the README's schema. */
export const PATIENT_SQL = `
  CREATE TABLE "Patient" (id serial PRIMARY KEY, email text NOT NULL, "emailRef" text, notes text, "notesRef" text);
  CREATE UNIQUE INDEX "Patient_email_key" ON "Patient" (email);
  CREATE UNIQUE INDEX "Patient_emailRef_key" ON "Patient" ("emailRef");
  CREATE INDEX "Patient_notesRef_idx" ON "Patient" ("notesRef");`

const VISIT_MODEL = `
model Visit {
  id        Int     @id @default(autoincrement())
  /// @encrypted
  reason    String
  patientId Int
  patient   Patient @relation(fields: [patientId], references: [id])
}`
const VISIT_SQL = `
  CREATE TABLE "Visit" (id serial PRIMARY KEY, reason text NOT NULL, "patientId" integer NOT NULL REFERENCES "Patient");`

/** Installs packages, and holds that no install script looked for a compiler. */
export async function install(project, args) {
  await project.sh(`npm install ${args}`)
  assert.ok(!project.has('build-tools.log'), 'an install script ran a build tool')
}

/** Installs what `fixtures/ddl` needs: the WebAssembly build of the schema engine of the project's Prisma. */
export async function installSchemaEngine(project) {
  const { version } = JSON.parse(project.read('node_modules/@prisma/engines-version/package.json'))
  await install(project, `--save-dev @prisma/schema-engine-wasm@${version}`)
}

/** Completes the project's schema, generates its client and makes its tables. */
export async function setUp(project, sql = PATIENT_SQL) {
  assert.doesNotMatch(await project.sh('npx prisma-bamboo init && npx prisma generate'), /prisma-bamboo warning/)
  await runSql(project.env.DATABASE_URL, sql)
}

/** Type-checks with the checkout's compiler, and with the packages' own declarations checked too. */
export async function typeCheck(project, files, module, moduleResolution = module) {
  const compilerOptions = { module, moduleResolution, target: 'es2022', strict: true, noEmit: true }
  project.write({
    'tsconfig.check.json': { files, compilerOptions: { ...compilerOptions, types: [], ignoreDeprecations: '6.0' } },
  })
  await project.sh(`node "${join(ROOT, 'node_modules/typescript/bin/tsc')}" -p tsconfig.check.json`)
}

/** Runs the queries of `fixtures/app`, then the CLI, in a project that can already resolve its packages. */
export async function runMainJob(project, { type, provider, edit = (schema) => schema }) {
  const schema = quickStart.files['schema.prisma']
    .replace('"prisma-client"', `"${provider}"`)
    .replace('String?', 'String?\n  visits Visit[]')
  project.write({ 'schema.prisma': edit(schema) + VISIT_MODEL, ...recipe('Types') })
  project.copyFixture('app')
  await setUp(project, PATIENT_SQL + VISIT_SQL)

  const runner = provider === 'prisma-client' ? 'npx tsx' : 'node'
  const output = await project.sh(`${runner} --env-file=.env main.${type === 'module' ? 'mjs' : 'cjs'}`)
  assert.equal(output, 'All queries passed.\n')

  assert.deepEqual(await project.cli('rotate'), { epoch: 3 })
  await project.cli('verify')
  assert.deepEqual((await project.cli('status')).keyring, [1, 2, 3])
}

/** Has a web app made from a recipe store enough rows to need threads, and find one through the recipe's route. */
export async function searchOverHttp(url) {
  const seeded = await fetch(`${url}/seed`, { method: 'POST' })
  assert.ok(seeded.ok, await seeded.text())
  const found = await fetch(`${url}/patients?q=asthma+case7`)
  assert.deepEqual(await found.json(), [{ id: 8, email: '7@example.org', notes: 'Asthma, case7' }])
}
