// How the library's pool connects, and what the clients of one process share.
import { PrismaPg } from '@prisma/adapter-pg'
import pg from 'pg'
import { appDatabase, bamboo, newKeys, PrismaClient } from '../../support/app.js'
import { runSql } from '../../support/database.js'
import { memoryKeys } from '../../support/index.js'
import { coded, countOf, during } from '../../support/jobs.js'

const closers = []
afterEach(async () => {
  delete process.env.DATABASE_URL
  delete process.env.BAMBOO_KEYS
  for (const close of closers.splice(0).reverse()) await close()
})

const baseOf = (settings) => new PrismaClient({ adapter: new PrismaPg(settings) })

function extend(base, options) {
  const client = base.$extends(bamboo({ graceMs: 0, drain: false, ...options }))
  closers.push(() => client.$disconnect())
  return client
}

function partsOf(url) {
  const { hostname: host, port, username: user, password, pathname } = new URL(url)
  return { host, port: Number(port), user, password, database: pathname.slice(1) }
}

/** The library's sessions in a database. */
const sessions = (url) =>
  runSql(
    url,
    `SELECT pid, usename AS role FROM pg_stat_activity
     WHERE datname = current_database() AND application_name = 'prisma-bamboo'`,
  )

async function expectToWork({ note }, kind = 'a') {
  await note.create({ data: { kind } })
  expect(await note.searchEncrypted(kind, { field: 'kind' })).toMatchObject([{ kind }])
}

async function asNewRole(url) {
  const role = `role_${partsOf(url).database}`
  await runSql(url, `CREATE ROLE ${role} LOGIN SUPERUSER PASSWORD '${role}'`)
  return [role, Object.assign(new URL(url), { username: role, password: role }).href]
}

describe("without databaseUrl, the library connects as Prisma's adapter does", () => {
  const pooled = (settings) => {
    const pool = new pg.Pool({ ...settings, max: 1 })
    closers.push(() => pool.end())
    return pool
  }
  const withFunction = (url) => ({ ...partsOf(url), password: async () => partsOf(url).password })

  test.each([
    ['a string', (url) => url],
    ['a pool of one connection, which hides its password', (url) => pooled(partsOf(url))],
    [
      "a password function, and parsers for the app's own queries",
      (url) => ({ ...withFunction(url), types: { getTypeParser: () => () => 0 } }),
    ],
  ])('given %s', async (_, settingsOf) => {
    const prisma = extend(baseOf(settingsOf(await appDatabase())), { keys: newKeys() })
    await prisma.$transaction((tx) => expectToWork(tx), { timeout: 60_000 })
  })

  test("given Prisma's own pool as the option pool", async () => {
    const pool = pooled(partsOf(await appDatabase()))
    await extend(baseOf(pool), { keys: newKeys(), pool }).$transaction((tx) => expectToWork(tx), { timeout: 60_000 })
  })

  test('with its TLS settings, also if DATABASE_URL is its connection string', async () => {
    const connectionString = (process.env.DATABASE_URL = await appDatabase())
    const base = baseOf({ connectionString, ssl: true })
    const { $bamboo } = extend(base, { keys: newKeys() })
    await expect($bamboo.raw.seal('Note', { kind: 'a' })).rejects.toMatchObject(
      coded('BAMBOO_DATABASE_UNAVAILABLE', 'does not support SSL'),
    )
  })

  test.each([
    ['another database', () => appDatabase()],
    ['a database that does not exist', (url) => `${url}_absent`],
    ['no PostgreSQL', () => 'file:./dev.db'],
  ])('if DATABASE_URL names %s', async (_, urlFrom) => {
    const url = await appDatabase()
    process.env.DATABASE_URL = await urlFrom(url)
    await extend(baseOf(withFunction(url)), { keys: newKeys() }).$transaction((tx) => expectToWork(tx), {
      timeout: 60_000,
    })
    expect(await countOf(url, 'bamboo.edb')).toBe(1)
  })
})

test.each(['DATABASE_URL', 'databaseUrl'])(
  '%s is used if it leads to the same database as another role',
  async (name) => {
    const url = await appDatabase()
    const [role, roleUrl] = await asNewRole(url)
    process.env.DATABASE_URL = name === 'DATABASE_URL' ? roleUrl : url
    await expectToWork(
      extend(baseOf(url), { keys: newKeys(), ...(name === 'databaseUrl' && { databaseUrl: roleUrl }) }),
    )
    expect(new Set((await sessions(url)).map(({ role }) => role))).toEqual(new Set([role]))
  },
)

test('with an unknown adapter, DATABASE_URL is needed', async () => {
  const url = await appDatabase()
  const adapter = Object.assign(new PrismaPg(url), { adapterName: 'another' })
  const start = () => extend(new PrismaClient({ adapter }), { keys: newKeys() })
  await expect(expectToWork(start())).rejects.toMatchObject(coded('BAMBOO_CONFIG_INVALID', 'DATABASE_URL'))
  process.env.DATABASE_URL = url
  await expectToWork(start())
})

describe('$extends for each request', () => {
  test('loads the keyring and checks the database once, and keeps one pool', async () => {
    const url = await appDatabase()
    const statements = []
    class Client extends pg.Client {
      query(query, ...rest) {
        statements.push(query.text ?? query)
        return super.query(query, ...rest)
      }
    }
    const text = newKeys()
    let loads = 0
    const keys = { load: async () => (loads++, text) }
    const base = baseOf({ connectionString: url, Client })
    const request = (at) => expectToWork(extend(base, { keys, poolSize: 4, padding: { x: 2 } }), `k${at}`)
    await request(0)
    const before = loads
    statements.length = 0

    await Promise.all(Array.from({ length: 30 }, (_, at) => request(at + 1)))
    expect(loads).toBe(before)
    expect(statements.filter((text) => /pg_postmaster_start_time|bamboo\.migrations/.test(text))).toEqual([])
    expect((await sessions(url)).length).toBeLessThanOrEqual(4)
    await closers.at(-1)()
    // A session leaves the view a moment after its socket has closed.
    while ((await sessions(url)).length > 0);
  })

  test('shares the search cache between clients of one database', async () => {
    const [url, keys] = [await appDatabase(), newKeys()]
    const [first, second] = [extend(baseOf(url), { keys }), extend(baseOf(url), { keys })]
    await second.$bamboo.migrate()
    await first.note.createMany({ data: Array.from({ length: 64 }, () => ({ kind: 'a' })) })
    await first.note.searchEncrypted('a', { field: 'kind' })
    await runSql(url, 'DELETE FROM bamboo.edb')
    const logger = { info() {}, warn: (_, message) => warnings.push(message) }
    const warnings = []

    const steps = async (client) =>
      (await client.$bamboo.explain(() => client.note.searchEncrypted('a', { field: 'kind' }))).steps
    expect((await steps(second)).map(({ kind }) => kind)).not.toContain('scan')
    await steps(extend(baseOf(url), { keys, logger })).catch(({ code }) => warnings.push(code))
    expect(warnings).not.toEqual([])
  })

  test('keeps one pool though each has its own logger and key provider', async () => {
    const [url, text] = [await appDatabase(), newKeys()]
    const base = baseOf(url)
    const options = () => ({ keys: { load: async () => text }, logger: { info() {}, warn() {} }, poolSize: 4 })
    await Promise.all([1, 2, 3, 4, 5, 6].map((at) => expectToWork(extend(base, options()), `k${at}`)))
    expect((await sessions(url)).length).toBeLessThanOrEqual(4)
  })

  test('does not mix options or variables that differ', async () => {
    const base = baseOf(await appDatabase())
    const keys = (process.env.BAMBOO_KEYS = newKeys())
    await expectToWork(extend(base))
    await expect(expectToWork(extend(base, { maxValueBytes: 1 }), 'long')).rejects.toThrow('maxValueBytes')
    await expect(expectToWork(extend(base, { keys: newKeys() }))).rejects.toMatchObject(coded('BAMBOO_KEY_MISMATCH'))
    process.env.BAMBOO_KEYS = newKeys()
    await expect(expectToWork(extend(base))).rejects.toMatchObject(coded('BAMBOO_KEY_MISMATCH'))
    await expectToWork(extend(base, { keys }), 'b')
  })

  test('does not pass on what is changed later in the options of another client', async () => {
    const [base, keys] = [baseOf(await appDatabase()), newKeys()]
    const reused = { keys }
    base.$extends(bamboo(reused))
    reused.maxValueBytes = 1
    const client = base.$extends(bamboo({ keys }))
    closers.push(() => client.$disconnect())
    await expectToWork(client, 'long')
  })

  test("$disconnect() stops a client's own job, and no other's", async () => {
    const [base, keys] = [baseOf(await appDatabase()), memoryKeys()]
    const [first, second] = [extend(base, { keys }), extend(base, { keys })]
    await expectToWork(second)
    const disturbed = during(
      () => true,
      () => second.$disconnect(),
    )
    expect(await first.$bamboo.rotateKeys(disturbed)).toEqual({ epoch: 2 })
    expect(disturbed.reached).toBe(true)
    await expectToWork(second, 'b')

    const closed = during(
      ({ phase }) => phase === 'grace',
      () => void first.$disconnect(),
    )
    await expect(first.$bamboo.vacuum(closed)).rejects.toMatchObject(coded('BAMBOO_INTERRUPTED'))
  })

  test('looks at the database anew after $disconnect()', async () => {
    const [url, keys] = [await appDatabase(), newKeys()]
    const base = baseOf(url)
    const first = extend(base, { keys })
    await expectToWork(first)
    await first.$disconnect()
    await runSql(url, 'DROP SCHEMA bamboo CASCADE; TRUNCATE "Note"')
    await expectToWork(extend(base, { keys }))
  })
})
