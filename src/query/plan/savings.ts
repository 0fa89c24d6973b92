import { LRUCache } from 'lru-cache'

/** A part of the index that is expensive to read once, and cheap from then on because it is cached. */
export interface Cacheable {
  name: string
  /** What reading it costs the first time, beyond what it costs from the cache. */
  premium: number
}

const REMEMBERED_PARTS = 10_000

/**
 * A scan that is cheaper than the index once may be dearer when the query is repeated, because the index gets cached. So
 * this adds up what scans cost beyond a cached look-up. When the sum equals the cost of filling the cache, the index is
 * used. That at most doubles the total.
 */
export class Savings {
  private readonly saved = new LRUCache<string, number>({ max: REMEMBERED_PARTS })

  /** What is still to be paid for these parts. */
  outstanding(parts: Cacheable[]): number {
    return parts.reduce((total, { name, premium }) => total + Math.max(0, premium - (this.saved.get(name) ?? 0)), 0)
  }

  /** Credits `amount` to these parts, in proportion to what each still costs. Pass `Infinity` once they are cached. */
  add(parts: Cacheable[], amount: number): void {
    const share = amount / this.outstanding(parts)
    if (!(share > 0)) return
    for (const part of parts) {
      this.saved.set(part.name, part.premium - Math.max(0, 1 - share) * this.outstanding([part]))
    }
  }

  /** Starts again from nothing, for parts that the cache may not keep. */
  spend(parts: Cacheable[]): void {
    for (const { name } of parts) this.saved.delete(name)
  }
}
