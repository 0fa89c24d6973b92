// The extension reads the SQL that Prisma writes. Here that SQL is altered on its way, as a later Prisma might write it.
import { PrismaPg } from '@prisma/adapter-pg'
import { watchStatements } from '../../columns/read/observe.js'
import { appDatabase, bamboo, newKeys, PrismaClient } from '../../support/app.js'
import { leaksIn } from '../../support/database.js'
import { bambooError, PLANS } from './twins.js'

const VALUE = 'confidential'
const SECRET = '"public"."Note"."secret"'

describe.each(PLANS)('with the plan %s', (plan) => {
  const watch = watchStatements()
  let prisma, adapter

  beforeAll(async () => {
    const databaseUrl = await appDatabase()
    class Factory extends PrismaPg {
      async connect() {
        return (adapter = await super.connect())
      }
    }
    const base = new PrismaClient({ adapter: new Factory({ connectionString: databaseUrl, ...watch.client.pool }) })
    prisma = base.$extends(bamboo({ databaseUrl, keys: newKeys(), plan }))
    await prisma.note.create({ data: { secret: VALUE, kind: VALUE } })
    const posts = { create: { slug: VALUE, body: VALUE } }
    await prisma.user.create({ data: { email: VALUE, name: VALUE, ssn: VALUE, tags: [VALUE], posts } })
  })
  afterAll(() => prisma.$disconnect())

  /** Makes the call while `alter` changes each of Prisma's statements before the extension sees it. */
  async function altered(alter, call) {
    const { queryRaw, executeRaw } = adapter
    const through = (method) => (query) => method({ ...query, sql: alter(query.sql) })
    Object.assign(adapter, { queryRaw: through(queryRaw), executeRaw: through(executeRaw) })
    try {
      return await call()
    } finally {
      Object.assign(adapter, { queryRaw, executeRaw })
    }
  }

  function expectNoSecrets(statements) {
    const sent = JSON.stringify(statements)
    expect(sent).not.toContain('\\u0000')
    expect(leaksIn(sent, [VALUE])).toEqual([])
  }

  const find = () => prisma.note.findMany({ where: { secret: VALUE }, take: 5 })
  const remove = () => prisma.note.deleteMany({ where: { secret: VALUE } })

  test('more white space and parentheses make no difference', async () => {
    const alter = (sql) => sql.replace(`${SECRET} = $1`, `((${SECRET}\n=\t$1))`)
    expect(await altered(alter, find)).toMatchObject([{ secret: VALUE }])
  })

  test.each([
    ['a common table expression', find, /^/, 'WITH one AS (SELECT 1) '],
    ['a union', find, /^.*$/, '$& UNION $&'],
    ['a plain DISTINCT', find, 'SELECT', 'SELECT DISTINCT'],
    ['a locking clause', find, /$/, ' FOR UPDATE'],
    ['another form of limit', find, /LIMIT \S+/, 'LIMIT ALL'],
    ['an unknown operator', find, '= $1', '~ $$1'],
    ['an operator of several words', find, '= $1', 'IS NOT DISTINCT FROM $$1'],
    ['a function of the value', find, '= $1', '= md5($$1)'],
    ['a collation for the value', find, '= $1', '= $$1 COLLATE "C"'],
    ['a function of the column', find, `${SECRET} =`, `UPPER(${SECRET}) =`],
    ['the sides in the other order', find, `${SECRET} = $1`, `$$1 = ${SECRET}`],
    ['a sort by an expression', find, 'ORDER BY', `ORDER BY length(${SECRET}),`],
    ['a value for an untagged column', find, `${SECRET} =`, '"public"."Note"."kindRef" ='],
    ['a value among the results', find, 'SELECT', 'SELECT $$1::text,'],
    ['a delete with a second table', remove, 'WHERE', 'USING "public"."User" WHERE'],
  ])('%s is refused, and the value is not sent', async (_, call, part, replacement) => {
    const statements = await watch.during(async () => {
      const outcome = altered((sql) => sql.replace(part, replacement), call)
      await expect(outcome).rejects.toMatchObject(bambooError('BAMBOO_PRISMA_UNSUPPORTED', 'Upgrade prisma-bamboo'))
    })
    expectNoSecrets(statements)
    expect(await prisma.note.count()).toBe(1)
  })

  const where = { name: VALUE }
  const bySlug = { where: { slug: VALUE } }
  test.each([
    ['findMany', { where: { name: { in: [VALUE, 'x'], mode: 'insensitive' }, ssn: { contains: VALUE, gte: VALUE } } }],
    ['findMany', { where: { tags: { hasEvery: [VALUE] }, NOT: { ssn: { notIn: [VALUE] } } } }],
    [
      'findMany',
      { where: { posts: { some: bySlug.where } }, include: { posts: bySlug, _count: { select: { posts: bySlug } } } },
    ],
    ['findMany', { where, orderBy: { ssn: 'asc' }, cursor: { email: VALUE }, distinct: ['name'] }],
    ['findUnique', { where: { email: VALUE, ssn: VALUE } }],
    ['aggregate', { where, _max: { ssn: true } }],
    ['groupBy', { by: ['name'], having: { name: { startsWith: VALUE } } }],
    ['update', { where: { id: 1, ...where }, data: { posts: { updateMany: { ...bySlug, data: { views: 1 } } } } }],
    ['upsert', { where: { email: VALUE, ...where }, create: { email: VALUE }, update: { age: 1 } }],
    ['updateManyAndReturn', { where, data: { ssn: VALUE }, limit: 1 }],
  ])('%s(%j) finds the row, and sends neither a marker nor the value', async (method, args) => {
    const statements = await watch.during(async () => {
      expect(JSON.stringify(await prisma.user[method](args))).toContain(VALUE)
    })
    expect(statements).not.toEqual([])
    expectNoSecrets(statements)
  })
})
