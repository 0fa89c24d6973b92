import { entryOf } from '../../base/memo.js'
import { bucketOf, growToHold, paddingValAdj, type PaddingMode } from '../../scheme/padding.js'
import { SEGMENT_LENGTH } from '../../scheme/sizes.js'
import { decodeChain } from '../state/chain.js'
import { scopeOf } from '../state/records.js'
import type { State } from '../state/state.js'

export interface PaddingSettings {
  mode: PaddingMode
  /** The base of the buckets. */
  x: number
  /** The smallest a_max, in entries. Each field's doubles until its longest chain fits. */
  aMax: number
}

interface Census {
  aMax: number
  histogram: Map<number, number>
  counted: Promise<void> | undefined
  expires: number
}

const CENSUS_MS = 30_000
/** A census is kept for at least this many times as long as it took. */
const CENSUS_RATIO = 100

/** The room that a chain takes on the wire, where every segment is as large as a full one. */
const volumeOf = (count: number): number => Math.ceil(count / SEGMENT_LENGTH) * SEGMENT_LENGTH

/** Decides how large a remote search looks, from a cached census of each field's counts. */
export class SearchPadding {
  private readonly fields = new Map<string, Census>()

  constructor(
    private readonly state: State,
    private readonly padding: PaddingSettings,
  ) {}

  /** Takes note of a chain's length without waiting for the next census. */
  observe(field: string, count: number): void {
    const census = this.censusOf(field)
    census.aMax = growToHold(census.aMax, volumeOf(count))
  }

  /** The number of segments to pad to, for one search of chains of these lengths. */
  async slots(field: string, counts: number[]): Promise<number> {
    const { mode, x } = this.padding
    const volume = counts.reduce((total, count) => total + volumeOf(count), 0) || SEGMENT_LENGTH
    if (mode === 'bucket') return Math.ceil(bucketOf(volume, x) / SEGMENT_LENGTH)

    const census = this.censusOf(field)
    await this.refresh(field, census)
    for (const count of counts) this.observe(field, count)
    const aMax = growToHold(census.aMax, volume)
    return Math.ceil((mode === 'max' ? aMax : paddingValAdj(aMax, x, volume, census.histogram)) / SEGMENT_LENGTH)
  }

  private censusOf(field: string): Census {
    return entryOf(this.fields, field, () => ({
      aMax: this.padding.aMax,
      histogram: new Map(),
      counted: undefined,
      expires: 0,
    }))
  }

  /** The search that finds the census out of date takes the next one. Others use the old one, if there is one. */
  private async refresh(field: string, census: Census): Promise<void> {
    if (performance.now() < census.expires) return census.counted
    census.expires = Infinity
    const counting = this.count(field, census).catch((error: unknown) => {
      Object.assign(census, { expires: 0, counted: undefined })
      throw error
    })
    census.counted ??= counting
    return counting
  }

  private async count(field: string, census: Census): Promise<void> {
    const start = performance.now()
    const histogram = new Map<number, number>()
    const firsts = new Map<number, Buffer>()
    for await (const records of this.state.scan(scopeOf(field, 'keyword'))) {
      for (const { name, content } of records) {
        const { count } = decodeChain(content)
        const bucket = bucketOf(volumeOf(count), this.padding.x)
        // Algorithm 4 asks only whether there is a second keyword, and during a rotation the first comes twice.
        if (!entryOf(firsts, bucket, () => name).equals(name)) histogram.set(bucket, 2)
        this.observe(field, count)
      }
    }
    census.histogram = histogram
    census.expires = performance.now() + Math.max(CENSUS_MS, CENSUS_RATIO * (performance.now() - start))
  }
}
