import { freshDatabase, runSql } from '../support/database.js'
import * as jobs from '../support/jobs.js'

const { coded, countOf, during, hold, idsOf, instanceOf, interrupt, MIGRATING, startApp, unextended } = jobs

const STALE = coded('BAMBOO_INDEX_STALE', 'reindex')
const ENCRYPTED = { mode: 'encrypted', ref: null }
const user = (id) => ({ id, email: `User${id}`, name: `name${id % 2}`, bio: `bio of ${id}`, tags: ['all', `t${id}`] })

async function populated(options) {
  const app = await startApp({ cacheBytes: 0, ...options })
  await app.prisma.user.createMany({ data: [1, 2, 3].map(user) })
  return app
}

async function expectEverySearch(prisma) {
  expect(await idsOf(prisma.user, { name: 'name1' })).toEqual([1, 3])
  expect(await idsOf(prisma.user, { tags: { has: 'all' }, bio: { contains: 'of' } })).toEqual([1, 2, 3])
  expect(await prisma.user.searchEncrypted('user2')).toMatchObject([user(2)])
  expect(await prisma.user.findUnique({ where: { email: 'User3' } })).toMatchObject(user(3))
  await expect(prisma.user.create({ data: { id: 9, email: 'User1' } })).rejects.toMatchObject({ code: 'P2002' })
}

const INDEX_TABLES = ['state', 'edb', 'edb_key']
const copyTables = (tables, sql) => tables.map((table) => sql(`bamboo.${table}`, `saved_${table}`)).join(';')
const save = (tables) => copyTables(tables, (live, saved) => `CREATE TABLE ${saved} AS TABLE ${live}`)
const restore = (tables) => copyTables(tables, (live, saved) => `TRUNCATE ${live}; INSERT INTO ${live} TABLE ${saved}`)

describe('a loss', () => {
  let original
  beforeAll(async () => {
    original = await populated()
    await original.prisma.$bamboo.rotateKeys()
    await original.prisma.$bamboo.reindex()
    await original.prisma.$disconnect()
  })

  test.each([
    'DROP TABLE bamboo.edb, bamboo.state',
    'DROP TABLE bamboo.edb',
    'DROP TABLE bamboo.state',
    'TRUNCATE bamboo.edb',
    'TRUNCATE bamboo.state',
    `UPDATE bamboo.state SET body = 'damaged'`,
    'DROP SCHEMA bamboo CASCADE',
  ])(
    'by %s keeps the index from answering until reindex restores it, also for running instances',
    async (statement) => {
      const url = await freshDatabase({ cloneOf: original.url })
      const start = () => instanceOf(original, {}, { databaseUrl: url })
      const running = start()
      await running.user.findFirst()
      await runSql(url, statement)
      for (const prisma of [running, start()]) {
        await expect(idsOf(prisma.user, { name: 'name1' })).rejects.toMatchObject({
          code: expect.stringMatching(/^BAMBOO_/),
          message: expect.stringContaining('reindex'),
        })
      }
      expect(await start().$bamboo.reindex()).toMatchObject({ 'User.name': 3, 'User.tags': 3 })
      await expectEverySearch(running)
    },
  )

  test('of the whole schema in the middle of a backfill never gives too few rows', async () => {
    const app = await startApp()
    await instanceOf(app, MIGRATING).$bamboo.backfill()
    await app.prisma.note.create({ data: { id: 1, kind: 'a' } })
    await runSql(app.url, `DROP SCHEMA bamboo CASCADE; INSERT INTO "Note" (id, kind) VALUES (2, 'a')`)
    const prisma = instanceOf(app, MIGRATING)
    await prisma.$bamboo.reindex()
    expect(await idsOf(prisma.note, { kind: 'a' })).toEqual([1, 2])
    await prisma.$bamboo.backfill()
    expect(await idsOf(instanceOf(app).note, { kind: 'a' })).toEqual([1, 2])
  })
})

describe('a mismatched restore', () => {
  test('of an index from before a rotation is detected at the next start', async () => {
    const app = await startApp()
    await app.prisma.user.create({ data: user(1) })
    await runSql(app.url, save(INDEX_TABLES))
    await app.prisma.$bamboo.rotateKeys()
    await app.prisma.user.createMany({ data: [2, 3].map(user) })
    await runSql(app.url, restore(INDEX_TABLES))

    const prisma = instanceOf(app)
    await expect(idsOf(prisma.user, { name: 'name1' })).rejects.toMatchObject(STALE)
    await prisma.$bamboo.reindex({ fields: ['User.name'] })
    await expectEverySearch(prisma)
  })

  test('of an EDB older than State fails the searches that it would cut short', async () => {
    const app = await startApp()
    await app.prisma.user.create({ data: user(1) })
    await runSql(app.url, save(['edb']))
    await app.prisma.user.createMany({ data: [2, 3].map(user) })
    await runSql(app.url, restore(['edb']))
    await expect(idsOf(app.prisma.user, { name: 'name1' })).rejects.toMatchObject(coded('BAMBOO_INDEX_CORRUPT'))
    await app.prisma.$bamboo.reindex()
    await expectEverySearch(app.prisma)
  })

  test('of a whole schema older than the rows is found by verify, and mended by its repair', async () => {
    const app = await startApp()
    const tables = [...INDEX_TABLES, 'control']
    await app.prisma.user.create({ data: user(1) })
    await runSql(app.url, save(tables))
    await app.prisma.$bamboo.vacuum()
    await app.prisma.user.createMany({ data: [2, 3].map(user) })
    await runSql(app.url, `${restore(tables)}; SELECT setval('bamboo.floor', 1)`)
    expect(await app.prisma.$bamboo.verify()).toMatchObject({ ok: false, problemCount: 8 })
    expect(await app.prisma.$bamboo.verify({ repair: true })).toMatchObject({ ok: true })
    await expectEverySearch(app.prisma)
  })
})

describe('a changed tag', () => {
  test('fails filters until reindex, for every step among the kinds of tag', async () => {
    const app = await startApp()
    await app.prisma.note.createMany({ data: ['Two Words', 'other'].map((kind, at) => ({ id: at + 1, kind })) })
    const steps = [
      { mode: 'insensitive' },
      { mode: 'words' },
      { unique: true },
      { mode: 'insensitive', unique: true },
      {},
    ]
    let previous = app.prisma
    for (const tag of steps) {
      const prisma = instanceOf(app, { 'Note.kind': tag })
      const where = { kind: { equals: 'two words', mode: 'insensitive' } }
      await expect(idsOf(prisma.note, where)).rejects.toMatchObject(STALE)
      await expect(prisma.note.create({ data: { id: 9, kind: 'new' } })).rejects.toMatchObject(STALE)
      expect(await idsOf(previous.note, where)).toEqual([1])

      expect(await prisma.$bamboo.reindex({ fields: ['Note.kind'] })).toEqual({ 'Note.kind': 2 })
      expect(await idsOf(prisma.note, where)).toEqual([1])
      await expect(idsOf(previous.note, where)).rejects.toMatchObject(STALE)
      previous = prisma
    }
  })

  test('to @encrypted and back does not revive an index that missed the writes in between', async () => {
    const app = await startApp()
    await app.prisma.note.create({ data: { id: 1, kind: 'a' } })
    await instanceOf(app, { 'Note.kind': ENCRYPTED }).note.create({ data: { id: 2, kind: 'a' } })
    const prisma = instanceOf(app)
    for (const { note } of [app.prisma, prisma]) await expect(idsOf(note, { kind: 'a' })).rejects.toMatchObject(STALE)
    await prisma.$bamboo.reindex({ fields: ['Note.kind'] })
    expect(await idsOf(prisma.note, { kind: 'a' })).toEqual([1, 2])
  })

  test('to @encrypted cannot be written past the index by an instance that started before it was changed back', async () => {
    const app = await startApp()
    const old = instanceOf(app, { 'Note.kind': ENCRYPTED })
    await old.note.create({ data: { id: 1, kind: 'a' } })
    await app.prisma.$bamboo.reindex({ fields: ['Note.kind'] })
    await expect(old.note.create({ data: { id: 2, kind: 'a' } })).rejects.toMatchObject(
      coded('BAMBOO_VALUE_NOT_ENCRYPTED'),
    )
  })

  test('with another ref column fails filters until reindex', async () => {
    const app = await startApp()
    const without = { 'Note.text': null }
    await instanceOf(app, without).note.create({ data: { id: 1, kind: 'a' } })
    const prisma = instanceOf(app, { ...without, 'Note.kind': { ref: { field: 'textRef', column: 'textRef' } } })
    await expect(idsOf(prisma.note, { kind: 'a' })).rejects.toMatchObject(STALE)
    await prisma.$bamboo.reindex({ fields: ['Note.kind'] })
    expect(await idsOf(prisma.note, { kind: 'a' })).toEqual([1])
  })

  test('to unique names a row whose value another has', async () => {
    const app = await startApp()
    await app.prisma.note.createMany({ data: [{ kind: 'twice' }, { kind: 'once' }, { kind: 'twice' }] })
    await runSql(app.url, 'CREATE UNIQUE INDEX ON "Note" ("kindRef")')
    const { note, $bamboo } = instanceOf(app, { 'Note.kind': { unique: true } })
    await expect($bamboo.reindex()).rejects.toMatchObject(coded('BAMBOO_DATABASE_FAILED', 'id="3"'))
    await note.delete({ where: { id: 3 } })
    await $bamboo.reindex()
    expect(await idsOf(note, { kind: 'twice' })).toEqual([1])
  })

  test('on an empty column needs no reindex', async () => {
    const app = await populated()
    const { note } = instanceOf(app, { 'Note.kind': { mode: 'words' } })
    await note.create({ data: { id: 1, kind: 'two words' } })
    expect(await note.searchEncrypted('words')).toHaveLength(1)
  })

  test('on an emptied column indexes a unique value that comes back under the new tag', async () => {
    const app = await startApp()
    const before = instanceOf(app, { 'User.email': { mode: 'exact' } })
    await before.user.create({ data: user(1) })
    await before.user.deleteMany()
    await app.prisma.user.create({ data: user(1) })
    expect(await idsOf(app.prisma.user, { email: { equals: 'USER1', mode: 'insensitive' } })).toEqual([1])
  })

  test('of a renamed field says to keep the old name, and works again with it', async () => {
    const app = await populated()
    const renamed = instanceOf(app, { 'User.name': { identity: 'User.fullName' } })
    await expect(renamed.user.findFirst()).rejects.toMatchObject(coded('BAMBOO_SCHEMA_INVALID', 'name: "User.name"'))
    await expectEverySearch(instanceOf(app))
  })
})

test('an interrupted rebuild leaves the index unused, and resumes with the rows that are left', async () => {
  const app = await populated()
  const { prisma } = app
  await runSql(app.url, 'TRUNCATE bamboo.state')
  const locks = await jobs.begin(app.url, 'SELECT FROM "User" WHERE id = 2 FOR UPDATE')
  await interrupt(prisma.$bamboo.reindex, ({ phase, done }) => phase === 'index User.email' && done > 0)
  await locks.end()
  await expect(prisma.user.findUnique({ where: { email: 'User1' } })).rejects.toMatchObject(STALE)
  await expect(prisma.user.create({ data: { id: 9, email: 'User2' } })).rejects.toMatchObject(STALE)
  expect(await prisma.$bamboo.reindex()).toMatchObject({ 'User.email': 1, 'User.name': 3 })
  await expectEverySearch(prisma)
})

test.each([
  ['sound', 'SELECT'],
  ['damaged', 'TRUNCATE bamboo.edb'],
])('rows written before, in and across a reindex of a %s index are all found', async (_, statement) => {
  const app = await startApp()
  const { note } = instanceOf(app)
  await note.create({ data: { id: 1, kind: 'a' } })
  await runSql(app.url, statement)
  const slow = await hold(app.prisma)
  await slow.tx.note.create({ data: { id: 2, kind: 'a' } })
  let last = 2
  const wait = during(({ phase }) => phase === 'open transactions', slow.commit)
  await app.prisma.$bamboo.reindex({
    async onProgress(progress) {
      await note.create({ data: { id: ++last, kind: 'a' } })
      await wait.onProgress(progress)
    },
  })
  expect(await note.count({ where: { kind: 'a' } })).toBe(last)
  expect(await countOf(app.url, '"Note"')).toBe(last)
})

test('a reindex in the middle of a backfill waits for plaintext that an open transaction has written', async () => {
  const app = await startApp()
  await unextended(app).note.create({ data: { id: 1, kind: 'a' } })
  const prisma = instanceOf(app, MIGRATING)
  await interrupt(prisma.$bamboo.backfill, () => countOf(app.url, `bamboo.fields WHERE stage = 'indexed'`))
  const slow = await hold(prisma)
  await slow.tx.note.create({ data: { id: 2, kind: 'a' } })
  const wait = during(({ phase }) => phase === 'open transactions', slow.commit)
  await prisma.$bamboo.reindex(wait)
  if (!wait.reached) await slow.commit()
  expect(await idsOf(prisma.note, { kind: 'a' })).toEqual([1, 2])
})
