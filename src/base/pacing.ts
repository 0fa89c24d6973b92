import { setImmediate } from 'node:timers/promises'

/** How long our loops, all together, keep the event loop before they let others run. */
const TURN_MS = 6
/** Fewer items than this take too little time to be worth a pause. */
const MANY = 2000

let turnEnds: number | undefined

function isTurnOver(): boolean {
  if (turnEnds === undefined) {
    turnEnds = performance.now() + TURN_MS
    void setImmediate().then(() => (turnEnds = undefined))
  }
  return performance.now() > turnEnds
}

/** To be awaited before or after work on `count` items that cannot pause, so that it has a turn to itself. */
export async function giveWay(count: number): Promise<void> {
  // The first may resume in this very round of the event loop, before any timer or input.
  if (count >= MANY) await setImmediate().then(() => setImmediate())
}

/** `items.map(transform)`, in turns. */
export async function mapInTurns<Item, Result>(
  items: readonly Item[],
  transform: (item: Item, index: number) => Result,
): Promise<Result[]> {
  const results: Result[] = []
  for (const item of items) {
    results.push(transform(item, results.length))
    if (results.length % 32 === 0 && isTurnOver()) await setImmediate()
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
  const chunks: Item[][] = []
  for (let at = 0; at < items.length; at += size) chunks.push(items.slice(at, at + size))
  return chunks
}
