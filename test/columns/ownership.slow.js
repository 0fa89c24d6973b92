// Copies of a database, and apps that are pointed at somebody else's State or index server.
import { readFileSync } from 'node:fs'
import { PrismaPg } from '@prisma/adapter-pg'
import { appDatabase, bamboo, baseClient, PrismaClient } from '../support/app.js'
import { dumpTables, freshDatabase, runSql } from '../support/database.js'
import { closing, memoryKeys, openSplit } from '../support/index.js'
import { coded, countOf, idsOf, instanceOf, startApp } from '../support/jobs.js'

const TABLES = readFileSync(new URL('../support/app/schema.sql', import.meta.url), 'utf8')
const COPIED = coded('BAMBOO_DATABASE_COPIED', 'prisma-bamboo attach')
const FOREIGN = coded('BAMBOO_INDEX_FOREIGN')
const SINGLE = { stateUrl: undefined, serverUrl: undefined, serverToken: undefined }
const JOBS = ['rotateKeys', 'vacuum', 'reindex', 'verify', 'decrypt', 'pruneKeys', 'status']

async function production(options) {
  const app = await startApp({ padding: 'bucket', ...options })
  await app.prisma.note.createMany({ data: [1, 2].map((id) => ({ id, kind: 'a', secret: 's' })) })
  return app
}

async function copyOf(app, url = app.url) {
  await app.prisma.$disconnect()
  return freshDatabase({ cloneOf: url })
}

async function expectWhole({ note, $bamboo }) {
  expect(await idsOf(note, { kind: 'a' })).toEqual([1, 2])
  expect(await $bamboo.verify()).toMatchObject({ ok: true, checked: 4 })
}

describe('a copy of a single database', () => {
  test("serves and rotates, and its prune leaves production's key in the archive", async () => {
    const app = await production()
    const staging = instanceOf(app, {}, { databaseUrl: await copyOf(app) })
    await staging.$bamboo.rotateKeys()
    await expectWhole(staging)
    expect(await staging.$bamboo.status()).toMatchObject({ ok: true, isCopy: true })
    await expect(staging.$bamboo.pruneKeys({ destroy: true })).rejects.toMatchObject(COPIED)

    let archive
    expect(await staging.$bamboo.pruneKeys({ onArchive: (path) => (archive = path) })).toEqual([1])
    await expect(staging.$bamboo.pruneKeys({ destroy: true })).rejects.toMatchObject(COPIED)
    await expect(instanceOf(app).note.findMany()).rejects.toMatchObject(coded('BAMBOO_KEY_MISSING', archive))
    await expectWhole(instanceOf(app, {}, { keysFile: undefined, keys: readFileSync(archive, 'utf8') }))
  })

  test('may prune through a provider only once it is attached', async () => {
    const keys = memoryKeys()
    const app = await production({ keys })
    const { $bamboo } = instanceOf(app, {}, { databaseUrl: await copyOf(app) })
    await $bamboo.rotateKeys()
    await expect($bamboo.pruneKeys()).rejects.toMatchObject(COPIED)
    expect(keys.keys()).toHaveLength(2)
    expect(await $bamboo.attach()).toMatchObject({ tookOver: false })
    expect(await $bamboo.status()).toMatchObject({ ok: true, isCopy: false })
    expect(await $bamboo.pruneKeys()).toEqual([1])
  })

  test("is known for one also without the library's tables", async () => {
    const app = await production({ keys: memoryKeys() })
    const databaseUrl = await copyOf(app)
    await runSql(databaseUrl, 'DROP SCHEMA bamboo CASCADE')
    const { $bamboo } = instanceOf(app, {}, { databaseUrl })
    await $bamboo.reindex()
    await $bamboo.rotateKeys()
    await expect($bamboo.pruneKeys()).rejects.toMatchObject(COPIED)
  })
})

test('a renamed database is still the original', async () => {
  const app = await production({ keys: memoryKeys() })
  await app.prisma.$disconnect()
  const name = new URL(app.url).pathname.slice(1)
  await runSql(process.env.TEST_CLUSTER_URL, `ALTER DATABASE ${name} RENAME TO ${name}_new`)
  const { $bamboo } = instanceOf(app, {}, { databaseUrl: `${app.url}_new` })
  await $bamboo.rotateKeys()
  expect(await $bamboo.pruneKeys()).toEqual([1])
})

test('a new database does not destroy the keys from before its first one', async () => {
  const keys = memoryKeys()
  const app = await production({ keys })
  await instanceOf(app, {}, { databaseUrl: await copyOf(app) }).$bamboo.rotateKeys()
  const { $bamboo } = instanceOf(app, {}, { databaseUrl: await appDatabase() })
  await expect($bamboo.pruneKeys()).rejects.toMatchObject(coded('BAMBOO_KEY_IN_USE', 'began with the key of epoch 2'))
  await expectWhole(instanceOf(app))
})

describe('in a split deployment', () => {
  async function split() {
    const { options, edbUrl } = await openSplit()
    const app = await production(options)
    return { ...app, edbUrl, index: () => dumpTables(options.stateUrl, edbUrl) }
  }

  test("neither a copy nor a new database can use production's index", async () => {
    const app = await split()
    const before = await app.index()
    for (const [databaseUrl, error] of [
      [await copyOf(app), COPIED],
      [await appDatabase(), FOREIGN],
    ]) {
      const { note, $bamboo } = instanceOf(app, {}, { databaseUrl })
      await expect(note.create({ data: { id: 3, kind: 'a' } })).rejects.toMatchObject(error)
      for (const job of JOBS) await expect($bamboo[job]()).rejects.toMatchObject(error)
    }
    expect(await app.index()).toEqual(before)
  })

  test('a copy gets an index of its own by dropping the settings and running reindex', async () => {
    const app = await split()
    const before = await app.index()
    const staging = instanceOf(app, {}, { databaseUrl: await copyOf(app), ...SINGLE })
    await staging.$bamboo.reindex()
    await expectWhole(staging)
    expect(await app.index()).toEqual(before)
  })

  test('attach hands the index to the moved database, and a running original then stops', async () => {
    const app = await split()
    const moved = instanceOf(app, {}, { databaseUrl: await copyOf(app) })
    const original = instanceOf(app)
    await original.note.delete({ where: { id: 2 } })
    await original.$bamboo.vacuum()

    expect(await moved.$bamboo.attach()).toMatchObject({ tookOver: true })
    await expect(original.$bamboo.vacuum()).rejects.toMatchObject(FOREIGN)
    expect(await moved.$bamboo.status()).toMatchObject({ ok: false })
    await moved.$bamboo.reindex()
    await expectWhole(moved)
    await new Promise((resolve) => setTimeout(resolve, 5000))
    await expect(original.note.create({ data: { id: 3, kind: 'a' } })).rejects.toMatchObject(FOREIGN)
  })

  test.each([
    ['that it has claimed', 'SELECT'],
    ['that the release before left unclaimed', 'TRUNCATE bamboo.owners'],
  ])("no job touches another keyring's EDB %s", async (_, statement) => {
    const app = await split()
    await runSql(app.edbUrl, statement)
    const before = await app.index()
    const { serverUrl, serverToken } = app.options
    const { $bamboo } = (await startApp({ serverUrl, serverToken })).prisma
    for (const job of [...JOBS, 'attach']) await expect($bamboo[job]()).rejects.toMatchObject(FOREIGN)
    expect(await app.index()).toEqual(before)
    await expectWhole(app.prisma)
  })

  test('a command that lacks one of the settings changes nothing', async () => {
    const app = await split()
    const withoutState = instanceOf(app, {}, SINGLE).$bamboo
    for (const job of ['status', 'rotateKeys', 'vacuum'])
      await expect(withoutState[job]()).rejects.toMatchObject(coded('BAMBOO_INDEX_STALE', 'BAMBOO_STATE_URL'))
    const withoutServer = instanceOf(app, {}, { serverUrl: undefined }).$bamboo
    await expect(withoutServer.rotateKeys()).rejects.toMatchObject(coded('BAMBOO_INDEX_STALE', 'BAMBOO_SERVER_URL'))
    expect(await app.prisma.$bamboo.status()).toMatchObject({ ok: true, epoch: 1, keyring: [1] })
    await expectWhole(app.prisma)
  })

  test('a move there and back does not revive the index that was left behind', async () => {
    const app = await startApp({ padding: 'bucket' })
    await app.prisma.note.create({ data: { id: 1, kind: 'a', secret: 's' } })
    const moved = instanceOf(app, {}, (await openSplit()).options)
    await moved.$bamboo.reindex()
    await moved.note.create({ data: { id: 2, kind: 'a', secret: 's' } })
    await expect(idsOf(instanceOf(app).note, { kind: 'a' })).rejects.toMatchObject(coded('BAMBOO_INDEX_STALE'))
    await instanceOf(app).$bamboo.reindex()
    await expectWhole(instanceOf(app))
  })
})

describe('the tables that Prisma uses', () => {
  const inOther = (url) => runSql(url, `CREATE SCHEMA other; SET search_path = other; ${TABLES}`)

  test('are guarded and rotated, whatever the URL says', async () => {
    const url = await appDatabase()
    await inOther(url)
    const { prisma } = await production({ databaseUrl: `${url}?schema=other`, keys: memoryKeys() })
    await prisma.$bamboo.rotateKeys()
    await prisma.$bamboo.pruneKeys()
    await expectWhole(prisma)
    expect(await countOf(url, `public."Note" WHERE kind LIKE 'bmb1.2.%'`)).toBe(2)
  })

  test('take over a registration that was made for the wrong ones', async () => {
    const app = await production()
    await inOther(app.url)
    await runSql(app.url, `UPDATE bamboo.fields SET relation = replace(relation, 'public', 'other'), origin = NULL`)
    await runSql(app.url, `DELETE FROM bamboo.fields WHERE identity NOT IN ('Note.kind', 'Note.secret')`)
    await expectWhole(instanceOf(app))
  })

  test('cannot be contradicted by the option schema', () => {
    const adapter = new PrismaPg({ connectionString: 'postgresql://' })
    expect(() => new PrismaClient({ adapter }).$extends(bamboo({ schema: 'other' }))).toThrow(/Prisma uses the tables/)
  })

  test('are checked for every method of $bamboo', async () => {
    const app = await production()
    const prisma = baseClient(await appDatabase()).$extends(bamboo(app.options))
    closing({ close: () => prisma.$disconnect() })
    for (const job of [...JOBS, 'attach', 'migrate', 'backfill', 'drain', 'rotationStatus'])
      await expect(prisma.$bamboo[job]()).rejects.toMatchObject(coded('BAMBOO_CONFIG_INVALID', 'Prisma is connected'))
  })
})
