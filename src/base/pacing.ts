import { setImmediate } from 'node:timers/promises'

/** How long the library's loops, all together, may block the event loop before they let other work run. */
const TURN_MS = 6
/** Fewer items than this take too little time to be worth a pause. */
const MANY = 2000
const QUICK_MS = 0.5
const MAX_STRIDE = 32

let turnEnds: number | undefined

function isTurnOver(now: number): boolean {
  if (turnEnds === undefined) {
    turnEnds = now + TURN_MS
    void setImmediate().then(() => (turnEnds = undefined))
  }
  return now > turnEnds
}

/**
 * Yields to the event loop if `count` is large. Await it before or after synchronous work on `count` items, so that the
 * delay does not add to that of the work next to it.
 */
export async function giveWay(count: number): Promise<void> {
  // One `setImmediate` may fire in the current round of the event loop, before any timer or I/O. Two cannot.
  if (count >= MANY) await setImmediate().then(() => setImmediate())
}

/** Like `items.map(transform)`, but yields to the event loop every few milliseconds. */
export async function mapInTurns<Item, Result>(
  items: readonly Item[],
  transform: (item: Item, index: number) => Result,
): Promise<Result[]> {
  const results: Result[] = []
  // Reading the clock costs as much as a small item does, so it is read less often for as long as the items are quick.
  let [stride, due, lastRead] = [1, 1, performance.now()]
  for (const item of items) {
    if (results.push(transform(item, results.length)) < due) continue
    const now = performance.now()
    stride = now - lastRead < QUICK_MS ? Math.min(2 * stride, MAX_STRIDE) : 1
    due += stride
    lastRead = now
    if (results.length < items.length && isTurnOver(now)) await setImmediate()
  }
  return results
}

/**
 * Maps with at most `concurrency` calls running at once. After a failure it starts no further call, waits for the
 * running ones, and throws the first error.
 */
export async function mapInLanes<Item, Result>(
  items: Iterable<Item>,
  concurrency: number,
  transform: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  const failures: unknown[] = []
  const source = items[Symbol.iterator]()
  let taken = 0
  const worker = async (): Promise<void> => {
    for (let next = source.next(); !next.done && failures.length === 0; next = source.next()) {
      const index = taken++
      results[index] = await transform(next.value)
    }
  }
  await Promise.all(Array.from({ length: concurrency }, () => worker().catch((error: unknown) => failures.push(error))))
  if (failures.length > 0) throw failures[0]
  return results
}

/** Splits `items` into lists of `size`. The last may be shorter. */
export function chunksOf<Item>(items: readonly Item[], size: number): Item[][] {
  const chunks: Item[][] = []
  for (let at = 0; at < items.length; at += size) chunks.push(items.slice(at, at + size))
  return chunks
}
