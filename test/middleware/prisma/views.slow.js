// Prisma views over tagged columns, against plain Prisma on the same views over plaintext.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { PrismaPg } from '@prisma/adapter-pg'
import { prismaGenerate } from '#dev/prisma.js'
import { freshDatabase, runSql } from '../../support/database.js'
import { memoryKeys } from '../../support/index.js'
import { bambooError, PLANS } from './twins.js'

const inFolder = (file) => new URL(`views/${file}`, import.meta.url)
await prismaGenerate(fileURLToPath(inFolder('schema.prisma')))
const { PrismaClient } = createRequire(import.meta.url)('./views/generated/client/index.js')
const { bamboo } = await import('./views/generated/bamboo/index.js')

const data = ['eve', 'dan', 'ada', 'Bob', 'cy'].map((name, at) => ({
  id: at + 1,
  email: `${name}@example.org`,
  bio: [null, 'likes tea', 'likes strong coffee'][at % 3],
  tags: at % 2 ? ['odd'] : [],
}))

async function open(extend = (client) => client) {
  const url = await freshDatabase({ sql: readFileSync(inFolder('schema.sql'), 'utf8') })
  const client = extend(new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) }), url)
  await client.user.createMany({ data })
  await runSql(url, 'REFRESH MATERIALIZED VIEW "Snapshot"')
  return { client, url }
}

const orderBy = { id: 'asc' }
const CALLS = [
  (db) => db.contact.findMany({ orderBy }),
  (db) => db.contact.findMany({ where: { address: { in: ['ada@example.org', 'eve@example.org'] } } }),
  (db) => db.contact.findMany({ where: { NOT: { about: { contains: 'tea' } } }, orderBy }),
  (db) => db.contact.findMany({ where: { tags: { has: 'odd' } }, orderBy }),
  (db) => db.contact.findMany({ orderBy: { address: 'desc' }, cursor: { id: 2 }, skip: 1, take: 2 }),
  (db) => db.contact.findMany({ distinct: ['about'], orderBy }),
  (db) => db.contact.groupBy({ by: ['about'], _count: true, _max: { address: true }, orderBy: { about: 'asc' } }),
  (db) => db.contact.findUnique({ where: { id: 3, address: 'ada@example.org' }, include: { user: true } }),
  (db) => db.user.findMany({ where: { contact: { address: { startsWith: 'da' } } }, include: { contact: true } }),
  (db) => db.user.findMany({ orderBy: { contact: { address: 'asc' } } }),
  (db) => db.user.updateMany({ where: { contact: { about: 'likes tea' } }, data: { note: 'tea' } }),
  (db) => db.indexed.findUnique({ where: { email: 'ada@example.org' } }),
  (db) => db.indexed.findMany({ where: { email: { not: 'ada@example.org' }, bio: { contains: 'likes ' } }, orderBy }),
  (db) => db.indexed.findMany({ orderBy: { email: 'asc' }, cursor: { email: 'cy@example.org' }, take: 2 }),
  (db) => db.snapshot.findMany({ where: { email: 'eve@example.org' } }),
  (db) => db.bare.findMany({ where: { note: 'tea' }, select: { id: true, note: true }, orderBy }),
  (db) => db.derived.findMany({ where: { label: 'No. 3' }, select: { label: true } }),
]

describe.each(PLANS)('with the plan %s', (plan) => {
  let plain, prisma, url
  beforeAll(async () => {
    const options = { keys: memoryKeys(), graceMs: 0, plan, rawSql: 'error' }
    ;({ client: plain } = await open())
    ;({ client: prisma, url } = await open((client, databaseUrl) =>
      client.$extends(bamboo({ databaseUrl, ...options })),
    ))
  })
  afterAll(() => Promise.all([plain.$disconnect(), prisma.$disconnect()]))

  test.each(CALLS)('%s gives what plain Prisma gives', async (call) => {
    const expected = await call(plain)
    expect(expected ?? []).not.toEqual([])
    expect(await call(prisma)).toEqual(expected)
    expect(await prisma.$transaction([call(prisma)])).toEqual([expected])
    expect(await prisma.$transaction(call)).toEqual(expected)
  })

  test('a view with ref columns uses the index, and only for its own rows', async () => {
    const { result, steps } = await prisma.$bamboo.explain(() => prisma.indexed.searchEncrypted('coffee'))
    expect(result).toEqual([{ id: 3, email: 'ada@example.org', bio: 'likes strong coffee' }])
    expect(steps.map(({ kind }) => kind)).toContain('index')
    expect(await prisma.indexed.findUnique({ where: { email: 'eve@example.org' } })).toBeNull()
  })

  const shows = 'Bare.renamed shows User.email, which is encrypted. Tag it `/// @encrypted(name: "User.email")`'
  test.each([
    [(db) => db.bare.findMany({ select: { renamed: true } }), shows],
    [(db) => db.bare.count({ where: { renamed: 'ada@example.org' } }), shows],
    [(db) => db.bare.findMany({ select: { id: true }, orderBy: { renamed: 'asc' } }), shows],
    [(db) => db.user.deleteMany({ where: { NOT: { bare: { renamed: 'ada@example.org' } } } }), shows],
    [(db) => db.user.findMany({ select: { bare: { select: { renamed: true } } } }), shows],
    [(db) => db.bare.count({ where: { united: 'ada@example.org' } }), 'Bare.united shows User.email'],
    [(db) => db.bare.findMany({ select: { computed: true } }), 'Bare.computed gives ciphertext'],
    [(db) => db.bare.count({ where: { computed: 'likes tea' } }), 'Bare.computed gives ciphertext'],
    [(db) => db.bare.count({ where: { mistaken: 'likes tea' } }), 'Bare.mistaken shows User.bio'],
    [(db) => db.snapshot.count({ where: { bio: 'likes tea' } }), 'Remove the field bioRef'],
    [(db) => db.snapshot.searchEncrypted('tea'), 'Remove the field bioRef'],
  ])('%s is refused', async (call, text) => {
    for (const run of [call, (db) => db.$transaction([call(db)]), (db) => db.$transaction(call)]) {
      await expect(run(prisma)).rejects.toMatchObject(bambooError('BAMBOO_SCHEMA_INVALID', text))
    }
    expect(await prisma.user.count()).toBe(data.length)
  })

  test.each([
    ['derived', 'joined', { contains: 'ada' }],
    ['derived', 'shouted', { contains: 'ADA' }],
    ['derived', 'listed', { has: 'ada@example.org' }],
    ['derived', 'nested', { path: ['to'], equals: 'ada@example.org' }],
    ['derived', 'note', { contains: 'ada' }],
    ['mixed', 'text', { contains: 'ada' }],
  ])('%s.%s, which has ciphertext in its values, is neither read nor filtered', async (view, name, filter) => {
    const refusal = bambooError('BAMBOO_SCHEMA_INVALID', `.${name} gives ciphertext`)
    await expect(prisma[view].findMany({ select: { [name]: true } })).rejects.toMatchObject(refusal)
    await expect(prisma[view].count({ where: { [name]: filter } })).rejects.toMatchObject(refusal)
  })

  test('an untagged column may hold text that looks like ciphertext', async () => {
    const [{ note }] = await runSql(url, 'UPDATE "User" SET note = email WHERE id = 3 RETURNING note')
    expect(await prisma.bare.findMany({ where: { note }, select: { note: true } })).toEqual([{ note }])
  })

  test('raw SQL on a view is checked, and its rows can be opened', async () => {
    await expect(prisma.$queryRaw`SELECT id FROM "Contact" ORDER BY about`).rejects.toThrow('sorts by Contact.about')
    const rows = await prisma.$queryRaw`SELECT about FROM "Contact" WHERE id = 2`
    expect(await prisma.$bamboo.raw.open(rows, { about: 'Contact.about' })).toEqual([{ about: 'likes tea' }])
  })

  test('jobs work on the table alone, and the views follow', async () => {
    await prisma.$bamboo.rotateKeys()
    expect(await prisma.$bamboo.verify()).toMatchObject({ ok: true })
    expect((await prisma.$bamboo.status()).fields.map(({ name }) => name)).toEqual([
      'User.email',
      'User.bio',
      'User.tags',
    ])
    expect(await prisma.indexed.count({ where: { bio: { contains: 'tea' } } })).toBe(2)
  })
})

describe("a view's own SQL", () => {
  async function warningsAfter(sql, call) {
    const warnings = []
    const logger = { debug() {}, info() {}, error() {}, warn: (_, message) => warnings.push(message) }
    const { client, url } = await open((client) => client.$extends(bamboo({ keys: memoryKeys(), logger })))
    await runSql(url, sql)
    for (const run of [(db) => db.$transaction([call(db)]), call]) await run(client)
    await client.$disconnect()
    return warnings
  }
  const mixed = (query) => `CREATE OR REPLACE VIEW "Mixed" (id, text) AS ${query}`
  const readMixed = (db) => db.mixed.findMany()

  test.each([
    [mixed('SELECT id, md5(email) FROM "User"'), readMixed, '"Mixed" computes on User.email'],
    [mixed(`SELECT id, note FROM "User" WHERE bio = 'tea'`), (db) => db.mixed.count(), '"Mixed" compares User.bio'],
    [
      `CREATE VIEW below AS SELECT id, left(email, 2) FROM "User"; ${mixed('TABLE below')}`,
      readMixed,
      'below computes on User.email',
    ],
    [
      `CREATE OR REPLACE VIEW "Contact" AS SELECT id, email AS "e mail", bio AS about, tags FROM "User" ORDER BY email`,
      (db) => db.user.findMany({ include: { contact: true } }),
      '"Contact" sorts by User.email',
    ],
  ])('is warned of once after %s', async (sql, call, text) => {
    expect(await warningsAfter(sql, call)).toEqual([expect.stringContaining(`The view ${text}`)])
  })

  test('may pass a tagged column on, and test it for null', async () => {
    const sql = mixed('SELECT id, note FROM "Indexed" JOIN "User" USING (id) WHERE "User".bio IS NULL')
    expect(await warningsAfter(sql, readMixed)).toEqual([])
  })
})
