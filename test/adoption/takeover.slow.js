// The columns here are written by prisma-field-encryption itself.
import { randomBytes } from 'node:crypto'
import { fieldEncryptionExtension } from 'prisma-field-encryption'
import { cliJson } from '../cli/run.js'
import { dumpTables, runSql } from '../support/database.js'
import { coded, countOf, idsOf, interrupt } from '../support/jobs.js'
import { SCHEMA, shapesApp } from './shapes.js'

const [OLD_KEY, KEY] = [1, 2].map(() => `k1.aesgcm256.${randomBytes(32).toString('base64url')}=`)
const legacyKeys = [KEY, OLD_KEY]

/** Prisma 7 keeps no comments at run time, so that library has to be told of its tags. */
function legacyClient(app, encryptionKey, { hashed = true } = {}) {
  const tags = { id: '', email: '@encrypted', notes: '@encrypted', ssn: '@encrypted' }
  const fields = Object.entries({ ...tags, ...(hashed && { emailHash: '@encryption:hash(email)' }) }).map(
    ([name, documentation]) => ({
      name,
      documentation,
      type: 'String',
      isId: name === 'id',
      isList: false,
      isUnique: false,
    }),
  )
  const dmmf = { datamodel: { models: [{ name: 'Account', fields }] } }
  return app.base().$extends(fieldEncryptionExtension({ encryptionKey, dmmf }))
}

const account = (id) => ({ id, email: `${id}@example.org`, notes: id % 2n ? 'Zoë has asthma' : '', ssn: `ssn ${id}` })
const IDS = [1n, 2n, 3n, 4n, 5n, 6n]

/** Rows under two keys, and one from before that library was added. */
async function legacyApp() {
  const app = await shapesApp()
  await app.base().account.create({ data: account(1n) })
  for (const id of IDS.slice(1)) await legacyClient(app, id < 4n ? OLD_KEY : KEY).account.create({ data: account(id) })
  expect(await countOf(app.url, `"user accounts" WHERE "e-mail" LIKE 'v1.aesgcm256.%'`)).toBe(5)
  return app
}

async function expectTakenOver(prisma, twin) {
  const { account: accounts } = prisma
  expect(await accounts.findMany({ orderBy: { id: 'asc' } })).toMatchObject(IDS.map(account))
  expect(await idsOf(accounts, { notes: { contains: 'Zoë' }, NOT: { email: '3@example.org' } })).toEqual([1n, 5n])
  expect(await accounts.searchEncrypted({ all: ['zoe', 'asth*'] })).toHaveLength(3)
  await expect(accounts.create({ data: { ...account(twin), id: 9n } })).rejects.toMatchObject({ code: 'P2002' })
  expect(await accounts.findUnique({ where: { email: `${twin + 1n}@example.org` } })).toMatchObject(account(twin + 1n))

  await accounts.create({ data: account(9n) })
  expect(await idsOf(accounts, { email: { in: ['9@example.org', '2@example.org'] } })).toEqual([2n, 9n])
  expect(await accounts.deleteMany({ where: { email: { notIn: IDS.map((id) => `${id}@example.org`) } } })).toEqual({
    count: 1,
  })
}

test('rows are read, filtered and kept unique before, during and after the backfill', async () => {
  const app = await legacyApp()
  const prisma = app.extended({ legacyKeys })
  await expectTakenOver(prisma, 1n)
  await interrupt(prisma.$bamboo.backfill, ({ phase }) => phase === 'index Account.email')
  await expectTakenOver(prisma, 3n)
  await interrupt(prisma.$bamboo.backfill, ({ phase }) => phase === 'encrypt Account.notes')
  await expectTakenOver(prisma, 5n)
  await expect(prisma.$bamboo.decrypt()).rejects.toMatchObject(coded('BAMBOO_VALUE_NOT_ENCRYPTED', 'backfill'))

  const env = { ...app.env, PRISMA_FIELD_ENCRYPTION_KEY: KEY, PRISMA_FIELD_DECRYPTION_KEYS: OLD_KEY }
  expect((await cliJson(['backfill', '--schema', SCHEMA], { env })).rows).toMatchObject({ 'Account.ssn': 6 })
  expect(await dumpTables(app.url)).not.toMatch(/v1\.aesgcm256|@example/)
  await expectTakenOver(app.extended(), 1n)
  expect(await prisma.$bamboo.decrypt()).toMatchObject({ 'Account.email': 6 })
})

test('an old instance that is still running cannot write a searchable field', async () => {
  const app = await legacyApp()
  await app.extended({ legacyKeys }).$bamboo.migrate()
  await expect(legacyClient(app, KEY).account.create({ data: account(9n) })).rejects.toThrow(
    'BAMBOO_VALUE_NOT_ENCRYPTED',
  )
})

test('a column that was empty at `migrate`, and that an old instance then filled, is recognised at the next start', async () => {
  const app = await shapesApp()
  await app.extended({ legacyKeys }).$bamboo.migrate()
  await legacyClient(app, KEY).account.create({ data: account(1n) })
  expect(await idsOf(app.extended({ legacyKeys }).account, { email: '1@example.org' })).toEqual([1n])
})

test('without one of the old keys, reads, filters and the backfill fail, and nothing is encrypted twice', async () => {
  const app = await legacyApp()
  const { account: accounts, $bamboo } = app.extended({ legacyKeys: [KEY] })
  const missing = coded('BAMBOO_KEY_MISSING', 'PRISMA_FIELD_ENCRYPTION_KEY')
  await expect(accounts.findMany()).rejects.toMatchObject(missing)
  await expect(accounts.count({ where: { email: '2@example.org' } })).rejects.toMatchObject(missing)
  await expect($bamboo.backfill()).rejects.toMatchObject(missing)
  const prisma = app.extended({ legacyKeys })
  await prisma.$bamboo.backfill()
  await expectTakenOver(prisma, 1n)
})

test('a duplicate that the old library let in stops the backfill, which names its row', async () => {
  const app = await legacyApp()
  await legacyClient(app, KEY, { hashed: false }).account.create({ data: { ...account(2n), id: 7n } })
  const prisma = app.extended({ legacyKeys })
  await expect(prisma.$bamboo.backfill()).rejects.toMatchObject(coded('BAMBOO_DATABASE_FAILED', 'id="7"'))
  await runSql(app.url, 'DELETE FROM "user accounts" WHERE id = 7')
  expect(await prisma.$bamboo.backfill()).toMatchObject({ 'Account.email': 6 })
})
