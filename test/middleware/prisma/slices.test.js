// A long createMany is several statements, and has to pass for one.
import { bamboo, baseClient } from '../../support/app.js'
import { runSql } from '../../support/database.js'
import { useTwins } from './twins.js'

const twins = useTwins({ plan: 'index' })
const ROWS = 300
const teams = (count = ROWS) => Array.from({ length: count }, (_, at) => ({ code: `team ${at}`, size: at }))

async function insertsOf(call, options = {}) {
  const base = baseClient(twins.url, { ...options, log: [{ level: 'query', emit: 'event' }] })
  let inserts = 0
  base.$on('query', ({ query }) => (inserts += query.startsWith('INSERT')))
  const prisma = base.$extends(bamboo(twins.options))
  await call(prisma).finally(() => prisma.$disconnect())
  return inserts
}

test('many rows or long text go in slices, and a few rows do not', async () => {
  expect(await insertsOf((db) => db.team.createMany({ data: teams() }))).toBeGreaterThan(2)
  const long = Array(4).fill({ secret: 'x'.repeat(300_000) })
  expect(await insertsOf((db) => db.note.createMany({ data: long }))).toBe(4)
  expect(await insertsOf((db) => db.note.createMany({ data: Array(50).fill({ kind: 'short' }) }))).toBe(1)
})

test('the count, the rows and their order are those of plain Prisma', async () => {
  const data = [...teams(), ...teams(10)]
  const rows = await twins.same((db) =>
    db.team.createManyAndReturn({ data, skipDuplicates: true, omit: { size: true } }),
  )
  expect(rows).toHaveLength(ROWS)
  const more = teams(2 * ROWS)
  expect(await twins.same((db) => db.team.createMany({ data: more, skipDuplicates: true }))).toEqual({ count: ROWS })
  expect(await twins.ids('team', { code: { in: ['team 0', `team ${2 * ROWS - 1}`] } })).toHaveLength(2)
})

test('a last row that PostgreSQL or Prisma refuses leaves no row behind', async () => {
  await twins.bothFail('P2002', (db) => db.team.createMany({ data: [...teams(), { code: 'team 0' }] }))
  const invalid = { data: [...teams(), { code: 'last', size: 'large' }] }
  const refusal = (db) => db.team.createMany(invalid).catch(({ name }) => name)
  expect(await twins.same(refusal)).toBe('PrismaClientValidationError')
  expect(await twins.same((db) => db.$transaction(refusal, { timeout: 60_000 }))).toBe('PrismaClientValidationError')
  invalid.data.unshift({ code: 'team 0' })
  expect(await twins.same(refusal)).toBe('PrismaClientValidationError')
  expect(await twins.same((db) => db.team.count())).toBe(0)
})

test('it works in a batch, and a row may refer to the last one', async () => {
  const batch = (db) => db.$transaction([db.team.createMany({ data: teams() }), db.team.count()])
  expect(await twins.same(batch)).toEqual([{ count: ROWS }, ROWS])
  const data = Array.from({ length: ROWS }, (_, at) => ({ id: at + 1, email: `${at}`, managerId: ROWS }))
  expect(await twins.same((db) => db.user.createMany({ data }))).toEqual({ count: ROWS })
})

describe('with a constraint that Prisma does not know', () => {
  const alter = (change) =>
    Promise.all([twins.url, twins.plainUrl].map((url) => runSql(url, `ALTER TABLE "Note" ${change}`)))
  const notes = (rank) => ({
    data: Array.from({ length: ROWS }, (_, at) => ({ id: at + 1, kind: 'x', rank: rank(at) })),
  })
  afterEach(() => alter('DROP CONSTRAINT own'))

  test("a deferred one fails with Prisma's code", async () => {
    await alter('ADD CONSTRAINT own UNIQUE (rank) DEFERRABLE INITIALLY DEFERRED')
    await twins.bothFail('P2002', (db) => db.note.createMany(notes((at) => at % (ROWS - 1))))
  })

  test('a row may still refer to the last one', async () => {
    await alter('ADD CONSTRAINT own FOREIGN KEY (rank) REFERENCES "Note"')
    expect(await twins.same((db) => db.note.createMany(notes(() => ROWS)))).toEqual({ count: ROWS })
  })
})

test("the client's isolation level does not make a concurrent duplicate an error", async () => {
  const data = teams()
  const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'transactionid'`
  async function race(db) {
    let creating
    const hold = async (tx) => {
      await tx.team.create({ data: data.at(-1) })
      creating = db.team.createMany({ data, skipDuplicates: true }).catch((error) => error)
      while ((await runSql(twins.url, waiting)).length === 0);
    }
    await twins.prisma.$transaction(hold, { timeout: 60_000 })
    expect(await creating).toEqual({ count: ROWS - 1 })
  }
  await insertsOf(race, { transactionOptions: { isolationLevel: 'Serializable' } })
})
