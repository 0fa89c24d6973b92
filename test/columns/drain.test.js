import { setTimeout } from 'node:timers/promises'
import { runSql } from '../support/database.js'
import { begin, coded, countOf, hold, idsOf, instanceOf, startApp } from '../support/jobs.js'

const entriesOf = ({ url }) => countOf(url, 'bamboo.edb')
const queuedIn = ({ url }) => countOf(url, 'bamboo.queue')

test('a deleted value gets one `del` entry for each of its keywords, in the background', async () => {
  const app = await startApp({ drain: true })
  await app.prisma.note.create({ data: { id: 1, text: 'three little words' } })
  await app.prisma.note.delete({ where: { id: 1 } })
  while ((await queuedIn(app)) > 0) await setTimeout(50)
  expect(await entriesOf(app)).toBe(6)
})

test('a ref that updateMany gave to several rows is deleted only with the last of them', async () => {
  const app = await startApp()
  const { note, $bamboo } = app.prisma
  await note.createMany({ data: [1, 2, 3].map((id) => ({ id })) })
  await note.updateMany({ data: { kind: 'shared', labels: ['shared'] } })
  await note.delete({ where: { id: 1 } })
  await note.update({ where: { id: 2 }, data: { kind: null, labels: [] } })
  expect(await $bamboo.drain()).toBe(4)
  expect(await idsOf(note, { kind: 'shared', labels: { has: 'shared' } })).toEqual([3])
  expect(await entriesOf(app)).toBe(2)

  await note.delete({ where: { id: 3 } })
  await $bamboo.drain()
  expect(await entriesOf(app)).toBe(4)
})

test('a transaction with an old snapshot finds a deleted row until it ends', async () => {
  const app = await startApp()
  const { prisma } = app
  await prisma.note.create({ data: { id: 1, kind: 'a' } })
  const reader = await hold(prisma, { isolationLevel: 'RepeatableRead' })
  await reader.tx.note.count()
  await prisma.note.delete({ where: { id: 1 } })
  const drained = prisma.$bamboo.drain()
  await Promise.race([drained, setTimeout(300)])
  expect(await idsOf(reader.tx.note, { kind: 'a' })).toEqual([1])
  await reader.commit()
  expect(await drained).toBe(1)
})

test('a delete that is not committed is not drained', async () => {
  const { prisma, url } = await startApp()
  await prisma.note.createMany({ data: [1, 2].map((id) => ({ id, kind: 'a' })) })
  await prisma.note.delete({ where: { id: 1 } })
  const deleting = await begin(url, 'DELETE FROM "Note" WHERE id = 2')
  expect(await prisma.$bamboo.drain()).toBe(1)
  await deleting.end('ROLLBACK')
  expect(await idsOf(prisma.note, { kind: 'a' })).toEqual([2])
})

test('a unique value that comes back after the drain is found', async () => {
  const { user, $bamboo } = (await startApp()).prisma
  await user.create({ data: { id: 1, email: 'Back' } })
  await user.delete({ where: { id: 1 } })
  await $bamboo.drain()
  await user.create({ data: { id: 2, email: 'Back' } })
  expect(await idsOf(user, { email: { equals: 'back', mode: 'insensitive' } })).toEqual([2])
})

test('instances that drain at once delete each value once, and pass over one that does not open', async () => {
  const app = await startApp()
  await app.prisma.note.createMany({ data: Array.from({ length: 300 }, () => ({ kind: 'a' })) })
  await app.prisma.note.deleteMany({ where: { id: { gt: 1 } } })
  await runSql(app.url, `UPDATE bamboo.queue SET envelope = envelope || 'AAAA' WHERE id = 1`)
  const [first, second] = await Promise.all([app.prisma, instanceOf(app)].map(({ $bamboo }) => $bamboo.drain()))
  expect(first + second).toBe(299)
  expect(await entriesOf(app)).toBe(598)
  expect(await idsOf(app.prisma.note, { kind: 'a' })).toEqual([1])
})

test('a deleted row that is put back is found if it was not drained yet, and refused with the remedy if it was', async () => {
  const { prisma, url } = await startApp()
  await prisma.note.create({ data: { id: 1, kind: 'a', labels: ['x', 'y'] } })
  const restore = 'INSERT INTO "Note" TABLE saved'
  await runSql(url, `CREATE TABLE saved AS TABLE "Note"; DELETE FROM "Note"`)
  await runSql(url, restore)
  expect(await prisma.$bamboo.drain()).toBe(3)
  expect(await idsOf(prisma.note, { kind: 'a', labels: { has: 'y' } })).toEqual([1])

  await prisma.note.update({ where: { id: 1 }, data: { labels: [] } })
  await prisma.$bamboo.drain()
  const refusal = coded('BB003', 'load them with triggers off, then run `prisma-bamboo reindex`.')
  for (const statement of [
    `DELETE FROM "Note"; ${restore}`,
    `UPDATE "Note" SET (labels, "labelsRef") = (SELECT labels[2:], "labelsRef"[2:] FROM saved)`,
  ]) {
    await expect(runSql(url, statement)).rejects.toMatchObject(refusal)
  }
})

test('values are queued and drained after their sequence was reset, and under the ids of another cluster', async () => {
  const app = await startApp()
  await app.prisma.note.createMany({ data: [1, 2, 3].map((id) => ({ id, kind: 'a' })) })
  await runSql(app.url, `DELETE FROM "Note" WHERE id = 1; UPDATE bamboo.queue SET xid = '99999999999'`)
  await runSql(app.url, 'ALTER SEQUENCE bamboo.queue_id_seq RESTART')
  await app.prisma.note.delete({ where: { id: 2 } })
  await runSql(app.url, 'ALTER SEQUENCE bamboo.queue_id_seq RESTART')
  const reader = await hold(app.prisma, { isolationLevel: 'RepeatableRead' })
  await reader.tx.note.count()
  const drained = app.prisma.$bamboo.drain()
  while ((await countOf(app.url, 'bamboo.tombstones')) < 2) await setTimeout(10)
  // This one has the same id as the others, but is not yet due.
  await app.prisma.note.delete({ where: { id: 3 } })
  await reader.commit()
  expect([await drained, await app.prisma.$bamboo.drain(), await entriesOf(app)]).toEqual([2, 1, 6])
})
