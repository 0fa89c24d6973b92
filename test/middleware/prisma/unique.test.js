import { useTwins } from './twins.js'

const twins = useTwins()
const { same, bothFail } = twins

const post = (slug) => ({ slug, body: '' })

test('a unique field selects rows for findUnique, connect, connectOrCreate and cursor', async () => {
  await same((db) => db.user.createMany({ data: [{ email: 'ada' }, { email: 'Ada' }, { email: 'bob' }] }))
  expect(await same((db) => db.user.findUnique({ where: { email: 'Ada' } }))).toMatchObject({ id: 2 })
  expect(await same((db) => db.user.findUnique({ where: { email: 'ADA' } }))).toBeNull()
  expect(await same((db) => db.user.findMany({ cursor: { email: 'Ada' }, orderBy: { id: 'asc' } }))).toHaveLength(2)

  const connectOrCreate = ['bob', 'eve'].map((email) => ({ where: { email }, create: { email } }))
  const data = { code: 'core', members: { connect: { email: 'ada' }, connectOrCreate } }
  const team = await same((db) => db.team.create({ data, include: { members: { orderBy: { id: 'asc' } } } }))
  expect(team.members.map((user) => user.email)).toEqual(['ada', 'bob', 'eve'])
  await bothFail('P2025', (db) => db.team.create({ data: { code: 'x', members: { connect: { email: 'nobody' } } } }))
})

test('a compound unique selects rows, and holds per author', async () => {
  for (const email of ['ada', 'bob']) {
    await same((db) => db.user.create({ data: { email, posts: { create: [post('one'), post('two')] } } }))
  }
  const where = { authorId_slug: { authorId: 2, slug: 'one' } }
  expect(await same((db) => db.post.findUnique({ where }))).toMatchObject({ id: 3 })
  expect(await same((db) => db.post.findMany({ cursor: where, orderBy: { id: 'asc' } }))).toHaveLength(2)
  const create = { ...post('one'), authorId: 2 }
  expect(await same((db) => db.post.upsert({ where, create, update: { views: 9 } }))).toMatchObject({ id: 3, views: 9 })
  await same((db) => db.comment.create({ data: { body: '', post: { connectOrCreate: { where, create } } } }))
  await bothFail('P2002', (db) => db.post.create({ data: create }))
  await bothFail('P2002', (db) => db.post.updateMany({ where: { authorId: 1 }, data: { slug: 'three' } }))
})

test('skipDuplicates skips values that exist and values that repeat', async () => {
  await same((db) => db.user.create({ data: { email: 'ada' } }))
  const data = ['ada', 'bob', 'bob', 'Bob'].map((email) => ({ email }))
  expect(await same((db) => db.user.createMany({ data, skipDuplicates: true }))).toEqual({ count: 2 })
})

test('a deleted value can be used again, before and after a drain and a vacuum', async () => {
  for (const between of [() => undefined, () => twins.prisma.$bamboo.drain(), () => twins.prisma.$bamboo.vacuum()]) {
    await same((db) => db.user.create({ data: { email: 'ada' } }))
    await bothFail('P2002', (db) => db.user.create({ data: { email: 'ada' } }))
    expect(await twins.ids('user', { email: { equals: 'ADA', mode: 'insensitive' } })).toHaveLength(1)
    await same((db) => db.user.delete({ where: { email: 'ada' } }))
    await between()
  }
})

test('concurrent upserts of a new value all succeed, on one row', async () => {
  const upsert = { where: { email: 'racing' }, create: { email: 'racing', age: 1 }, update: { age: { increment: 1 } } }
  await Promise.all(Array.from({ length: 20 }, () => twins.prisma.user.upsert(upsert)))
  expect(await twins.prisma.user.findMany()).toMatchObject([{ email: 'racing', age: 20 }])
})

test('one arguments object can be used again and is left unchanged', async () => {
  const args = { where: { email: 'ada' }, create: { email: 'ada', tags: ['a'] }, update: { tags: { push: 'b' } } }
  const before = JSON.stringify(args)
  await same((db) => db.user.upsert(args))
  expect(await same((db) => db.user.upsert(args))).toMatchObject({ tags: ['a', 'b'] })
  expect(JSON.stringify(args)).toBe(before)
})

test.each([
  ['a single field', (db) => db.user.create({ data: { email: 'ada' } })],
  ['a mapped field', (db) => db.profile.create({ data: { handle: 'ada' } })],
  ['a compound', (db) => db.post.create({ data: { ...post('one'), authorId: 1 } })],
  ['a nested write', (db) => db.team.create({ data: { code: 'x', members: { create: { email: 'ada' } } } })],
  ['a batch', (db) => db.$transaction([db.user.count(), db.user.create({ data: { email: 'ada' } })])],
])("P2002 on %s names the tagged field's constraint, as plain Prisma does", async (_, duplicate) => {
  const data = { email: 'ada', profile: { create: { handle: 'ada' } }, posts: { create: post('one') } }
  await same((db) => db.user.create({ data }))
  const failure = await same((db) =>
    duplicate(db).catch(({ name, code, meta, message }) => ({
      name,
      code,
      meta: JSON.parse(JSON.stringify(meta)),
      lastLine: message.split('\n').at(-1),
    })),
  )
  expect(failure).toMatchObject({ name: 'PrismaClientKnownRequestError', code: 'P2002' })
})
