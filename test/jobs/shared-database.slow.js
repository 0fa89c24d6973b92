// Columns that only another app, or another version of this one, has tagged.
import { runSql } from '../support/database.js'
import { memoryKeys } from '../support/index.js'
import { coded, idsOf, instanceOf, interrupt, startApp } from '../support/jobs.js'

const without = (model, names) => Object.fromEntries(names.split(' ').map((name) => [`${model}.${name}`, null]))
const NO_NOTES = without('Note', 'kind text labels secret')
const NO_TEAMS = without('Team', 'code motto')

async function twoApps() {
  const app = await startApp({ keys: memoryKeys() })
  const [notes, teams] = [instanceOf(app, NO_TEAMS), instanceOf(app, NO_NOTES)]
  await notes.note.create({ data: { id: 1, kind: 'a', labels: ['x', 'y'], secret: 's' } })
  await teams.team.create({ data: { id: 1, code: 'c', motto: 'm' } })
  return { ...app, notes, teams }
}

test('either of two apps rotates and prunes for both', async () => {
  const { notes, teams } = await twoApps()
  for (const [at, { $bamboo }] of [notes, teams].entries()) {
    await $bamboo.rotateKeys()
    expect(await $bamboo.pruneKeys()).toEqual([at + 1])
    await $bamboo.vacuum()
    await $bamboo.reindex()
    expect(await notes.note.findMany({ where: { labels: { has: 'y' } } })).toMatchObject([{ kind: 'a', secret: 's' }])
    expect(await teams.team.findUnique({ where: { code: 'c' } })).toMatchObject({ motto: 'm' })
  }
})

test("one app's rebuild leaves the other's index in use", async () => {
  const app = await twoApps()
  await instanceOf(app, { ...NO_NOTES, 'Team.code': { mode: 'insensitive' } }).$bamboo.reindex()
  expect(await idsOf(app.notes.note, { kind: 'a' })).toEqual([1])
})

test.each(['citext', 'varchar(500)'])('a column that became %s is rotated', async (type) => {
  const { url, teams } = await twoApps()
  await runSql(url, `CREATE EXTENSION citext; ALTER TABLE "Note" ALTER secret TYPE ${type}`)
  await teams.$bamboo.rotateKeys()
  expect(await teams.$bamboo.pruneKeys()).toEqual([1])
  expect(await runSql(url, 'SELECT left(secret, 7) AS start FROM "Note"')).toEqual([{ start: 'bmb1.2.' }])
})

test.each([
  [`ALTER TABLE "Note" ALTER secret TYPE bytea USING convert_to(secret, 'UTF8')`, 'no longer has a text type'],
  ['ALTER TABLE "Note" RENAME secret TO hidden', 'is now called'],
  ['ALTER TABLE "Note" RENAME TO memo', 'is now called'],
  ['ALTER TABLE "Note" DROP CONSTRAINT "Note_pkey"', 'has no key'],
])('after %s, its key is neither retired nor pruned', async (statement, cause) => {
  const app = await twoApps()
  await runSql(app.url, statement)
  const { $bamboo } = instanceOf(app, NO_NOTES)
  await $bamboo.migrate()
  for (const job of [$bamboo.rotateKeys, $bamboo.pruneKeys])
    await expect(job()).rejects.toMatchObject(coded('BAMBOO_SCHEMA_INVALID', cause))
  expect(await $bamboo.status()).toMatchObject({ ok: false, keyring: [1], problems: [expect.stringContaining(cause)] })
})

test('a column that was dropped holds nothing up', async () => {
  const { url, teams } = await twoApps()
  await runSql(url, 'ALTER TABLE "Note" DROP secret')
  await teams.$bamboo.rotateKeys()
  expect(await teams.$bamboo.pruneKeys()).toEqual([1])
})

test('plaintext beside the envelopes does not take a column off the record', async () => {
  const app = await twoApps()
  await runSql(
    app.url,
    `DROP TRIGGER bamboo_guard ON "Note"; INSERT INTO "Note" (id, kind, secret) VALUES (2, 'k', 's')`,
  )
  await instanceOf(app, NO_TEAMS).$bamboo.migrate()
  await app.teams.$bamboo.rotateKeys()
  await app.teams.$bamboo.pruneKeys()
  expect(await instanceOf(app, NO_TEAMS).note.findUnique({ where: { id: 1 } })).toMatchObject({
    kind: 'a',
    secret: 's',
  })
})

test('a missing column that only an earlier release has seen keeps its key', async () => {
  const { url, teams } = await twoApps()
  await runSql(url, `ALTER TABLE "Note" RENAME secret TO hidden; UPDATE bamboo.fields SET origin = NULL`)
  await teams.$bamboo.rotateKeys()
  await expect(teams.$bamboo.pruneKeys()).rejects.toMatchObject(coded('BAMBOO_SCHEMA_INVALID', 'may have been renamed'))
})

test("one app's rotation does not make the other's interrupted rebuild skip rows", async () => {
  const { url, notes, teams } = await twoApps()
  await runSql(url, 'TRUNCATE bamboo.edb')
  await interrupt(notes.$bamboo.reindex, ({ phase }) => phase === 'grace')
  await teams.$bamboo.rotateKeys()
  await notes.$bamboo.reindex()
  expect(await idsOf(notes.note, { kind: 'a' })).toEqual([1])
})
