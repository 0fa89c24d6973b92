// The helpers for raw SQL in apps that are being migrated, or are set up wrongly.
import { randomBytes } from 'node:crypto'
import { setTimeout } from 'node:timers/promises'
import { PrismaPg } from '@prisma/adapter-pg'
import { fieldEncryptionExtension } from 'prisma-field-encryption'
import { appDatabase, bamboo, baseClient, newKeys, PrismaClient } from '../../../support/app.js'
import { coded, countOf, instanceOf, MIGRATING, startApp, unextended } from '../../../support/jobs.js'
import { insertInto } from './sql.js'

const migratingApp = (databaseUrl, options) =>
  instanceOf({ options: { databaseUrl, keys: newKeys(), graceMs: 0, rawSql: 'error', ...options } }, MIGRATING)

test('they work on a migrating field before and after its backfill', async () => {
  const url = await appDatabase()
  await unextended({ url }).note.createMany({ data: [{ kind: 'a' }, { kind: 'b' }] })
  const db = migratingApp(url)
  const { raw } = db.$bamboo
  const isA = await raw.where('Note', { kind: 'a' })
  const addAndRead = async () => {
    await db.$executeRaw(insertInto('Note', await raw.seal('Note', { kind: 'a', labels: ['x'] })))
    const rows = await db.$queryRaw`SELECT kind FROM "Note" WHERE ${isA}`
    return (await raw.open(rows, { kind: 'Note.kind' })).map(({ kind }) => kind)
  }
  expect(await addAndRead()).toEqual(['a', 'a'])
  await db.$bamboo.backfill()
  expect(await addAndRead()).toEqual(['a', 'a', 'a'])
})

test('a sealed unique value collides with the same one that prisma-field-encryption wrote', async () => {
  const url = await appDatabase()
  const encryptionKey = `k1.aesgcm256.${randomBytes(32).toString('base64url')}=`
  const code = { name: 'code', documentation: '@encrypted', type: 'String', isId: false, isList: false, isUnique: true }
  const id = { ...code, name: 'id', documentation: '', isId: true }
  const dmmf = { datamodel: { models: [{ name: 'Team', fields: [id, code] }] } }
  const legacy = unextended({ url }).$extends(fieldEncryptionExtension({ encryptionKey, dmmf }))
  await legacy.team.create({ data: { code: 'red' } })
  expect(await countOf(url, `"Team" WHERE code LIKE 'v1.aesgcm256.%'`)).toBe(1)

  const db = migratingApp(url, { legacyKeys: [encryptionKey] })
  const row = await db.$bamboo.raw.seal('Team', { code: 'red' })
  await expect(db.$executeRaw(insertInto('Team', row))).rejects.toThrow('23505')
})

test('the values that a raw write replaces are drained in the background', async () => {
  const { prisma, url } = await startApp({ drain: true })
  await prisma.$executeRaw(insertInto('Note', await prisma.$bamboo.raw.seal('Note', { kind: 'a' })))
  await prisma.$executeRaw`DELETE FROM "Note" WHERE ${await prisma.$bamboo.raw.where('Note', { kind: 'a' })}`
  while ((await countOf(url, 'bamboo.queue')) > 0) await setTimeout(100)
  expect(await countOf(url, '"Note"')).toBe(0)
})

test('so are those of a raw write that uses no helper, by an app that has only read', async () => {
  const app = await startApp()
  await app.prisma.note.create({ data: { kind: 'a' } })
  const db = instanceOf({ options: { ...app.options, drain: true } })
  await db.note.findMany()
  await db.$executeRaw`DELETE FROM "Note"`
  while ((await countOf(app.url, 'bamboo.queue')) > 0) await setTimeout(100)
  expect(await countOf(app.url, 'bamboo.edb')).toBe(2)
})

test('a sealed value is not written to another database than the one that indexed it', async () => {
  const { options } = await startApp()
  const db = baseClient(await appDatabase()).$extends(bamboo(options))
  const row = await db.$bamboo.raw.seal('Note', { kind: 'a' })
  await expect(db.$executeRaw(insertInto('Note', row))).rejects.toMatchObject(coded('BAMBOO_CONFIG_INVALID'))
  await db.$disconnect()
})

test("a condition works on another client of the same schema, and is refused on another tenant's", async () => {
  const app = await startApp()
  await app.prisma.note.create({ data: { kind: 'a' } })
  const isA = await app.prisma.$bamboo.raw.where('Note', { kind: 'a' })
  const select = (db) => db.$queryRaw`SELECT id FROM "Note" WHERE ${isA}`
  expect(await select(instanceOf(app))).toEqual([{ id: 1 }])

  const adapter = new PrismaPg({ connectionString: app.url }, { schema: 'tenant' })
  const tenant = new PrismaClient({ adapter }).$extends(bamboo(app.options))
  await expect(select(tenant)).rejects.toMatchObject(coded('BAMBOO_ARGUMENT_INVALID', 'made for another schema'))
  await tenant.$disconnect()
})
