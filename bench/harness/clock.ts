import type { Group } from '#src/group/group.js'
import { oracle } from '#src/group/hash.js'
import { randomScalar } from '#src/group/scalar.js'
import { engine } from '#src/compute/compute.js'

/** A time, and the time M of one scalar multiplication on one thread around then. Both in milliseconds. */
export interface Timing {
  ms: number
  m: number
}

const M_BATCHES = 15
/** Between laps the readings are many, and a long one would give PostgreSQL time to catch up unseen. */
const LAP_BATCHES = 3
const M_BATCH_MS = 10

export function quantile(values: number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b)
  const at = (sorted.length - 1) * fraction
  return sorted[Math.floor(at)]! + (at % 1) * (sorted[Math.ceil(at)]! - sorted[Math.floor(at)]!)
}

export function median(values: number[]): number {
  return quantile(values, 0.5)
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0)
}

export async function stopwatch<Result>(work: () => PromiseLike<Result>): Promise<[ms: number, result: Result]> {
  const start = performance.now()
  const result = await work()
  return [performance.now() - start, result]
}

/** Blocks for the batches. */
function readM(group: Group, batches: number): number {
  const scalar = randomScalar()
  let element = oracle('bench')(group, scalar)
  const batch = (): number => {
    const start = performance.now()
    let count = 0
    for (; performance.now() - start < M_BATCH_MS; count++) element = group.pow(element, scalar)
    return (performance.now() - start) / count
  }
  return median(Array.from({ length: batches }, batch))
}

/** M as of now, with this process's backend. */
export async function measureM(): Promise<number> {
  return readM((await engine()).group, M_BATCHES)
}

/**
 * Starts a stopwatch, and returns the function that ends a lap. Call that only while no work runs: it reads M, off the
 * clock. A shared machine's speed drifts within seconds, so a lap's M is the mean of the readings around it.
 */
export async function startLaps(batches = LAP_BATCHES): Promise<() => Timing> {
  const { group } = await engine()
  let before = readM(group, batches)
  let start = performance.now()
  return () => {
    const ms = performance.now() - start
    const after = readM(group, batches)
    const timing = { ms, m: (before + after) / 2 }
    before = after
    start = performance.now()
    return timing
  }
}

/** Times `work` as one lap. */
export async function timed<Result>(work: () => PromiseLike<Result>): Promise<[Timing, Result]> {
  const lap = await startLaps(M_BATCHES)
  const result = await work()
  return [lap(), result]
}

export function per({ ms, m }: Timing, count: number): Timing {
  return { ms: ms / count, m }
}

export function inM({ ms, m }: Timing): number {
  return ms / m
}

/** The median by cost in M. It is one of the timings, so its time and its M belong together. */
export function typical(timings: Timing[]): Timing {
  return timings.toSorted((a, b) => inM(a) - inM(b))[timings.length >> 1]!
}

/** The timings of consecutive parts, as one. */
export function total(timings: Timing[]): Timing {
  const ms = sum(timings.map((timing) => timing.ms))
  return { ms, m: ms / sum(timings.map(inM)) }
}

/** Each contender's results over the rounds. They take turns at going first, so that drift hits all alike. */
export async function interleave<Contender, Result>(
  contenders: readonly Contender[],
  rounds: number,
  run: (contender: Contender, round: number) => Promise<Result>,
): Promise<Result[][]> {
  const results = contenders.map((): Result[] => [])
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const at = (round + turn) % contenders.length
      results[at]!.push(await run(contenders[at]!, round))
    }
  }
  return results
}
