// Another client writes at a chosen moment in the middle of a call.
import { useTwins } from '../../middleware/prisma/twins.js'
import { extendedClient } from '../../support/app.js'
import { kindsOf, rowsOf, untilWaiting, watchStatements } from './observe.js'

const orderBy = { id: 'asc' }
const idsOf = (rows) => rows.map(({ id }) => id)
const LONG = { timeout: 100_000, maxWait: 100_000 }

const watch = watchStatements()
// `kind` and `labels` are answered by the index, and `secret`, which has none, by a scan.
const twins = useTwins({ plan: 'index', client: watch.client })
let other
beforeAll(() => void (other = extendedClient({ ...twins.options, client: undefined })))
afterAll(() => other.$disconnect())

/** Runs `call`, and lets the other client write just before the first statement that matches. */
async function interleaved(pattern, write, call) {
  let hasWritten = false
  watch.before(pattern, async () => (hasWritten = Boolean(await write(other))))
  const explained = await twins.prisma.$bamboo.explain(() => call(twins.prisma))
  expect(hasWritten).toBe(true)
  return explained
}

describe('a row that is saved again between the look-up and the statement', () => {
  const CALLS = {
    'is counted': [(db, where) => db.note.count({ where }), 2],
    'is not counted under NOT': [(db, where) => db.note.count({ where: { NOT: where } }), 1],
    'is on its page': [async (db, where) => idsOf(await db.note.findMany({ where, orderBy, take: 1 })), [1]],
    'is updated': [(db, where) => db.note.updateMany({ where, data: { rank: 1 } }), { count: 2 }],
    'is deleted': [(db, where) => db.note.deleteMany({ where }), { count: 2 }],
    'is not deleted under NOT': [(db, where) => db.note.deleteMany({ where: { NOT: where } }), { count: 1 }],
    'is counted in a batch': [(db, where) => db.$transaction([db.note.count({ where })], LONG), [2]],
    'is counted at Repeatable Read': [
      (db, where) => db.$transaction((tx) => tx.note.count({ where }), { ...LONG, isolationLevel: 'RepeatableRead' }),
      2,
    ],
  }

  describe.each([
    ['the same value', { kind: 'a' }, { kind: 'a' }],
    ['another value that matches', { kind: { in: ['a', 'b'] } }, { kind: 'b' }],
    ['a list that still matches', { labels: { has: 'a' } }, { labels: ['b', 'a'] }],
  ])('with %s', (_, where, data) => {
    test.each(Object.entries(CALLS))('%s', async (_, [call, expected]) => {
      await other.note.createMany({
        data: rowsOf(3, (id) => (id < 3 ? { kind: 'a', labels: ['a'] } : { kind: 'z', labels: [] })),
      })
      const save = (db) => db.note.update({ where: { id: 1 }, data })
      const { result, steps } = await interleaved(/string_to_array/, save, (db) => call(db, where))
      expect(result).toEqual(expected)
      expect(kindsOf(steps).filter((kind) => kind === 'index')).toHaveLength(2)
    })
  })
})

test('a row that is saved again after the snapshot of the second attempt is still counted', async () => {
  await other.note.createMany({ data: rowsOf(2, () => ({ kind: 'twice' })) })
  const save = () => other.note.update({ where: { id: 1 }, data: { kind: 'twice' } })
  let saves = 0
  const saveTwice = async () => {
    await save()
    watch.before(/set_config/, async () => (await save(), saves++))
    return ++saves
  }
  const { result } = await interleaved(/string_to_array/, saveTwice, (db) =>
    db.note.count({ where: { kind: 'twice' } }),
  )
  expect([result, saves]).toEqual([2, 2])
})

test.each([
  ['stops matching', (db) => db.note.update({ where: { id: 2 }, data: { secret: 'other' } }), [1, 3, 4]],
  ['moves off the page', (db) => db.note.update({ where: { id: 2 }, data: { secret: 's9' } }), [1, 3, 4]],
  ['moves within the page', (db) => db.note.update({ where: { id: 2 }, data: { secret: 's0' } }), [2, 1, 3]],
  ['is deleted', (db) => db.note.delete({ where: { id: 2 } }), [1, 3, 4]],
  ['is saved again', (db) => db.note.update({ where: { id: 2 }, data: { secret: 's2' } }), [1, 2, 3]],
])('a page is full and in order if a row %s between the scan and the second read', async (_, write, expected) => {
  await other.note.createMany({ data: rowsOf(6, (id) => ({ secret: `s${id}` })) })
  const page = (db) => db.note.findMany({ where: { secret: { startsWith: 's' } }, orderBy: { secret: 'asc' }, take: 3 })
  expect(idsOf((await interleaved(/= ANY/, write, page)).result)).toEqual(expected)
})

/** On both twins: changes row 1 in a transaction that commits only once all the calls wait for it. */
function behindLock(data, calls) {
  return twins.same(async (db) => {
    let outcomes
    await db.$transaction(async (tx) => {
      await tx.note.update({ where: { id: 1 }, data })
      outcomes = Promise.all(calls.map((call) => call(db).catch(({ code }) => code)))
      await untilWaiting(db === twins.plain ? twins.plainUrl : twins.url, calls.length)
    }, LONG)
    const sorted = (await outcomes).map((outcome) => JSON.stringify(outcome)).sort()
    return { outcomes: sorted.map((text) => JSON.parse(text)), rows: await db.note.findMany({ orderBy }) }
  })
}

describe.each(['kind', 'secret'])('a write that is guarded by %s and waits for a lock', (field) => {
  const where = { [field]: 'open' }
  const WRITES = {
    updateMany: (db) => db.note.updateMany({ where, data: { rank: 1 } }),
    deleteMany: (db) => db.note.deleteMany({ where }),
    update: (db) => db.note.update({ where: { id: 1, ...where }, data: { rank: 1 } }),
    delete: (db) => db.note.delete({ where: { id: 1, ...where } }),
    'updateMany at Repeatable Read': (db) =>
      db.$transaction([WRITES.updateMany(db)], { ...LONG, isolationLevel: 'RepeatableRead' }),
  }
  beforeEach(() => twins.same((db) => db.note.createMany({ data: rowsOf(2, () => where) })))

  test.each(Object.entries(WRITES))('spares a row that stops matching: %s', async (_, write) => {
    const { rows } = await behindLock({ [field]: 'closed' }, [write])
    expect(rows[0]).toMatchObject({ id: 1, rank: null })
  })

  test.each(Object.entries(WRITES).slice(0, 4))('changes a row that is saved again: %s', async (_, write) => {
    const { rows } = await behindLock(where, [write])
    expect(rows).not.toContainEqual(expect.objectContaining({ id: 1, rank: null }))
  })

  test('wins only once among several', async () => {
    const claim = (db) => db.note.updateMany({ where: { id: 1, ...where }, data: { [field]: 'claimed' } })
    const { outcomes } = await behindLock({ rank: 0 }, [claim, claim, claim])
    expect(outcomes).toEqual([{ count: 0 }, { count: 0 }, { count: 1 }])
  })
})
