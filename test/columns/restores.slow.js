// Tables that are replaced under a running app. `test/operations` does the same with PostgreSQL's own tools.
import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { CONTROL_LIFETIME_MS } from '#src/columns/control-snapshot.js'
import { freshDatabase, runSql } from '../support/database.js'
import { memoryKeys } from '../support/index.js'
import { coded, countOf, during, hold, idsOf, instanceOf, startApp } from '../support/jobs.js'

const TABLES = readFileSync(new URL('../support/app/schema.sql', import.meta.url), 'utf8')
const RESET = `DROP SCHEMA public CASCADE; ${TABLES}`
const SAVE = 'CREATE SCHEMA backup; CREATE TABLE backup.users AS TABLE "User"'
const RESTORE = `${RESET}; INSERT INTO "User" TABLE backup.users`

const users = (count) => Array.from({ length: count }, (_, id) => ({ id, email: `u${id}`, name: `n${id % 2}` }))
async function eventually(test) {
  while (!(await test())) await sleep(100)
}
const noticed = () => sleep(CONTROL_LIFETIME_MS + 10)

test('a running app puts the triggers back, and a rotation then waits for its open transaction', async () => {
  const { prisma, url } = await startApp({ keys: memoryKeys() })
  await prisma.note.create({ data: { id: 1, kind: 'a' } })
  await runSql(url, RESET)
  await noticed()
  await prisma.note.create({ data: { id: 1, kind: 'b' } })
  await eventually(async () => (await countOf(url, `pg_trigger WHERE tgname = 'bamboo_guard'`)) === 5)
  const slow = await hold(prisma)
  await slow.tx.note.create({ data: { id: 2, kind: 'a' } })
  await expect(runSql(url, `INSERT INTO "User" (email) VALUES ('plain')`)).rejects.toMatchObject({ code: 'BB004' })

  const wait = during(({ phase }) => phase === 'open transactions', slow.commit)
  await prisma.$bamboo.rotateKeys(wait)
  expect([wait.reached, await prisma.$bamboo.pruneKeys()]).toEqual([true, [1]])
  expect(await prisma.note.findMany({ where: { kind: 'a' } })).toMatchObject([{ id: 2 }])
})

test('without autoMigrate, a lost trigger stops writes and jobs until `migrate`', async () => {
  const { prisma, url } = await startApp({ autoMigrate: false })
  await prisma.$bamboo.migrate()
  await prisma.note.create({ data: { id: 1, kind: 'a' } })
  await runSql(url, 'ALTER TABLE "Note" DISABLE TRIGGER bamboo_guard')
  const { rotateKeys, pruneKeys, vacuum, verify, status } = prisma.$bamboo
  for (const job of [rotateKeys, pruneKeys, vacuum, verify, status])
    await expect(job()).rejects.toMatchObject(coded('BAMBOO_MIGRATION_NEEDED'))
  const update = () => prisma.note.update({ where: { id: 1 }, data: { kind: 'a' } })
  await eventually(() => update().then(() => false, Boolean))
  await expect(update()).rejects.toMatchObject(coded('BAMBOO_MIGRATION_NEEDED'))
  expect(await idsOf(prisma.note, { kind: 'a' })).toEqual([1])
  await prisma.user.create({ data: { email: 'e' } })
  await prisma.$bamboo.migrate()
  await noticed()
  await update()
})

test.each([
  ['renamed', 'ALTER TABLE "Note" RENAME secret TO hidden'],
  ['retyped', 'ALTER TABLE "Note" ALTER secret TYPE jsonb USING to_jsonb(secret)'],
])('no job begins once a tagged column was %s', async (_, statement) => {
  const { prisma, url } = await startApp()
  await prisma.note.create({ data: { secret: 's' } })
  await runSql(url, statement)
  for (const job of ['rotateKeys', 'pruneKeys', 'vacuum', 'verify', 'status'])
    await expect(prisma.$bamboo[job]()).rejects.toMatchObject(coded('BAMBOO_MIGRATION_NEEDED', 'Note.secret'))
  expect(await countOf(url, 'bamboo.control WHERE epoch = 1')).toBe(1)
})

describe.each([4, 600])('a table of %i rows that is restored after its rows were deleted and vacuumed', (count) => {
  let app
  beforeAll(async () => {
    app = await startApp({ plan: 'auto' })
    await app.prisma.user.createMany({ data: users(count) })
    await runSql(app.url, SAVE)
    await app.prisma.user.deleteMany({ where: { id: { gt: 0 } } })
    await app.prisma.$bamboo.vacuum()
    // The value comes back under another ref than the restored row has.
    await app.prisma.user.create({ data: { id: 1, email: 'u1' } })
    await runSql(app.url, RESTORE)
    await noticed()
  })

  async function expectRightAnswers({ user }) {
    expect(await user.count({ where: { name: 'n1' } })).toBe(count / 2)
    expect(await user.searchEncrypted('n0')).toHaveLength(count / 2)
    for (const id of [0, 1, 2]) {
      const email = `u${id}`
      expect(await user.findUnique({ where: { email } })).toMatchObject({ id })
      await expect(user.create({ data: { id: -1, email } })).rejects.toMatchObject({ code: 'P2002' })
      expect(await user.upsert({ where: { email }, create: { id: -1, email }, update: { age: 1 } })).toMatchObject({
        id,
      })
    }
    await user.create({ data: { id: -1, email: 'new' } })
    await user.delete({ where: { email: 'new' } })
  }

  test('gives right answers, in the running app and in a new one, and status says what to do', async () => {
    for (const prisma of [app.prisma, instanceOf(app)]) await expectRightAnswers(prisma)
    const { ok, problems } = await app.prisma.$bamboo.status()
    expect([ok, problems]).toEqual([false, expect.arrayContaining([expect.stringMatching(/User\.email.*reindex/)])])
  })

  test('fails with the remedy where a scan would be too large', async () => {
    const { user } = instanceOf(app, {}, { maxScanRows: 2 })
    for (const call of [user.findUnique({ where: { email: 'u3' } }), user.count({ where: { name: 'n1' } })])
      await expect(call).rejects.toMatchObject(coded('BAMBOO_INDEX_STALE', 'reindex'))
  })

  test('gives right answers throughout its repair', async () => {
    const phases = new Set()
    const onProgress = ({ phase }) =>
      phases.has(phase) || !phase.includes('User.') || (phases.add(phase), expectRightAnswers(app.prisma))
    expect(await app.prisma.$bamboo.verify({ repair: true, onProgress })).toMatchObject({ ok: true })
    expect(phases).toContain('index User.email')
    await expectRightAnswers(instanceOf(app, {}, { plan: 'index' }))
  })
})

test('a small table that still matches the index needs no reindex', async () => {
  const app = await startApp()
  await app.prisma.user.createMany({ data: users(4) })
  await runSql(app.url, `${SAVE}; ${RESTORE}`)
  expect(await idsOf(instanceOf(app).user, { name: 'n1' })).toEqual([1, 3])
})

test('a State that is restored alone is not trusted', async () => {
  const app = await startApp({ plan: 'auto' })
  await app.prisma.user.create({ data: users(1)[0] })
  await runSql(app.url, 'CREATE TABLE old (LIKE bamboo.state INCLUDING ALL); INSERT INTO old TABLE bamboo.state')
  await app.prisma.user.createMany({ data: users(4).slice(1) })
  await runSql(
    app.url,
    'DROP TABLE bamboo.state; ALTER TABLE old SET SCHEMA bamboo; ALTER TABLE bamboo.old RENAME TO state',
  )
  await noticed()
  expect(await app.prisma.user.searchEncrypted('n0')).toHaveLength(2)
})

test('rows that are loaded with triggers off into a new database are noticed at the next start', async () => {
  const app = await startApp({ plan: 'auto' })
  await app.prisma.user.createMany({ data: users(4) })
  await runSql(app.url, `DELETE FROM bamboo.state WHERE id <> '\\x00'; TRUNCATE bamboo.edb`)
  expect(await instanceOf(app).user.searchEncrypted('n0')).toHaveLength(2)
})

test('a floor that is ahead of the generation heals under a running app', async () => {
  const { prisma, url } = await startApp()
  await prisma.note.create({ data: { id: 1, kind: 'a' } })
  await runSql(url, `SELECT setval('bamboo.floor', generation + 9) FROM bamboo.control`)
  await prisma.note.create({ data: { id: 2, kind: 'a' } })
  expect(await idsOf(prisma.note, { kind: 'a' })).toEqual([1, 2])
})

test('a running app stays out of the way of a restore that takes its time', async () => {
  const { prisma, url } = await startApp({ plan: 'auto' })
  await prisma.note.createMany({ data: [1, 2, 3].map((id) => ({ id, kind: 'a' })) })
  await runSql(url, 'CREATE TABLE saved AS TABLE "Note"')
  await prisma.note.deleteMany({ where: { id: { gt: 1 } } })
  await prisma.$bamboo.vacuum()

  await runSql(url, 'DROP TABLE "Note"; CREATE TABLE "Note" (LIKE saved)')
  for (let waited = 0; waited < 2500; waited += CONTROL_LIFETIME_MS) {
    expect(await prisma.note.searchEncrypted('a')).toEqual([])
    await noticed()
  }
  await runSql(url, 'INSERT INTO "Note" TABLE saved; ALTER TABLE "Note" ADD PRIMARY KEY (id)')
  await noticed()
  expect(await prisma.note.searchEncrypted('a')).toHaveLength(3)
})

test('an older table in a copy that has not been used yet is noticed', async () => {
  const app = await startApp({ plan: 'auto' })
  await app.prisma.user.createMany({ data: users(4) })
  await runSql(app.url, SAVE)
  await app.prisma.user.deleteMany()
  await app.prisma.$bamboo.vacuum()
  await app.prisma.$disconnect()
  const databaseUrl = await freshDatabase({ cloneOf: app.url })
  await runSql(databaseUrl, RESTORE)
  expect(await instanceOf(app, {}, { databaseUrl }).user.searchEncrypted('n0')).toHaveLength(2)
})

describe('in a split deployment, a snapshot that takes one database back in time is noticed', () => {
  const snapshot = (url, tables) => ({
    take: () => runSql(url, tables.map((table, at) => `CREATE TABLE saved${at} AS TABLE ${table}`).join(';')),
    restore: () =>
      runSql(
        url,
        `SET session_replication_role = replica; ${tables.map((table, at) => `DELETE FROM ${table}; INSERT INTO ${table} TABLE saved${at}`).join(';')}`,
      ),
  })

  test.each(['app', 'State'])('that of %s', async (side) => {
    const stateUrl = await freshDatabase()
    const app = await startApp({ plan: 'auto', stateUrl })
    await app.prisma.note.create({ data: { id: 1, kind: 'a' } })
    const { take, restore } =
      side === 'app'
        ? snapshot(app.url, ['"Note"', 'bamboo.ticks'])
        : snapshot(stateUrl, ['bamboo.state', 'bamboo.ticks'])
    await take()
    await app.prisma.note.delete({ where: { id: 1 } })
    await app.prisma.note.create({ data: { id: 2, kind: 'a' } })
    await app.prisma.$bamboo.drain()
    await restore()
    expect(await instanceOf(app).note.searchEncrypted('a')).toMatchObject([{ id: side === 'app' ? 1 : 2 }])
  })

  test('also if the first attempt to deal with it fails', async () => {
    const stateUrl = await freshDatabase()
    const app = await startApp({ plan: 'auto', stateUrl })
    await app.prisma.user.create({ data: { id: 1, email: 'first' } })
    const { take, restore } = snapshot(stateUrl, ['bamboo.state', 'bamboo.ticks'])
    await take()
    const other = instanceOf(app)
    await other.user.create({ data: { id: 2, email: 'second' } })
    await other.$bamboo.drain()
    await restore()

    await runSql(stateUrl, `ALTER TABLE bamboo.state ADD CONSTRAINT frozen CHECK (false) NOT VALID`)
    await expect(app.prisma.$bamboo.drain()).rejects.toMatchObject(coded('BAMBOO_DATABASE_FAILED'))
    await runSql(stateUrl, 'ALTER TABLE bamboo.state DROP CONSTRAINT frozen')
    await noticed()
    expect(await other.user.findUnique({ where: { email: 'second' } })).toMatchObject({ id: 2 })
    await expect(app.prisma.user.create({ data: { id: 3, email: 'second' } })).rejects.toMatchObject({ code: 'P2002' })
  })
})
