import assert from 'node:assert/strict'
import { runSql } from '#dev/postgres.js'
import { PATIENT_SQL, runMainJob, typeCheck } from './app.js'
import { quickStart } from './manual.js'
import { checkTwins } from './twins.js'

const [installation, firstSearch] = quickStart.scripts

/** Runs the README's first block, and returns its project and the tarball that it packed. */
export async function installAsInReadme(bench) {
  const project = await bench.project('quick-start')
  await project.sh(installation)
  assert.ok(!project.has('build-tools.log'), 'an install script ran a build tool')
  return { project, tarball: (await project.sh('ls "$PWD"/*.tgz')).trim() }
}

async function triggersOf({ env }) {
  return runSql(env.DATABASE_URL, `SELECT oid FROM pg_trigger WHERE tgname = 'bamboo_guard' ORDER BY 1`)
}

async function migrateBesideTriggers(project) {
  project.write({
    'prisma.config.ts': "export default { schema: 'schema.prisma', datasource: { url: process.env.DATABASE_URL } }",
  })
  const triggers = await triggersOf(project)
  assert.notDeepEqual(triggers, [])
  await project.sh(`
    npx prisma migrate diff --from-config-datasource --to-schema schema.prisma --exit-code
    mkdir -p migrations/0_init
    npx prisma migrate diff --from-empty --to-schema schema.prisma --script --output migrations/0_init/migration.sql
    npx prisma migrate resolve --applied 0_init`)

  // On any drift, `migrate dev` asks for a reset and fails.
  project.write({ 'schema.prisma': project.read('schema.prisma').replace('model Patient {', '$&\n  age Int?') })
  await project.sh('npx prisma migrate dev --name age')
  const added = await project.sh('cat migrations/*_age/migration.sql')
  assert.match(added, /^-- AlterTable\nALTER TABLE "Patient" ADD COLUMN +"age" INTEGER;\s*$/)
  assert.deepEqual(await triggersOf(project), triggers)
  await project.cli('verify')
}

export async function checkQuickStart(t, { bench, project }) {
  t.diagnostic(project.versionsOf('prisma', '@prisma/client'))

  await t.test('prints what the README says, and stores ciphertext', async (t) => {
    project.write(quickStart.files)
    let script = firstSearch
    if (!bench.schemaEngine) {
      t.diagnostic("Prisma's schema engine is absent: equivalent SQL stands in for `prisma db push`.")
      await runSql(project.env.DATABASE_URL, PATIENT_SQL)
      script = script.replace(/^npx prisma db push.*\n/m, '')
    }
    const printed = (await project.sh(script)).trimEnd().split('\n').at(-1)
    assert.equal(`# ${printed}`, firstSearch.trimEnd().split('\n').at(-1))
    const [row] = await runSql(project.env.DATABASE_URL, 'SELECT email, notes FROM "Patient"')
    for (const value of Object.values(row)) assert.match(value, /^bmb1\./)
  })

  const skip = !bench.schemaEngine && "Prisma's schema engine is absent"
  await t.test('Prisma Migrate sees no drift, and keeps the triggers', { skip }, () => migrateBesideTriggers(project))

  for (const [type, provider] of [
    ['module', 'prisma-client'],
    ['module', 'prisma-client-js'],
    ['commonjs', 'prisma-client-js'],
  ]) {
    await t.test(`the main job runs and compiles with ${provider}, as ${type}`, async () => {
      const app = await bench.projectIn(project, `${type}-${provider}`, { type })
      await runMainJob(app, { type, provider })
      await typeCheck(app, ['types.ts', 'db.ts'], 'node16')
    })
  }
  await t.test('types and answers are those of plain Prisma', () => checkTwins(bench, project))
}
