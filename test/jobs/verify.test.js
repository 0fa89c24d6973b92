import { runSql } from '../support/database.js'
import { idsOf, instanceOf, startApp } from '../support/jobs.js'

async function populated() {
  const app = await startApp()
  const data = [1, 2, 3].map((id) => ({
    id,
    kind: `kind ${id}`,
    labels: ['all', `label ${id}`],
    secret: `secret ${id}`,
  }))
  await app.prisma.note.createMany({ data })
  /** Runs SQL with the trigger off, as a restore or a replica does. */
  const tamper = (sql) => runSql(app.url, `SET session_replication_role = replica; ${sql}`)
  return { ...app, tamper, verify: app.prisma.$bamboo.verify }
}

const problem = (field, id, kind) => ({ field: `Note.${field}`, row: id && { id: String(id) }, kind })

test('a sound database has no problem, also while the app writes', async () => {
  const { prisma, verify } = await populated()
  expect(await verify()).toEqual({ ok: true, checked: 9, problemCount: 0, problems: [], repaired: [] })
  const onProgress = ({ phase }) => prisma.note.update({ where: { id: 1 }, data: { kind: phase, labels: [phase] } })
  expect(await verify({ onProgress })).toMatchObject({ ok: true })
})

test('values that do not open, or are not encrypted, are reported by id and never by value', async () => {
  const { tamper, verify } = await populated()
  await tamper(`UPDATE "Note" SET secret = secret || 'AAAA' WHERE id = 1;
                UPDATE "Note" SET secret = kind WHERE id = 2;
                UPDATE "Note" SET secret = 'in the clear' WHERE id = 3`)
  expect(await verify({ repair: true })).toEqual({
    ...{ ok: false, checked: 9, problemCount: 3, repaired: [] },
    problems: [
      problem('secret', 1, 'unreadable'),
      problem('secret', 2, 'unreadable'),
      problem('secret', 3, 'not encrypted'),
    ],
  })
})

test('rows with a lost ref, or the ref of another value, are reported and repaired', async () => {
  const { prisma, tamper, verify } = await populated()
  await tamper(`UPDATE "Note" SET "kindRef" = NULL WHERE id = 1;
                UPDATE "Note" SET "labelsRef" = ARRAY["labelsRef"[2], "labelsRef"[1]] WHERE id = 2`)
  expect((await verify()).problems).toEqual([problem('kind', 1, 'not findable'), problem('labels', 2, 'not findable')])
  expect(await verify({ repair: true })).toMatchObject({ ok: true, repaired: ['Note.kind', 'Note.labels'] })
  expect(await idsOf(prisma.note, { kind: 'kind 1' })).toEqual([1])
  expect(await idsOf(prisma.note, { labels: { equals: ['all', 'label 2'] } })).toEqual([2])
})

test('a row brought back after its entries were deleted is reported and repaired', async () => {
  const { prisma, tamper, verify } = await populated()
  await tamper('CREATE TABLE saved AS SELECT * FROM "Note" WHERE id = 2')
  await prisma.note.delete({ where: { id: 2 } })
  await prisma.$bamboo.drain()
  await tamper('INSERT INTO "Note" TABLE saved')
  expect((await verify()).problems).toEqual([problem('kind', 2, 'not findable'), problem('labels', 2, 'not findable')])
  await verify({ repair: true })
  expect(await idsOf(prisma.note, { labels: { has: 'all' } })).toEqual([1, 2, 3])
})

test('a lost EDB entry is found though the cache hides it, and is repaired', async () => {
  const { prisma, tamper, verify } = await populated()
  await prisma.note.searchEncrypted({ any: ['kind*', 'label*', 'all'] })
  await tamper('DELETE FROM bamboo.edb WHERE label = (SELECT label FROM bamboo.edb LIMIT 1)')
  expect((await verify()).problems).toMatchObject([{ row: null, kind: 'index damaged' }])
  expect(await verify({ repair: true })).toMatchObject({ ok: true })
})

test('a changed tag is reported and repaired', async () => {
  const { $bamboo } = instanceOf(await populated(), { 'Note.kind': { mode: 'words' } })
  expect((await $bamboo.verify()).problems).toEqual([problem('kind', null, 'index stale')])
  expect(await $bamboo.verify({ repair: true })).toMatchObject({ ok: true, repaired: ['Note.kind'] })
})

test('repair does not empty an index that it could not rebuild', async () => {
  const { prisma, tamper, verify } = await populated()
  await tamper(`UPDATE "Note" SET kind = kind || 'AAAA' WHERE id = 1; UPDATE "Note" SET "kindRef" = NULL WHERE id = 2`)
  expect(await verify({ repair: true })).toMatchObject({ ok: false, problemCount: 2, repaired: [] })
  expect(await idsOf(prisma.note, { kind: 'kind 3' })).toEqual([3])
})

test('a column that has lost its trigger and taken plaintext is reported', async () => {
  const app = await populated()
  await app.tamper(`DROP TRIGGER bamboo_guard ON "Note"; INSERT INTO "Note" (id, kind) VALUES (4, 'in the clear')`)
  expect((await instanceOf(app).$bamboo.verify()).problems).toEqual([problem('kind', 4, 'not encrypted')])
})
