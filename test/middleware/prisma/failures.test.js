import { baseClient, extendedClient, newKeys } from '../../support/app.js'
import { runSql } from '../../support/database.js'
import { openApp } from '../../support/open.js'
import { bambooError } from './twins.js'

const keys = newKeys()
let app, prisma

beforeAll(async () => {
  app = await openApp({ keys, plan: 'index' })
  prisma = app.prisma
})
afterAll(() => app.close())

/** Changes a row as someone with full access to the database could, past the triggers. */
function tamper(id, assignments) {
  return runSql(app.url, `SET session_replication_role = replica; UPDATE "Note" SET ${assignments} WHERE id = ${id}`)
}

test('the database refuses plaintext from a client without the extension', async () => {
  const { id } = await prisma.note.create({ data: { kind: 'sealed' } })
  const base = baseClient(app.url)
  try {
    for (const data of [{ kind: 'plain' }, { secret: 'plain' }, { labels: ['plain'] }]) {
      const field = Object.keys(data)[0]
      await expect(base.note.create({ data })).rejects.toThrow(new RegExp(`BAMBOO_VALUE_NOT_ENCRYPTED.*${field}`))
      await expect(base.note.update({ where: { id }, data })).rejects.toThrow('BAMBOO_VALUE_NOT_ENCRYPTED')
    }
    expect(await base.note.update({ where: { id }, data: { rank: 1 } })).toMatchObject({ rank: 1 })
  } finally {
    await base.$disconnect()
  }
})

test.each([
  ['missing', undefined, 'BAMBOO_KEY_MISSING'],
  ['cut', keys.slice(0, -12), 'BAMBOO_KEY_INVALID'],
  ['foreign', newKeys(), 'BAMBOO_KEY_MISMATCH'],
])('with a %s key, reads, searches and writes fail with a code and store nothing', async (_, otherKeys, code) => {
  const { id } = await prisma.note.create({ data: { kind: 'sealed' } })
  const before = await prisma.note.count()
  for (const call of [
    (db) => db.note.findUnique({ where: { id } }),
    (db) => db.note.count({ where: { kind: 'sealed' } }),
    (db) => db.note.create({ data: { kind: 'other' } }),
    (db) => db.note.create({ data: { secret: 'other' } }),
  ]) {
    let other
    const attempt = async () => call((other = extendedClient({ databaseUrl: app.url, keys: otherKeys })))
    await expect(attempt().finally(() => other?.$disconnect())).rejects.toMatchObject(bambooError(code))
  }
  expect(await prisma.note.count()).toBe(before)
})

test.each([
  ['altered', `secret = overlay(secret placing 'AAAAAAAA' from length(secret) - 12)`, 'BAMBOO_VALUE_CORRUPT'],
  ['cut short', 'secret = left(secret, -8)', 'BAMBOO_VALUE_CORRUPT'],
  ['copied from another column', 'secret = kind', 'BAMBOO_VALUE_CORRUPT'],
  ['replaced by plaintext', `secret = 'planted'`, 'BAMBOO_VALUE_NOT_ENCRYPTED'],
])('ciphertext that was %s is an error that names the field', async (_, assignments, code) => {
  const { id } = await prisma.note.create({ data: { kind: 'sealed', secret: 'sealed' } })
  await tamper(id, assignments)
  await expect(prisma.note.findUnique({ where: { id } })).rejects.toMatchObject(bambooError(code, 'Note.secret'))
  expect(await prisma.note.findUnique({ where: { id }, select: { kind: true } })).toEqual({ kind: 'sealed' })
})

test('two clients with two databases and two keyrings share nothing', async () => {
  const other = await openApp({ plan: 'index' })
  try {
    const clients = [prisma, other.prisma]
    // Enough rows to fill a segment, whose refs may be cached.
    const rows = (rank) => Array.from({ length: 40 + rank }, () => ({ kind: 'common', text: `only${rank}`, rank }))
    await Promise.all(clients.map((db, rank) => db.note.createMany({ data: rows(rank) })))
    await Promise.all(clients.map((db, age) => db.user.create({ data: { email: 'same', age } })))
    for (const rank of [0, 1, 0, 1]) {
      const db = clients[rank]
      expect(await db.note.findMany({ where: { kind: 'common' } })).toMatchObject(rows(rank))
      expect(await db.note.searchEncrypted('only*')).toHaveLength(40 + rank)
      expect(await db.user.findUnique({ where: { email: 'same' } })).toMatchObject({ age: rank })
    }
  } finally {
    await other.close()
  }
})
