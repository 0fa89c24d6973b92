// Saving a form whose long text has not changed.
import { kindsOf, rolledBack } from '../../columns/read/observe.js'
import { useShop } from '../../columns/read/shop.js'
import { runSql } from '../../support/database.js'

// Without a drain, whatever an update has queued stays there to be counted.
const shop = useShop({ plan: 'index', drain: false })
const text = Array.from({ length: 30 }, (_, at) => `word${at}`).join(' ')
const LONG_AGO = new Date(0)
let id = 0

async function indexWork() {
  const sql =
    'SELECT (SELECT count(*) FROM bamboo.edb)::int AS entries, (SELECT count(*) FROM bamboo.queue)::int AS queued'
  return (await runSql(shop.url, sql))[0]
}

const save = (db, data) => db.draft.update({ where: { id }, data })
const isFoundBy = async (contains) => (await shop.prisma.draft.count({ where: { id, text: { contains } } })) === 1

beforeEach(() => shop.prisma.draft.create({ data: { id: ++id, text, updatedAt: LONG_AGO } }))

test.each([
  ['with another field', (db) => save(db, { text, title: 'New' }), 'New'],
  ['by itself', (db) => save(db, { text: { set: text } }), null],
  ['in a transaction', (db) => db.$transaction((tx) => save(tx, { text })), null],
])('the same text, saved %s, costs no index work and still moves @updatedAt', async (_, call, title) => {
  const before = await indexWork()
  const saved = await call(shop.prisma)
  expect(saved).toEqual({ id, text, title, updatedAt: expect.any(Date) })
  expect(saved.updatedAt).not.toEqual(LONG_AGO)
  expect(await indexWork()).toEqual(before)

  const { result, steps } = await shop.prisma.$bamboo.explain(() => isFoundBy(' word17 '))
  expect([result, kindsOf(steps).includes('index')]).toEqual([true, true])
})

test('a text that differs only in case is written and indexed', async () => {
  const before = await indexWork()
  expect(await save(shop.prisma, { text: text.toUpperCase() })).toMatchObject({ text: text.toUpperCase() })
  expect(await indexWork()).toEqual({ entries: before.entries + 30, queued: before.queued + 1 })
})

test.each([
  ['outside a transaction', (work) => work(shop.prisma)],
  ['in a transaction', (work) => shop.prisma.$transaction(work, { timeout: 100_000 })],
])('a change between the read and the write is overwritten %s', async (_, within) => {
  let changed
  shop.watch.before(/^UPDATE/, async () => (changed = await save(shop.prisma, { text: 'meanwhile' })))
  expect(await within((db) => save(db, { text, title: 'Last' }))).toMatchObject({ text, title: 'Last' })
  expect([changed.text, await isFoundBy(' word17 '), await isFoundBy('meanwhile')]).toEqual(['meanwhile', true, false])
})

test('a row that is deleted between the read and the write is not found', async () => {
  shop.watch.before(/^UPDATE/, () => shop.prisma.draft.delete({ where: { id } }))
  await expect(save(shop.prisma, { text })).rejects.toMatchObject({ code: 'P2025' })
})

test("the text is compared with the transaction's own version of the row", async () => {
  const saved = await rolledBack(shop.prisma, async (tx) => (await save(tx, { text: 'short' }), save(tx, { text })))
  expect(saved.text).toBe(text)
})
