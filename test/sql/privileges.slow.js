// A role that lacks a privilege is told the grant, and running that grant lets it go on.
import { randomBytes } from 'node:crypto'
import { Database } from '#src/sql/database.js'
import { prepareSchema } from '#src/sql/migrate.js'
import { appDatabase, extendedClient, newKeys } from '../support/app.js'
import { freshDatabase, runSql } from '../support/database.js'
import { closing, memoryKeys, openIndex } from '../support/index.js'
import { coded } from '../support/jobs.js'

/** A new role, whose name needs quotes, and its URL for this database. */
async function newRole(url) {
  const name = `App-${randomBytes(6).toString('hex')}`
  await runSql(url, `CREATE ROLE "${name}" LOGIN PASSWORD 'secret'`)
  return { role: `"${name}"`, roleUrl: Object.assign(new URL(url), { username: name, password: 'secret' }).href }
}

/** Repeats `call` until it works, running as the owner the grant that each error names. Returns what was granted. */
async function followingRemedies(url, call) {
  const granted = []
  for (;;) {
    const error = await call().then(
      () => null,
      (thrown) => thrown,
    )
    if (!error) return granted
    const [grant, privilege] = /GRANT (.+) TO .+;$/.exec(error.message) ?? []
    if (!grant || granted.includes(privilege)) throw error
    expect(error.code).toBe('BAMBOO_DATABASE_FAILED')
    await runSql(url, grant)
    granted.push(privilege)
  }
}

function clientOf(options) {
  const prisma = extendedClient({ graceMs: 0, drain: false, ...options })
  closing({ close: () => prisma.$disconnect() })
  return prisma
}

test('a role without any privilege can install by the grants that the errors name', async () => {
  const url = await appDatabase()
  const prisma = clientOf({ databaseUrl: (await newRole(url)).roleUrl, keys: newKeys() })
  const granted = await followingRemedies(url, () => prisma.$bamboo.migrate())
  expect(granted[0]).toMatch(/^CREATE ON DATABASE "test_/)
  expect(granted).toContain('SELECT, UPDATE ON "public"."User"')
  expect(granted).toContainEqual(expect.stringMatching(/^TRIGGER ON .*"User"$/))
})

test("a role can use the owner's installation, and repair its trigger, by the grants that the errors name", async () => {
  const url = await appDatabase()
  const keys = memoryKeys()
  await clientOf({ databaseUrl: url, keys }).$bamboo.migrate()
  const { role, roleUrl } = await newRole(url)
  await runSql(
    url,
    `GRANT ALL ON ALL TABLES IN SCHEMA public TO ${role}; GRANT ALL ON ALL SEQUENCES IN SCHEMA public TO ${role}`,
  )
  await runSql(url, 'DROP TRIGGER bamboo_guard ON "Note"')
  const prisma = clientOf({ databaseUrl: roleUrl, keys })
  const granted = await followingRemedies(url, async () => {
    await prisma.note.create({ data: { kind: 'kind' } })
    await prisma.$bamboo.rotateKeys()
    await prisma.$bamboo.reindex()
  })
  expect(granted).toEqual(
    expect.arrayContaining([
      'USAGE ON SCHEMA "bamboo"',
      'SELECT, INSERT, UPDATE, DELETE, TRUNCATE ON ALL TABLES IN SCHEMA bamboo',
      'USAGE, SELECT, UPDATE ON ALL SEQUENCES IN SCHEMA bamboo',
      expect.stringMatching(/^EXECUTE ON FUNCTION bamboo\./),
    ]),
  )
})

test('a role that may not create in a schema made for it is told so', async () => {
  const url = await freshDatabase({ sql: 'CREATE SCHEMA bamboo' })
  const database = closing(new Database((await newRole(url)).roleUrl))
  const granted = await followingRemedies(url, () => prepareSchema(database, 'edb', true))
  expect(granted).toEqual(['USAGE, CREATE ON SCHEMA "bamboo"'])
})

test("a role is told of a function or view of PostgreSQL's own that has been withheld", async () => {
  const url = await freshDatabase({
    sql: 'REVOKE EXECUTE ON FUNCTION pg_control_system FROM PUBLIC; REVOKE SELECT ON pg_locks FROM PUBLIC',
  })
  const database = closing(new Database((await newRole(url)).roleUrl))
  const granted = await followingRemedies(url, () => database.query('SELECT FROM pg_control_system(), pg_locks'))
  expect(granted.sort()).toEqual(['EXECUTE ON FUNCTION "pg_control_system"', 'SELECT ON "pg_locks"'])
})

test('an upgrade of what another role owns is left to that role', async () => {
  const url = await freshDatabase()
  await prepareSchema(closing(new Database(url)), 'state', true)
  const { role, roleUrl } = await newRole(url)
  await runSql(
    url,
    `UPDATE bamboo.migrations SET version = 0;
     GRANT ALL ON SCHEMA bamboo TO ${role}; GRANT ALL ON ALL TABLES IN SCHEMA bamboo TO ${role}`,
  )
  const error = await prepareSchema(closing(new Database(roleUrl)), 'state', true).catch((thrown) => thrown)
  expect(error.message).toMatch(/must be owner of function .+ Run `prisma-bamboo migrate` .+ owns the tables\.$/)
})

test('a read-only database serves searches, refuses writes with the remedy, and takes them once it is writable', async () => {
  const { index, another, stateUrl } = await openIndex()
  const update = { op: 'add', keyword: 'word', id: '1' }
  await index.dataUpdate(update)
  const setReadOnly = (value) =>
    runSql(
      process.env.TEST_CLUSTER_URL,
      `ALTER DATABASE ${new URL(stateUrl).pathname.slice(1)} SET default_transaction_read_only = ${value}`,
    )
  await setReadOnly(true)
  const reader = another()
  expect(await reader.search('word')).toEqual(['1'])
  const write = () => reader.dataUpdate({ ...update, id: '2' })
  await expect(write()).rejects.toMatchObject(coded('BAMBOO_DATABASE_UNAVAILABLE', 'Connect to the primary'))
  await setReadOnly(false)
  await write()
  expect(await reader.search('word')).toEqual(['1', '2'])
})
