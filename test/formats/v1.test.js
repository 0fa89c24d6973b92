// Databases as format version 1 stored them. Never regenerate one: every release must open them. Each folder holds a
// `pg_dump --inserts` after one rotation, with deletions both drained and still queued, and its test keyring. Both have
// the schema and the rows that are in `v1/`.
//
// - `v1/` was written before version 0.1.0. It has earlier texts of the SQL functions `edb_insert` and `state_write`,
//   which no migration replaces.
// - `v1-0.1.0/` was written by version 0.1.0 (commit dc8cace) on PostgreSQL 15.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { PrismaPg } from '@prisma/adapter-pg'
import { prismaGenerate } from '#dev/prisma.js'
import { freshDatabase } from '../support/database.js'
import { closing, memoryKeys } from '../support/index.js'

const path = (name) => fileURLToPath(new URL(name, import.meta.url))
const read = (name) => readFileSync(path(name), 'utf8')

await prismaGenerate(path('v1/schema.prisma'))
const { PrismaClient } = createRequire(import.meta.url)('./v1/generated/client/index.js')
const { bamboo } = await import('./v1/generated/bamboo/index.js')
const ROWS = JSON.parse(read('v1/rows.json'))

async function expectWhole({ record, $bamboo }) {
  const ids = (rows) => rows.map(({ id }) => id).sort((a, b) => a - b)
  const search = async (query) => ids(await record.searchEncrypted(query))
  expect(await record.findMany({ orderBy: { id: 'asc' } })).toEqual(ROWS)

  expect(await search('routine')).toEqual(ids(ROWS.filter(({ notes }) => notes?.startsWith('Routine'))))
  expect(await search('even')).toEqual(ids(ROWS.filter(({ tags }) => tags.includes('even'))))
  for (const query of ['creme BRULEE', 'strasse', '東京', 'ภาษา', 'bru*', 'ÉLAN@example.ORG']) {
    expect([query, await search(query)]).toEqual([query, [1]])
  }
  expect(await search('withdrawn')).toEqual([])
  expect(await record.findUnique({ where: { email: 'Élan@example.org' } })).toEqual(ROWS[0])
  expect(ids(await record.findMany({ where: { notes: '' } }))).toEqual([2])
  await expect(record.create({ data: { email: ROWS[0].email } })).rejects.toMatchObject({ code: 'P2002' })
  expect(await $bamboo.verify()).toMatchObject({ ok: true })
}

test.each(['v1', 'v1-0.1.0'])('the database in %s/ opens, is searched, takes writes and rotates', async (folder) => {
  const databaseUrl = await freshDatabase({ sql: read(`${folder}/dump.sql`) })
  const options = { databaseUrl, keys: memoryKeys(read(`${folder}/test-keyring.txt`)), graceMs: 0, drain: false }
  const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: databaseUrl }) }).$extends(
    bamboo({ ...options, plan: 'index' }),
  )
  closing({ close: () => prisma.$disconnect() })
  await expectWhole(prisma)

  const { id } = await prisma.record.create({ data: { email: 'new@example.org', notes: 'Routine, and new' } })
  expect(await prisma.record.searchEncrypted('routine new')).toMatchObject([{ id }])
  await prisma.record.delete({ where: { id } })

  expect(await prisma.$bamboo.rotateKeys()).toEqual({ epoch: 3 })
  expect(await prisma.$bamboo.pruneKeys()).toEqual([1, 2])
  await expectWhole(prisma)
  await prisma.$bamboo.vacuum()
  await expectWhole(prisma)
})
