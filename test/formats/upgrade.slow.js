import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { PrismaPg } from '@prisma/adapter-pg'
import { prismaGenerate } from '#dev/prisma.js'
import { freshDatabase, runSql } from '../support/database.js'
import { closing, memoryKeys } from '../support/index.js'

const path = (name) => fileURLToPath(new URL(name, import.meta.url))
const read = (name) => readFileSync(path(name), 'utf8')

await prismaGenerate(path('v1/schema.prisma'))
const { PrismaClient } = createRequire(import.meta.url)('./v1/generated/client/index.js')
const { bamboo } = await import('./v1/generated/bamboo/index.js')

function open(options) {
  const adapter = new PrismaPg({ connectionString: options.databaseUrl })
  const prisma = new PrismaClient({ adapter }).$extends(bamboo({ drain: false, ...options }))
  closing({ close: () => prisma.$disconnect() })
  return prisma
}

test.each([
  ['at first use', true, ({ record }) => record.findMany()],
  ['by `migrate`', false, ({ $bamboo }) => $bamboo.migrate()],
])('a database of release 0.1.0 gets the present trigger %s', async (_, autoMigrate, upgrade) => {
  const databaseUrl = await freshDatabase({ sql: read('v1-0.1.0/dump.sql') })
  const keys = memoryKeys(read('v1-0.1.0/test-keyring.txt'))
  const prisma = open({ databaseUrl, keys, autoMigrate })
  const attempt = (statement) => runSql(databaseUrl, `BEGIN; ${statement}; ROLLBACK`)
  const edits = ['secret = lower(secret)', `notes = notes || ' x'`, 'notes = left(notes, -4)'].map(
    (edit) => `UPDATE "Record" SET ${edit}`,
  )
  for (const edit of edits) await attempt(edit)

  await upgrade(prisma)
  for (const edit of edits) await expect(attempt(edit)).rejects.toMatchObject({ code: 'BB004' })
  expect(await runSql(databaseUrl, `SELECT FROM pg_trigger WHERE tgfoid = 'bamboo.guard'::regproc`)).toEqual([])
  // Every value that the release stored passes the new checks.
  await runSql(
    databaseUrl,
    'CREATE TABLE saved AS TABLE "Record"; DELETE FROM "Record"; INSERT INTO "Record" TABLE saved',
  )
  await prisma.$bamboo.drain()
  expect(await prisma.record.findMany({ orderBy: { id: 'asc' } })).toEqual(JSON.parse(read('v1/rows.json')))
  expect(await prisma.$bamboo.verify()).toMatchObject({ ok: true })
})

test.each([
  ['owns the tables', (role) => `SET ROLE ${role}`, () => ''],
  [
    'was granted their use',
    () => '',
    (role) => `GRANT USAGE ON SCHEMA bamboo TO ${role}; GRANT ALL ON ALL SEQUENCES IN SCHEMA public TO ${role};
               GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA bamboo, public TO ${role}`,
  ],
])("after an administrator's upgrade, a role that %s goes on working", async (_, before, after) => {
  const admin = await freshDatabase()
  const role = new URL(admin).pathname.slice(1)
  await runSql(
    admin,
    `CREATE ROLE ${role} LOGIN PASSWORD 'app'; GRANT CREATE ON DATABASE ${role} TO ${role};
     GRANT ALL ON SCHEMA public TO ${role}; ${before(role)}; ${read('v1-0.1.0/dump.sql')}; ${after(role)}`,
  )
  const keys = memoryKeys(read('v1-0.1.0/test-keyring.txt'))
  await open({ databaseUrl: admin, keys }).$bamboo.migrate()

  const databaseUrl = Object.assign(new URL(admin), { username: role, password: 'app' }).href
  const { record, $bamboo } = open({ databaseUrl, keys, autoMigrate: false })
  const { id } = await record.create({ data: { email: 'new@example.org', notes: 'fresh' } })
  expect(await record.searchEncrypted('fresh')).toMatchObject([{ id }])
  await record.delete({ where: { id } })
  expect(await $bamboo.drain()).toBeGreaterThan(0)
})
