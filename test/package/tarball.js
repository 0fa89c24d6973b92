import assert from 'node:assert/strict'
import { install, typeCheck } from './app.js'

const PUBLISHED =
  /^package\/(LICENSE|README\.md|package\.json|dist\/(cjs\/)?(src|middleware)\/.*\.(js|d\.ts)|dist\/cjs\/[^/]+)$/

async function emptyProject(bench, name) {
  const project = await bench.project(name)
  project.write({ 'package.json': {} })
  project.copyFixture('core')
  return project
}

async function assertWorks(project, env) {
  await project.cli('keygen --out keys')
  assert.equal(await project.sh('node main.cjs', { BAMBOO_KEYS_FILE: 'keys', ...env }), '200 ids\n')
}

/** The tarball by itself, in projects without Prisma. */
export async function checkTarball(t, { bench, tarball }) {
  await t.test('holds the build and nothing else', async () => {
    const files = (await bench.clone.sh(`tar -tzf "${tarball}"`)).trim().split('\n')
    assert.ok(files.includes('package/dist/src/compute/worker.js'))
    const others = files.filter((file) => !PUBLISHED.test(file))
    assert.deepEqual(others, [])
  })
  await t.test('passes publint', () => bench.clone.sh(`npx publint run --strict "${tarball}"`))
  await t.test('passes arethetypeswrong', () => bench.clone.sh(`npx attw --no-definitely-typed "${tarball}"`))

  await t.test('works after --omit=optional', async () => {
    const project = await emptyProject(bench, 'omit-optional')
    await install(project, `--omit=optional "${tarball}"`)
    assert.ok(!project.has('node_modules/koffi'))
    await assertWorks(project)
  })

  await t.test('works where koffi has no binary and cannot build one', async () => {
    const project = await emptyProject(bench, 'other-cpu')
    await project.sh(`npm install --cpu=s390x "${tarball}"`)
    assert.ok(!project.has(`node_modules/@koromix/koffi-${process.platform}-${process.arch}`))
    await assertWorks(project)
  })

  const project = await emptyProject(bench, 'ignore-scripts')
  await t.test('works after --ignore-scripts, with koffi', async () => {
    await install(project, `--ignore-scripts "${tarball}"`)
    assert.equal(await project.sh(`node -p "typeof require('koffi').load"`), 'function\n')
    await assertWorks(project)
  })

  await t.test('has declarations that compile without skipLibCheck or further packages', async () => {
    project.write({ 'entries.mts': project.read('entries.ts') })
    await typeCheck(project, ['entries.ts', 'entries.mts'], 'node16')
    await typeCheck(project, ['entries.ts'], 'commonjs', 'node10')
  })
}
