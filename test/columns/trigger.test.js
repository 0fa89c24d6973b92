import { runSql } from '../support/database.js'
import { countOf, idsOf, instanceOf, startApp } from '../support/jobs.js'

async function populated() {
  const app = await startApp()
  await app.prisma.note.createMany({ data: [1, 2].map((id) => ({ id, kind: 'a', labels: ['x', 'y'], secret: 's' })) })
  const queued = async () =>
    (await runSql(app.url, 'SELECT identity FROM bamboo.queue ORDER BY 1')).map((row) => row.identity)
  return { ...app, queued, sql: (text) => runSql(app.url, text) }
}

describe('raw SQL', () => {
  let app
  beforeAll(async () => (app = await populated()))

  test.each([
    `INSERT INTO "Note" (id, kind) VALUES (3, 'plain')`,
    `INSERT INTO "Note" (id, "kindRef") VALUES (3, 'ref')`,
    `UPDATE "Note" SET secret = ''`,
    `UPDATE "Note" SET labels = labels || 'plain'::text`,
    `UPDATE "Note" SET labels = labels || NULL::text`,
    `UPDATE "Note" SET labels = labels[1:1]`,
    `UPDATE "Note" SET "labelsRef" = "labelsRef"[2:2]`,
    `UPDATE "Note" SET "kindRef" = NULL`,
    `UPDATE "Note" SET kind = NULL`,
    `UPDATE "Note" SET kind = (SELECT kind FROM "Note" WHERE id = 2) WHERE id = 1`,
  ])('is refused: %s', async (statement) => {
    await expect(app.sql(statement)).rejects.toMatchObject({
      code: 'BB004',
      message: expect.stringMatching(/^BAMBOO_VALUE_NOT_ENCRYPTED: Note\./),
    })
  })

  test('may change other columns and the id, and reorder a list with its refs, also after a vacuum', async () => {
    await app.prisma.$bamboo.vacuum()
    await app.sql(`UPDATE "Note" SET id = id + 10, rank = 1,
      labels = ARRAY[labels[2], labels[1]], "labelsRef" = ARRAY["labelsRef"[2], "labelsRef"[1]]`)
    expect(await app.queued()).toEqual([])
    expect(await idsOf(app.prisma.note, { labels: { equals: ['y', 'x'] } })).toEqual([11, 12])
  })
})

test('values that raw SQL and cascades remove are queued, unless a savepoint undoes that', async () => {
  const { prisma, sql, queued } = await populated()
  await prisma.user.create({ data: { email: 'e', posts: { create: { slug: 's', body: 'b' } } } })
  await sql(`BEGIN; SAVEPOINT s; DELETE FROM "Note"; ROLLBACK TO s;
             SAVEPOINT t; UPDATE "Note" SET labels = labels[2:], "labelsRef" = "labelsRef"[2:] WHERE id = 1; RELEASE t;
             DELETE FROM "User"; COMMIT`)
  expect(await queued()).toEqual(['Note.labels', 'Post.body', 'Post.slug', 'User.email'])
  expect(await prisma.$bamboo.drain()).toBe(4)
  expect(await idsOf(prisma.note, { labels: { has: 'x' } })).toEqual([2])
})

test('after TRUNCATE, rows with the same ids are not found under the old values', async () => {
  const { prisma, sql } = await populated()
  await sql('TRUNCATE "Note" RESTART IDENTITY')
  await prisma.note.create({ data: { kind: 'b' } })
  expect(await idsOf(prisma.note, { kind: 'a' })).toEqual([])
  expect(await idsOf(prisma.note, { kind: 'b' })).toEqual([1])
})

test('a role with no rights on the schema `bamboo` can delete rows', async () => {
  const { sql, queued } = await populated()
  await sql('GRANT ALL ON "Note" TO pg_monitor; SET ROLE pg_monitor; DELETE FROM "Note" WHERE id = 1')
  expect(await queued()).toHaveLength(3)
})

test('later migrations can drop, rename and retype columns, and the others stay guarded', async () => {
  const { sql, queued } = await populated()
  await sql(`ALTER TABLE "Note" DROP secret, DROP labels, ALTER kind TYPE varchar, ALTER rank TYPE text, ADD extra jsonb;
             ALTER TABLE "Note" ALTER text TYPE integer USING NULL, DROP "textRef";
             ALTER TABLE "Note" RENAME TO memo;
             INSERT INTO memo (id, text, extra) VALUES (3, 7, '{"kind": "x"}'); DELETE FROM memo WHERE id <> 2`)
  expect(await queued()).toEqual(['Note.kind'])
  await expect(sql(`UPDATE memo SET kind = 'plain'`)).rejects.toMatchObject({ code: 'BB004' })
})

test('a renamed column is guarded again from the next start, and keeps its index', async () => {
  const app = await populated()
  await app.sql('ALTER TABLE "Note" RENAME kind TO sort; ALTER TABLE "Note" RENAME "kindRef" TO sort_ref')
  const { $bamboo } = instanceOf(app, {
    'Note.kind': { column: 'sort', ref: { field: 'kindRef', column: 'sort_ref' } },
  })
  expect(await $bamboo.verify()).toMatchObject({ ok: true, checked: 6 })
  await expect(app.sql(`UPDATE "Note" SET sort = 'plain'`)).rejects.toMatchObject({ code: 'BB004' })
  expect(await countOf(app.url, `pg_trigger WHERE tgrelid = '"Note"'::regclass`)).toBe(1)
})
