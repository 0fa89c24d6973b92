import fc from 'fast-check'
import { SortedRows } from '#src/query/evaluate/sorted-rows.js'

const byKey = (a, b) => a.key - b.key
const batches = fc.array(fc.array(fc.nat(12), { maxLength: 40 }), { maxLength: 20 })
const capacities = fc.oneof(fc.nat(60), fc.constant(Infinity))

/** Gives each key its place of arrival, so that equal keys can be told apart. */
function numbered(keys) {
  let arrival = 0
  return keys.map((batch) => batch.map((key) => ({ key, arrival: arrival++ })))
}

test('it keeps what a stable sort would put first, however the items are batched', async () => {
  const property = fc.asyncProperty(batches.map(numbered), capacities, async (given, capacity) => {
    const sorted = new SortedRows(byKey, capacity)
    for (const batch of given) await sorted.add(batch)
    expect(await sorted.all()).toEqual(given.flat().sort(byKey).slice(0, capacity))
  })
  await fc.assert(property, { seed: 1, numRuns: 300 })
})

test('`last` never precedes an item that belongs to the result, so a scan may stop at it', async () => {
  let bounds = 0
  const property = fc.asyncProperty(batches.map(numbered), capacities, async (given, capacity) => {
    const sorted = new SortedRows(byKey, capacity)
    for (const [at, batch] of given.entries()) {
      await sorted.add(batch)
      if (!sorted.last) continue
      bounds++
      const soFar = given.slice(0, at + 1).flat()
      expect(sorted.last.key).toBeGreaterThanOrEqual(soFar.sort(byKey)[capacity - 1].key)
    }
  })
  await fc.assert(property, { seed: 2, numRuns: 200 })
  expect(bounds).toBeGreaterThan(100)
})

test('once the page is full, an item that cannot enter it costs one comparison', async () => {
  let comparisons = 0
  const sorted = new SortedRows((a, b) => (comparisons++, a - b), 3)
  await sorted.add([3, 1, 2])
  comparisons = 0
  await sorted.add(Array.from({ length: 1000 }, (_, at) => 2000 - at))
  expect([comparisons, await sorted.all()]).toEqual([1000, [1, 2, 3]])
})
