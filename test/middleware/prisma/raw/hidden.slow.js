// Raw SQL on a schema whose ref fields, and one model's key, are hidden from the client.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { PrismaPg } from '@prisma/adapter-pg'
import { prismaGenerate } from '#dev/prisma.js'
import { newKeys } from '../../../support/app.js'
import { freshDatabase } from '../../../support/database.js'
import { bambooError } from '../twins.js'

const inFolder = (file) => new URL(`../hidden/${file}`, import.meta.url)
await prismaGenerate(fileURLToPath(inFolder('schema.prisma')))
const { PrismaClient } = createRequire(import.meta.url)('../hidden/generated/client/index.js')
const { bamboo } = await import('../hidden/generated/bamboo/index.js')

let prisma, raw
beforeAll(async () => {
  const databaseUrl = await freshDatabase({ sql: readFileSync(inFolder('schema.sql'), 'utf8') })
  const base = new PrismaClient({ adapter: new PrismaPg({ connectionString: databaseUrl }) })
  prisma = base.$extends(bamboo({ databaseUrl, keys: newKeys(), rawSql: 'error', plan: 'index' }))
  raw = prisma.$bamboo.raw
  await prisma.user.create({ data: { email: 'ada', sessions: { create: [{ token: 'one' }, { token: 'two' }] } } })
})
afterAll(() => prisma.$disconnect())

test('`seal` gives the hidden ref under the name of its column', async () => {
  const row = await raw.seal('Post', { slug: 'notes', authorId: 1 })
  await prisma.$executeRaw`INSERT INTO "Post" (slug, slug_ref, "authorId") VALUES (${row.slug}, ${row.slug_ref}, 1)`
  expect(await prisma.post.findMany({ where: { slug: 'notes' } })).toMatchObject([{ slug: 'notes' }])
  await expect(raw.seal('Post', { handle: 'a' })).rejects.toMatchObject(bambooError('BAMBOO_QUERY_UNSUPPORTED', 'ref'))
})

test('a condition names its rows by a hidden key', async () => {
  const isTwo = await raw.where('Session', { token: 'two', user: { email: 'ada' } })
  const rows = await prisma.$queryRaw`SELECT token FROM "Session" WHERE ${isTwo}`
  expect(await raw.open(rows, { token: 'Session.token' })).toEqual([{ token: 'two' }])
  expect(await prisma.$executeRaw`DELETE FROM "Session" WHERE NOT ${isTwo}`).toBe(1)
  expect(await prisma.session.findMany()).toEqual([{ token: 'two', userId: 1 }])
})

test('the guard refuses the tagged column, and not its hidden ref', async () => {
  await prisma.$queryRaw`SELECT email FROM "User" ORDER BY "emailRef"`
  await expect(prisma.$queryRaw`SELECT * FROM "User" WHERE email = ${'ada'}`).rejects.toMatchObject(
    bambooError('BAMBOO_QUERY_UNSUPPORTED', 'compares User.email'),
  )
})
