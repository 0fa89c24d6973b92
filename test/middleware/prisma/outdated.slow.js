// An instance from before a field was tagged, running beside one that tags it.
import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { createExtension } from '#middleware/prisma/index.js'
import { CONTROL_LIFETIME_MS } from '#src/columns/control-snapshot.js'
import { appDatabase, baseClient } from '../../support/app.js'
import { runSql } from '../../support/database.js'
import { instanceOf, startApp } from '../../support/jobs.js'
import { bambooError } from './twins.js'

const refusal = (label) => bambooError('BAMBOO_SCHEMA_INVALID', `${label} is encrypted in the database`)
/** Stands for a pool whose connections are all taken. */
const stalled = { query: () => new Promise(() => {}), connect: () => new Promise(() => {}) }
const clients = []
let app

/** An instance whose schema has no tag at all, with one connection for Prisma. */
function withoutTags(url, options) {
  const spec = JSON.parse(
    readFileSync(new URL('../../support/app/generated/bamboo/spec.json', import.meta.url), 'utf8'),
  )
  for (const model of Object.values(spec.models)) Object.assign(model, { fields: {}, compounds: {} })
  clients.push(baseClient(url, { pool: { max: 1 } }).$extends(createExtension(spec, options)))
  return clients.at(-1)
}

beforeAll(async () => {
  app = await startApp()
  const posts = { create: { slug: 's', title: 'Title', body: 'b', comments: { create: { body: 'c' } } } }
  await app.prisma.user.create({ data: { email: 'ada', tags: ['t'], posts, profile: { create: { handle: 'h' } } } })
})
afterAll(() => Promise.all(clients.map((client) => client.$disconnect())))

const [id, title, select] = [1, 'Title', { id: true }]
const READING_TITLE = [
  (db) => db.post.findMany({ select: { title: true } }),
  (db) => db.comment.findFirst({ include: { post: { select: { title: true } } } }),
  (db) => db.user.findUnique({ where: { id } }).posts({ select: { title: true } }),
  (db) => db.post.findFirstOrThrow({ where: { OR: [{ NOT: { NOT: { title } } }] }, select }),
  (db) => db.comment.count({ where: { post: { author: { posts: { some: { title } } } } } }),
  (db) => db.comment.findMany({ orderBy: [{ post: { title: 'asc' } }] }),
  (db) => db.user.findMany({ select: { _count: { select: { posts: { where: { title } } } } } }),
  (db) => db.user.findMany({ select: { posts: { distinct: 'title', select } } }),
  (db) => db.post.findMany({ cursor: { id, title }, select }),
  (db) => db.post.groupBy({ by: ['title'] }),
  (db) => db.post.groupBy({ by: 'views', having: { title: { _min: { equals: title } } } }),
  (db) => db.post.aggregate({ _max: { title: true } }),
  (db) => db.post.deleteMany({ where: { title: { not: title } } }),
  (db) => db.user.update({ where: { id }, data: { posts: { deleteMany: { title: { not: title } } } }, select }),
  (db) => db.comment.update({ where: { id }, data: { post: { update: { where: { title }, data: { views: 9 } } } } }),
  (db) => db.comment.create({ data: { body: 'new', post: { connect: { id, title } } } }),
  (db) => db.comment.create({ data: { body: 'new', postId: id }, include: { post: { select: { title: true } } } }),
  (db) => db.post.update({ where: { id }, data: { views: 9 }, select: { title: true } }),
  (db) => db.$transaction([db.comment.deleteMany(), db.post.count({ where: { title } })]),
  (db) => db.$transaction([db.comment.deleteMany(), db.post.findMany({ select: { title: true } })]),
  (db) => db.$transaction((tx) => tx.post.count({ where: { title } })),
]

describe.each([
  ['lacks some tags', () => instanceOf(app, { 'Post.title': null, 'Profile.handle': null, 'User.tags': null })],
  ['has no tags', () => withoutTags(app.url, app.options)],
  ['has no tags and no settings', () => withoutTags(app.url)],
  ['has no tags and a pool that does not answer', () => withoutTags(app.url, { ...app.options, pool: stalled })],
])('an instance that %s', (_, open) => {
  let db
  beforeAll(() => {
    db = open()
  })

  test('neither returns nor compares ciphertext, and writes nothing in a call that would', async () => {
    for (const call of READING_TITLE.toReversed()) await expect(call(db)).rejects.toMatchObject(refusal('Post.title'))
    await expect(db.user.findMany({ select: { tags: true } })).rejects.toMatchObject(refusal('User.tags'))
    for (const call of [
      () => db.profile.findMany(),
      () => db.profile.delete({ where: { id } }),
      () => db.profile.count({ where: { name: { not: { equals: db.profile.fields.handle } } } }),
    ]) {
      await expect(call()).rejects.toMatchObject(refusal('Profile.handle'))
    }
    expect(await app.prisma.post.findMany({ include: { comments: true } })).toMatchObject([
      { title, views: 0, comments: [{ body: 'c' }] },
    ])
  })

  test('goes on using the other columns', async () => {
    const omit = { handle: true }
    // This text would pass for ciphertext, and `handle` is here a key of a Json value.
    const data = { name: 'bmb1.1.AAAAAAAA.1..AAAA', settings: { where: { handle: 'h' } } }
    expect(await db.profile.update({ where: { id }, data, omit })).toMatchObject(data)
    expect(await db.profile.findMany({ where: { settings: { equals: data.settings } }, omit })).toMatchObject([data])
    expect(await db.post.count({ where: { views: 0 }, select: { title: true } })).toEqual({ title: 1 })
    const created = await db.profile.create({ data: {} })
    expect(await db.profile.findUnique({ where: { id: created.id } })).toMatchObject({ handle: null })
    await app.prisma.profile.delete({ where: { id: created.id } })
  })

  test('keeps the order of the calls in a transaction while it reads the registrations', async () => {
    const ranks = await db.$transaction(
      async (tx) => {
        await sleep(CONTROL_LIFETIME_MS)
        const [, found] = await Promise.all([
          tx.note.create({ data: { rank: 7 } }),
          tx.$queryRaw`DELETE FROM "Note" RETURNING rank`,
        ])
        return found
      },
      { timeout: 60_000 },
    )
    expect(ranks).toEqual([{ rank: 7 }])
  })
})

test('nothing is refused while our tables are missing, or while a column holds only plaintext', async () => {
  const url = await appDatabase()
  const old = withoutTags(url)
  const count = (db) => db.note.count({ where: { kind: 'plain' } })
  await old.$transaction((tx) => tx.note.create({ data: { kind: 'plain' } }))
  const newer = instanceOf(app, { 'Note.kind': { migrating: true } }, { databaseUrl: url })
  expect(await count(newer)).toBe(1)
  await sleep(CONTROL_LIFETIME_MS)
  expect(await count(old)).toBe(1)

  await newer.$bamboo.backfill()
  await expect(count(old)).rejects.toMatchObject(refusal('Note.kind'))
})

test('an instance that has removed the tag of an empty column is not taken for an outdated one', async () => {
  const tagged = await startApp()
  await tagged.prisma.note.create({ data: { id, secret: 's' } })
  await runSql(tagged.url, 'UPDATE "Note" SET secret = NULL')
  const { note } = instanceOf(tagged, { 'Note.secret': null })
  expect(await note.upsert({ where: { id }, create: {}, update: { rank: 1 } })).toMatchObject({ rank: 1, secret: null })
  expect(await note.count({ where: { secret: 's' } })).toBe(0)
})
