// One PostgreSQL schema for each tenant or test worker, in one database.
import { readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { PrismaPg } from '@prisma/adapter-pg'
import { CONTROL_LIFETIME_MS } from '#src/columns/control-snapshot.js'
import { cliJson, runCli } from '../cli/run.js'
import { project } from '../generator/project.js'
import { bamboo, PrismaClient, SCHEMA, strictly } from '../support/app.js'
import { runSql } from '../support/database.js'
import { begin, coded, countOf, during, idsOf, startApp } from '../support/jobs.js'

const TABLES = readFileSync(new URL('../support/app/schema.sql', import.meta.url), 'utf8')

const clients = []
afterEach(() => Promise.all(clients.splice(0).map((client) => client.$disconnect())))

const create = ({ url }, name) => runSql(url, `CREATE SCHEMA "${name}"; SET search_path = "${name}"; ${TABLES}`)
const drop = ({ url }, name) => runSql(url, `DROP SCHEMA "${name}" CASCADE`)

function clientOf({ url, options }, schema, overrides) {
  const base = new PrismaClient({ adapter: new PrismaPg(url, { schema }) })
  clients.push(base.$extends(bamboo(strictly({ ...options, databaseUrl: undefined, ...overrides }))))
  return clients.at(-1)
}

/** A new tenant with one note and one user, whose values every tenant has. */
async function tenant(app, name, overrides) {
  if (name !== 'public') await create(app, name)
  const client = clientOf(app, name, overrides)
  await fill(client)
  return client
}

/** A new schema with the rows of another, which no app has opened. */
async function cloneOf(app, from, name) {
  await create(app, name)
  for (const table of ['"Note"', '"User"']) await runSql(app.url, `INSERT INTO ${name}.${table} TABLE ${from}.${table}`)
}

/** The URL of a new role that has rights to these schemas only. */
async function roleFor(app, schemas) {
  const url = new URL(app.url)
  const role = (url.username = url.password = `role_${url.pathname.slice(1)}`)
  await runSql(
    app.url,
    `CREATE ROLE ${role} LOGIN PASSWORD '${role}'; GRANT USAGE ON SCHEMA ${schemas} TO ${role};
     GRANT ALL ON ALL TABLES IN SCHEMA ${schemas} TO ${role}; GRANT ALL ON ALL SEQUENCES IN SCHEMA ${schemas} TO ${role}`,
  )
  return url.href
}

async function fill({ note, user }) {
  await note.create({ data: { id: 1, kind: 'a', text: 'hello world', secret: 's' } })
  await user.create({ data: { id: 1, email: 'same@example.org' } })
}

async function expectSound({ note, user }) {
  expect(await note.searchEncrypted('hello', { field: 'text' })).toMatchObject([{ id: 1, kind: 'a', secret: 's' }])
  expect(await idsOf(note, { kind: 'a' })).toEqual([1])
  await expect(user.create({ data: { id: 2, email: 'same@example.org' } })).rejects.toMatchObject({ code: 'P2002' })
}

test('tenants that start at once each have their own rows, unique values, queue and index', async () => {
  const app = await startApp()
  const all = await Promise.all(['public', 'a', 'Zoë & co.'].map((name) => tenant(app, name)))
  const [first, ...others] = all
  for (const { note } of all) await note.create({ data: { id: 2, kind: 'gone' } })
  for (const { note } of all) await note.delete({ where: { id: 2 } })

  expect(await others[0].$bamboo.drain()).toBe(1)
  await first.note.deleteMany()
  await first.user.deleteMany()
  await first.$bamboo.vacuum()
  await first.$bamboo.reindex()
  expect(await countOf(app.url, 'bamboo.queue')).toBe(1)
  await first.$bamboo.decrypt()
  for (const other of others) {
    await expectSound(other)
    expect(await other.$bamboo.verify()).toMatchObject({ ok: true })
  }
})

test('many tenants drain at once on the smallest pool', async () => {
  const app = await startApp({ poolSize: 4 })
  const all = await Promise.all(['a', 'b', 'c', 'd'].map((name) => tenant(app, name)))
  for (const { note } of all) await note.deleteMany()
  expect(await Promise.all(all.map(({ $bamboo }) => $bamboo.drain()))).toEqual(all.map(() => 2))
})

test("one tenant's start and migrate leave the triggers of the others alone", async () => {
  const app = await startApp()
  await create(app, 'empty')
  await clientOf(app, 'empty').$bamboo.migrate()
  await tenant(app, 'seeded')
  await drop(app, 'seeded')
  await create(app, 'seeded')
  await runSql(app.url, `INSERT INTO seeded."Note" (kind) VALUES ('plain')`)

  await (await tenant(app, 'a')).$bamboo.migrate()
  await expect(runSql(app.url, `INSERT INTO empty."Note" (kind) VALUES ('x')`)).rejects.toMatchObject({ code: 'BB004' })
  await expect(idsOf(clientOf(app, 'seeded').note, { kind: 'plain' })).rejects.toMatchObject(
    coded('BAMBOO_VALUE_NOT_ENCRYPTED'),
  )
})

test("a tenant's role needs no right to another's schema", async () => {
  const app = await startApp()
  await tenant(app, 'a')
  await tenant(app, 'b')
  const restricted = clientOf({ ...app, url: await roleFor(app, 'a, bamboo') }, 'a', { autoMigrate: false })
  await expectSound(restricted)
  await restricted.$bamboo.vacuum()
  await expect(restricted.$bamboo.rotateKeys().then(() => restricted.$bamboo.pruneKeys())).rejects.toThrow(
    'permission denied',
  )
})

test('a rotation covers all tenants, while some come and go', async () => {
  const app = await startApp()
  const [a, b] = [await tenant(app, 'a'), await tenant(app, 'b')]
  await tenant(app, 'leaving')
  let late
  const meanwhile = during(
    ({ phase }) => phase.startsWith('values'),
    async () => {
      await drop(app, 'leaving')
      late = await tenant(app, 'late')
    },
  )
  await a.$bamboo.rotateKeys(meanwhile)
  expect(await b.$bamboo.pruneKeys({ destroy: true })).toEqual([1])
  for (const client of [a, b, late]) await expectSound(client)
})

test('workers make and drop their schemas at once', async () => {
  const app = await startApp()
  const work = async (name) => {
    for (let round = 0; round < 2; round++) {
      await expectSound(await tenant(app, name))
      await drop(app, name)
    }
  }
  await Promise.all(['w1', 'w2', 'w3'].map(work))
})

test('a running client goes on when its schema is made anew, whatever jobs run in between', async () => {
  const app = await startApp()
  const [stays, returns] = [await tenant(app, 'stays'), await tenant(app, 'returns')]
  for (const jobs of [[], ['vacuum'], ['migrate'], ['vacuum', 'migrate']]) {
    await drop(app, 'returns')
    for (const job of jobs) await stays.$bamboo[job]()
    if (jobs.length === 2) {
      expect(await countOf(app.url, `bamboo.fields WHERE relation LIKE '"returns"%'`)).toBe(0)
      expect(await countOf(app.url, `bamboo.state WHERE position('returns' IN body) > 0`)).toBe(0)
    }
    await create(app, 'returns')
    await setTimeout(CONTROL_LIFETIME_MS)
    await fill(returns)
    for (const client of [stays, returns]) await expectSound(client)
  }
})

describe('a table that moves keeps its index', () => {
  const copy = (table) => `INSERT INTO moved."${table}" SELECT * FROM public."${table}";`

  test.each([
    ['with its schema', 'ALTER SCHEMA public RENAME TO moved'],
    [
      'as rows',
      `CREATE SCHEMA moved; SET search_path = moved; ${TABLES}; ${copy('User')} ${copy('Note')} DROP SCHEMA public CASCADE`,
    ],
  ])('%s, and a new tenant in its place gets another', async (_, statement) => {
    const app = await startApp()
    await tenant(app, 'public')
    await runSql(app.url, statement)
    const moved = clientOf(app, 'moved')
    await expectSound(moved)
    expect(await countOf(app.url, `bamboo.fields WHERE identity = 'Note.kind' AND relation LIKE '"moved"%'`)).toBe(1)

    await create(app, 'public')
    const successor = await tenant(app, 'public')
    await successor.note.deleteMany()
    await successor.$bamboo.vacuum()
    await expectSound(moved)
  })
})

test('a running tenant goes on when its rows are moved to another schema', async () => {
  const app = await startApp()
  const emptied = await tenant(app, 'a')
  await create(app, 'b')
  for (const table of ['"Note"', '"User"'])
    await runSql(app.url, `INSERT INTO b.${table} TABLE a.${table}; DELETE FROM a.${table}`)
  const heir = clientOf(app, 'b')
  await expectSound(heir)
  await setTimeout(CONTROL_LIFETIME_MS)
  await fill(emptied)
  await emptied.$bamboo.drain()
  for (const client of [heir, emptied]) await expectSound(client)
})

test('a tenant that was cloned by SQL keeps its key, and finds its rows', async () => {
  const app = await startApp()
  const original = await tenant(app, 'a')
  await cloneOf(app, 'a', 'clone')
  await original.$bamboo.rotateKeys()
  await expect(original.$bamboo.pruneKeys()).rejects.toMatchObject(coded('BAMBOO_KEY_IN_USE', '--tenant "clone"'))

  const scanning = clientOf(app, 'clone', { plan: 'auto' })
  await expectSound(scanning)
  await scanning.$bamboo.reindex()
  await original.$bamboo.rotateKeys()
  expect(await original.$bamboo.pruneKeys()).toEqual([1, 2])
  await expectSound(clientOf(app, 'clone'))
})

test("a clone's values are encrypted anew while another tenant's tables are locked", async () => {
  const app = await startApp()
  await tenant(app, 'a')
  await cloneOf(app, 'a', 'clone')
  const { user, $bamboo } = clientOf(app, 'clone')
  await $bamboo.reindex({ fields: ['User.email'] })
  const migration = await begin(app.url, 'LOCK a."User"')
  const saved = user.update({ where: { id: 1 }, data: { email: 'same@example.org' } })
  const outcome = await Promise.race([saved, setTimeout(10_000, 'held up', { ref: false })])
  await migration.end()
  expect(outcome).toMatchObject({ id: 1 })
})

test("a prune refuses if the role cannot see a clone's rows", async () => {
  const app = await startApp()
  const original = await tenant(app, 'a')
  await cloneOf(app, 'a', 'hidden')
  await original.$bamboo.rotateKeys()
  for (const table of ['"Note"', '"User"'])
    await runSql(app.url, `ALTER TABLE hidden.${table} ENABLE ROW LEVEL SECURITY`)
  const url = await roleFor(app, 'a, hidden, bamboo')
  const prune = () => clientOf({ ...app, url }, 'a', { autoMigrate: false }).$bamboo.pruneKeys({ destroy: true })
  await expect(prune()).rejects.toMatchObject(coded('BAMBOO_KEY_IN_USE', 'BYPASSRLS'))

  // A dump brings the trigger along. Without it, a table that the role may not read could be any app's.
  const [{ trigger }] = await runSql(
    app.url,
    `SELECT pg_get_triggerdef(oid) AS trigger FROM pg_trigger WHERE tgrelid = 'a."Note"'::regclass AND NOT tgisinternal`,
  )
  await runSql(app.url, `REVOKE ALL ON SCHEMA hidden FROM ${new URL(url).username}`)
  await runSql(app.url, trigger.replace(' ON a.', ' ON hidden.'))
  await expect(prune()).rejects.toThrow('permission denied')
  await runSql(app.url, 'DROP TRIGGER bamboo_guard ON hidden."Note"')
  expect(await prune()).toEqual([1])
})

test("keys can be rotated after a tenant's schema has taken the place of another", async () => {
  const app = await startApp()
  await tenant(app, 'a')
  await tenant(app, 'staged')
  await runSql(app.url, 'DROP SCHEMA a CASCADE; ALTER SCHEMA staged RENAME TO a')
  const { $bamboo } = clientOf(app, 'a')
  await $bamboo.migrate()
  await $bamboo.reindex()
  await $bamboo.rotateKeys()
  expect(await $bamboo.pruneKeys()).toEqual([1])
  await expectSound(clientOf(app, 'a'))
})

test('ciphertext that SQL copies into a tenant in use is refused, and is found after the remedy', async () => {
  const app = await startApp()
  const clients = { public: await tenant(app, 'public'), a: await tenant(app, 'a'), b: await tenant(app, 'b') }
  for (const [name, { note, user }] of Object.entries(clients)) {
    await note.create({ data: { id: name.charCodeAt(0), kind: `of ${name}` } })
    await user.create({ data: { id: name.charCodeAt(0), email: `${name}@example.org` } })
  }
  const copy = (table, from, to) => `INSERT INTO ${to}."${table}" SELECT * FROM ${from}."${table}" WHERE id > 1`
  for (const statement of [
    ...[copy('Note', 'a', 'b'), copy('User', 'a', 'b'), copy('User', 'public', 'a'), copy('User', 'b', 'public')],
    'WITH moved AS (DELETE FROM a."Note" WHERE id > 1 RETURNING *) INSERT INTO b."Note" TABLE moved',
    'UPDATE b."Note" SET (kind, "kindRef") = (SELECT kind, "kindRef" FROM a."Note" WHERE id = 1)',
  ]) {
    await expect(runSql(app.url, statement)).rejects.toThrow(/copied from another tenant.*reindex/)
  }

  await runSql(app.url, `SET session_replication_role = replica; ${copy('User', 'a', 'b')}`)
  const { user, $bamboo } = clients.b
  await $bamboo.reindex({ fields: ['User.email'] })
  const copied = { id: 97, email: 'a@example.org' }
  expect(await idsOf(user, { email: copied.email })).toEqual([97])
  // A unique value keeps the ref that it came with, also when it is written again.
  await user.delete({ where: { id: 97 } })
  await expect(user.create({ data: copied })).resolves.toMatchObject(copied)
})

test("a refusal of a new tenant's plaintext stops more, but not of what `decrypt` has left", async () => {
  const app = await startApp()
  const storePlaintext = (name) => runSql(app.url, `INSERT INTO ${name}."Note" (id, kind) SELECT random() * 1e9, 'x'`)
  const expectRefusal = (name) =>
    expect(idsOf(clientOf(app, name).note, { kind: 'x' })).rejects.toMatchObject(coded('BAMBOO_VALUE_NOT_ENCRYPTED'))
  const first = await tenant(app, 'a')
  await create(app, 'b')
  await storePlaintext('b')
  await expectRefusal('b')
  await expect(storePlaintext('b')).rejects.toMatchObject({ code: 'BB004' })

  await first.$bamboo.decrypt()
  await expectRefusal('a')
  await expect(storePlaintext('a')).resolves.toEqual([])
})

test('commands cover every tenant, unless one is named', async () => {
  const app = await startApp()
  const [a, b] = [await tenant(app, 'a'), await tenant(app, 'b')]
  const env = { DATABASE_URL: app.url, BAMBOO_KEYS_FILE: app.options.keysFile, BAMBOO_GRACE_MS: '0' }
  const settings = { cwd: project({}), env }
  const cli = (...args) => cliJson([...args, '--schema', SCHEMA], settings)

  expect(await cli('reindex', 'Note.kind')).toEqual({ rows: { 'Note.kind@a': 1, 'Note.kind@b': 1 } })
  expect(await cli('rotate', '--tenant', 'a')).toEqual({ epoch: 2 })
  expect(await cli('prune', '--destroy')).toEqual({ pruned: [1] })
  for (const client of [a, b]) await expectSound(client)

  await runSql(app.url, 'ALTER SCHEMA b RENAME TO renamed')
  expect((await runCli(['decrypt', '--schema', SCHEMA], settings)).stderr).toContain('prisma-bamboo migrate')
  await cli('migrate')
  expect(await cli('decrypt', 'Note.secret', '--tenant', 'renamed')).toEqual({ rows: { 'Note.secret': 1 } })
  expect(await countOf(app.url, `a."Note" WHERE secret = 's'`)).toBe(0)
  expect(await runCli(['status', '--tenant', 'c', '--schema', SCHEMA], settings)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no schema "c"'),
  })
})
