import { runSql } from '../support/database.js'
import { coded, countOf, instanceOf, interrupt, MIGRATING, startApp } from '../support/jobs.js'

test('status and verify count the plaintext that an unfinished backfill has left', async () => {
  const app = await startApp()
  await runSql(app.url, `INSERT INTO "Note" (kind, secret) SELECT 'k', 's' FROM generate_series(1, 3)`)
  const { $bamboo } = instanceOf(app, { 'Note.kind': { migrating: true }, 'Note.secret': { migrating: true } })
  await interrupt($bamboo.backfill, ({ phase }) => phase === 'encrypt Note.secret')

  const status = await $bamboo.status()
  expect(status).toMatchObject({ ok: false, problems: [expect.stringMatching(/^Note.secret .* 3 rows.*backfill/)] })
  expect(status.fields.filter(({ unencrypted }) => unencrypted > 0)).toMatchObject([
    { stage: 'sealed', unencrypted: 3 },
  ])
  expect(await $bamboo.verify({ repair: true })).toMatchObject({ ok: false, problemCount: 3, repaired: [] })

  await $bamboo.backfill()
  expect(await $bamboo.status()).toMatchObject({ ok: true, problems: [] })
  expect(await $bamboo.verify()).toMatchObject({ ok: true })
})

test('status reports an interrupted rotation, and values that a restore has left under an old key', async () => {
  const { prisma, url } = await startApp()
  const problems = async () => (await prisma.$bamboo.status()).problems
  await prisma.note.create({ data: { id: 1, secret: 's' } })
  await runSql(url, 'CREATE TABLE saved AS TABLE "Note"')
  await interrupt(prisma.$bamboo.rotateKeys, ({ phase }) => phase === 'grace')
  expect(await problems()).toEqual([expect.stringContaining('interrupted')])
  await prisma.$bamboo.rotateKeys()

  await runSql(url, 'SET session_replication_role = replica; TRUNCATE "Note"; INSERT INTO "Note" TABLE saved')
  expect(await problems()).toEqual([expect.stringMatching(/^Note.secret is under another key in 1 rows/)])
  await expect(prisma.$bamboo.pruneKeys()).rejects.toMatchObject(coded('BAMBOO_KEY_IN_USE', 'Note.secret'))
})

test('an empty list of fields means none, and anything but a list is refused', async () => {
  const app = await startApp()
  await app.prisma.note.create({ data: { kind: 'k', secret: 's' } })
  const { decrypt, reindex, backfill } = instanceOf(app, MIGRATING).$bamboo
  for (const job of [decrypt, reindex, backfill]) expect(await job({ fields: [] })).toEqual({})
  for (const fields of [null, '', 'Note.kind'])
    await expect(decrypt({ fields })).rejects.toMatchObject(coded('BAMBOO_ARGUMENT_INVALID'))
  expect(await countOf(app.url, `"Note" WHERE bamboo.is_envelope(kind) AND bamboo.is_envelope(secret)`)).toBe(1)
})
