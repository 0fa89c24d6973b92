import { Prisma } from '../../support/app.js'
import { runSql } from '../../support/database.js'
import { useTwins } from './twins.js'

const ADA = {
  email: 'ada@example.org',
  name: 'Ada',
  ssn: '078-05-1120',
  secrets: ['one', 'two'],
  profile: { create: { handle: 'countess', name: 'Untagged' } },
  posts: { create: { slug: 'notes', body: 'On the engine', comments: { create: { body: 'Untagged' } } } },
}

describe('results', () => {
  const twins = useTwins()
  const { same } = twins

  beforeEach(() => same((db) => db.user.create({ data: ADA })))

  test('only the tagged one of two fields with the same name is touched', async () => {
    const include = { post: { include: { author: { select: { name: true, profile: true } } } } }
    expect(await same((db) => db.comment.findFirst({ where: { body: 'Untagged' }, include }))).toMatchObject({
      body: 'Untagged',
      post: { body: 'On the engine', author: { name: 'Ada', profile: { name: 'Untagged', handle: 'countess' } } },
    })
    const raw = await runSql(twins.url, 'SELECT p.name, c.body FROM profiles p, "Comment" c')
    expect(raw).toEqual([{ name: 'Untagged', body: 'Untagged' }])
  })

  test("a fluent call's result is opened as the model that it ends on", async () => {
    const comment = (db) => db.comment.findUnique({ where: { id: 1 } })
    expect(await same((db) => comment(db).post().author())).toMatchObject({ name: 'Ada', secrets: ['one', 'two'] })
    expect(await same((db) => comment(db).post().author().profile())).toMatchObject({ name: 'Untagged' })
    expect(
      await same((db) =>
        comment(db)
          .post()
          .author()
          .posts({ where: { slug: 'notes' } }),
      ),
    ).toHaveLength(1)
    expect(await same((db) => comment(db).post().author().manager())).toBeNull()
  })

  test('no ref column shows, at any depth', async () => {
    const user = await twins.prisma.user.findFirst({ include: { profile: true, posts: { include: { author: true } } } })
    expect(JSON.stringify(user)).not.toContain('Ref"')
  })

  test('counts of a tagged field and filtered relation counts are plain numbers', async () => {
    expect(await same((db) => db.user.count({ select: { name: true, bio: true } }))).toEqual({ name: 1, bio: 0 })
    const select = { _count: { select: { posts: { where: { body: { contains: 'engine' } } } } } }
    expect(await same((db) => db.user.findFirst({ select }))).toEqual({ _count: { posts: 1 } })
  })

  test('JSON, DbNull, Decimal, Date and bytes pass untouched, even with keys named like tagged fields', async () => {
    const settings = { handle: 'in JSON', handleRef: 'x', user: { email: 'in JSON' }, set: { handle: null } }
    const data = { settings, balance: new Prisma.Decimal('1.25'), born: new Date(0), photo: Uint8Array.of(0, 255) }
    const profile = await same((db) => db.profile.update({ where: { handle: 'countess' }, data }))
    expect(profile).toMatchObject(data)
    const { balance, born, photo } = data
    expect(
      await twins.ids('profile', { handle: 'countess', settings: { equals: settings }, balance, born, photo }),
    ).toEqual([1])

    await same((db) => db.profile.updateMany({ data: { handle: 'new', settings: Prisma.DbNull } }))
    expect(await twins.ids('profile', { handle: 'new', settings: { equals: Prisma.DbNull } })).toEqual([1])
    expect(await twins.ids('profile', { handle: 'new', settings: { equals: Prisma.JsonNull } })).toEqual([])
  })

  test('a value that looks like an envelope comes back as typed', async () => {
    const [{ name: envelope }] = await runSql(twins.url, 'SELECT name FROM "User"')
    const data = { name: envelope, ssn: envelope, tags: [envelope] }
    expect(await same((db) => db.user.update({ where: { id: 1 }, data }))).toMatchObject(data)
    expect(await twins.ids('user', { name: envelope })).toEqual([1])
  })

  test('a byte order mark, combining marks and astral characters survive', async () => {
    const name = '\ufeffe\u0301 🎋 \u{10ffff}'
    expect(await same((db) => db.user.update({ where: { id: 1 }, data: { name } }))).toMatchObject({ name })
  })
})

describe('a global omit', () => {
  const twins = useTwins({ client: { omit: { user: { ssn: true, bio: true }, post: { id: true } } } })
  const { same } = twins

  test('hides tagged fields until a call asks for them, and they can still be filtered on', async () => {
    expect(await same((db) => db.user.create({ data: { ...ADA, bio: 'Wrote programs' } }))).not.toHaveProperty('ssn')
    const where = { bio: { contains: 'program' }, posts: { some: { body: { startsWith: 'On the' } } } }
    expect(await same((db) => db.user.findFirst({ where, omit: { ssn: false } }))).toMatchObject({ ssn: ADA.ssn })
    expect(await twins.prisma.user.searchEncrypted('programs')).toEqual(await twins.plain.user.findMany())
  })
})
