import { entryOf } from '../../base/memo.js'
import { SEGMENT_LENGTH } from '../../channel/protocol.js'
import { bucketOf, paddingValAdj } from '../../scheme/padding.js'
import { decodeChain } from '../state/chain.js'
import { scopeOf } from '../state/records.js'
import type { State } from '../state/state.js'

/**
 * How a remote search hides the size of its result. `max` is the paper's Bamboo, `adjustable` its Bamboo*, and
 * `bucket` rounds up to a power of x.
 */
export type PaddingMode = 'max' | 'adjustable' | 'bucket'

export interface PaddingSettings {
  mode: PaddingMode
  /** The base of the buckets. */
  x: number
  /** The smallest a_max, in entries. Each field's doubles until its longest chain fits. */
  aMax: number
}

/** What padding needs to know about the lengths of a field's chains. */
interface FieldStatistics {
  aMax: number
  histogram: Map<number, number>
  /** Resolves once the first scan has ended. */
  counted: Promise<void> | undefined
  expires: number
}

/** Statistics are kept for at least this long. */
const MIN_LIFETIME_MS = 30_000
/** They are also kept for at least this many times as long as their scan took. */
const LIFETIME_PER_SCAN_TIME = 100

/** The entries that a chain counts for in a message, where every segment takes the space of a full one. */
const volumeOf = (count: number): number => Math.ceil(count / SEGMENT_LENGTH) * SEGMENT_LENGTH

/** Doubles a_max until it is at least `count`, so that no result has to be cut short. */
export function growToHold(aMax: number, count: number): number {
  return aMax * bucketOf(count / aMax, 2)
}

/** Decides the size that a remote search is padded to, from cached statistics of each field's chain lengths. */
export class SearchPadding {
  private readonly fields = new Map<string, FieldStatistics>()

  constructor(
    private readonly state: State,
    private readonly padding: PaddingSettings,
  ) {}

  /** Raises the field's a_max for a chain of this length, without waiting for the next scan. */
  observe(field: string, count: number): void {
    const statistics = this.statisticsOf(field)
    statistics.aMax = growToHold(statistics.aMax, volumeOf(count))
  }

  /** The number of segments to pad to, for one search of chains of these lengths. */
  async slots(field: string, counts: number[]): Promise<number> {
    const { mode, x } = this.padding
    const volume = counts.reduce((total, count) => total + volumeOf(count), 0) || SEGMENT_LENGTH
    if (mode === 'bucket') return Math.ceil(bucketOf(volume, x) / SEGMENT_LENGTH)

    const statistics = this.statisticsOf(field)
    await this.refresh(field, statistics)
    for (const count of counts) this.observe(field, count)
    const aMax = growToHold(statistics.aMax, volume)
    return Math.ceil((mode === 'max' ? aMax : paddingValAdj(aMax, x, volume, statistics.histogram)) / SEGMENT_LENGTH)
  }

  private statisticsOf(field: string): FieldStatistics {
    return entryOf(this.fields, field, () => ({
      aMax: this.padding.aMax,
      histogram: new Map(),
      counted: undefined,
      expires: 0,
    }))
  }

  /** The search that finds the statistics out of date scans State. Others use the old statistics, if there are any. */
  private async refresh(field: string, statistics: FieldStatistics): Promise<void> {
    if (performance.now() < statistics.expires) return statistics.counted
    statistics.expires = Infinity
    const counting = this.count(field, statistics).catch((error: unknown) => {
      Object.assign(statistics, { expires: 0, counted: undefined })
      throw error
    })
    statistics.counted ??= counting
    return counting
  }

  private async count(field: string, statistics: FieldStatistics): Promise<void> {
    const start = performance.now()
    const histogram = new Map<number, number>()
    const firstKeywords = new Map<number, Buffer>()
    for await (const records of this.state.scan(scopeOf(field, 'keyword'))) {
      for (const { name, content } of records) {
        const { count } = decodeChain(content)
        const bucket = bucketOf(volumeOf(count), this.padding.x)
        // Algorithm 4 asks only whether a bucket has a second keyword. Names are compared because a scan during a
        // rotation may yield the same keyword twice.
        if (!entryOf(firstKeywords, bucket, () => name).equals(name)) histogram.set(bucket, 2)
        this.observe(field, count)
      }
    }
    statistics.histogram = histogram
    statistics.expires =
      performance.now() + Math.max(MIN_LIFETIME_MS, LIFETIME_PER_SCAN_TIME * (performance.now() - start))
  }
}
