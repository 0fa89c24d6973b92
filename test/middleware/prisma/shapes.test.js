import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { PrismaPg } from '@prisma/adapter-pg'
import { prismaGenerate } from '#dev/prisma.js'
import { encodeKey, generateKey } from '#src/keys/key.js'
import { dumpTables, freshDatabase, leaksIn } from '../../support/database.js'

await prismaGenerate(fileURLToPath(new URL('shapes/schema', import.meta.url)))
const { Prisma, PrismaClient } = createRequire(import.meta.url)('./shapes/generated/client/index.js')
const { bamboo } = await import('./shapes/generated/bamboo/index.js')

const BIG = 2n ** 60n
const UUID = '3f2b8c1e-5d4a-4b7e-9c60-0a1b2c3d4e5f'

let databaseUrl, prisma

beforeAll(async () => {
  databaseUrl = await freshDatabase({ sql: readFileSync(new URL('shapes/schema.sql', import.meta.url), 'utf8') })
  const base = new PrismaClient({ adapter: new PrismaPg({ connectionString: databaseUrl }) })
  prisma = base.$extends(bamboo({ databaseUrl, keys: encodeKey(generateKey()), graceMs: 0 }))
})
afterAll(() => prisma.$disconnect())

beforeEach(async () => {
  await prisma.account.deleteMany()
  const lines = { create: ['flywheel', 'camshaft'].map((sku, position) => ({ sku, position, data: 'discounted' })) }
  const invoices = { create: { id: UUID, memo: 'Analytical engine', lines } }
  await prisma.account.create({ data: { id: BIG, owner: 'Lovelace', invoices } })
})

test('BigInt, UUID and compound ids work under mapped names in several schemas', async () => {
  expect(await prisma.account.findUnique({ where: { owner: 'Lovelace' } })).toEqual({ id: BIG, owner: 'Lovelace' })
  expect(await prisma.invoice.findMany({ where: { memo: { contains: 'cal eng' } } })).toEqual([
    { id: UUID, memo: 'Analytical engine', accountId: BIG },
  ])
  expect(await prisma.line.deleteMany({ where: { sku: { not: 'camshaft' } } })).toEqual({ count: 1 })
  expect(await prisma.line.searchEncrypted('cam*')).toEqual([
    { invoiceId: UUID, position: 1, sku: 'camshaft', data: 'discounted' },
  ])
  expect(leaksIn(await dumpTables(databaseUrl), ['Lovelace', 'Analytical', 'camshaft', 'discounted'])).toEqual([])
})

test('a compound unique is selected by its given name', async () => {
  const line = await prisma.line.findUnique({ where: { article: { invoiceId: UUID, sku: 'camshaft' } } })
  expect(line).toMatchObject({ position: 1 })
})

test('a tagged field may be named like an argument', async () => {
  const lines = {
    update: { where: { invoiceId_position: { invoiceId: UUID, position: 0 } }, data: { data: 'changed' } },
  }
  const invoice = await prisma.invoice.update({
    where: { id: UUID },
    data: { lines },
    select: { lines: { orderBy: { position: 'asc' } } },
  })
  expect(invoice.lines.map((line) => line.data)).toEqual(['changed', 'discounted'])
})

test.each(['join', 'query'])('relations loaded by %s are opened', async (relationLoadStrategy) => {
  const include = { invoices: { include: { lines: { where: { sku: 'flywheel' } } } } }
  expect(await prisma.account.findFirst({ relationLoadStrategy, include })).toMatchObject({
    owner: 'Lovelace',
    invoices: [{ memo: 'Analytical engine', lines: [{ sku: 'flywheel', data: 'discounted' }] }],
  })
})

test('Prisma.skip leaves out a value, a filter, an operator or a whole argument', async () => {
  const { skip } = Prisma
  const invoice = await prisma.invoice.update({
    where: { id: UUID, memo: skip },
    data: { memo: skip, lines: skip },
    include: skip,
  })
  expect(invoice.memo).toBe('Analytical engine')
  const where = { sku: { equals: 'flywheel', gt: skip, mode: skip }, data: skip, skuRef: skip, NOT: skip }
  expect(await prisma.line.findMany({ where, orderBy: { position: 'asc', sku: skip }, cursor: skip })).toHaveLength(1)
  expect(await prisma.line.updateMany({ where: skip, data: { data: { set: 'new' }, sku: skip } })).toEqual({ count: 2 })
})

test('an explicit undefined still fails under strictUndefinedChecks, and deletes nothing', async () => {
  for (const where of [{ sku: undefined }, { sku: { equals: undefined } }, { sku: 'flywheel', position: undefined }]) {
    await expect(prisma.line.deleteMany({ where })).rejects.toThrow('undefined')
  }
  expect(await prisma.line.count()).toBe(2)
})

test.each([10, 1000])('the rows of a createMany of %i share one time, unless they bring their own', async (length) => {
  await prisma.event.deleteMany()
  const given = new Date(0)
  const data = Array.from({ length }, (_, id) => ({ id, detail: 'x', createdAt: id === 5 ? given : Prisma.skip }))
  const start = Date.now()
  const rows = await prisma.event.createManyAndReturn({ data })
  const statements = await prisma.$queryRaw`SELECT DISTINCT cmin::text FROM "Event"`
  expect(statements.length > 1).toBe(length > 10)
  const now = rows[0].createdAt
  expect(now.getTime()).toBeGreaterThanOrEqual(start)
  const seenAt = new Date('2001-01-01T00:00:00Z')
  expect(rows).toEqual(
    data.map(({ id }) => ({
      id,
      detail: 'x',
      createdAt: id === 5 ? given : now,
      updatedAt: now,
      touchedAt: now,
      seenAt,
    })),
  )
})
