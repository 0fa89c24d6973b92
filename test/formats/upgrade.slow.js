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

test.each([
  ['at first use', true, ({ record }) => record.findMany()],
  ['by `migrate`', false, ({ $bamboo }) => $bamboo.migrate()],
])('a database of release 0.1.0 gets the present trigger %s', async (_, autoMigrate, upgrade) => {
  const databaseUrl = await freshDatabase({ sql: read('v1-0.1.0/dump.sql') })
  const keys = memoryKeys(read('v1-0.1.0/test-keyring.txt'))
  const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: databaseUrl }) }).$extends(
    bamboo({ databaseUrl, keys, autoMigrate, drain: false }),
  )
  closing({ close: () => prisma.$disconnect() })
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
