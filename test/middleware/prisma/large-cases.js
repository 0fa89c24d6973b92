import { isDeepStrictEqual } from 'node:util'
import { useTwins } from './twins.js'

/**
 * Tests on a table of `rows` notes, `matches` of which have the kind `common` and `labelled` the label `common`. The
 * filter on the kind is given `repeats` times, so that one statement has many refs for few rows.
 */
export function describeLargeResults({ plan, rows, matches, labelled, repeats = 1 }) {
  const twins = useTwins({ keepRows: true, plan })
  const where = { AND: Array(repeats).fill({ kind: 'common' }) }
  const byRank = [{ rank: 'desc' }, { id: 'asc' }]
  const id = { id: true }

  /** As `twins.same`, without a diff of thousands of rows. */
  async function same(call, callPlain = call) {
    const [actual, expected] = [await call(twins.prisma), await callPlain(twins.plain)].map((result) =>
      JSON.parse(JSON.stringify(result)),
    )
    if (!isDeepStrictEqual(actual, expected))
      expect([actual].flat().slice(0, 50)).toEqual([expected].flat().slice(0, 50))
    expect(isDeepStrictEqual(actual, expected)).toBe(true)
    return expected
  }

  beforeAll(async () => {
    const data = Array.from({ length: rows }, (_, index) => {
      // Spreads the matches over the table. 7919 is prime.
      const place = (index * 7919) % rows
      const kind = place < matches ? 'common' : place % 2 ? 'rare' : null
      const labels = [...(rows - place <= labelled ? ['common'] : []), ...(index % 50 === 0 ? ['few'] : [])]
      return { kind, rank: index % 101 === 0 ? null : index % 97, labels }
    })
    for (let from = 0; from < rows; from += 10_000) {
      await twins.same((db) => db.note.createMany({ data: data.slice(from, from + 10_000) }))
    }
  }, 3_600_000)

  test('findMany returns every row of the table', async () => {
    expect(await same((db) => db.note.findMany({ orderBy: { id: 'asc' } }))).toHaveLength(rows)
  })

  test('findMany returns every match, in order', async () => {
    expect(await same((db) => db.note.findMany({ where, orderBy: byRank, select: id }))).toHaveLength(matches)
  })

  test.each([
    [
      'take and skip, by a field that is not selected',
      { orderBy: byRank, skip: 700, take: 20, select: { kind: true } },
    ],
    ['a negative take', { orderBy: byRank, skip: 3, take: -20 }],
    ['take without an order', { take: 20 }],
    ['a cursor', { orderBy: byRank, cursor: { id: 2 }, skip: 1, take: 20 }],
    ['distinct', { orderBy: byRank, distinct: 'rank', skip: 2, take: 50 }],
    ['a negation', { where: { AND: Array(repeats).fill({ kind: { not: 'common' } }) }, orderBy: byRank, take: 20 }],
    [
      'the matches under OR',
      { where: { OR: [where, { rank: 3 }, { labels: { has: 'few' } }] }, orderBy: byRank, take: 900 },
    ],
  ])('findMany pages with %s', async (_, args) => {
    expect((await same((db) => db.note.findMany({ where, ...args }))).length).toBeGreaterThanOrEqual(20)
  })

  test('a cursor that does not match marks a position, unless the order is by a nullable field', async () => {
    const cursor = await twins.plain.note.findFirst({ where: { kind: 'rare' }, select: id })
    expect(await same((db) => db.note.findMany({ where, cursor, orderBy: { id: 'asc' }, take: 5 }))).toHaveLength(5)
    expect(await same((db) => db.note.findMany({ where, cursor, orderBy: byRank, take: 5 }))).toEqual([])
  })

  test('findFirst and count see every match', async () => {
    await same((db) => db.note.findFirst({ where, orderBy: byRank, skip: 5 }))
    expect(await same((db) => db.note.count({ where }))).toBe(matches)
    expect(await same((db) => db.note.count({ where: { NOT: where } }))).toBeGreaterThan(0)
  })

  test('filters on a list field see every match, also negated in a write', async () => {
    const labels = { has: 'common' }
    expect(await same((db) => db.note.count({ where: { labels } }))).toBe(labelled)
    await same((db) =>
      db.note.findMany({ where: { labels: { hasEvery: ['common', 'few'] } }, orderBy: byRank, take: 30 }),
    )
    const update = (db) =>
      db.note.updateMany({ where: { NOT: { labels: { has: 'few' } } }, data: { rank: { increment: 1 } } })
    expect(await same(update)).toEqual({ count: rows - rows / 50 })
  })

  test('an empty OR beside the filter matches no row', async () => {
    expect(await same((db) => db.note.deleteMany({ where: { ...where, OR: [] } }))).toEqual({ count: 0 })
  })

  test('searchEncrypted returns every match, and pages', async () => {
    expect(await twins.prisma.note.searchEncrypted('common', { field: 'kind', select: id })).toHaveLength(matches)
    const page = { orderBy: byRank, skip: 10, take: 20 }
    await same(
      (db) => db.note.searchEncrypted('common', { ...page, ...(repeats > 1 ? { where } : { field: 'kind' }) }),
      (db) => db.note.findMany({ where, ...page }),
    )
  })

  test('groups, aggregates and the members of a batch see every match', async () => {
    const groups = await same((db) => db.note.groupBy({ by: 'rank', where, orderBy: { rank: 'asc' }, _count: true }))
    expect(groups.reduce((sum, { _count }) => sum + _count, 0)).toBe(matches)
    await same((db) => db.note.aggregate({ where, _sum: { rank: true }, _max: { id: true } }))
    const batch = (db) => db.$transaction([db.note.count(), db.note.count({ where })], { timeout: 600_000 })
    expect(await same(batch)).toEqual([rows, matches])
  })

  test('updateMany changes each match once, and not at all when rolled back', async () => {
    const update = (db) => db.note.updateMany({ where, data: { rank: { increment: 1 } } })
    const rollback = new Error('Rolled back on purpose')
    const attempt = twins.prisma.$transaction((tx) => update(tx).then(() => Promise.reject(rollback)), {
      timeout: 600_000,
    })
    await expect(attempt).rejects.toBe(rollback)
    expect(await same(update)).toEqual({ count: matches })
    await same((db) => db.note.aggregate({ _sum: { rank: true } }))
  })

  test('words that one updateMany gave to every row find them all', async () => {
    await same((db) => db.note.updateMany({ data: { text: 'shared words' } }))
    expect(await same((db) => db.note.count({ where: { text: { contains: 'red word' } } }))).toBe(rows)
  })

  test('deleteMany removes the matches and nothing else', async () => {
    expect(await same((db) => db.note.deleteMany({ where }))).toEqual({ count: matches })
    expect(await same((db) => db.note.findMany({ orderBy: { id: 'asc' } }))).toHaveLength(rows - matches)
  })
}
