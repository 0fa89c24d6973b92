import { openApp } from '../../support/open.js'
import { bambooError } from './twins.js'

const TERM = 'confidential'

let app, prisma

beforeAll(async () => {
  app = await openApp()
  prisma = app.prisma
  await prisma.user.create({ data: { email: 'ada', name: 'Ada', bio: 'Wrote programs' } })
})
afterAll(() => app.close())

const find = (args) => () => prisma.user.findMany(args)
const filter = (where) => find({ where })
const update = (data) => () => prisma.user.update({ where: { id: 1 }, data })

test.each([
  ['orderBy', 'User.name', find({ orderBy: { name: 'asc' } })],
  ['orderBy in a list', 'User.ssn', find({ orderBy: [{ id: 'asc' }, { ssn: { sort: 'asc', nulls: 'last' } }] })],
  ['orderBy through a relation', 'Profile.handle', find({ orderBy: { manager: { profile: { handle: 'asc' } } } })],
  ['orderBy in an include', 'Post.title', find({ include: { posts: { orderBy: { title: 'asc' } } } })],
  ['orderBy in a fluent call', 'Post.slug', () => prisma.user.findFirst().posts({ orderBy: { slug: 'asc' } })],
  [
    'orderBy from an untagged model',
    'Post.body',
    () => prisma.comment.findMany({ orderBy: { post: { body: 'asc' } } }),
  ],
  ['distinct', 'User.name', find({ distinct: 'name' })],
  ['distinct in a select', 'Post.slug', find({ select: { posts: { distinct: ['views', 'slug'] } } })],
  ['grouping', 'User.name', () => prisma.user.groupBy({ by: ['age', 'name'] })],
  ['min', 'User.email', () => prisma.user.aggregate({ _min: { email: true } })],
  ['max of a group', 'User.ssn', () => prisma.user.groupBy({ by: 'age', _max: { ssn: true } })],
  [
    'having on a max',
    'User.name',
    () => prisma.user.groupBy({ by: 'age', having: { name: { _max: { equals: TERM } } } }),
  ],
  [
    'ordering groups by a min',
    'User.name',
    () => prisma.user.groupBy({ by: 'age', orderBy: { _min: { name: 'asc' } } }),
  ],
  ...['lt', 'lte', 'gt', 'gte'].map((operator) => [operator, 'User.name', filter({ name: { [operator]: TERM } })]),
  ['a range inside not', 'User.bio', filter({ bio: { not: { gt: TERM } } })],
  ['a range in deleteMany', 'User.email', () => prisma.user.deleteMany({ where: { email: { gt: TERM } } })],
  ['a range through a relation', 'Team.code', filter({ OR: [{ teams: { some: { code: { lt: TERM } } } }] })],
  ['a value of an @encrypted field', 'User.ssn', filter({ ssn: TERM })],
  ['a pattern on an @encrypted field', 'User.ssn', filter({ NOT: { ssn: { contains: TERM } } })],
  ['an element of an @encrypted list', 'User.secrets', filter({ secrets: { has: TERM } })],
  ['a pattern without a letter or digit', 'User.bio', filter({ bio: { contains: '?!' } })],
  ['comparing with another field', 'User.name', () => filter({ name: { equals: prisma.user.fields.email } })()],
  [
    'comparing an untagged field with a tagged one',
    'Profile.handle',
    () => prisma.profile.findMany({ where: { name: { equals: prisma.profile.fields.handle } } }),
  ],
  ['writing a ref column', 'User.nameRef', update({ nameRef: TERM })],
  ['writing a ref list', 'User.tagsRef', update({ tagsRef: { push: TERM } })],
  [
    'writing a ref column in a nested create',
    'Profile.handleRef',
    update({ profile: { create: { handleRef: TERM } } }),
  ],
  [
    'a words filter after a write in the same batch',
    'User.bio',
    () => prisma.$transaction([update({ bio: TERM })(), filter({ bio: { contains: TERM } })()]),
  ],
])('%s is refused, naming %s and no value', async (_, field, call) => {
  const error = await call().then(
    () => undefined,
    (thrown) => thrown,
  )
  expect(error).toMatchObject(bambooError('BAMBOO_QUERY_UNSUPPORTED', field))
  expect(error.message).not.toContain(TERM)
  expect(await prisma.user.findMany()).toMatchObject([{ name: 'Ada', bio: 'Wrote programs' }])
})

test.each([
  ['a number', 'User.name', update({ name: 42 })],
  ['an object', 'User.ssn', update({ ssn: { set: { value: TERM } } })],
  ['a list for a scalar', 'User.name', update({ name: [TERM] })],
  ['a number in a list', 'User.tags', update({ tags: [TERM, 42] })],
  ['two list operators in one filter', 'User.tags', filter({ tags: { has: TERM, isEmpty: false } })],
  ['a number in a filter', 'User.name', filter({ name: { in: [TERM, 42] } })],
])('%s is an invalid argument, naming %s and no value', async (_, field, call) => {
  const error = await call().then(
    () => undefined,
    (thrown) => thrown,
  )
  expect(error).toMatchObject(bambooError('BAMBOO_ARGUMENT_INVALID', field))
  expect(error.message).not.toContain(TERM)
})

test.each([
  ['a misspelt operator', filter({ name: { contain: TERM } })],
  ['a misspelt list operation', update({ tags: { append: TERM } })],
  ['a misspelt field beside a tagged one', update({ name: TERM, nmae: 'x' })],
  ['a missing required field', () => prisma.user.create({ data: { name: TERM } })],
  ['null for a required field', update({ email: null, name: TERM })],
])('%s fails without showing the value', async (_, call) => {
  await expect(call()).rejects.toMatchObject({ message: expect.not.stringContaining(TERM) })
})
