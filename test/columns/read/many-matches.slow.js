// More matches than a statement can have parameters, which is 32,766 in Prisma.
import { runSql } from '../../support/database.js'
import { rolledBack, rowsDecrypted, rowsOf } from './observe.js'
import { useShop } from './shop.js'

const ROWS = 51_000
const warnings = []
const logger = { info: () => undefined, warn: (details, message) => warnings.push({ details, message }) }
const shop = useShop({ plan: 'auto', logger })
const { run } = shop
const where = { status: 'paid' }
const orderBy = { id: 'asc' }

beforeAll(async () => {
  const status = (id) => (id % 3 === 0 ? 'open' : 'paid')
  await run((db) => db.customer.createMany({ data: rowsOf(100, (id) => ({ name: `name${id}` })) }))
  const data = rowsOf(ROWS, (id) => ({ status: status(id), customerId: 1 + (id % 99), total: id % 50 }))
  for (const db of [shop.plain, shop.prisma]) {
    for (let at = 0; at < ROWS; at += 3000) await db.order.createMany({ data: data.slice(at, at + 3000) })
  }
  for (const url of [shop.url, shop.plainUrl]) await runSql(url, 'ANALYZE')
}, 300_000)

test('the logger hears of a scan of more than 50,000 rows, and of no smaller one', async () => {
  warnings.length = 0
  await shop.prisma.order.count({ where: { ...where, id: { lte: 50_000 } } })
  expect(warnings).toEqual([])
  expect((await run((db) => db.order.count({ where }))).result).toBe(34_000)
  expect(warnings).toEqual([{ details: { field: 'Order.status', rows: ROWS }, message: expect.any(String) }])
})

test('the first page pays for the page', async () => {
  const { steps } = await run((db) => db.order.findMany({ where, orderBy, take: 20 }))
  expect(rowsDecrypted(steps)).toBeLessThan(300)
})

test('they are all returned', async () => {
  const { result } = await run((db) => db.order.findMany({ where, orderBy, select: { id: true } }))
  expect(result).toHaveLength(34_000)
})

test('they count under a relation', async () => {
  const select = { id: true, _count: { select: { orders: { where } } } }
  const { result } = await run((db) => db.customer.findMany({ where: { orders: { some: where } }, select, orderBy }))
  expect(result).toHaveLength(66)
  await run((db) => db.order.count({ where: { customer: { name: { not: 'name1' } } } }))
})

test('they are aggregated and grouped', async () => {
  await run((db) => db.order.aggregate({ where, _sum: { id: true }, _avg: { total: true } }))
  await run((db) => db.order.groupBy({ by: ['customerId'], where, _count: true, orderBy: { customerId: 'asc' } }))
})

test('they are deleted', async () => {
  const { result } = await run((db) => rolledBack(db, (tx) => tx.order.deleteMany({ where })))
  expect(result).toEqual({ count: 34_000 })
})

test('they are updated and counted in a batch', async () => {
  const batch = (db) => [
    db.order.updateMany({ where, data: { weight: 1 } }),
    db.order.count({ where: { ...where, weight: 1 } }),
  ]
  const { result } = await run((db) => db.$transaction(batch(db), { timeout: 100_000 }))
  expect(result).toEqual([{ count: 34_000 }, 34_000])
})
