// The operators that no index answers by itself: each needs the values, and gives plain Prisma's answer.
import { PLANS, useTwins } from './twins.js'

const NAMES = ['Eve', 'Ada', 'bob', 'Ada', null, 'Cy']

function userData(name, at) {
  const post = (slug, views) => ({ slug, views, title: `Title ${views}`, body: `${9 - at} ${slug}` })
  return {
    email: at === 2 ? name : `${7 - at}@example.org`,
    name,
    bio: at % 2 ? 'Wrote programs' : 'Really?!',
    ssn: at % 3 ? `ssn ${9 - at}` : null,
    secrets: [`secret ${at % 2}`],
    age: at % 2,
    managerId: at > 0 ? at : null,
    profile: { create: { handle: `handle ${9 - at}`, name: `handle ${at + 1}` } },
    teams: { create: { code: `team ${at}` } },
    posts: { create: [post('m', 2), post('z', 1), { ...post('a', 1), comments: { create: { body: '' } } }] },
  }
}

const id = { id: 'asc' }
const find = (args) => (db) => db.user.findMany({ orderBy: id, ...args })
const filter = (where) => find({ where })
const group = (args) => (db) => db.user.groupBy({ by: 'age', orderBy: { age: 'asc' }, ...args })

describe.each(PLANS)('under the plan %s', (plan) => {
  const { same, ids } = useTwins({ plan, keepRows: true })

  beforeAll(async () => {
    for (const data of NAMES.map(userData)) await same((db) => db.user.create({ data }))
  })

  test.each([
    ['orderBy', find({ orderBy: [{ name: 'asc' }, id] })],
    ['orderBy in a list', find({ orderBy: [{ age: 'asc' }, { ssn: { sort: 'asc', nulls: 'first' } }] })],
    ['orderBy through a relation', find({ orderBy: { manager: { profile: { handle: 'asc' } } } })],
    ['orderBy in an include', find({ include: { posts: { orderBy: [{ title: 'asc' }, id] } } })],
    ['orderBy in a fluent call', (db) => db.user.findFirst({ orderBy: id }).posts({ orderBy: { slug: 'asc' } })],
    ['orderBy from an untagged model', (db) => db.comment.findMany({ orderBy: { post: { body: 'asc' } } })],
    ['distinct', find({ distinct: 'name' })],
    ['distinct in a select', find({ select: { posts: { distinct: ['views', 'title'], orderBy: id } } })],
    ['grouping', group({ by: ['age', 'name'], orderBy: [{ age: 'asc' }, { name: 'asc' }], _count: true })],
    ['min', async (db) => [await db.user.aggregate({ _min: { email: true } })]],
    ['max of a group', group({ _max: { ssn: true } })],
    ['having on a max', group({ having: { name: { _max: { equals: 'Cy' } } } })],
    ['ordering groups by a min', group({ orderBy: { _min: { name: 'asc' } } })],
    ...['lt', 'lte', 'gt', 'gte'].map((operator) => [operator, filter({ name: { [operator]: 'Cy' } })]),
    ['a range inside not', filter({ bio: { not: { gt: 'S' } } })],
    ['a range through a relation', filter({ OR: [{ teams: { some: { code: { lt: 'team 2' } } } }] })],
    ['a value of an @encrypted field', filter({ ssn: 'ssn 8' })],
    ['a pattern on an @encrypted field', filter({ NOT: { ssn: { contains: '8' } } })],
    ['an element of an @encrypted list', filter({ secrets: { has: 'secret 1' } })],
    ['a pattern without a letter or digit', filter({ bio: { contains: '?!' } })],
    ['comparing with another field', (db) => filter({ name: { equals: db.user.fields.email } })(db)],
    [
      'comparing an untagged field with a tagged one',
      (db) => db.profile.findMany({ where: { name: { equals: db.profile.fields.handle } } }),
    ],
  ])('%s', async (_, call) => {
    expect(await same(call)).not.toHaveLength(0)
  })

  test('a range in deleteMany', async () => {
    expect(await same((db) => db.user.deleteMany({ where: { email: { lt: '4' } } }))).toEqual({ count: 2 })
    expect(await ids('user', {})).toEqual([1, 2, 3, 4])
  })
})
