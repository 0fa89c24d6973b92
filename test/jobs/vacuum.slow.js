import { readFileSync } from 'node:fs'
import { RecordCipher } from '#src/index/state/records.js'
import { parseKeyring } from '#src/keys/keyring-text.js'
import { runSql } from '../support/database.js'
import * as jobs from '../support/jobs.js'

const { coded, countOf, during, hold, idsOf, instanceOf, interrupt, startApp, unextended } = jobs

const range = (count, from = 1) => Array.from({ length: count }, (_, at) => at + from)
const atWait = ({ phase }) => phase === 'open transactions'
const entriesOf = ({ url }) => countOf(url, 'bamboo.edb')

/** Every record of State, opened with the keys. */
async function openedState({ url, options }) {
  const cipher = new RecordCipher(parseKeyring(readFileSync(options.keysFile, 'utf8')).at(-1))
  const rows = await runSql(url, 'SELECT * FROM bamboo.state WHERE length(id) > 1')
  return rows.map((row) => cipher.open(row).name.toString('latin1'))
}

test('after 90% of the rows are deleted, the EDB holds the live pairs and nothing else', async () => {
  const app = await startApp()
  const { note, $bamboo } = app.prisma
  await note.createMany({ data: range(500).map((id) => ({ id, kind: `kind${id % 3}`, text: `common own${id}` })) })
  await note.deleteMany({ where: { id: { gt: 400 } } })
  await $bamboo.drain()
  await note.deleteMany({ where: { id: { gt: 50 } } })

  expect(await $bamboo.vacuum()).toEqual({ entriesBefore: 1800, entriesAfter: 150, skipped: [] })
  expect(await entriesOf(app)).toBe(150)
  // 54 keywords, and the heads of 6 full segments.
  expect(await openedState(app)).toHaveLength(60)
  expect(await idsOf(note, { text: { contains: 'common' } })).toEqual(range(50))
  expect(await idsOf(instanceOf(app).note, { kind: 'kind0' })).toEqual(range(16).map((n) => 3 * n))
})

test('an erased value is in no table, even for someone with the keys', async () => {
  const app = await startApp()
  const { user, note, $bamboo } = app.prisma
  const erased = (id) => ({
    id,
    email: `Erased${id}`,
    name: 'erased',
    bio: 'erased too',
    tags: ['erased'],
    ssn: 'erased',
  })
  await user.createMany({ data: [1, 2, 3].map(erased) })
  await user.update({ where: { id: 2 }, data: { posts: { create: { slug: 'erased', body: 'erased' } } } })
  await note.create({ data: { kind: 'erased' } })
  await expect(user.create({ data: { ...erased(4), id: 1 } })).rejects.toMatchObject({ code: 'P2002' })
  await user.delete({ where: { id: 1 } })
  await $bamboo.drain()
  await runSql(app.url, 'DELETE FROM "User" WHERE id = 2; TRUNCATE "Note"')
  await user.update({ where: { id: 3 }, data: { email: 'Kept', name: null, bio: null, tags: [], ssn: null } })
  expect((await openedState(app)).join()).toContain('erased')

  await $bamboo.vacuum()
  expect((await openedState(app)).sort()).toEqual(['=Kept', '~kept'])
  expect(await entriesOf(app)).toBe(1)
  expect(await countOf(app.url, 'bamboo.queue')).toBe(0)
})

test('the keywords of a field go when its column is dropped, or when it is no longer searchable', async () => {
  const app = await startApp()
  await app.prisma.note.create({ data: { kind: 'dropped', text: 'demoted', labels: ['kept'] } })
  await runSql(app.url, 'ALTER TABLE "Note" DROP kind, DROP "kindRef"')
  await instanceOf(app, { 'Note.kind': null, 'Note.text': { mode: 'encrypted', ref: null } }).$bamboo.vacuum()
  expect(await openedState(app)).toEqual(['=kept'])
  expect(await entriesOf(app)).toBe(1)
})

test('the index of a field that only a newer version of the app has tagged is kept', async () => {
  const app = await startApp()
  await app.prisma.note.create({ data: { id: 1, kind: 'a' } })
  await instanceOf(app, { 'Note.kind': null }).$bamboo.vacuum()
  expect(await idsOf(app.prisma.note, { kind: 'a' })).toEqual([1])
})

test('it waits for slow transactions, keeps what they commit and erases what they roll back', async () => {
  const app = await startApp()
  const { prisma } = app
  await prisma.note.create({ data: { id: 1, kind: 'a' } })
  const [creating, abandoned] = [await hold(prisma), await hold(prisma)]
  await creating.tx.note.create({ data: { id: 2, kind: 'a' } })
  await abandoned.tx.note.create({ data: { id: 3, kind: 'a', text: 'never' } })
  const deleting = await jobs.begin(app.url, 'DELETE FROM "Note" WHERE id = 1')

  await prisma.$bamboo.vacuum(during(atWait, () => Promise.all([creating.commit(), abandoned.rollBack()])))
  await deleting.end('ROLLBACK')
  expect(await idsOf(prisma.note, { kind: 'a' })).toEqual([1, 2])
  expect(await entriesOf(app)).toBe(2)
})

test('a write that was prepared before the vacuum and arrives after it is refused', async () => {
  const app = await startApp()
  const { note } = unextended(app)
  await app.prisma.note.create({ data: { id: 1, kind: 'late' } })
  const data = await note.delete({ where: { id: 1 } })
  await app.prisma.$bamboo.vacuum()
  await expect(note.create({ data })).rejects.toThrow('BAMBOO_WRITE_FENCED')
})

test('REPEATABLE READ transactions go on finding rows that are deleted before or during the vacuum', async () => {
  const { prisma } = await startApp()
  await prisma.user.createMany({ data: [1, 2].map((id) => ({ id, email: `${id}`, name: 'a' })) })
  const readerBeforeDeleting = async (id) => {
    const reader = await hold(prisma, { isolationLevel: 'RepeatableRead' })
    await reader.tx.user.count()
    await prisma.user.delete({ where: { id } })
    return reader
  }
  const early = await readerBeforeDeleting(1)
  let seenEarly, late
  const first = during(atWait, async () => {
    seenEarly = await idsOf(early.tx.user, { name: 'a' })
    await early.commit()
  })
  const second = during(
    ({ phase }) => phase.startsWith('chains'),
    async () => (late = await readerBeforeDeleting(2)),
  )
  await prisma.$bamboo.vacuum({ onProgress: (at) => first.onProgress(at).then(() => second.onProgress(at)) })

  expect(seenEarly).toEqual([1, 2])
  expect(await idsOf(late.tx.user, { name: 'a', email: '2' })).toEqual([2])
  await late.commit()
})

test('writers on the same keyword, and a unique value that comes and goes, lose nothing', async () => {
  const app = await startApp()
  const { user } = instanceOf(app, {}, { drain: true, cacheBytes: 0 })
  const kept = []
  let running = true
  const writer = async (lane) => {
    const email = `Lane${lane}`
    for (let id = lane; running; id += 4) {
      await user.create({ data: { id, email, name: 'shared' } })
      expect(await idsOf(user, { email: { equals: email.toUpperCase(), mode: 'insensitive' } })).toEqual([id])
      await expect(user.create({ data: { id: -id, email } })).rejects.toMatchObject({ code: 'P2002' })
      await user.delete({ where: { email } })
      await user.create({ data: { id: id + 2, email: `${id}`, name: 'shared' } })
      kept.push(id + 2)
      await new Promise((resolve) => setTimeout(resolve, 20))
    }
  }
  const vacuums = async () => {
    for (let round = 0; round < 3; round++) await app.prisma.$bamboo.vacuum()
  }
  await Promise.all([writer(1), writer(2), vacuums().finally(() => (running = false))])
  expect(await idsOf(user, { name: 'shared' })).toEqual(kept.sort((a, b) => a - b))
  expect(await app.prisma.$bamboo.verify()).toMatchObject({ ok: true })
})

test('a unique value that comes back during or after a vacuum is found and is still unique', async () => {
  const { prisma } = await startApp()
  const create = (id) => prisma.user.create({ data: { id, email: `Back${id % 10}` } })
  await Promise.all([create(1), create(2)])
  await prisma.user.deleteMany()
  await prisma.$bamboo.vacuum(
    during(
      ({ phase }) => phase === 'chains User.email',
      () => create(1),
    ),
  )
  await create(2)
  for (const id of [1, 2]) {
    expect(await idsOf(prisma.user, { email: { equals: `back${id}`, mode: 'insensitive' } })).toEqual([id])
    await expect(create(id + 10)).rejects.toMatchObject({ code: 'P2002' })
  }
})

test.each([
  ['before the new chains are in place', 'UPDATE ON bamboo.state'],
  ['before the old chains are erased', 'DELETE ON bamboo.edb'],
  ['before their records are removed', 'DELETE ON bamboo.state'],
])('a vacuum that fails %s changes no answer, and the next one leaves no garbage', async (_, event) => {
  const app = await startApp()
  const { note, $bamboo } = app.prisma
  await note.createMany({ data: range(60).map((id) => ({ id, kind: 'a' })) })
  await note.deleteMany({ where: { id: { gt: 20 } } })
  await runSql(
    app.url,
    `CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'disk full'; END $$;
     CREATE TRIGGER fail BEFORE ${event} FOR EACH ROW EXECUTE FUNCTION fail()`,
  )
  await expect($bamboo.vacuum()).rejects.toMatchObject(coded('BAMBOO_DATABASE_FAILED', 'disk full'))
  await runSql(app.url, 'DROP FUNCTION fail CASCADE')
  expect(await idsOf(instanceOf(app).note, { kind: 'a' })).toEqual(range(20))

  await $bamboo.vacuum()
  expect(await entriesOf(app)).toBe(20)
  expect(await openedState(app)).toHaveLength(2)
})

test('it refuses to run in an unfinished rotation, or for a role that sees only some rows', async () => {
  const app = await startApp()
  const { $bamboo } = app.prisma
  await interrupt($bamboo.rotateKeys, ({ phase }) => phase === 'grace')
  await expect($bamboo.vacuum()).rejects.toMatchObject(coded('BAMBOO_ROTATION_UNFINISHED'))

  const url = new URL(app.url)
  url.searchParams.set('options', '-c role=pg_database_owner')
  await runSql(
    app.url,
    `GRANT USAGE ON SCHEMA bamboo TO PUBLIC; GRANT ALL ON ALL TABLES IN SCHEMA bamboo, public TO PUBLIC;
     ALTER TABLE "Note" ENABLE ROW LEVEL SECURITY`,
  )
  const restricted = instanceOf(app, {}, { databaseUrl: url.href })
  await expect(restricted.$bamboo.vacuum()).rejects.toMatchObject(coded('BAMBOO_CONFIG_INVALID', 'BYPASSRLS'))
})
