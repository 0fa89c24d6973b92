import { Prisma } from '../../../support/app.js'
import { leaksIn } from '../../../support/database.js'
import { unextended } from '../../../support/jobs.js'
import { bambooError, useTwins } from '../twins.js'
import { insertInto } from './sql.js'

const twins = useTwins({ rawSql: 'error', maxValueBytes: 100, maxKeywordsPerValue: 5 })
const raw = () => twins.prisma.$bamboo.raw
const invalid = (text) => bambooError('BAMBOO_ARGUMENT_INVALID', text)

const USERS = [
  { email: 'ada@example.com', name: 'Ada', bio: 'writes programs', ssn: '', tags: ['x', 'y'], secrets: ['s'], age: 36 },
  { email: 'bob@example.com', name: null, tags: [] },
  { email: 'cy@example.com', name: 'Cy', tags: ['y'], age: 36 },
]
const seed = () => twins.same((db) => db.user.createMany({ data: USERS }))

describe('open', () => {
  test('returns copies with what plain Prisma reads', async () => {
    await seed()
    const read = (db) => db.$queryRaw`SELECT id, email AS e, name, ssn, tags, secrets FROM "User" ORDER BY id`
    const rows = (await read(twins.prisma)).map(Object.freeze)
    const labels = { e: 'User.email', name: 'User.name', ssn: 'User.ssn', tags: 'User.tags', secrets: 'User.secrets' }
    expect(await raw().open(rows, labels)).toEqual(await read(twins.plain))
    expect(rows[0].tags[0]).toMatch(/^bmb1\./)
    expect(await raw().open([], labels)).toEqual([])
  })

  test('says what is wrong with its arguments', async () => {
    await seed()
    const rows = await twins.prisma.$queryRaw`SELECT id, email FROM "User"`
    for (const [args, error] of [
      [[[], { email: 'User.mail' }], invalid('"User.mail" is not a tagged field. Those are User.email, ')],
      [[rows, { name: 'User.name' }], invalid('no column "name" to open as User.name')],
      [[rows, { id: 'User.name' }], invalid('"id" holds no text')],
      [[rows[0], { email: 'User.email' }], invalid('takes a list of rows')],
      [[rows], invalid('takes a list of rows')],
      [[rows, { email: 'User.name' }], bambooError('BAMBOO_VALUE_CORRUPT', 'User.name')],
      [[[{ email: 'plain' }], { email: 'User.email' }], bambooError('BAMBOO_VALUE_NOT_ENCRYPTED', 'User.email')],
    ]) {
      await expect(raw().open(...args)).rejects.toMatchObject(error)
    }
  })
})

describe('seal', () => {
  test('gives rows that are read and found like those that Prisma wrote', async () => {
    await twins.plain.user.createMany({ data: USERS })
    for (const data of USERS) {
      const row = await raw().seal('User', data)
      expect(leaksIn(JSON.stringify(row), [data.email, 'writes programs'])).toEqual([])
      await twins.prisma.$executeRaw(insertInto('User', row))
    }
    await twins.same((db) => db.user.findMany({ orderBy: { id: 'asc' } }))
    expect(await twins.same((db) => db.user.findUnique({ where: { email: 'cy@example.com' } }))).not.toBeNull()
    expect(await twins.prisma.user.searchEncrypted('programs')).toMatchObject([{ id: 1 }])
    expect(await twins.prisma.$bamboo.verify()).toMatchObject({ ok: true })
  })

  test('keys the values by column, and keeps the ref of a unique one', async () => {
    await twins.prisma.profile.create({ data: { handle: 'ada' } })
    const born = new Date()
    const row = await raw().seal('Profile', { handle: 'ada', name: 'Ada', born, photo: undefined })
    const [{ ref }] = await twins.prisma.$queryRaw`SELECT user_handle_ref AS ref FROM profiles`
    expect(row).toEqual({ user_handle: expect.stringMatching(/^bmb1\./), user_handle_ref: ref, name: 'Ada', born })
    await expect(twins.prisma.$executeRaw(insertInto('profiles', row))).rejects.toThrow('23505')
    expect(await raw().seal('Profile', { handle: null })).toEqual({ user_handle: null, user_handle_ref: null })
  })

  test('says what is wrong with its arguments', async () => {
    for (const [args, error] of [
      [['user', {}], invalid('"user" is not a model with tagged fields')],
      [['User', [{}]], invalid('one row')],
      [['User', { emial: 'a' }], invalid('User has no scalar field "emial"')],
      [['User', { posts: {} }], invalid('no scalar field "posts"')],
      [['User', { name: 5 }], invalid('User.name')],
      [['User', { tags: { push: 'a' } }], invalid('User.tags')],
      [['User', { ssn: 'x'.repeat(101) }], bambooError('BAMBOO_LIMIT_EXCEEDED', 'maxValueBytes')],
      [['User', { bio: 'a b c d e f g' }], bambooError('BAMBOO_LIMIT_EXCEEDED', 'maxKeywordsPerValue')],
      [['User', { nameRef: 'a' }], bambooError('BAMBOO_QUERY_UNSUPPORTED', 'ref column')],
    ]) {
      await expect(raw().seal(...args)).rejects.toMatchObject(error)
    }
  })
})

describe('where', () => {
  const idsIn = (rows) => rows.map(({ id }) => id)
  const select = (db, condition) => db.$queryRaw`SELECT id FROM "User" WHERE ${condition} ORDER BY id`
  beforeEach(seed)

  test('is a Prisma.Sql without plaintext, which nests, joins and can be negated', async () => {
    const ada = await raw().where('User', { email: { startsWith: 'ada@example' } })
    const tagged = await raw().where('User', { tags: { has: 'y' }, age: 36 })
    const cy = await raw().where('User', { name: 'Cy' })
    expect(ada).toBeInstanceOf(Prisma.empty.constructor)
    expect(JSON.stringify(ada.inspect())).not.toContain('ada@example')
    expect(idsIn(await select(twins.prisma, Prisma.join([ada, tagged], ' AND ')))).toEqual([1])
    expect(idsIn(await select(twins.prisma, Prisma.join([ada, cy, ada], ' OR ')))).toEqual([1, 3])
    expect(idsIn(await select(twins.prisma, Prisma.sql`NOT ${cy}`))).toEqual([1])
    expect(idsIn(await select(twins.prisma, Prisma.sql`${cy} IS NULL`))).toEqual([2])
  })

  test('takes any text as the alias', async () => {
    for (const alias of ['U', 'a" OR true --', '$1 ? /* )bamboo */']) {
      const condition = await raw().where('User', { name: 'Cy' }, { alias })
      const name = Prisma.raw(`"${alias.replaceAll('"', '""')}"`)
      expect(await twins.prisma.$queryRaw`SELECT id FROM "User" ${name} WHERE NOT ${condition}`).toEqual([{ id: 1 }])
    }
  })

  test('is evaluated when its statement runs, in the transaction of that', async () => {
    const db = twins.prisma
    const condition = await raw().where('User', { name: 'Cy' })
    await db.user.update({ where: { id: 1 }, data: { name: 'Cy' } })
    await db.user.update({ where: { id: 3 }, data: { name: 'Di' } })
    expect(idsIn(await select(db, condition))).toEqual([1])

    const rename = (on, id) => on.user.update({ where: { id }, data: { name: 'Cy' } })
    const [, inBatch] = await db.$transaction([rename(db, 2), select(db, condition), rename(db, 3)])
    expect(idsIn(inBatch)).toEqual([1, 2])
    const deleted = await db.$transaction(async (tx) => {
      await tx.user.create({ data: { email: 'new', name: 'Cy' } })
      return tx.$executeRaw`DELETE FROM "User" WHERE ${await tx.$bamboo.raw.where('User', { name: 'Cy' })}`
    })
    expect(deleted).toBe(4)
  })

  test('is not overtaken by the later calls of its transaction', async () => {
    const isCy = await raw().where('User', { name: 'Cy' })
    const results = await twins.prisma.$transaction((tx) =>
      Promise.all([
        tx.$executeRaw`UPDATE "User" SET age = 1 WHERE ${isCy}`,
        tx.$queryRaw`SELECT id FROM "User" WHERE age = 1`,
      ]),
    )
    expect(results).toEqual([1, [{ id: 3 }]])
  })

  test('passes through query hooks, and does not hide the rest of its statement from the guard', async () => {
    const hooked = twins.prisma.$extends({ query: { $allOperations: ({ args, query }) => query(args) } })
    const condition = await hooked.$bamboo.raw.where('User', { name: 'Cy' })
    expect(idsIn(await select(hooked, condition))).toEqual([3])
    await expect(select(hooked, Prisma.sql`${condition} AND ssn = '' AND ${condition}`)).rejects.toThrow(
      'compares User.ssn',
    )
  })

  test("keeps Prisma's error for a statement that fails", async () => {
    const condition = await raw().where('User', { name: 'Cy' })
    await expect(select(twins.prisma, Prisma.sql`${condition} AND nothing`)).rejects.toMatchObject({ code: 'P2010' })
  })

  test('fails on a client without the extension', async () => {
    const condition = await raw().where('User', { name: 'Cy' })
    await expect(select(unextended(twins), condition)).rejects.toThrow('works only on the client that')
  })

  test('says what is wrong with its arguments', async () => {
    for (const [args, error] of [
      [['Comment', {}], invalid('"Comment" is not a model with tagged fields')],
      [['User'], invalid('must be an object')],
      [['User', {}, { alias: '' }], invalid('alias')],
      [['User', { name: 5 }], invalid('User.name')],
      [['User', { emial: 'a' }], { name: 'PrismaClientValidationError' }],
    ]) {
      await expect(raw().where(...args)).rejects.toMatchObject(error)
    }
  })
})
