import pg from 'pg'
import { runSql } from '../support/database.js'
import { closing, coded } from '../support/index.js'
import { epochsIn, expectSeedFindable, gate, openSeeded, until } from './rotate-support.js'

const PATIENT = { timeout: 100_000, maxWait: 100_000 }

/** Runs `work` in a transaction, and resolves once that has done it, to the function that commits. */
async function leftOpen(prisma, work) {
  const [worked, released] = [gate(), gate()]
  const transaction = prisma.$transaction((tx) => work(tx).then(() => (worked.open(), released)), PATIENT)
  await Promise.race([worked, transaction])
  return () => (released.open(), transaction)
}

/** Starts `write`, and holds its statement back, after sealing and before the trigger, for a whole rotation. */
async function overtaken({ prisma, url }, write) {
  await runSql(
    url,
    `CREATE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NULL; END';
     CREATE TRIGGER hold BEFORE INSERT ON "Note" EXECUTE FUNCTION hold()`,
  )
  const holder = new pg.Client(url)
  closing({ close: () => holder.end() })
  await holder.connect()
  await holder.query('SELECT pg_advisory_lock(1)')
  const outcome = write().catch((error) => error)
  const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'`
  await until(async () => (await holder.query(waiting)).rowCount)
  await prisma.$bamboo.rotateKeys()
  await holder.query('SELECT pg_advisory_unlock(1)')
  return outcome
}

test.each([
  ['a searchable field', { kind: 'slow', labels: ['slow'] }],
  ['only an @encrypted field', { secret: 'slow' }],
])('a rotation waits for a slow transaction that wrote %s under the old key', async (_, data) => {
  const { prisma, another, url } = await openSeeded()
  const commit = await leftOpen(another(), (tx) => tx.note.create({ data }))
  const waiting = gate()
  const rotation = prisma.$bamboo.rotateKeys({
    onProgress: ({ phase }) => phase === 'open transactions' && waiting.open(),
  })
  await waiting
  expect(await prisma.$bamboo.rotationStatus()).toMatchObject({
    state: 'running',
    phase: 'open transactions',
    total: 1,
  })
  await commit()
  await rotation
  expect(await epochsIn(url)).toEqual([2])
  expect(await prisma.note.findFirst({ where: { id: 2, kind: data.kind } })).toMatchObject(data)
})

test.each([
  ['changes another column of', (tx) => tx.note.updateMany({ data: { rank: 1 } }), [{ rank: 1, secret: 'hidden' }]],
  ['deletes', (tx) => tx.note.deleteMany(), []],
])('a rotation outlasts a transaction that %s a row with old values', async (_, work, notes) => {
  const { prisma, url } = await openSeeded()
  const commit = await leftOpen(prisma, work)
  let passes = 0
  const rotation = prisma.$bamboo.rotateKeys({ onProgress: ({ phase }) => phase === 'values Note.kind' && passes++ })
  await until(() => passes > 2)
  await commit()
  await rotation
  expect(await epochsIn(url)).toEqual([2])
  expect(await prisma.note.findMany()).toMatchObject(notes)
})

test('a transaction that began before a rotation can search and write after it', async () => {
  const { prisma, another, url } = await openSeeded()
  await another().$transaction(async (tx) => {
    await expectSeedFindable(tx)
    await prisma.$bamboo.rotateKeys()
    await tx.note.create({ data: { kind: 'late' } })
    await expectSeedFindable(tx)
  }, PATIENT)
  expect([await epochsIn(url), await prisma.note.count({ where: { kind: 'late' } })]).toEqual([[2], 1])
})

test('an instance that writes only @encrypted fields without a pause leaves no old value', async () => {
  const { prisma, another, url } = await openSeeded()
  const writer = another()
  const write = () => writer.note.create({ data: { secret: 'busy' } })
  let [rotating, written] = [true, 1]
  await write()
  const rotation = prisma.$bamboo.rotateKeys().finally(() => (rotating = false))
  for (; rotating; written++) await write()
  await rotation
  expect(await epochsIn(url)).toEqual([2])
  expect((await prisma.note.findMany()).filter(({ secret }) => secret === 'busy')).toHaveLength(written)
})

test('a write that a whole rotation overtakes is refused by the database and redone', async () => {
  const app = await openSeeded()
  const data = { kind: 'overtaken', secret: 'overtaken' }
  // The first attempt has used up id 2.
  expect(await overtaken(app, () => app.prisma.note.create({ data }))).toMatchObject({ id: 3, ...data })
  expect([await epochsIn(app.url), await app.prisma.note.count({ where: { kind: data.kind } })]).toEqual([[2], 1])
})

test('in a transaction, where it cannot be redone, such a write fails with a code', async () => {
  const app = await openSeeded()
  const write = () => app.prisma.$transaction((tx) => tx.note.create({ data: { secret: 'overtaken' } }), PATIENT)
  expect(await overtaken(app, write)).toMatchObject(coded('BAMBOO_WRITE_FENCED'))
  expect([await epochsIn(app.url), await app.prisma.note.count()]).toEqual([[2], 1])
})

test('a ciphertext from before a rotation cannot be written back after it', async () => {
  const { prisma, url } = await openSeeded()
  const [{ secret }] = await runSql(url, 'SELECT secret FROM "Note"')
  await prisma.$bamboo.rotateKeys()
  await expect(runSql(url, 'UPDATE "Note" SET secret = $1', [secret])).rejects.toThrow('BAMBOO_WRITE_FENCED')
})
