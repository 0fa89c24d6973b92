// What the planner makes of long values, repeated queries, damaged rows and calls that Prisma merges or splits.
import pg from 'pg'
import { bamboo, baseClient } from '../../support/app.js'
import { runSql } from '../../support/database.js'
import { bambooError, useTwins } from './twins.js'

const twins = useTwins({ plan: 'auto' })
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at))
const kindsOf = async (call) => (await twins.prisma.$bamboo.explain(call)).steps.map(({ kind }) => kind)

/** Another instance, whose pool reports the parameters of every statement that it is given. */
function watchedClient(options = {}) {
  const sent = []
  class Client extends pg.Client {
    query(config, ...rest) {
      sent.push(config)
      return super.query(config, ...rest)
    }
  }
  const client = baseClient(twins.url, { pool: { Client } }).$extends(bamboo({ ...twins.options, ...options }))
  return { client, sent }
}

test('long texts send a search to the index long before their number would', async () => {
  const long = 'filler '.repeat(10_000)
  await twins.prisma.note.createMany({
    data: [...times(60, () => ({ text: long })), ...times(20, () => ({ text: 'needle' }))],
  })
  const { result, steps } = await twins.prisma.$bamboo.explain(() =>
    twins.prisma.note.searchEncrypted('needle', { field: 'text', take: 50 }),
  )
  expect(result).toHaveLength(20)
  expect(steps.map(({ kind }) => kind)).toContain('index')
  expect(steps.find(({ kind }) => kind === 'scan').rows).toBeLessThan(5)
})

test('a repeated scan ends up paying for the index, which is cached from then on', async () => {
  await twins.prisma.note.createMany({ data: times(400, (at) => ({ kind: at < 20 ? 'repeated' : 'other' })) })
  const plans = []
  for (let round = 0; round < 5; round++) {
    plans.push((await kindsOf(() => twins.prisma.note.count({ where: { kind: 'repeated' } }))).at(-1))
  }
  expect(plans).toEqual(['scan', 'scan', 'index', 'index', 'index'])
})

test('a value that does not open fails only the queries that the index cannot answer without it', async () => {
  await twins.prisma.note.createMany({
    data: times(40, (at) => ({ kind: at === 0 ? 'damaged' : 'sound', secret: 's' })),
  })
  const damage = (name) => `${name} = left(${name}, -8) || 'AAAAAAAA'`
  await runSql(
    twins.url,
    `SET session_replication_role = replica; UPDATE "Note" SET ${damage('kind')}, ${damage('secret')} WHERE id = 1`,
  )
  expect(await twins.prisma.note.count({ where: { kind: 'sound' } })).toBe(39)
  await expect(twins.prisma.note.count({ where: { secret: 's' } })).rejects.toMatchObject(
    bambooError('BAMBOO_VALUE_CORRUPT'),
  )
})

test('a list that Prisma splits may find nothing in its first part', async () => {
  await twins.same((db) => db.note.createMany({ data: [{ secret: 'last' }, { secret: 'other' }] }))
  const absent = times(33_000, (at) => `absent ${at}`)
  expect(await twins.same((db) => db.note.findMany({ where: { secret: { in: [...absent, 'last'] } } }))).toHaveLength(1)
  expect(await twins.ids('note', { secret: 'none' })).toEqual([])
})

test('findUnique calls of one tick share their statements if their tagged filters are the same', async () => {
  const posts = { create: ['T', 'U'].map((title) => ({ slug: title, title, body: '' })) }
  for (const email of times(30, String))
    await twins.same((db) => db.user.create({ data: { email, posts }, select: { id: true } }))
  const load = (db, titleOf) =>
    Promise.all(
      times(30, (at) => db.user.findUnique({ where: { id: at + 1 } }).posts({ where: { title: titleOf(at) } })),
    )

  const { client, sent } = watchedClient()
  await load(client, () => 'T')
  sent.length = 0
  expect(await load(client, (at) => 'TU'[at % 2])).toEqual(await load(twins.plain, (at) => 'TU'[at % 2]))
  // One by one, they would take three statements each.
  expect(sent.length).toBeLessThan(30)

  // Those that cannot be merged are not run one after another in a transaction, which would have a time limit.
  sent.length = 0
  const found = await Promise.all(
    times(5, (at) => client.user.findUnique({ where: { id: at + 1, ssn: { not: 'x' } } })),
  )
  expect(found).toEqual(times(5, () => null))
  expect(sent.map(({ text }) => text)).not.toContain('BEGIN')
  await client.$disconnect()
})

test('one of the findUnique calls of a tick may fail while the others succeed', async () => {
  const posts = { create: { slug: 's', title: 'T', body: '' } }
  await twins.same((db) => db.user.create({ data: { email: 'ada', posts }, select: { id: true } }))
  const outcomes = async (db, argsOf) =>
    (await Promise.allSettled([9, 1, 8].map((id) => db.user.findUniqueOrThrow(argsOf(id))))).map(
      ({ value, reason }) => value ?? reason.code,
    )
  for (const argsOf of [
    (id) => ({ where: { id, posts: { some: { title: 'T' } } }, select: { id: true } }),
    (id) => ({ where: { id }, select: { id: true, posts: { where: { title: 'T' } } } }),
  ]) {
    expect(await twins.same((db) => outcomes(db, argsOf))).toMatchObject(['P2025', { id: 1 }, 'P2025'])
  }
})

test('PostgreSQL is not told the order of a page, or whose values an untagged maximum passed over', async () => {
  await twins.prisma.note.createMany({ data: [...'dbeac', 'a'].map((secret) => ({ secret })) })
  const { client, sent } = watchedClient()
  const lists = () => sent.splice(0).flatMap(({ values = [] }) => values.filter(Array.isArray))

  const page = await client.note.findMany({ orderBy: [{ secret: 'asc' }, { id: 'asc' }], take: 4 })
  expect(page.map(({ id }) => id)).toEqual([4, 6, 2, 5])
  expect(lists()).toEqual([['2', '4', '5', '6']])

  const groups = await client.note.groupBy({ by: ['secret'], _max: { id: true }, orderBy: { secret: 'asc' }, take: 1 })
  expect(groups).toEqual([{ secret: 'a', _max: { id: 6 } }])
  expect(lists().flat()).not.toContain('4')
  await client.$disconnect()
})

test("the planner's work does not count against the default time limit of a batch", async () => {
  const options = { transactionOptions: { timeout: 200 } }
  const client = baseClient(twins.url, options).$extends(bamboo(twins.options))
  const batch = (where) => [client.$executeRaw`SELECT pg_sleep(0.4)`, client.note.count({ where })]
  expect(await client.$transaction(batch({ secret: 'x' }))).toEqual([1, 0])
  await expect(client.$transaction(batch({ rank: 1 }))).rejects.toMatchObject({ code: 'P2028' })
  await expect(client.$transaction(batch({ secret: 'x' }), { timeout: 100 })).rejects.toMatchObject({ code: 'P2028' })
  await client.$disconnect()
})

test('a cursor may give a tagged value beside its unique field', async () => {
  await twins.same((db) => db.note.createMany({ data: [...'cab'].map((kind) => ({ kind })) }))
  for (const orderBy of [{ id: 'asc' }, [{ kind: 'asc' }, { id: 'asc' }]]) {
    expect(await twins.same((db) => db.note.findMany({ cursor: { id: 2, kind: 'a' }, orderBy }))).not.toEqual([])
    expect(await twins.same((db) => db.note.findMany({ cursor: { id: 2, kind: 'b' }, orderBy }))).toEqual([])
  }
  const batch = twins.prisma.$transaction([twins.prisma.note.findMany({ cursor: { id: 2, kind: 'a' } })])
  await expect(batch).rejects.toMatchObject(bambooError('BAMBOO_QUERY_UNSUPPORTED', 'Note.kind'))
})

test('a pattern that ends in a backslash fails only for a value whose match reaches it', async () => {
  await twins.same((db) => db.note.create({ data: { kind: 'abc' } }))
  const where = (equals) => ({ kind: { equals, mode: 'insensitive' } })
  expect(await twins.ids('note', where('x\\'))).toEqual([])
  await expect(twins.plain.note.count({ where: where('a\\') })).rejects.toThrow('escape character')
  await expect(twins.prisma.note.count({ where: where('a\\') })).rejects.toMatchObject(
    bambooError('BAMBOO_ARGUMENT_INVALID', 'Note.kind'),
  )
})

test('without an index on the foreign key, only the related rows of the rows asked for are decrypted', async () => {
  const team = (at) => ({ email: `${at}`, reports: { create: times(10, (n) => ({ email: `${at}.${n}`, ssn: 'x' })) } })
  for (const data of times(4, team)) await twins.same((db) => db.user.create({ data, select: { id: true } }))
  const { client } = watchedClient({ maxScanRows: 25 })
  const some = { reports: { some: { ssn: 'x' } } }
  for (const args of [
    { take: 1, orderBy: { id: 'asc' }, select: { _count: { select: { reports: { where: { ssn: 'x' } } } } } },
    { where: { id: 2, manager: { is: { id: 1, ...some } } }, select: { id: true } },
  ]) {
    expect(await client.user.findMany(args)).toEqual(await twins.plain.user.findMany(args))
  }
  await expect(client.user.count({ where: some })).rejects.toMatchObject(
    bambooError('BAMBOO_LIMIT_EXCEEDED', 'User.ssn'),
  )
  await client.$disconnect()
})
