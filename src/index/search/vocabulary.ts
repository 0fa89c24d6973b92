import { LRUCache } from 'lru-cache'
import { mapInTurns } from '../../base/pacing.js'
import type { Horizon } from '../../sql/state/rows.js'
import { scopeOf } from '../state/records.js'
import type { State } from '../state/state.js'

interface CachedKeywords {
  keywords: Set<string>
  bytes: number
  /** Every keyword written before this is in the set. */
  horizon: Horizon
}

/** The approximate memory that a cached keyword takes in addition to its characters. */
const OVERHEAD_BYTES = 64
/** After this long a field is read afresh, which also forgets the keywords that vacuum has erased. */
const LIFETIME_MS = 600_000

/** Scans a field's distinct keywords. After the first scan, only records written since are read and opened. */
export class Vocabulary {
  private readonly cache: LRUCache<string, CachedKeywords>

  constructor(
    private readonly state: State,
    private readonly cacheBytes: number,
  ) {
    this.cache = new LRUCache({ maxSize: Math.max(cacheBytes, 1), ttl: LIFETIME_MS })
  }

  /** Every keyword that passes `test`, and perhaps some that have since been erased. */
  async matching(field: string, test: (keyword: string) => boolean): Promise<string[]> {
    const horizon = await this.state.horizon()
    const cached = this.cache.get(field)
    const earlier = cached?.horizon.server === horizon.server ? cached : undefined
    const known = earlier ?? { keywords: new Set<string>(), bytes: 1, horizon }
    const matches = new Set<string>()
    const since = earlier?.horizon.xid
    await mapInTurns([...known.keywords], (keyword) => test(keyword) && matches.add(keyword))

    for await (const records of this.state.scan(scopeOf(field, 'keyword'), since)) {
      for (const { name } of records) {
        const keyword = name.toString()
        if (test(keyword)) matches.add(keyword)
        if (known.bytes > this.cacheBytes || known.keywords.has(keyword)) continue
        known.keywords.add(keyword)
        known.bytes += name.length + OVERHEAD_BYTES
      }
    }
    if (known.bytes > this.cacheBytes) this.cache.delete(field)
    else this.cache.set(field, { ...known, horizon }, { size: known.bytes, noUpdateTTL: earlier !== undefined })
    return [...matches]
  }

  /** How many keywords `matching` would go through, and whether they are cached. Counting stops at `limit`. */
  async sizeUpTo(field: string, limit: number): Promise<{ size: number; isCached: boolean }> {
    const cached = this.cache.get(field)
    if (cached) return { size: cached.keywords.size, isCached: true }
    return { size: await this.state.count(scopeOf(field, 'keyword'), limit), isCached: false }
  }
}
