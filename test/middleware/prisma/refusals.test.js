import { bambooError, useTwins } from './twins.js'

const TERM = 'confidential'

const twins = useTwins({ keepRows: true })

beforeAll(() => twins.same((db) => db.user.create({ data: { email: 'ada', name: 'Ada', bio: 'Wrote programs' } })))

const find = (args) => (db) => db.user.findMany(args)
const filter = (where) => find({ where })
const update = (data) => (db) => db.user.update({ where: { id: 1 }, data })

const errorOf = (call, db = twins.prisma) =>
  call(db).then(
    () => undefined,
    (thrown) => thrown,
  )

test.each([
  ['full-text search', 'User.bio', filter({ bio: { search: TERM } })],
  ['full-text search through a relation', 'Post.body', filter({ posts: { some: { body: { search: TERM } } } })],
  [
    'ordering by relevance',
    'User.bio',
    find({ orderBy: { _relevance: { fields: 'bio', search: TERM, sort: 'asc' } } }),
  ],
  ['writing a ref column', 'User.nameRef', update({ nameRef: TERM })],
  ['writing a ref list', 'User.tagsRef', update({ tagsRef: { push: TERM } })],
  [
    'writing a ref column in a nested create',
    'Profile.handleRef',
    update({ profile: { create: { handleRef: TERM } } }),
  ],
])('%s is refused, naming %s and no value', async (_, field, call) => {
  const error = await errorOf(call)
  expect(error).toMatchObject(bambooError('BAMBOO_QUERY_UNSUPPORTED', field))
  expect(error.message).not.toContain(TERM)
  expect(await twins.prisma.user.findMany()).toMatchObject([{ name: 'Ada', bio: 'Wrote programs' }])
})

test.each([
  ['a number', 'User.name', update({ name: 42 })],
  ['an object', 'User.ssn', update({ ssn: { set: { value: TERM } } })],
  ['a list for a scalar', 'User.name', update({ name: [TERM] })],
  ['a number in a list', 'User.tags', update({ tags: [TERM, 42] })],
  ['a number in a filter', 'User.name', filter({ name: { in: [TERM, 42] } })],
])('%s is an invalid argument, naming %s and no value', async (_, field, call) => {
  const error = await errorOf(call)
  expect(error).toMatchObject(bambooError('BAMBOO_ARGUMENT_INVALID', field))
  expect(error.message).not.toContain(TERM)
})

test.each([
  ['a misspelt list operation', update({ tags: { append: TERM } })],
  ['a misspelt field beside a tagged one', update({ name: TERM, nmae: 'x' })],
  ['a missing required field', (db) => db.user.create({ data: { name: TERM } })],
  ['null for a required field', update({ email: null, name: TERM })],
])('%s fails without showing the value', async (_, call) => {
  await expect(call(twins.prisma)).rejects.toMatchObject({ message: expect.not.stringContaining(TERM) })
})

test.each([
  ['a misspelt operator', filter({ name: { contain: TERM } })],
  ['two list operators in one filter', filter({ tags: { has: TERM, isEmpty: false } })],
])('%s fails as on plain Prisma, without showing the value', async (_, call) => {
  const [error, expected] = [await errorOf(call), await errorOf(call, twins.plain)]
  const reasonOf = ({ name, code, message }) => ({ name, code, reason: message.trim().split('\n').at(-1) })
  expect(reasonOf(error)).toEqual(reasonOf(expected))
  expect(error.message).not.toContain(TERM)
})
