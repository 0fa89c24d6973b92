import { setTimeout } from 'node:timers/promises'
import { drawRef, sealEnvelope } from '#src/fields/envelope.js'
import { generateKey } from '#src/keys/key.js'
import { appDatabase } from '../support/app.js'
import { runSql } from '../support/database.js'
import {
  begin,
  coded,
  countOf,
  during,
  hold,
  idsOf,
  instanceOf,
  interrupt,
  MIGRATING,
  startApp,
} from '../support/jobs.js'

const NOTE = { id: 1, kind: 'a', labels: ['x', 'y'], secret: 's' }
const RESTORE = 'INSERT INTO "Note" TABLE saved'

async function populated(options) {
  const app = await startApp(options)
  await app.prisma.note.create({ data: NOTE })
  return { ...app, sql: (text, values) => runSql(app.url, text, values) }
}

describe('a row that moves to another partition', () => {
  async function partitioned() {
    const databaseUrl = await appDatabase()
    await runSql(
      databaseUrl,
      `ALTER TABLE "Note" RENAME TO plain;
       CREATE TABLE "Note" (LIKE plain INCLUDING ALL) PARTITION BY RANGE (id);
       CREATE TABLE low PARTITION OF "Note" FOR VALUES FROM (0) TO (100);
       CREATE TABLE high (rank integer, secret text, "labelsRef" text[], labels text[], "textRef" text, text text,
                          "kindRef" text, kind text, id integer NOT NULL);
       ALTER TABLE "Note" ATTACH PARTITION high DEFAULT`,
    )
    const app = await populated({ databaseUrl })
    await app.prisma.note.create({ data: { id: 2, secret: 't'.repeat(1000) } })
    return app
  }

  test('keeps its values and its index entries after a vacuum, and cannot be damaged on the way', async () => {
    const { prisma, sql } = await partitioned()
    await sql('CREATE TABLE saved AS TABLE "Note"')
    await prisma.$bamboo.vacuum()
    await sql('UPDATE "Note" SET id = id + 100')
    await prisma.note.update({ where: { id: 101 }, data: { id: 3, kind: 'b' } })
    await prisma.$bamboo.drain()
    expect(await prisma.note.findMany({ where: { kind: 'b', labels: { has: 'y' } } })).toMatchObject([
      { ...NOTE, id: 3, kind: 'b' },
    ])

    await prisma.note.update({ where: { id: 102 }, data: { secret: 'u'.repeat(1000) } })
    for (const id of [3, 102]) {
      const edit = `UPDATE "Note" SET id = 150 - id, secret = left(secret, -8) || 'AAAAAAAA' WHERE id = ${id}`
      await expect(sql(edit)).rejects.toMatchObject(coded('BB004', 'an edit would destroy'))
    }
    // Only what the transaction has just removed may be of an old generation.
    for (const removal of [
      'DELETE FROM "Note" WHERE id = 102',
      'SAVEPOINT s; DELETE FROM "Note" WHERE id = 3; ROLLBACK TO s',
    ]) {
      const insert = `BEGIN; ${removal}; INSERT INTO "Note" (id, secret) SELECT id, secret FROM saved WHERE id = 1`
      await expect(sql(insert)).rejects.toMatchObject({ code: 'BB003' })
    }
    expect(await prisma.$bamboo.verify()).toMatchObject({ ok: true })
  })

  test('is not missed by a rotation that has already refused the old key', async () => {
    const { prisma, url } = await partitioned()
    let move
    let reports = 0
    await prisma.$bamboo.rotateKeys({
      async onProgress({ phase }) {
        if (!phase.startsWith('values Note')) return
        move ??= await begin(url, 'UPDATE "Note" SET id = id + 100')
        if (phase === 'values Note.kind' && ++reports === 3) await move.end()
      },
    })
    expect(await prisma.$bamboo.pruneKeys()).toEqual([1])
    expect(await prisma.note.findMany({ where: { kind: 'a' } })).toMatchObject([{ ...NOTE, id: 101 }])
    expect(await prisma.$bamboo.verify()).toMatchObject({ ok: true })
  })

  test('is not missed by a vacuum', async () => {
    const { prisma, url } = await partitioned()
    let move
    const moving = async () => (move = await begin(url, 'UPDATE "Note" SET id = id + 100'))
    await prisma.$bamboo.vacuum(during(({ phase }) => phase.startsWith('chains'), moving))
    await move.end()
    expect(await idsOf(prisma.note, { kind: 'a', labels: { has: 'x' } })).toEqual([101])
  })
})

describe('keys', () => {
  test.each(['RepeatableRead', 'Serializable'])(
    'a %s transaction writes with a key that is newer than its snapshot',
    async (isolationLevel) => {
      const { prisma } = await populated()
      const writer = await hold(prisma, { isolationLevel })
      await writer.tx.comment.count()
      await interrupt(
        prisma.$bamboo.rotateKeys,
        ({ phase }) => phase === 'open transactions' || phase.startsWith('values'),
      )
      await writer.tx.note.create({ data: { id: 2, kind: 'a' } })
      await writer.commit()
      expect(await idsOf(prisma.note, { kind: 'a' })).toEqual([1, 2])
    },
  )

  test('early in a rotation the key before is accepted, and no other of its epoch', async () => {
    const { prisma, sql } = await populated()
    await interrupt(prisma.$bamboo.rotateKeys, ({ phase }) => phase === 'index')
    await sql('INSERT INTO "Note" (id, secret) SELECT 2, secret FROM "Note"')
    const [{ generation }] = await sql('SELECT generation FROM bamboo.control')
    const foreign = sealEnvelope(generateKey(), 'Note.secret', generation, '', 's')
    await expect(sql('INSERT INTO "Note" (id, secret) VALUES (3, $1)', [foreign])).rejects.toMatchObject(
      coded('BB004', 'a key that this database does not use'),
    )
  })

  test('a value that is newer than `bamboo.control` is refused, since the index may be as old', async () => {
    const { prisma, sql } = await populated()
    await sql('UPDATE bamboo.control SET generation = generation + 1')
    await prisma.$bamboo.status()
    await prisma.note.update({ where: { id: 1 }, data: { kind: 'b' } })
    await sql(
      'CREATE TABLE saved AS TABLE "Note"; TRUNCATE "Note"; UPDATE bamboo.control SET generation = generation - 1',
    )
    for (const level of ['READ COMMITTED', 'REPEATABLE READ']) {
      await expect(sql(`BEGIN ISOLATION LEVEL ${level}; ${RESTORE}`)).rejects.toMatchObject(coded('BB003', 'reindex'))
    }
  })
})

test('ciphertext cannot be edited into plaintext while its field is being decrypted', async () => {
  const app = await populated()
  await interrupt(instanceOf(app, MIGRATING).$bamboo.decrypt, ({ phase }) => phase === 'grace')
  await expect(app.sql('UPDATE "Note" SET secret = upper(secret)')).rejects.toThrow('an edit would destroy')
  await app.sql(`UPDATE "Note" SET secret = 'plain'`)
})

test('a long list can be reordered, and not edited', async () => {
  const { sql } = await populated()
  const [key] = await sql('SELECT epoch, fingerprint, generation FROM bamboo.control')
  const refs = Array.from({ length: 3000 }, drawRef)
  const sealer = { ...key, dataKey: generateKey().dataKey }
  const labels = refs.map((ref) => sealEnvelope(sealer, 'Note.labels', key.generation, ref, 'x'))
  const store = () => sql('UPDATE "Note" SET labels = $1, "labelsRef" = $2', [labels.reverse(), refs.reverse()])
  await store()
  await store()
  labels[1234] = `${labels[1234].slice(0, -8)}AAAAAAAA`
  await expect(store()).rejects.toThrow('an edit would destroy')
})

describe('a deleted row that is put back', () => {
  const saved = async () => {
    const app = await populated()
    await app.sql('CREATE TABLE saved AS TABLE "Note"')
    return app
  }

  test('by a transaction that is still open keeps its index entries', async () => {
    const { prisma, url, sql } = await saved()
    const copying = await begin(url, 'INSERT INTO "Note" (id, kind, "kindRef") SELECT 2, kind, "kindRef" FROM "Note"')
    await sql('UPDATE "Note" SET kind = NULL, "kindRef" = NULL')
    expect(await prisma.$bamboo.drain()).toBe(0)
    const drained = prisma.$bamboo.drain()
    await setTimeout(200)
    await copying.end()
    expect((await drained) + (await prisma.$bamboo.drain())).toBe(1)
    expect(await idsOf(prisma.note, { kind: 'a' })).toEqual([2])
    await prisma.$bamboo.rotateKeys()
    expect(await prisma.$bamboo.verify()).toMatchObject({ ok: true })
  })

  test('under a snapshot from before the drain keeps them too', async () => {
    const { prisma, url, sql } = await saved()
    await sql('DELETE FROM "Note"')
    const restorer = await hold(prisma, { isolationLevel: 'RepeatableRead' })
    await restorer.tx.note.count()
    const drained = prisma.$bamboo.drain()
    while ((await countOf(url, 'bamboo.tombstones')) < 3) await setTimeout(10)
    await restorer.tx.$executeRawUnsafe(RESTORE)
    await restorer.commit()
    expect(await drained).toBe(3)
    expect(await idsOf(prisma.note, { kind: 'a', labels: { has: 'x' } })).toEqual([1])
  })

  test.each([
    ['after the drain', 'drain', 3],
    ['after a vacuum has dropped its tombstones', 'vacuum', 0],
  ])('is refused %s, and the remedy works', async (_, job, tombstones) => {
    const { prisma, url, sql } = await saved()
    await sql('DELETE FROM "Note"')
    await prisma.$bamboo.drain()
    await prisma.$bamboo[job]()
    expect(await countOf(url, 'bamboo.tombstones')).toBe(tombstones)
    await expect(sql(RESTORE)).rejects.toMatchObject(coded('BB003', 'with triggers off'))
    await sql(`SET session_replication_role = replica; ${RESTORE}`)
    await prisma.$bamboo.reindex()
    expect(await idsOf(prisma.note, { kind: 'a' })).toEqual([1])
  })
})

test('serializable transactions that write different rows do not conflict', async () => {
  const { prisma } = await populated()
  await prisma.note.create({ data: { id: 2, kind: 'a' } })
  const writers = [
    await hold(prisma, { isolationLevel: 'Serializable' }),
    await hold(prisma, { isolationLevel: 'Serializable' }),
  ]
  for (const [at, { tx }] of writers.entries()) {
    await tx.$executeRawUnsafe('SET LOCAL enable_seqscan = off')
    await tx.note.update({ where: { id: at + 1 }, data: { kind: 'b' } })
  }
  for (const writer of writers) await writer.commit()
  expect(await idsOf(prisma.note, { kind: 'b' })).toEqual([1, 2])
})

describe("a trigger from a table's dump", () => {
  const definition = async ({ sql }) =>
    (await sql(`SELECT pg_get_triggerdef(oid) AS text FROM pg_trigger WHERE tgrelid = '"Note"'::regclass`))[0].text

  test.each([
    ['this release', (text) => text],
    ['release 0.1.0', (text) => text.replace(/guard_\w+/, 'guard')],
  ])('of %s restores and guards after the tags have changed, until it is replaced', async (_, asDumped) => {
    const app = await populated()
    const dumped = asDumped(await definition(app))
    const changed = instanceOf(app, { 'Note.text': null })
    await changed.$bamboo.migrate()
    const current = await definition(app)
    expect(current).not.toBe(dumped)

    await app.sql(`DROP TRIGGER bamboo_guard ON "Note"; ${dumped}; ALTER TABLE "Note" ADD raw json DEFAULT '"\\u0000"'`)
    await expect(app.sql('UPDATE "Note" SET secret = lower(secret)')).rejects.toMatchObject({ code: 'BB004' })
    await changed.note.update({ where: { id: 1 }, data: { labels: ['z'] } })
    expect(await changed.$bamboo.drain()).toBe(2)
    await changed.$bamboo.migrate()
    expect(await definition(app)).toBe(current)
    await app.sql('DROP TABLE "Note"')
  })
})

test("after an administrator's `migrate`, the app's role still owns every trigger function", async () => {
  const admin = await appDatabase()
  const role = new URL(admin).pathname.slice(1)
  await runSql(
    admin,
    `CREATE ROLE ${role} LOGIN PASSWORD 'app'; GRANT CREATE ON DATABASE ${role} TO ${role};
     GRANT ALL ON ALL TABLES IN SCHEMA public TO ${role}`,
  )
  const app = await startApp({ databaseUrl: Object.assign(new URL(admin), { username: role, password: 'app' }).href })
  await instanceOf(app, { 'Note.text': null }).$bamboo.migrate()
  await instanceOf(app, {}, { databaseUrl: admin }).$bamboo.migrate()
  await app.prisma.note.create({ data: NOTE })
  expect(
    await runSql(
      admin,
      `SELECT pg_get_userbyid(proowner) AS owner, has_function_privilege('public', oid, 'EXECUTE') AS public, count(*)::integer
       FROM pg_proc WHERE proname ^@ 'guard' AND prosecdef GROUP BY 1, 2`,
    ),
  ).toEqual([{ owner: role, public: false, count: 7 }])
})

test('all migrations can run again, and every table has the primary key that logical replication needs', async () => {
  const app = await populated()
  await app.sql('DELETE FROM "Note"; DROP TABLE bamboo.tombstones')
  expect(await instanceOf(app).$bamboo.drain()).toBe(3)
  const keyless = `pg_class WHERE relnamespace = 'bamboo'::regnamespace AND relkind = 'r'
                   AND oid NOT IN (SELECT indrelid FROM pg_index WHERE indisprimary)`
  expect(await countOf(app.url, keyless)).toBe(0)
})

test('a table whose tagged columns have changed type in every way still takes writes to the others', async () => {
  const { prisma, sql } = await populated()
  await prisma.note.create({ data: { id: 2, kind: 'b' } })
  const copy = 'UPDATE "Note" SET (kind, "kindRef") = (SELECT kind, "kindRef" FROM "Note" WHERE id = 2) WHERE id = 1'
  await sql(`CREATE EXTENSION citext; CREATE TYPE mood AS ENUM ('fine'); CREATE DOMAIN texts AS text[];
             CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false)`)
  for (const type of [
    'varchar(500)',
    'citext',
    'text COLLATE caseless',
    'text COLLATE "POSIX"',
    'json USING to_json(secret)',
    'jsonb USING to_jsonb(secret)',
    'tsvector USING NULL',
    `mood USING 'fine'`,
    'integer[] USING ARRAY[1]',
    'citext[] USING ARRAY[secret]',
    'texts USING ARRAY[secret]',
    'text[] USING ARRAY[[secret]]',
  ]) {
    await sql(`BEGIN; ALTER TABLE "Note" ALTER secret TYPE ${type}, ALTER kind TYPE text COLLATE "C";
               ${copy}; UPDATE "Note" SET labels = labels[2:], "labelsRef" = "labelsRef"[2:]; DELETE FROM "Note"; ROLLBACK`)
  }
  expect(await idsOf(prisma.note, { kind: 'a' })).toEqual([1])
})
