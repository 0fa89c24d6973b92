// Relations, keys and groups on tables that are read through a cursor, compared with plain Prisma.
import { createHash } from 'node:crypto'
import { runSql } from '../../support/database.js'
import { rolledBack, rowsDecrypted, rowsOf } from './observe.js'
import { useShop } from './shop.js'

const shop = useShop({ plan: 'auto' })
const { run } = shop
const orderBy = { id: 'asc' }
const TIERS = ['STANDARD', 'EXPRESS', 'BULK']

beforeAll(async () => {
  const customers = rowsOf(500, (id) => ({
    name: id % 13 === 0 ? null : `name${(id * 31) % 120}`,
    referrerId: id % 5 === 1 ? null : Math.ceil(id / 4),
  }))
  // One customer has a fifth of the rows, and the last fifty have none.
  const child = (id) => ({
    customerId: id % 5 === 0 ? 7 : 1 + ((id * 17) % 450),
    status: ['open', 'paid', 'paid', 'lost', 'Paid', 'paid', null][id % 7],
  })
  const orders = rowsOf(1500, (id) => ({
    ...child(id),
    total: id % 19 === 0 ? null : `${id % 4}.${id % 3}5`,
    weight: (id % 9) / 8,
    placed: id % 23 === 0 ? null : new Date(Date.UTC(2024, 0, 1 + (id % 3), 23, 59, 59, 999)),
    tier: TIERS[id % 4] ?? null,
    depot: ['a', 'a ', 'abcd', '', 'NULL', null][id % 6],
  }))
  await run((db) => db.customer.createMany({ data: customers }))
  await run((db) => db.order.createMany({ data: orders }))
  await run((db) => db.review.createMany({ data: rowsOf(1500, child) }))
  for (const url of [shop.url, shop.plainUrl]) await runSql(url, 'ANALYZE')
})

describe.each([
  ['a foreign key with an index', 'orders', 'status', 'paid'],
  ['a foreign key without an index', 'reviews', 'status', 'paid'],
  ['a self-relation', 'referrals', 'name', 'name4'],
])('over %s', (_, relation, field, startsWith) => {
  const where = { [field]: { startsWith } }

  test.each(['some', 'every', 'none'])('%s picks the same rows', async (quantifier) => {
    const filter = { [relation]: { [quantifier]: where } }
    const { result, usedCursor } = await run((db) => db.customer.findMany({ where: filter, orderBy }))
    expect([result.length > 0, result.length < 500, usedCursor]).toEqual([true, true, true])
    await run((db) => db.customer.count({ where: { id: { gt: 5 }, OR: [{ NOT: filter }, { name: 'name31' }] } }))
  })

  test.each(['query', 'join'])('_count and include are the same when loaded by %s', async (relationLoadStrategy) => {
    const include = {
      _count: { select: { [relation]: { where } } },
      [relation]: { where, orderBy: [{ [field]: 'desc' }, orderBy], take: 2 },
    }
    const { result } = await run((db) => db.customer.findMany({ relationLoadStrategy, include, orderBy }))
    expect(result.some(({ _count }) => _count[relation] > 0)).toBe(true)
  })

  test('_count for one row decrypts only what belongs to it', async () => {
    const select = { _count: { select: { [relation]: { where } } } }
    const { steps } = await run((db) => db.customer.findUnique({ where: { id: 18 }, select }))
    expect(rowsDecrypted(steps)).toBeGreaterThan(0)
    expect(rowsDecrypted(steps)).toBeLessThan(10)
  })

  test('writes change the same rows', async () => {
    await run((db) =>
      rolledBack(db, async (tx) => [
        await tx.customer.updateMany({ where: { [relation]: { none: where } }, data: { referrerId: null } }),
        await tx.customer.deleteMany({ where: { id: { gt: 100 }, [relation]: { some: where } } }),
        await tx.customer.findMany({ orderBy }),
      ]),
    )
  })
})

test.each([
  ['order', { where: { customer: { name: { endsWith: '7' } } } }],
  ['review', { where: { customer: { isNot: { referrer: { name: { lt: 'name5' } } } }, status: 'lost' } }],
  ['customer', { where: { referrals: { some: { referrals: { some: { reviews: { some: { status: 'lost' } } } } } } } }],
  ['customer', { where: { orders: { some: { status: 'open' } }, reviews: { none: { status: 'Paid' } } } }],
  ['order', { orderBy: [{ customer: { name: 'desc' } }, { status: 'asc' }, orderBy], skip: 100, take: 40 }],
  ['customer', { orderBy: [{ referrer: { name: 'asc' } }, { name: 'desc' }, orderBy], take: 40 }],
  ['customer', { orderBy: [{ orders: { _count: 'desc' } }, { name: 'asc' }, orderBy], skip: 250, take: 40 }],
])('%s.findMany(%j) is the same', async (model, args) => {
  const { result, usedCursor } = await run((db) => db[model].findMany({ orderBy, ...args }))
  expect([result.length > 0, usedCursor]).toEqual([true, true])
})

describe('with nativeDistinct and relationJoins', () => {
  test.each([
    { distinct: ['status'], orderBy: [{ status: 'desc' }, orderBy] },
    { distinct: ['status'], orderBy },
    { distinct: ['tier', 'status'], orderBy: [{ tier: 'asc' }, { status: 'asc' }, orderBy], skip: 2, take: 9 },
    { distinct: ['tier'], where: { status: 'lost' }, orderBy: [{ tier: 'asc' }, orderBy] },
    { distinct: ['status'], orderBy: [{ status: 'asc' }, orderBy], include: { customer: true } },
  ])('findMany(%j) is the same', async (args) => {
    expect((await run((db) => db.order.findMany(args))).result.length).toBeGreaterThan(3)
  })

  test('distinct without an order gives each value once', async () => {
    const statuses = (rows) => rows.map(({ status }) => status).sort()
    const { result } = await run(async (db) => statuses(await db.order.findMany({ distinct: ['status'] })))
    expect(result).toHaveLength(5)
  })

  test('a tagged filter at the root works with relations that are joined', async () => {
    const include = { referrer: true, orders: { orderBy, distinct: ['status'] }, _count: true }
    const { result } = await run((db) => db.customer.findMany({ where: { name: 'name97' }, include, orderBy }))
    expect(result[0].orders).toHaveLength(5)
  })
})

test.each(['total', 'weight', 'placed', 'tier', 'depot'])(
  'groupBy keeps the type of the untagged %s',
  async (column) => {
    const aggregates = {
      _count: { _all: true, [column]: true },
      _sum: { total: true, weight: true },
      _avg: { total: true, id: true },
      _min: { [column]: true, status: true },
      _max: { [column]: true },
    }
    const where = { status: { not: 'lost' } }
    const { usedCursor } = await run((db) =>
      db.order.groupBy({ by: [column, 'status'], ...aggregates, orderBy: [{ [column]: 'desc' }, { status: 'asc' }] }),
    )
    expect(usedCursor).toBe(true)
    await run((db) => db.order.aggregate({ where, ...aggregates }))
    const having = { total: { _avg: { gt: '0.1' } }, status: { _max: { gte: 'open' } } }
    await run((db) => db.order.groupBy({ by: [column], where, having, ...aggregates, orderBy: { [column]: 'asc' } }))
  },
)

const digest = (id) => createHash('md5').update(String(id)).digest()
const awkward = (id) =>
  id === 1 ? 'NULL' : `${['"', '\\', ',', '(', '{', ' ', "'"][id % 7]}${id >> 2}${id % 4 ? id : ' '}`

test.each([
  ['byUuid', (id) => ({ key: digest(id).toString('hex') })],
  ['byTime', (id) => ({ key: new Date(Date.UTC(1969, 11, 31, 23, 59, 59, 800 + id)) })],
  ['byBytes', (id) => ({ key: new Uint8Array([0, 92, 34, ...digest(id)]) })],
  ['byText', (id) => ({ key: awkward(id) })],
  ['byPair', (id) => ({ tier: TIERS[id % 3], key: awkward(Math.ceil(id / 3)) })],
])('the rows of %s are found again by their keys', async (model, keyOf) => {
  const data = Array.from({ length: 400 }, (_, at) => ({ ...keyOf(at + 1), value: `v${at % 10}` }))
  const byKey = Object.keys(keyOf(1)).map((name) => ({ [name]: 'asc' }))
  const where = { value: { lt: 'v5' } }
  await run((db) => db[model].createMany({ data }))

  const page = await run((db) => db[model].findMany({ where, orderBy: [{ value: 'desc' }, ...byKey], take: 150 }))
  expect(page.steps.at(-1)).toMatchObject({ kind: 'check', rows: 150 })
  expect((await run((db) => db[model].updateMany({ where, data: { seen: 1 } }))).result).toEqual({ count: 200 })
  expect((await run((db) => db[model].deleteMany({ where: { value: 'v0' } }))).result).toEqual({ count: 40 })
  await run((db) => db[model].findMany({ orderBy: byKey }))
})
