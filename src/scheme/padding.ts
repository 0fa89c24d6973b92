import { randomInt } from 'node:crypto'

/** Algorithm 4, step 2. Returns x^i for the i with x^(i-1) < count ≤ x^i. */
export function bucketOf(count: number, x: number): number {
  let bucket = 1
  while (bucket < count) bucket *= x
  return bucket
}

/**
 * Algorithm 4, PaddingVal-adj. `count` is cnt_w, and `histogram` maps each x^i to the number of keywords in its range.
 */
export function paddingValAdj(aMax: number, x: number, count: number, histogram: ReadonlyMap<number, number>): number {
  const xi = bucketOf(count, x) // step 2
  if ((histogram.get(xi) ?? 0) < 2) return aMax // step 3
  if (xi > aMax) return aMax // step 4
  return randomInt(2) === 0 ? aMax : xi // step 5
}
