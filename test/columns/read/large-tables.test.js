// Tables that are too large for the planner's first scan, compared with plain Prisma.
import { useTwins } from '../../middleware/prisma/twins.js'
import { extendedClient } from '../../support/app.js'
import { compare, kindsOf, rolledBack, rowsDecrypted, rowsOf, watchStatements } from './observe.js'

const ROWS = 3000
const watch = watchStatements()
// Without a cache, what the index costs does not depend on the tests that ran before.
const twins = useTwins({ plan: 'auto', keepRows: true, cacheBytes: 0, client: watch.client })
const run = (call) => compare(twins, watch, call)
const orderBy = { id: 'asc' }

/** A scan skips the nulls. The index is cheaper than the first scan for `rare`, and than a whole one for `occasional`. */
function kindOf(id) {
  if (id === 1502 || id === 2999) return 'rare'
  if (id % 400 === 1) return 'occasional'
  return id % 4 === 0 ? 'common' : null
}

beforeAll(async () => {
  const data = rowsOf(ROWS, (id) => ({
    kind: kindOf(id),
    text: id % 6 === 0 ? `parcel${id % 1500 === 0 ? ' lost' : ''}` : null,
    labels: id % 125 === 0 ? ['urgent', `desk${id % 2}`] : [],
    secret: id % 11 === 0 ? null : `s${(id * 7919) % 500}`,
    rank: id % 97 === 0 ? null : id % 30,
  }))
  await twins.same((db) => db.note.createMany({ data }))
})

const STATEMENTS = {
  findMany: (db, where) => db.note.findMany({ where, orderBy }),
  'a late page': (db, where) => db.note.findMany({ where, orderBy, skip: 5, take: 400 }),
  'a sorted page': (db, where) => db.note.findMany({ where, orderBy: [{ secret: 'desc' }, orderBy], skip: 3, take: 9 }),
  'a page before a cursor': (db, where) =>
    db.note.findMany({ where, orderBy: [{ secret: 'asc' }, orderBy], cursor: { id: 2001 }, skip: 1, take: -7 }),
  distinct: (db, where) => db.note.findMany({ where, orderBy, distinct: ['secret'] }),
  count: (db, where) => db.note.count({ where, select: { _all: true, secret: true } }),
  aggregate: (db, where) =>
    db.note.aggregate({ where, _avg: { rank: true }, _min: { secret: true }, _max: { secret: true, id: true } }),
  groupBy: (db, where) =>
    db.note.groupBy({
      by: ['secret'],
      where,
      having: { secret: { gt: 's2' } },
      _sum: { rank: true },
      orderBy: { secret: 'desc' },
    }),
  updateMany: (db, where) =>
    rolledBack(db, async (tx) => [
      await tx.note.updateMany({ where, data: { rank: -1 } }),
      await tx.note.findMany({ where: { rank: -1 }, orderBy, select: { id: true } }),
    ]),
  updateManyAndReturn: async (db, where) =>
    (await db.note.updateManyAndReturn({ where, data: { rank: { increment: 0 } } })).sort((a, b) => a.id - b.id),
  deleteMany: (db, where) =>
    rolledBack(db, async (tx) => [
      await tx.note.deleteMany({ where }),
      await tx.note.aggregate({ _sum: { id: true } }),
    ]),
  'a batch': (db, where) => db.$transaction([db.note.count({ where }), db.note.findMany({ where, orderBy })]),
}

describe.each(Object.entries(STATEMENTS))('%s', (_, statement) => {
  test('scans through a cursor when the index would cost more', async () => {
    const { steps, usedCursor } = await run((db) => statement(db, { kind: 'common' }))
    expect(usedCursor).toBe(true)
    expect(kindsOf(steps)).toContain('scan')
    expect(kindsOf(steps)).not.toContain('index')
  })

  test('turns to the index when the scan has used up its budget', async () => {
    const { steps } = await run((db) => statement(db, { kind: 'occasional' }))
    expect(kindsOf(steps).join(' ')).toMatch(/^count (scan )+index/)
  })
})

test.each([
  { kind: { not: 'occasional' } },
  { NOT: { kind: { in: ['rare', 'occasional'] } } },
  { OR: [{ kind: 'rare' }, { secret: 's7' }] },
  { OR: [{ kind: 'occasional' }, { rank: 3 }] },
  { kind: { startsWith: 'occ' }, secret: { gte: 's3' } },
  { text: { contains: 'cel los' } },
  { NOT: { text: { contains: 'parcel lost' } } },
  { labels: { hasEvery: ['urgent', 'desk1'] } },
  { NOT: { labels: { has: 'urgent' } } },
])('%j is answered alike when the index joins in halfway', async (where) => {
  const { result, steps } = await run((db) => db.note.findMany({ where, orderBy, select: { id: true } }))
  expect(result).not.toEqual([])
  expect(kindsOf(steps)).toContain('index')
})

test('a rare value is looked up without a scan', async () => {
  const { steps } = await run((db) => db.note.findMany({ where: { kind: 'rare' }, orderBy }))
  expect(steps).toMatchObject([{ kind: 'count' }, { kind: 'index', entries: 2 }])
})

test('the few rows that an untagged filter leaves are scanned without a cursor or the index', async () => {
  const { steps, usedCursor } = await run((db) => db.note.count({ where: { rank: 4, kind: 'common' } }))
  expect([kindsOf(steps), usedCursor]).toEqual([['count', 'scan'], false])
})

test.each([
  ['findFirst', { where: { kind: 'common' }, orderBy }],
  ['findMany', { where: { kind: 'common' }, orderBy, take: 20 }],
  ['findMany', { where: { kind: 'common' }, orderBy, take: -20 }],
  ['findMany', { where: { secret: { startsWith: 's1' } }, orderBy, take: 20 }],
  ['count', { where: { secret: { startsWith: 's1' } }, take: 20 }],
  ['findMany', { orderBy: [{ rank: 'asc' }, { secret: 'desc' }, orderBy], take: 20 }],
])('%s(%j) pays for its page only', async (method, args) => {
  const { steps } = await run((db) => db.note[method](args))
  expect(kindsOf(steps)).not.toContain('index')
  expect(rowsDecrypted(steps)).toBeGreaterThan(0)
  expect(rowsDecrypted(steps)).toBeLessThan(ROWS / 8)
})

test.each([
  [[{ rank: 'asc' }, { secret: 'asc' }], 390, 30],
  [[{ rank: 'desc' }, { secret: { sort: 'asc', nulls: 'first' } }], 20, 420],
  [[{ rank: { sort: 'asc', nulls: 'first' } }, { kind: 'desc' }, { secret: 'asc' }], 1400, 5],
  [[{ kind: 'asc' }, { rank: 'desc' }, { secret: { sort: 'desc', nulls: 'last' } }], 770, 30],
  [[{ secret: 'asc' }], 2990, 50],
])('the page of %j from row %i is right across ties and nulls', async (keys, skip, take) => {
  const { usedCursor } = await run((db) => db.note.findMany({ orderBy: [...keys, orderBy], skip, take }))
  expect(usedCursor).toBe(true)
})

test('a write with a limit changes that many of the matching rows', async () => {
  const where = { secret: { endsWith: '7' } }
  const { result } = await run((db) =>
    rolledBack(db, async (tx) => [
      await tx.note.updateMany({ where, data: { rank: -1 }, limit: 150 }),
      await tx.note.count({ where: { ...where, rank: -1 } }),
      await tx.note.deleteMany({ where, limit: 200 }),
      await tx.note.count({ where }),
    ]),
  )
  expect(result.slice(0, 3)).toEqual([{ count: 150 }, 150, { count: 200 }])
})

test('concurrent scans in one transaction do not disturb each other', async () => {
  const counts = (tx) =>
    Promise.all(['1', '2', '3'].map((endsWith) => tx.note.count({ where: { secret: { endsWith } } })))
  expect((await run((db) => rolledBack(db, counts))).usedCursor).toBe(true)
})

test("plan: 'index' takes the index whatever it costs", async () => {
  const prisma = extendedClient({ ...twins.options, plan: 'index' })
  const call = (db) => db.note.findFirst({ where: { kind: 'common' }, orderBy })
  const { steps } = await compare({ ...twins, prisma }, watch, call).finally(() => prisma.$disconnect())
  expect(steps).toMatchObject([{ kind: 'count' }, { kind: 'index', entries: ROWS / 4 }])
})

describe('with large values', () => {
  const large = useTwins({ plan: 'auto', client: watch.client })

  test('a scan fetches few rows at a time', async () => {
    const data = rowsOf(40, (id) => ({ secret: `${'x'.repeat(200_000)}${id % 7}` }))
    await large.same((db) => db.note.createMany({ data }))
    const call = (db) => db.note.findMany({ where: { secret: { endsWith: '3' } }, orderBy, select: { id: true } })
    const { statements } = await compare(large, watch, call)
    const sizes = statements.flatMap(({ text }) => /^FETCH (\d+)/.exec(text)?.[1] ?? []).map(Number)
    expect(sizes.length).toBeGreaterThan(3)
    expect(Math.max(...sizes)).toBeLessThanOrEqual(16)
  })
})
