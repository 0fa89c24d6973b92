import { sealEnvelope } from '#src/fields/envelope.js'
import { generateKey } from '#src/keys/key.js'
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
    ...[
      'lower(%)',
      'upper(%)',
      `% || ' x'`,
      `% || E'\\n'`,
      'left(%, -4)',
      `left(%, -8) || 'AAAAAAAA'`,
      `left(%, -80) || lower(right(%, 80))`,
      `left(%, -80) || replace(right(%, 80), substr(right(%, 80), 1, 1), CASE WHEN right(%, 80) ^@ 'A' THEN 'B' ELSE 'A' END)`,
      `regexp_replace(%, '[.]([0-9]+[.][^.]*[.][^.]*)$', '.0\\1')`,
    ].flatMap((edit) => [
      `UPDATE "Note" SET secret = ${edit.replaceAll('%', 'secret')}`,
      `UPDATE "Note" SET kind = ${edit.replaceAll('%', 'kind')}`,
      `UPDATE "Note" SET labels = ARRAY[labels[2], ${edit.replaceAll('%', 'labels[1]')}],
         "labelsRef" = ARRAY["labelsRef"[2], "labelsRef"[1]]`,
    ]),
    ...[
      'left(secret, -4)',
      'left(secret, -80)',
      `secret || 'AAAA'`,
      `secret || '.'`,
      `left(secret, -1) || '+'`,
      `left(secret, -2) || 'é'`,
      `regexp_replace(secret, '^bmb1.1', 'bmb1.2')`,
      `overlay(secret PLACING 'stranger' FROM 8)`,
    ].map((copy) => `INSERT INTO "Note" (id, secret) SELECT id + 2, ${copy} FROM "Note"`),
    `UPDATE "Note" SET labels = ARRAY[labels]`,
    `UPDATE "Note" SET secret = kind`,
    `UPDATE "Note" SET (kind, "kindRef", labels, "labelsRef") = (labels[1], "labelsRef"[1], ARRAY[kind], ARRAY["kindRef"])`,
  ])('is refused: %s', async (statement) => {
    await expect(app.sql(statement)).rejects.toMatchObject({
      code: 'BB004',
      message: expect.stringMatching(/^BAMBOO_VALUE_NOT_ENCRYPTED: Note\./),
    })
  })

  test('may store a box of exactly the lengths that padding gives', async () => {
    const key = generateKey()
    const lengths = [...Array(5000).keys(), 70_000].map(
      (length) => sealEnvelope(key, 'f', 1, '', 'x'.repeat(length)).length,
    )
    const accepted = await app.sql(`
      SELECT length(envelope) FROM (SELECT generate_series(0, 6900) UNION SELECT generate_series(98330, 98350)) AS box (size),
        concat('bmb1.1.stranger.1..', repeat('A', size)) AS envelope
      WHERE bamboo.has_box(envelope, bamboo.head(envelope)) ORDER BY 1`)
    expect(accepted.map(({ length }) => length)).toEqual([...new Set(lengths)])
  })

  test('may not damage the middle of a long value, or its spare bits', async () => {
    const { prisma, sql } = await populated()
    await prisma.note.create({ data: { id: 9, secret: 'x'.repeat(200_000), kind: 'x'.repeat(32) } })
    for (const copy of [
      `(id, secret) SELECT 10, overlay(secret PLACING ' ' FROM 150000)`,
      `(id, kind, "kindRef") SELECT 10, left(kind, -1) || 'B', "kindRef"`,
    ]) {
      await expect(sql(`INSERT INTO "Note" ${copy} FROM "Note" WHERE id = 9`)).rejects.toThrow('is damaged')
    }
  })

  test.each([
    ['jsonb', 'to_jsonb(secret)', `'{"a": 1}'`],
    ['integer', '1', '2'],
    ['bytea', 'secret::bytea', `'plain'`],
    ['text[]', 'ARRAY[secret]', `'{plain}'`],
    ['text[]', 'ARRAY[secret]', 'secret || secret'],
  ])(
    'may retype a column to %s, and then leave it alone or empty it, but not write to it',
    async (type, using, value) => {
      // The first update makes the session plan the trigger for the former type.
      const after = (statements) =>
        app.sql(`BEGIN; UPDATE "Note" SET rank = 1; ALTER TABLE "Note" ALTER secret TYPE ${type} USING ${using};
               ${statements}; ROLLBACK`)
      await after(`UPDATE "Note" SET rank = 2; UPDATE "Note" SET secret = NULL WHERE id = 1;
                 INSERT INTO "Note" (id) VALUES (3); DELETE FROM "Note"`)
      await expect(after(`UPDATE "Note" SET secret = ${value}`)).rejects.toMatchObject({
        code: 'BB004',
        message: expect.stringContaining('Note.secret has a column of another type'),
      })
    },
  )

  test('may replace a tagged column with one of another type, and fill that', async () => {
    await app.sql(`BEGIN; UPDATE "Note" SET rank = 1; ALTER TABLE "Note" DROP secret, ADD secret integer NOT NULL DEFAULT 0;
                   UPDATE "Note" SET secret = 1; INSERT INTO "Note" (id) VALUES (3); ROLLBACK`)
    await expect(
      app.sql('ALTER TABLE "Note" DROP secret, ADD secret text; UPDATE "Note" SET secret = 1'),
    ).rejects.toThrow('takes only ciphertext')
  })

  test("may not copy another field's ciphertext after a tagged column was dropped", async () => {
    await expect(app.sql('ALTER TABLE "Note" DROP text; UPDATE "Note" SET secret = kind')).rejects.toThrow(
      'another field',
    )
  })

  test.each([
    'CREATE EXTENSION citext; ALTER TABLE "Note" ALTER secret TYPE citext',
    `CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
     ALTER TABLE "Note" ALTER secret TYPE text COLLATE caseless`,
  ])('may not change the case of ciphertext in a column that ignores case: %s', async (retype) => {
    const copy = 'INSERT INTO "Note" (id, secret) SELECT id + 2, secret FROM "Note"'
    await app.sql(`BEGIN; ${retype}; ${copy}; ROLLBACK`)
    await expect(app.sql(`${retype}; UPDATE "Note" SET secret = lower(secret)`)).rejects.toThrow(
      'an edit would destroy',
    )
  })

  test.each([
    ['as installed', ''],
    ['after a tagged column was dropped', 'ALTER TABLE "Note" DROP text'],
  ])('does not make the trigger read untagged columns, %s', async (_, migration) => {
    const fetched = `(SELECT pg_stat_get_xact_blocks_fetched(reltoastrelid) FROM pg_class WHERE relname = 'Note')`
    await app.sql(`BEGIN; ${migration}; ALTER TABLE "Note" ADD photo text, ADD raw json, ALTER photo SET STORAGE EXTERNAL;
      UPDATE "Note" SET photo = repeat('x', 100000), raw = '"\\u0000"';
      DO $$ DECLARE before bigint := ${fetched}; BEGIN
        UPDATE "Note" SET rank = 2, kind = NULL, "kindRef" = NULL;
        ASSERT before > 0 AND before = ${fetched};
      END $$; ROLLBACK`)
    expect(await countOf(app.url, '"Note" WHERE kind IS NOT NULL')).toBe(2)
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
