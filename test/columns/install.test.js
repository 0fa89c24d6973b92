import { readFileSync } from 'node:fs'
import { newKeys } from '../support/app.js'
import { runSql } from '../support/database.js'
import { begin, coded, countOf, idsOf, instanceOf, MIGRATING, startApp } from '../support/jobs.js'

const TRIGGERS = `pg_trigger WHERE tgname = 'bamboo_guard' AND tgenabled = 'O'`
const PLAINTEXT = `INSERT INTO "Note" (id, kind) VALUES (7, 'a')`

/** What `prisma migrate reset` does: our schema stays, and the app's tables are made anew. */
const RESET = `DROP SCHEMA public CASCADE; ${readFileSync(new URL('../support/app/schema.sql', import.meta.url), 'utf8')}`

async function used() {
  const app = await startApp()
  await app.prisma.note.create({ data: { id: 1, kind: 'a' } })
  return app
}

test('instances that start at once on a new database all work', async () => {
  const app = await startApp()
  const ids = [1, 2, 3, 4, 5, 6]
  await Promise.all(ids.map((id) => instanceOf(app).note.create({ data: { id, kind: 'a' } })))
  expect(await idsOf(app.prisma.note, { kind: 'a' })).toEqual(ids)
  expect(await countOf(app.url, TRIGGERS)).toBe(5)
})

test('a start with nothing to install waits for no lock', async () => {
  const app = await used()
  const locks = await begin(app.url, 'LOCK "Note" IN EXCLUSIVE MODE')
  expect(await idsOf(instanceOf(app).note, { kind: 'a' })).toEqual([1])
  await locks.end()
})

test('with autoMigrate off nothing is installed until `migrate`', async () => {
  const app = await startApp({ autoMigrate: false })
  const create = () => app.prisma.note.create({ data: { id: 1, kind: 'a' } })
  await expect(create()).rejects.toMatchObject(coded('BAMBOO_MIGRATION_NEEDED', 'prisma-bamboo migrate'))
  expect(await countOf(app.url, `pg_namespace WHERE nspname = 'bamboo'`)).toBe(0)
  await app.prisma.$bamboo.migrate()
  expect(await create()).toMatchObject({ kind: 'a' })

  await runSql(app.url, 'DROP TRIGGER bamboo_guard ON "Note"')
  await expect(instanceOf(app).note.findMany()).rejects.toMatchObject(coded('BAMBOO_MIGRATION_NEEDED'))
})

test.each(['app', 'state', 'edb'])('%s tables of a newer release are refused', async (component) => {
  const app = await used()
  await runSql(app.url, 'UPDATE bamboo.migrations SET version = version + 1 WHERE component = $1', [component])
  await expect(instanceOf(app).note.findMany()).rejects.toMatchObject(coded('BAMBOO_VERSION_UNSUPPORTED', 'Upgrade'))
})

test("another app's keyring is refused, also when our schema is lost", async () => {
  const app = await used()
  const foreign = (tags) => instanceOf(app, tags, { keysFile: undefined, keys: newKeys() })
  await expect(foreign().note.create({ data: { kind: 'b' } })).rejects.toMatchObject(coded('BAMBOO_KEY_MISMATCH'))
  await runSql(app.url, 'DROP SCHEMA bamboo CASCADE')
  await expect(foreign().$bamboo.reindex()).rejects.toMatchObject(coded('BAMBOO_KEY_MISMATCH'))
  await expect(foreign(MIGRATING).$bamboo.migrate()).rejects.toMatchObject(coded('BAMBOO_KEY_MISMATCH'))
  expect(await instanceOf(app).$bamboo.reindex()).toMatchObject({ 'Note.kind': 1 })
})

test.each([
  ['tables were made anew', RESET],
  ['a trigger was switched off', 'ALTER TABLE "Note" DISABLE TRIGGER bamboo_guard'],
  ['a trigger was kept for replicas', 'ALTER TABLE "Note" ENABLE REPLICA TRIGGER bamboo_guard'],
])('the next start guards again after %s', async (_, statement) => {
  const app = await used()
  await runSql(app.url, statement)
  const { note } = instanceOf(app)
  await note.create({ data: { id: 2, kind: 'b' } })
  expect(await idsOf(note, { kind: 'b' })).toEqual([2])
  await expect(runSql(app.url, PLAINTEXT)).rejects.toMatchObject({ code: 'BB004' })
})

test.each([
  ['into tables made anew', RESET, [7]],
  ['beside ciphertext', 'DROP TRIGGER bamboo_guard ON "Note"', [1, 7]],
])('plaintext loaded %s, without a trigger, is never left out of an answer', async (_, statement, ids) => {
  const app = await used()
  await runSql(app.url, `${statement}; ${PLAINTEXT}`)
  await expect(idsOf(instanceOf(app).note, { kind: 'a' })).rejects.toMatchObject(coded('BAMBOO_VALUE_NOT_ENCRYPTED'))
  const prisma = instanceOf(app, MIGRATING)
  expect(await idsOf(prisma.note, { kind: 'a' })).toEqual(ids)
  await prisma.$bamboo.backfill()
  expect(await idsOf(instanceOf(app).note, { kind: 'a' })).toEqual(ids)
})

describe('a column whose tag is removed', () => {
  const UNTAGGED = { 'Note.kind': null }

  test('takes plaintext once its table is made anew', async () => {
    const app = await used()
    await runSql(app.url, RESET)
    await instanceOf(app, UNTAGGED).note.create({ data: { kind: 'plain', text: 'sealed' } })
    expect(await countOf(app.url, `"Note" WHERE kind = 'plain'`)).toBe(1)
  })

  test('stays guarded while it holds ciphertext, and is released by `migrate` when it holds none', async () => {
    const app = await used()
    const { note, $bamboo } = instanceOf(app, UNTAGGED)
    await $bamboo.migrate()
    await expect(runSql(app.url, PLAINTEXT)).rejects.toMatchObject({ code: 'BB004' })
    await note.deleteMany()
    await instanceOf(app, UNTAGGED).note.findMany()
    await expect(runSql(app.url, PLAINTEXT)).rejects.toMatchObject({ code: 'BB004' })
    await $bamboo.migrate()
    expect(await note.create({ data: { kind: 'plain' } })).toMatchObject({ kind: 'plain' })
  })
})
