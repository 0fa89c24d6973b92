import { setImmediate } from 'node:timers/promises'

/** The longest that a loop of ours keeps the event loop before it lets others run. */
const TURN_MS = 8

/** `items.map(transform)`, in turns. */
export async function mapInTurns<Item, Result>(
  items: readonly Item[],
  transform: (item: Item, index: number) => Result,
): Promise<Result[]> {
  const results: Result[] = []
  let deadline = performance.now() + TURN_MS
  for (const item of items) {
    results.push(transform(item, results.length))
    if (results.length % 32 === 0 && performance.now() > deadline) {
      await setImmediate()
      deadline = performance.now() + TURN_MS
    }
  }
  return results
}

/** Maps with at most `lanes` calls running. After a failure no call starts, and those running are awaited. */
export async function mapInLanes<Item, Result>(
  items: Iterable<Item>,
  lanes: number,
  transform: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  const failures: unknown[] = []
  const source = items[Symbol.iterator]()
  let taken = 0
  const lane = async (): Promise<void> => {
    for (let next = source.next(); !next.done && failures.length === 0; next = source.next()) {
      const index = taken++
      results[index] = await transform(next.value)
    }
  }
  await Promise.all(Array.from({ length: lanes }, () => lane().catch((error: unknown) => failures.push(error))))
  if (failures.length > 0) throw failures[0]
  return results
}

export function chunksOf<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size))
}
