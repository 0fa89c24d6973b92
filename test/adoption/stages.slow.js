// One app goes from plaintext to ciphertext and back, and stops at every stage. The tests run in order.
import { appDatabase, plainClient } from '../support/app.js'
import { dumpTables, leaksIn, runSql } from '../support/database.js'
import { begin, countOf, during, instanceOf, interrupt, MIGRATING, startApp, unextended } from '../support/jobs.js'
import { expectSameAnswers, seed } from './battery.js'

const HALVED = ['email', 'name', 'bio', 'tags'].map((name) => `User.${name}`).concat('Post.slug')
const SEALED_EMAILS = `"User" WHERE bamboo.is_envelope(email)`

let app, prisma, plain
let round = 0

beforeAll(async () => {
  app = await startApp()
  prisma = instanceOf(app, MIGRATING)
  plain = plainClient(await appDatabase())
  await Promise.all([seed(unextended(app)), seed(plain)])
})
afterAll(() => plain.$disconnect())

const backfill = (options) => prisma.$bamboo.backfill(options)
const decrypt = (options) => prisma.$bamboo.decrypt(options)
const stageOf = async (label) => (await prisma.$bamboo.status()).fields.find(({ name }) => name === label).stage
const reaches = (stage) => async () => (await stageOf('User.email')) === stage

/** Also leaves writes of this stage behind, for the later stages to find. */
async function expectStage(stage) {
  expect(await stageOf('User.email')).toBe(stage)
  await expectSameAnswers(prisma, plain)
  const id = 20 + round++
  for (const { user } of [prisma, plain]) {
    await user.create({ data: { id, email: `${id}@example.org`, name: 'Ann', bio: 'Smoker', tags: ['vip'] } })
    await user.updateMany({ where: { id: { in: [round, round + 3] } }, data: { tags: { push: 'pushed' } } })
  }
}

/** Lets one pass of a job convert only the rows with even ids, since it skips those that are locked. */
async function halfway(job, pass) {
  const locks = await begin(
    app.url,
    ['User', 'Post'].map((t) => `SELECT FROM "${t}" WHERE id % 2 = 1 FOR UPDATE`).join(';'),
  )
  for (const field of HALVED) {
    await interrupt(
      (options) => job({ ...options, fields: [field] }),
      ({ phase, done }) => phase === `${pass} ${field}` && done > 0,
    )
  }
  await locks.end()
}

test('before the backfill, values are written as plaintext that an instance without the extension reads', async () => {
  await expectStage('plain')
  expect(await unextended(app).user.count({ where: { email: '20@example.org', emailRef: null } })).toBe(1)
})

test('answers equal plain Prisma once new values are indexed', async () => {
  await interrupt(backfill, reaches('indexing'))
  await expectStage('indexing')
})

test('answers equal plain Prisma while half of the rows are indexed', async () => {
  await halfway(backfill, 'index')
  expect(await countOf(app.url, '"User" WHERE id <= 12 AND "emailRef" IS NULL')).toBe(6)
  await expectStage('indexing')
})

test('answers equal plain Prisma when the index answers for plaintext', async () => {
  await interrupt(backfill, reaches('indexed'))
  expect(await countOf(app.url, SEALED_EMAILS)).toBe(0)
  await expectStage('indexed')
})

test('answers equal plain Prisma while half of the rows are encrypted', async () => {
  await interrupt(backfill, ({ phase }) => phase.startsWith('encrypt'))
  await halfway(backfill, 'encrypt')
  expect(await countOf(app.url, `${SEALED_EMAILS} AND id <= 12`)).toBe(6)
  await expectStage('sealed')
})

test('vacuum leaves a field with plaintext in it alone', async () => {
  expect((await prisma.$bamboo.vacuum()).skipped).toEqual(expect.arrayContaining(HALVED))
})

test('a rotation and a reindex in the middle of the backfill change no answer', async () => {
  await prisma.$bamboo.rotateKeys()
  await prisma.$bamboo.reindex({ fields: ['User.name', 'User.tags'] })
  await expectSameAnswers(prisma, plain)
})

test('the finished backfill leaves no plaintext, and tags without `migrating` work', async () => {
  await backfill()
  expect(await backfill()).toEqual({})
  expect(leaksIn(await dumpTables(app.url), ['@example.org', 'Mild asthma', 'body of post', '"pushed"'])).toEqual([])
  expect(await app.prisma.$bamboo.verify()).toMatchObject({ ok: true })
  await expectSameAnswers(app.prisma, plain)
})

test('answers equal plain Prisma while half of the rows are decrypted', async () => {
  await interrupt(decrypt, ({ phase }) => phase.startsWith('decrypt'))
  await halfway(decrypt, 'decrypt')
  expect(await countOf(app.url, `${SEALED_EMAILS} AND id <= 12`)).toBe(6)
  await expectStage('indexed')
})

test('while the index answers for decrypted rows, a client without the extension still cannot write', async () => {
  const { user } = unextended(app)
  await expect(user.create({ data: { id: 99, email: 'unindexed' } })).rejects.toThrow('BAMBOO_VALUE_NOT_ENCRYPTED')
  await expect(user.update({ where: { id: 2 }, data: { email: 'other' } })).rejects.toThrow(
    'BAMBOO_VALUE_NOT_ENCRYPTED',
  )
})

test('answers equal plain Prisma on the rest of the way back', async () => {
  await interrupt(decrypt, reaches('indexing'))
  await expectStage('indexing')
  const options = during(reaches('plain'), () => expectStage('plain'))
  await decrypt(options)
  expect(options.reached).toBe(true)
})

test('decrypt leaves plaintext, and no ref, trigger or index entry', async () => {
  const after = plainClient(app.url)
  const all = { orderBy: { id: 'asc' }, include: { posts: true } }
  expect(await after.user.findMany(all)).toEqual(await plain.user.findMany(all))
  await after.$disconnect()
  const [left] = await runSql(
    app.url,
    `SELECT (SELECT count(*) FROM "User" WHERE coalesce("emailRef", "nameRef", "bioRef", "tagsRef"[1]) IS NOT NULL) AS refs,
            (SELECT count(*) FROM pg_trigger WHERE tgname = 'bamboo_guard') AS triggers,
            (SELECT count(*) FROM bamboo.edb) AS entries, (SELECT count(*) FROM bamboo.queue) AS queued,
            (SELECT count(*) FROM bamboo.state WHERE length(id) > 1) AS records`,
  )
  expect(left).toEqual({ refs: '0', triggers: '0', entries: '0', queued: '0', records: '0' })
})

test('the decrypted app can be backfilled again', async () => {
  await backfill()
  await expectStage('sealed')
})
