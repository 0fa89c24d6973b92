// Calls whose outcome must equal plain Prisma's at every stage of a migration.
import { hold } from '../support/jobs.js'

const NAMES = ['Ann', 'Bob', 'ann', '', null, '50%_off']
const BIOS = ['Mild asthma', 'severe ASTHMA, smoker', 'Smoker', null, 'none']
const TAGS = [['vip'], ['vip', 'new'], [], ['new', 'old', 'new']]

/** Rows with ids 1 to 12. Every fourth has NULL for its lists. */
export async function seed(prisma) {
  for (let id = 1; id <= 12; id++) {
    const lists = {
      tags: TAGS[id % 5],
      aliases: [`Alias${id % 3}`],
      quotes: ['to be', `or ${id}`],
      secrets: [`s${id}`],
    }
    await prisma.user.create({
      data: {
        ...{
          id,
          email: `User${id}@example.org`,
          name: NAMES[id % 6],
          bio: BIOS[id % 5],
          ssn: id % 3 ? `ssn ${id}` : null,
        },
        ...(id % 4 === 0 ? {} : lists),
        posts: { create: { id, slug: `slug${id % 2}`, title: `Title ${id % 3}`, body: `body of post ${id}` } },
      },
    })
  }
}

const FILTERS = [
  {},
  { email: 'User3@example.org' },
  { email: { equals: 'USER4@example.org', mode: 'insensitive' } },
  { email: { in: ['User1@example.org', 'User2@example.org', 'nobody'] } },
  { email: { startsWith: 'User1' } },
  { name: 'Ann' },
  { name: '' },
  { name: null },
  { name: { not: 'Ann' } },
  { name: { not: 'nobody' } },
  { name: { notIn: ['Bob', ''] } },
  { name: { contains: 'N', mode: 'insensitive' } },
  { name: { endsWith: '\\_off' } },
  { NOT: { OR: [{ name: 'Bob' }, { bio: { contains: 'asthma' } }] } },
  { bio: 'Smoker' },
  { bio: { contains: 'smok', mode: 'insensitive' } },
  { name: { gte: 'Ann', lt: 'ann' } },
  { bio: { contains: ',' } },
  { ssn: null },
  { ssn: 'ssn 4' },
  { NOT: { ssn: { endsWith: '1' } } },
  { secrets: { has: 's5' } },
  { tags: { has: 'vip' } },
  { tags: { hasEvery: ['vip', 'new'] } },
  { tags: { hasSome: ['old', 'pushed'] } },
  { tags: { equals: ['vip', 'new'] } },
  { tags: { equals: ['vip', 'new', 'pushed'] } },
  { tags: { isEmpty: true } },
  { NOT: { tags: { has: 'new' } } },
  { NOT: { tags: { equals: ['vip'] } } },
  { quotes: { has: 'or 7' } },
  { posts: { some: { slug: 'slug1' } } },
  { posts: { every: { title: 'Title 2' } } },
  { posts: { none: { body: { contains: 'post 1' } } } },
]

const word = (text) => ({ bio: { contains: text, mode: 'insensitive' } })
const SEARCHES = [
  ['asthma', {}, word('asthma')],
  ['user5@example.org', {}, { id: 5 }],
  [{ all: ['asth*'], none: ['smoker'] }, { field: 'bio' }, { ...word('asthma'), NOT: word('smoker') }],
  [{ any: ['mild', 'smoker'] }, { field: 'bio' }, { OR: [word('mild'), word('smoker')] }],
  [{ all: ['vip', 'new'] }, { field: 'tags' }, { tags: { hasEvery: ['vip', 'new'] } }],
]

const orderBy = { id: 'asc' }
const everything = ({ user }) => user.findMany({ orderBy, include: { posts: { orderBy } } })
const READS = [
  everything,
  ({ user }) => user.findMany({ orderBy: [{ name: 'desc' }, { email: 'asc' }], skip: 1, take: 8 }),
  ({ user }) => user.findMany({ orderBy, distinct: 'name' }),
  ({ user }) => user.groupBy({ by: 'name', orderBy: { name: 'asc' }, _count: true, _max: { email: true } }),
]
const post = (id, slug) => ({ id: 100, authorId: id, slug, body: 'new' })

/** Rows 1 and 2 stand for the two halves of a column that is half converted. */
const WRITES = [1, 2].flatMap((id) => {
  const email = `User${id}@example.org`
  return [
    ({ user }) => user.findUnique({ where: { email } }),
    ({ user }) => user.create({ data: { id: 100, email } }),
    ({ user }) => user.createMany({ data: [{ id: 100, email }], skipDuplicates: true }),
    ({ user }) => user.update({ where: { id: 5 }, data: { email } }),
    ({ user }) => user.update({ where: { email }, data: { email, name: 'Ann', tags: { push: 'vip' } } }),
    ({ user }) => user.upsert({ where: { email }, create: { id: 100, email }, update: { bio: 'asthma' } }),
    (tx) => tx.post.create({ data: post(id, `slug${id % 2}`) }),
    (tx) => tx.post.create({ data: post(id, 'other') }),
    (tx) => tx.post.delete({ where: { authorId_slug: { authorId: id, slug: `slug${id % 2}` } } }),
  ]
})
WRITES.push(
  ({ user }) => user.create({ data: { id: 100, email: 'fresh@example.org', name: 'Ann', tags: ['vip'] } }),
  ({ user }) => user.updateMany({ where: { name: { not: 'Ann' } }, data: { name: 'Ann' } }),
  ({ user }) => user.updateMany({ where: { NOT: { tags: { has: 'vip' } } }, data: { tags: { push: ['vip'] } } }),
  ({ user }) => user.updateMany({ data: { name: null, tags: [], secrets: { push: 'more' } } }),
  ({ user }) => user.deleteMany({ where: { email: { notIn: ['User1@example.org', 'User2@example.org'] } } }),
  ({ user }) => user.deleteMany({ where: { NOT: { bio: { contains: 'asthma' } } } }),
  ({ user }) => user.deleteMany({ where: { posts: { none: { slug: 'slug1' } } } }),
)

async function tried(prisma, write) {
  const { tx, rollBack } = await hold(prisma)
  try {
    const result = await write(tx)
    const found = await tx.user.findMany({ where: { name: 'Ann', tags: { has: 'vip' } }, orderBy })
    return { result, found, rows: await everything(tx) }
  } catch (error) {
    return { code: error.code ?? error.message }
  } finally {
    await rollBack()
  }
}

/** Compares reads, filters, searches and writes on the two clients. The writes are rolled back. */
export async function expectSameAnswers(prisma, plain) {
  for (const read of READS) {
    const [result, wanted] = await Promise.all([prisma, plain].map(read))
    expect({ read: String(read), result }).toEqual({ read: String(read), result: wanted })
  }
  for (const where of FILTERS) {
    const [rows, wanted] = await Promise.all([prisma, plain].map(({ user }) => user.findMany({ where, orderBy })))
    expect({ where, rows }).toEqual({ where, rows: wanted })
  }
  for (const [query, args, where] of SEARCHES) {
    const rows = await prisma.user.searchEncrypted(query, { ...args, orderBy })
    expect({ query, rows }).toEqual({ query, rows: await plain.user.findMany({ where, orderBy }) })
  }
  for (const write of WRITES) {
    const [outcome, wanted] = await Promise.all([prisma, plain].map((client) => tried(client, write)))
    expect({ write: String(write), ...outcome }).toEqual({ write: String(write), ...wanted })
  }
}
