// What happens between a look-up and its statement, placed there exactly.
import { jest } from '@jest/globals'
import { Engine } from '#middleware/prisma/internals.js'
import { runSql } from '../../support/database.js'
import { hold, instanceOf, startApp, unextended } from '../../support/jobs.js'

/** Runs `action` once, just before the next call of one of the engine's methods goes to Prisma. */
function before(method, action) {
  const original = Engine.prototype[method]
  jest.spyOn(Engine.prototype, method).mockImplementationOnce(async function (...args) {
    await action(...args)
    return original.apply(this, args)
  })
}

afterEach(() => jest.restoreAllMocks())

test.each([
  ['a whole value', { kind: 'memo' }, { kind: 'memo' }],
  ['words', { text: 'hello again' }, { text: { contains: 'hello' } }],
  ['a whole list', { labels: ['a', 'b'] }, { labels: { equals: ['a', 'b'] } }],
])('a read of %s finds a row whose new ref was indexed before it and committed during it', async (_, data, where) => {
  const app = await startApp()
  await app.prisma.note.create({ data: { kind: 'memo', text: 'hello world', labels: ['a', 'b'] } })
  const writer = await hold(instanceOf(app))
  await writer.tx.note.updateMany({ data })

  before('run', writer.commit)
  expect(await app.prisma.note.count({ where })).toBe(1)
})

test('a read finds a row that was saved again after its look-up', async () => {
  const app = await startApp()
  await app.prisma.note.create({ data: { kind: 'memo' } })
  const other = instanceOf(app)

  before('run', () => other.note.updateMany({ data: { kind: 'memo' } }))
  expect(await app.prisma.note.count({ where: { kind: 'memo' } })).toBe(1)
})

test('a split write spares a row that stops matching before it is locked', async () => {
  const { prisma, url } = await startApp()
  await prisma.note.createMany({ data: Array.from({ length: 2001 }, () => ({ labels: ['x'] })) })
  const { id } = await prisma.note.create({ data: { rank: 9 } })
  const read = Engine.prototype.read
  let changed = false
  jest.spyOn(Engine.prototype, 'read').mockImplementation(async function (...args) {
    const rows = await read.apply(this, args)
    if (!changed && rows.some((row) => row.id === id)) {
      changed = true
      await runSql(url, `UPDATE "Note" SET rank = 0 WHERE id = ${id}`)
    }
    return rows
  })

  const deleted = await prisma.note.deleteMany({ where: { OR: [{ labels: { has: 'x' } }, { rank: 9 }] } })
  expect({ changed, deleted }).toEqual({ changed: true, deleted: { count: 2001 } })
  expect(await prisma.note.findMany({ select: { id: true } })).toEqual([{ id }])
})

test('the order of refs in a statement says nothing of their values', async () => {
  const { prisma } = await startApp()
  await prisma.note.createMany({ data: Array.from({ length: 20 }, (_, at) => ({ kind: `x${at % 2}` })) })
  let refs
  before('run', (args) => (refs = JSON.stringify(args).match(/[\w-]{22}/g)))

  await prisma.note.count({ where: { kind: { startsWith: 'x' } } })
  expect(refs).toHaveLength(20)
  expect(refs).toEqual(refs.toSorted())
})

test('an empty list from before the tag passes a negated filter', async () => {
  const app = await startApp()
  await runSql(app.url, `INSERT INTO "Note" (labels) VALUES ('{}'), (NULL)`)
  const where = { NOT: { labels: { has: 'x' } } }

  expect(await unextended(app).note.count({ where })).toBe(1)
  expect(await app.prisma.note.count({ where })).toBe(1)
  expect(await app.prisma.note.deleteMany({ where })).toEqual({ count: 1 })
})
