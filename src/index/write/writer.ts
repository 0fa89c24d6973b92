import { Batcher } from '../../base/batcher.js'
import { chunksOf, mapInLanes } from '../../base/pacing.js'
import type { Committer } from './committer.js'
import { encryptBodies, extendChains } from './pending-entry.js'
import { staleness } from '../state/header.js'
import { KeywordAddresses, ChainAssignment, type Piece, type IndexUpdate } from './chain-assignment.js'
import type { State } from '../state/state.js'
import { Stock } from './stock.js'

/** Bulk work goes in parcels of this many entries, so that a small write never waits for more than a few. */
const PARCEL_ENTRIES = 1024
/** Parcels under way at once, so that the threads work while PostgreSQL does. */
const LANES = 3
/** So few are left to the batch, which hands those of all its writers to the threads at once. */
const FEW_ENTRIES = 8

function* parcelsOf(updates: IndexUpdate[], stock: Stock): Generator<Piece[]> {
  let parcel: Piece[] = []
  let weight = 0
  for (const [index, update] of updates.entries()) {
    for (const keywords of update.owner === undefined ? chunksOf(update.keywords, PARCEL_ENTRIES) : [update.keywords]) {
      parcel.push({ update, index, drafts: keywords.map((keyword) => [keyword, stock.draft(update.posting)]) })
      weight += keywords.length || 1
      if (weight < PARCEL_ENTRIES) continue
      yield parcel
      parcel = []
      weight = 0
    }
  }
  if (parcel.length > 0) yield parcel
}

/** Bamboo's DataUpdate. All concurrent updates of a process share one commit. */
export class IndexWriter {
  readonly stock: Stock
  private readonly batches = new Batcher<Piece[], string[]>({
    run: (parcels) => this.commit(parcels),
    weigh: (parcel) => parcel.reduce((weight, { drafts }) => weight + (drafts.length || 1), 0),
    maxWeight: 2 * PARCEL_ENTRIES,
    concurrency: 1,
  })

  constructor(
    private readonly state: State,
    private readonly committer: Committer,
    private readonly onGrowth: (field: string, count: number) => void,
  ) {
    this.stock = new Stock(state)
  }

  /** Resolves once every entry is durable, to the id that each update ended up with. */
  async apply(updates: IndexUpdate[]): Promise<string[]> {
    const ids = updates.map(({ posting }) => posting.id)
    await mapInLanes(parcelsOf(updates, this.stock), LANES, async (parcel) => {
      const settled = parcel.flatMap(({ update, drafts }) => (update.owner === undefined ? drafts : []))
      if (settled.length > FEW_ENTRIES) {
        const drafts = settled.map(([, draft]) => draft)
        await encryptBodies((await this.state.view()).key, drafts)
      }
      const results = await this.batches.submit(parcel)
      parcel.forEach(({ index }, at) => (ids[index] = results[at]!))
    })
    return ids
  }

  private commit(parcels: Piece[][]): Promise<(string[] | Error)[]> {
    const keywords = new KeywordAddresses(parcels.flat())
    return this.committer.commit(keywords.addresses, async (change, contents, { header, key }) => {
      const placement = new ChainAssignment(keywords, contents)
      const refusal = ({ update }: Piece): Error | null =>
        staleness(header, update.field, update.owner !== undefined && !update.rebuilding)
      const results = parcels.map(
        (parcel) => parcel.map(refusal).find(Boolean) ?? parcel.map((piece) => placement.place(piece)),
      )
      await extendChains(change, key, placement.extensions.values())
      for (const { field, chain } of placement.extensions.values()) this.onGrowth(field, chain.count)
      return results
    })
  }
}
