import { jest } from '@jest/globals'
import { baseClient, bamboo, extendedClient, Prisma } from '../../../support/app.js'
import { runSql } from '../../../support/database.js'
import { bambooError, useTwins } from '../twins.js'
import { HARMLESS, MISUSES } from './statements.js'

const twins = useTwins({ rawSql: 'error', keepRows: true })
const REFUSED = bambooError('BAMBOO_QUERY_UNSUPPORTED', 'compares User.email')
const failureOf = (call) =>
  call.then(
    () => null,
    (error) => error,
  )

async function withClient(options, work) {
  const client = extendedClient({ ...twins.options, rawSql: undefined, ...options })
  await work(client).finally(() => client.$disconnect())
}

beforeAll(() => runSql(twins.url, 'CREATE SCHEMA other; CREATE TABLE other."User" (id integer, email text)'))

test.each(Object.entries(MISUSES))('refuses SQL that %s a tagged column', async (does, cases) => {
  await runSql(twins.plainUrl, `BEGIN; ${cases.map(([sql]) => sql).join(';')}; ROLLBACK`)
  for (const [sql, label] of cases) {
    const error = await failureOf(twins.prisma.$queryRawUnsafe(sql))
    expect([sql, error?.code, error?.message]).toEqual([
      sql,
      'BAMBOO_QUERY_UNSUPPORTED',
      expect.stringMatching(`^Raw SQL ${does} ${label}\\b.*\\$bamboo\\.raw\\.`),
    ])
  }
})

test('lets pass what gives the same answer on ciphertext', async () => {
  for (const sql of HARMLESS) expect([sql, await failureOf(twins.prisma.$executeRawUnsafe(sql))]).toEqual([sql, null])
})

test('judges every raw method, also in transactions and below other extensions', async () => {
  const hooked = twins.prisma.$extends({ query: { $allOperations: ({ args, query }) => query(args) } })
  for (const call of [
    (db) => db.$queryRaw`SELECT id FROM "User" WHERE email = ${'a'}`,
    (db) => db.$queryRaw(Prisma.sql`SELECT id FROM "User" WHERE ${Prisma.sql`email = ${'a'}`}`),
    (db) => db.$executeRaw`DELETE FROM "User" WHERE email = ${'a'}`,
    (db) => db.$queryRawUnsafe('SELECT id FROM "User" WHERE email = $1', 'a'),
    (db) => db.$executeRawUnsafe('DELETE FROM "User" WHERE email = $1', 'a'),
  ]) {
    for (const db of [twins.prisma, hooked]) {
      await expect(call(db)).rejects.toMatchObject(REFUSED)
      await expect(db.$transaction(call)).rejects.toMatchObject(REFUSED)
      await expect(db.$transaction([db.note.create({ data: {} }), call(db)])).rejects.toMatchObject(REFUSED)
    }
  }
  expect(await twins.prisma.note.count()).toBe(0)
})

test('a refused statement is not sent, so its transaction goes on', async () => {
  const count = await twins.prisma.$transaction(async (tx) => {
    await expect(tx.$queryRaw`SELECT 1 / 0, id FROM "User" WHERE email = 'a'`).rejects.toMatchObject(REFUSED)
    return tx.user.count()
  })
  expect(count).toBe(0)
})

test('a statement that is being checked keeps its place in a batch', async () => {
  const results = await twins.same((db) =>
    db.$transaction([
      db.team.create({ data: { code: 'a' } }),
      db.$executeRaw`UPDATE "Team" SET size = 7 WHERE code IS NOT NULL`,
      db.team.delete({ where: { code: 'a' } }),
    ]),
  )
  expect(results[2].size).toBe(7)
})

test('and in an interactive transaction, whose calls are not awaited one by one', async () => {
  const results = await twins.same(async (db) => {
    await db.team.create({ data: { id: 9, code: 'b' } })
    return db.$transaction((tx) =>
      Promise.all([
        tx.$executeRaw`UPDATE "Team" SET size = 8 WHERE code IS NOT NULL`,
        tx.$queryRaw`SELECT size FROM "Team"`,
        tx.team.findMany({ select: { size: true } }),
      ]),
    )
  })
  expect(results).toEqual([1, [{ size: 8 }], [{ size: 8 }]])
})

test('leaves a statement that does not parse to PostgreSQL', async () => {
  await twins.bothFail('P2010', (db) => db.$queryRaw`SELECT FROM "User" WHERE email = = 1`)
})

test('refuses a statement that is nested too deeply to be checked, and then goes on checking', async () => {
  const sql = `SELECT id FROM "User" WHERE email = ''${" || ''".repeat(200_000)}`
  await expect(twins.prisma.$queryRawUnsafe(sql)).rejects.toMatchObject({ code: 'BAMBOO_QUERY_UNSUPPORTED' })
  await expect(twins.prisma.$queryRaw`SELECT 2 FROM "User" WHERE email = ''`).rejects.toMatchObject(REFUSED)
})

test('by default warns once for each text, without its literals, comments or parameters', async () => {
  const logger = { info: jest.fn(), warn: jest.fn() }
  await withClient({ logger }, async (db) => {
    const find = (value) =>
      db.$queryRaw`SELECT id AS "sécret" FROM "User" /* secret */ WHERE email IN (${value}, 'secret', E'secret', $$secret$$) AND age = 4711`
    expect(await Promise.all([find('secret'), find('other')])).toEqual([[], []])
    await find('secret')
    await db.$queryRaw`SELECT id FROM "User" ORDER BY name`
  })
  expect(logger.warn.mock.calls).toEqual([
    [
      { fields: ['User.email'] },
      'Raw SQL compares User.email, of which PostgreSQL sees only ciphertext. Use a condition from $bamboo.raw.where. ' +
        'The statement, in outline: SELECT id AS _ FROM "User" WHERE email IN ($1, _, _, _) AND age = _',
    ],
    [{ fields: ['User.name'] }, expect.stringContaining('sorts by User.name')],
  ])
})

test("without a logger it emits a process warning, and under 'off' nothing", async () => {
  const emitted = jest.spyOn(process, 'emitWarning').mockImplementation(() => undefined)
  for (const rawSql of ['off', 'warn']) await withClient({ rawSql }, (db) => db.$queryRaw`SELECT max(ssn) FROM "User"`)
  expect(emitted.mock.calls).toEqual([
    [expect.stringContaining('computes on User.ssn'), { type: 'BambooWarning', code: 'BAMBOO_QUERY_UNSUPPORTED' }],
  ])
  emitted.mockRestore()
})

test('refuses an unknown value of the option', () => {
  expect(() => baseClient(twins.url).$extends(bamboo({ rawSql: true }))).toThrow('The option rawSql must be')
})
