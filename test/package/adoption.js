// Takes the app in fixtures/helpdesk, which has never met the library, through docs/adoption.md.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { runSql, startPostgres } from '#dev/postgres.js'
import { install, installSchemaEngine } from './app.js'
import { adoption } from './manual.js'
import { Project } from './project.js'

const [init, migrate, encrypt, finish] = adoption.scripts

const SCHEMA = 'prisma/schema.prisma'
const REPORTS = 'apps/api/src/reports.ts'
const TAGS = {
  email: '@searchable(migrating)',
  name: '@encrypted(migrating)',
  city: '@searchable(migrating)',
  invoice: '@searchable(migrating)',
  message: '@searchable(words, migrating)',
}

const CONFIG = `import { fileURLToPath } from 'node:url'
import type { BambooOptions } from 'prisma-bamboo'

export default {
  keysFile: fileURLToPath(new URL('.bamboo/keys', import.meta.url)),
  rawSql: 'error',
} satisfies BambooOptions
`

/** The monorepo, and its package `db`. A commit waits for the standby, so that the app reads what it has written. */
async function setUpApp(t, bench) {
  const settings = { fsync: 'off', synchronous_commit: 'remote_apply', synchronous_standby_names: '*' }
  const primary = await startPostgres({ settings })
  t.after(() => primary.stop())
  const standby = await startPostgres({ standbyOf: primary.url(), settings: { fsync: 'off' } })
  t.after(() => standby.stop())

  const app = await bench.project('helpdesk')
  Object.assign(app.env, { DATABASE_URL: primary.url(), REPLICA_URL: standby.url() })
  app.copyFixture('helpdesk')
  await install(app, '')
  return { app, db: new Project(`${app.folder}/packages/db`, app.env) }
}

/** Returns a stand-in for `prisma migrate dev`, which writes and applies a migration with the engine's WebAssembly. */
async function migrator(bench, app, db) {
  await installSchemaEngine(app)
  const engine = await bench.projectIn(app, '../helpdesk-engine')
  engine.copyFixture('ddl')
  return async (name) => {
    engine.write({ 'to.prisma': db.read(SCHEMA) })
    const sql = await engine.sh(`node ddl.mjs to.prisma ${engine.has('from.prisma') ? 'from.prisma' : ''}`)
    engine.write({ 'from.prisma': db.read(SCHEMA) })
    db.write({ [`prisma/migrations/${name}/migration.sql`]: sql })
    await runSql(db.env.DATABASE_URL, sql)
  }
}

function edit(project, file, change) {
  project.write({ [file]: change(project.read(file)) })
}

/** Runs the app's own tests, and returns the message of each failure by the test's title. */
async function failuresOf(app) {
  const { numTotalTests, testResults } = JSON.parse(await app.sh('npm test --silent -- --reporter=json || true'))
  assert.equal(numTotalTests, 9, testResults.map(({ message }) => message).join('\n'))
  const failed = testResults.flatMap((file) => file.assertionResults).filter(({ status }) => status !== 'passed')
  return Object.fromEntries(failed.map(({ title, failureMessages }) => [title, failureMessages.join('\n')]))
}

/** Those of the values that some table holds as text or as bytes. */
async function storedOf(url, values) {
  const tables = await runSql(url, 'SELECT relid::regclass::text AS name FROM pg_stat_user_tables')
  const rows = await runSql(url, tables.map(({ name }) => `SELECT t::text AS row FROM ${name} t`).join(' UNION ALL '))
  const dump = rows.map(({ row }) => row).join('\n')
  return values.filter((value) => dump.includes(value) || dump.includes(Buffer.from(value).toString('hex')))
}

export async function checkAdoption(t, { bench, tarball }) {
  const { app, db } = await setUpApp(t, bench)
  const migrateDev = await migrator(bench, app, db)
  const url = app.env.DATABASE_URL

  await migrateDev('0_init')
  await runSql(url, readFileSync(new URL('fixtures/helpdesk-rows.sql', import.meta.url), 'utf8'))
  const rows = await runSql(url, 'SELECT email, name, city, invoice, message FROM customers, tickets')
  const secrets = [...new Set(rows.flatMap(Object.values).filter(Boolean))]

  await t.test('the app compiles and passes its tests without the library', async () => {
    await db.sh('npx prisma generate')
    await app.sh('npm run check && git init -q && git add .')
    assert.deepEqual(await failuresOf(app), {})
    assert.deepEqual(await storedOf(url, secrets), secrets)
  })

  await t.test('init lists the raw SQL on tagged columns, and no other', async () => {
    await install(db, `"${tarball}"`)
    edit(db, SCHEMA, (text) => text.replace(/^ {2}(\w+) +String/gm, (line, field) => `  /// ${TAGS[field]}\n${line}`))
    const listed = [...(await db.sh(init)).matchAll(/\S+\.(?:ts|sql):[\d,]+/g)].flat()
    assert.deepEqual(listed, [`../../${REPORTS}:5`, `../../${REPORTS}:7,12`])
  })

  await t.test('with the extension, only the tests of that SQL fail', async () => {
    await migrateDev('1_bamboo')
    assert.doesNotMatch(await db.sh(migrate.replace('npx prisma migrate dev\n', '')), /prisma-bamboo warning/)
    db.write({ 'bamboo.config.ts': CONFIG })
    edit(db, 'src/client.ts', (text) =>
      `import options from '../bamboo.config'\nimport { withBamboo } from './generated/bamboo'\n${text}`.replace(
        'new PrismaClient({ adapter })',
        'withBamboo($&, options)',
      ),
    )
    const failures = await failuresOf(app)
    assert.deepEqual(
      Object.keys(failures),
      ['reports the busiest customers of a city', 'renames a city'],
      JSON.stringify(failures),
    )
    for (const failure of Object.values(failures)) assert.match(failure, /BambooError: .*Customer\.city/)
  })

  await t.test('with that SQL rewritten, the tests pass before the backfill', async () => {
    app.copyFixture('helpdesk-raw-sql')
    assert.deepEqual(await failuresOf(app), {})
  })

  await t.test('after it, the app compiles, its tests pass, and no table holds plaintext', async () => {
    await db.sh(encrypt)
    edit(db, SCHEMA, (text) => text.replace(/\(migrating\)|, migrating/g, ''))
    await db.sh(finish)
    await app.sh('npm run check')
    assert.deepEqual(await failuresOf(app), {})
    assert.deepEqual(await storedOf(url, [...secrets, 'kurt@example.org', 'Brünn', 'refund']), [])
  })

  await t.test('no other file has changed, and git sees no key', async () => {
    const changed = await app.sh('git ls-files --modified --others --exclude-standard')
    assert.deepEqual(changed.trim().split('\n').sort(), [
      REPORTS,
      'package-lock.json',
      'packages/db/.gitignore',
      'packages/db/bamboo.config.ts',
      'packages/db/package.json',
      'packages/db/prisma/migrations/1_bamboo/migration.sql',
      'packages/db/prisma/schema.prisma',
      'packages/db/src/client.ts',
    ])
  })
}
