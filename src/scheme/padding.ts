import { randomInt } from 'node:crypto'

/**
 * How a remote search hides the size of its result. `max` is the paper's Bamboo, `adjustable` its Bamboo*, and
 * `bucket` rounds up to a power of x.
 */
export type PaddingMode = 'max' | 'adjustable' | 'bucket'

/** The i with x^(i-1) < count ≤ x^i, as x^i. */
export function bucketOf(count: number, x: number): number {
  let bucket = 1
  while (bucket < count) bucket *= x
  return bucket
}

/** a_max, doubled until it holds `count`: a chain is never cut. */
export function growToHold(aMax: number, count: number): number {
  return aMax * bucketOf(count / aMax, 2)
}

/** Algorithm 4, PaddingVal-adj. `histogram` gives the number of keywords in each bucket. */
export function paddingValAdj(aMax: number, x: number, count: number, histogram: ReadonlyMap<number, number>): number {
  const xi = bucketOf(count, x) // step 2
  if ((histogram.get(xi) ?? 0) < 2) return aMax // step 3
  if (xi > aMax) return aMax // step 4
  return randomInt(2) === 0 ? aMax : xi // step 5
}
