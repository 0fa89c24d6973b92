// Rows whose values follow from their ids, in two tables that no foreign key points at.
import { runSql } from '../support/database.js'
import { idsOf } from '../support/jobs.js'

const profile = (id) => ({ id, handle: `handle ${id}` })
const note = (id) => ({ id, kind: `kind ${id % 2}`, text: `note n${id}`, labels: ['all'], secret: `secret ${id}` })
const SPARE_ID = 1_000_000

export async function addRows(prisma, ids) {
  await prisma.profile.createMany({ data: ids.map(profile) })
  await prisma.note.createMany({ data: ids.map(note) })
}

export async function deleteRows(prisma, ids) {
  for (const table of [prisma.profile, prisma.note]) await table.deleteMany({ where: { id: { in: ids } } })
}

/** Expects that every way of reading finds the rows with these ids, and no other. */
export async function expectReads(prisma, ids) {
  const odd = ids.filter((id) => id % 2 === 1)
  expect(await prisma.note.findMany({ orderBy: { id: 'asc' } })).toMatchObject(ids.map(note))
  expect(await idsOf(prisma.note, { kind: 'kind 1' })).toEqual(odd)
  expect(await idsOf(prisma.note, { labels: { has: 'all' } })).toEqual(ids)
  expect(await prisma.note.searchEncrypted('note', { field: 'text' })).toHaveLength(ids.length)
  for (const id of ids.slice(0, 5)) {
    expect(await prisma.note.searchEncrypted(`n${id}`)).toMatchObject([note(id)])
    expect(await prisma.profile.findUnique({ where: { handle: `handle ${id}` } })).toMatchObject(profile(id))
  }
}

/** As `expectReads`. Also expects that values stay unique, and that a row can be written, found and deleted. */
export async function expectServing(prisma, ids) {
  await expectReads(prisma, ids)
  for (const id of ids.slice(0, 5)) {
    const data = { ...profile(id), id: SPARE_ID }
    await expect(prisma.profile.create({ data })).rejects.toMatchObject({ code: 'P2002' })
  }
  await addRows(prisma, [SPARE_ID])
  expect(await idsOf(prisma.note, { labels: { has: 'all' } })).toEqual([...ids, SPARE_ID])
  await deleteRows(prisma, [SPARE_ID])
}

/** As `expectServing`, on a new instance that may not scan. Also expects the trigger in place, and nothing to repair. */
export async function expectSound(site, ids) {
  await site.use(
    async (prisma) => {
      await expectServing(prisma, ids)
      await expect(runSql(site.url, `UPDATE "Note" SET secret = 'plain'`)).rejects.toMatchObject({ code: 'BB004' })
      expect(await prisma.$bamboo.verify()).toMatchObject({ ok: true, problems: [] })
    },
    { plan: 'index', autoMigrate: false },
  )
}
