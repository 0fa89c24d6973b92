import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '#dev/paths.js'
import { install, installSchemaEngine, PRISMA, setUp } from './app.js'
import { quickStart } from './manual.js'

/** An app with `prisma-client-js` in its default place, built with `tsc --outDir`. */
async function checkCompiled(project) {
  const compilerOptions = {
    module: 'node16',
    rootDir: 'src',
    outDir: 'build/app',
    strict: true,
    skipLibCheck: true,
    types: [],
  }
  project.write({
    'schema.prisma': quickStart.files['schema.prisma'].replace(/"prisma-client".*?\}/s, '"prisma-client-js"\n}'),
    'tsconfig.json': { compilerOptions, include: ['src'] },
  })
  project.copyFixture('compiled')
  await setUp(project)
  await project.sh(`node "${join(ROOT, 'node_modules/typescript/bin/tsc')}" && rm -r src`)
  assert.equal(await project.sh('node --env-file=.env build/app/main.js'), '[{"id":1,"email":"ada","notes":null}]\n')
}

async function checkDdl(project) {
  project.copyFixture('ddl')
  const before = readFileSync(join(ROOT, 'test/support/app/schema.prisma'), 'utf8')
  project.write({ 'before.prisma': before, 'schema.prisma': before })
  await project.sh('npx prisma-bamboo init')
  assert.match(project.read('schema.prisma'), /emailRef .* @ignore/)
  const ddl = await project.sh('node ddl.mjs before.prisma')
  assert.match(ddl, /CREATE UNIQUE INDEX "Post_authorId_slugRef_key"/)
  assert.equal(await project.sh('node ddl.mjs schema.prisma'), ddl)
  assert.match(await project.sh('node ddl.mjs schema.prisma before.prisma'), /^-- This is an empty migration/)
}

/** What an existing app has around Prisma: a build and migrations. */
export async function checkExistingApp(t, { bench, tarball }) {
  const project = await bench.project('existing')
  project.write({ 'package.json': { type: 'commonjs' } })
  await install(project, `"${tarball}" ${PRISMA}`)
  await installSchemaEngine(project)

  await t.test('tsc --outDir takes the generated module along', () => checkCompiled(project))
  await t.test('hiding the ref fields changes no DDL', async () => checkDdl(await bench.projectIn(project, 'ddl')))
}
