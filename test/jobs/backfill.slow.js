import { runSql } from '../support/database.js'
import * as jobs from '../support/jobs.js'

const { coded, countOf, during, hold, idsOf, instanceOf, interrupt, MIGRATING, startApp, unextended } = jobs

const LIKE_ENVELOPE = 'bmb1.1.AAAAAAAA.1..not-ciphertext'
const LIKE_LEGACY = 'v1.aesgcm256.0123abcd.AAAAAAAAAAAAAAAA.not-ciphertext'

/** An app with plaintext notes: `old` has no extension, `prisma` has `migrating` tags. */
async function adopting(notes, tags = {}) {
  const app = await startApp()
  const old = unextended(app)
  await old.note.createMany({ data: notes })
  return { app, url: app.url, old, prisma: instanceOf(app, { ...MIGRATING, ...tags }) }
}

const atGrace = ({ phase }) => phase === 'grace'

test('a column with plaintext is refused until its tag says `migrating`', async () => {
  const { app, old, prisma } = await adopting([{ kind: 'a' }])
  const refusal = coded('BAMBOO_VALUE_NOT_ENCRYPTED', 'Add `migrating`')
  await expect(app.prisma.note.findMany()).rejects.toMatchObject(refusal)
  await expect(app.prisma.note.count({ where: { kind: 'a' } })).rejects.toMatchObject(refusal)
  await expect(app.prisma.note.create({ data: { kind: 'b' } })).rejects.toMatchObject(refusal)
  await expect(app.prisma.$bamboo.backfill()).rejects.toMatchObject(refusal)
  await expect(old.note.create({ data: { kind: 'b' } })).rejects.toThrow('takes only ciphertext')

  expect(await prisma.note.count({ where: { kind: 'a' } })).toBe(1)
  expect(await old.note.create({ data: { kind: 'b' } })).toMatchObject({ kind: 'b' })
})

test('an instance without the extension that is still running cannot leave a row under the ref of another value', async () => {
  const { old, prisma } = await adopting([{ id: 1, kind: 'before' }])
  let outcome
  await prisma.$bamboo.backfill(
    during(atGrace, async () => {
      await prisma.note.update({ where: { id: 1 }, data: { kind: 'indexed' } })
      await old.note.create({ data: { id: 2, kind: 'unindexed' } })
      outcome = await old.note.update({ where: { id: 1 }, data: { kind: 'behind its back' } }).catch((error) => error)
    }),
  )
  expect(outcome.message).toContain('BAMBOO_VALUE_NOT_ENCRYPTED')
  expect(await idsOf(prisma.note, { kind: 'indexed' })).toEqual([1])
  expect(await idsOf(prisma.note, { kind: 'unindexed' })).toEqual([2])
})

test('a row that an open transaction wrote before the backfill is indexed and encrypted', async () => {
  const { app, prisma } = await adopting([{ id: 1, kind: 'a' }])
  await interrupt((options) => prisma.$bamboo.backfill(options), atGrace)
  const slow = await hold(prisma)
  await slow.tx.note.create({ data: { id: 2, kind: 'a' } })
  let committed
  await prisma.$bamboo.backfill(during(atGrace, () => void setTimeout(() => (committed = slow.commit()), 400)))
  await committed
  expect(await idsOf(app.prisma.note, { kind: 'a' })).toEqual([1, 2])
})

test('a REPEATABLE READ transaction from before the first pass goes on finding its rows', async () => {
  const { prisma } = await adopting([{ id: 1, kind: 'a' }])
  await prisma.$bamboo.migrate()
  const reader = await hold(prisma, { isolationLevel: 'RepeatableRead' })
  await reader.tx.$queryRaw`SELECT 1`
  let seen
  await prisma.$bamboo.backfill(
    during(
      ({ phase }) => phase === 'open transactions',
      async () => {
        seen = await idsOf(reader.tx.note, { kind: 'a' })
        await reader.commit()
      },
    ),
  )
  expect(seen).toEqual([1])
})

test('a read that the whole backfill overtakes still finds its rows', async () => {
  const { prisma } = await adopting([{ id: 1, kind: 'a' }])
  await prisma.note.count({ where: { kind: 'a' } })
  // Transactions take all ten connections of Prisma's pool, so the read is planned but cannot be sent.
  const blockers = await Promise.all(Array.from({ length: 10 }, () => hold(prisma)))
  const read = idsOf(prisma.note, { kind: 'a' })
  await prisma.$bamboo.backfill()
  await Promise.all(blockers.map(({ commit }) => commit()))
  expect(await read).toEqual([1])
})

test('what a ref column held before is overwritten', async () => {
  const { app, prisma } = await adopting([
    { id: 1, kind: 'a', kindRef: 'junk', labels: ['x', 'y'], labelsRef: ['junk', 'junk'] },
    { id: 2, kindRef: 'junk' },
  ])
  await prisma.$bamboo.backfill()
  expect(await idsOf(app.prisma.note, { kind: 'a', labels: { has: 'y' } })).toEqual([1])
  expect(await idsOf(app.prisma.note, { kind: { not: 'a' } })).toEqual([])
})

test('a row that PostgreSQL refuses is named by its id, and the backfill resumes once that is mended', async () => {
  const { url, prisma } = await adopting([{ secret: null }, { secret: 'classified' }, { secret: null }])
  await runSql(url, 'ALTER TABLE "Note" ADD CONSTRAINT short CHECK (length(secret) < 20)')
  const error = await prisma.$bamboo.backfill().catch((error) => error)
  expect(error).toMatchObject(coded('BAMBOO_DATABASE_FAILED', 'id="2"'))
  expect(error.message).not.toContain('classified')
  await runSql(url, 'ALTER TABLE "Note" DROP CONSTRAINT short')
  expect(await prisma.$bamboo.backfill()).toMatchObject({ 'Note.secret': 1 })
})

test('a field that becomes searchable in the middle of its backfill never answers with too few rows', async () => {
  const { app, prisma } = await adopting([{ id: 1, kind: 'a' }], { 'Note.kind': { mode: 'encrypted', ref: null } })
  await interrupt(
    (options) => prisma.$bamboo.backfill(options),
    async () => (await countOf(app.url, `bamboo.fields WHERE stage = 'indexed'`)) > 0,
  )
  const next = instanceOf(app, MIGRATING)
  await expect(idsOf(next.note, { kind: 'a' })).rejects.toMatchObject(coded('BAMBOO_INDEX_STALE'))
  await next.$bamboo.reindex({ fields: ['Note.kind'] })
  expect(await idsOf(next.note, { kind: 'a' })).toEqual([1])
})

describe('a value that looks like ciphertext', () => {
  test.each(['kind', 'secret'])(
    'in the plaintext of %s stops only the backfill, which names its row',
    async (field) => {
      const { old, prisma } = await adopting([{ [field]: 'a' }, { [field]: LIKE_ENVELOPE }])
      expect(await prisma.note.findUnique({ where: { id: 1 } })).toMatchObject({ [field]: 'a' })
      await expect(prisma.$bamboo.backfill()).rejects.toMatchObject({ message: expect.stringContaining('id="2"') })
      await old.note.update({ where: { id: 2 }, data: { [field]: 'mended' } })
      expect(await prisma.$bamboo.backfill()).toMatchObject({ [`Note.${field}`]: 2 })
    },
  )

  test('is refused while the column takes plaintext, and comes back as typed afterwards and after decrypt', async () => {
    const { old, prisma } = await adopting([{ id: 1, kind: 'a' }])
    const rows = [LIKE_ENVELOPE, LIKE_LEGACY].map((value, at) => ({ id: at + 2, kind: value, labels: ['x', value] }))
    for (const data of rows) {
      await expect(prisma.note.create({ data })).rejects.toMatchObject(coded('BAMBOO_ARGUMENT_INVALID', 'backfill'))
    }
    await prisma.$bamboo.backfill()
    rows.push({ id: 4, kind: (await old.note.findFirst()).kind, labels: [] })
    await prisma.note.createMany({ data: rows })
    for (const row of rows) expect(await prisma.note.findMany({ where: { kind: row.kind } })).toMatchObject([row])

    await interrupt(
      (options) => prisma.$bamboo.decrypt(options),
      ({ phase }) => phase === 'clear refs Note.labels',
    )
    await prisma.$bamboo.decrypt()
    expect(await old.note.findMany({ where: { id: { gt: 1 } }, orderBy: { id: 'asc' } })).toMatchObject(rows)
  })
})

test('decrypting one field leaves the others encrypted and searchable', async () => {
  const app = await startApp()
  await app.prisma.note.create({ data: { id: 1, kind: 'a', text: 'two words' } })
  expect(await app.prisma.$bamboo.decrypt({ fields: ['Note.kind'] })).toEqual({ 'Note.kind': 1 })

  await expect(app.prisma.note.create({ data: { kind: 'b' } })).rejects.toMatchObject(
    coded('BAMBOO_VALUE_NOT_ENCRYPTED'),
  )
  const { note } = instanceOf(app, { 'Note.kind': null })
  await note.create({ data: { id: 2, kind: 'a', text: 'words' } })
  expect(await idsOf(note, { kind: 'a', text: { contains: 'words' } })).toEqual([1, 2])
  expect(await countOf(app.url, `"Note" WHERE kind = 'a' AND bamboo.is_envelope(text)`)).toBe(2)
  expect(await countOf(app.url, 'bamboo.edb')).toBe(3)
})
