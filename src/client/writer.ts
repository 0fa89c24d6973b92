import { Batcher } from '../base/batcher.js'
import { entryOf } from '../base/memo.js'
import { chunksOf, mapInLanes } from '../base/pacing.js'
import type { Posting } from '../scheme/payload.js'
import { decodeChain, newChain, type Chain } from './chain.js'
import type { Committer } from './committer.js'
import { Draft, encryptBodies, extendChains, type Extension } from './drafts.js'
import { staleness, type IndexField } from './header.js'
import { keywordAddress, type Address } from './records.js'
import type { State } from './state.js'
import type { View } from './view.js'

/** Bulk work goes in parcels of this many entries, so that a small write never waits for more than a few. */
const PARCEL_ENTRIES = 1024
/** Parcels under way at once, so that the threads work while PostgreSQL does. */
const LANES = 3
/** A wrong guess costs about four round trips, and a right one saves one. */
const GUESS_AFTER = 16

/** One posting, under any number of keywords. */
export interface Update {
  field: IndexField
  posting: Posting
  keywords: string[]
  /** A keyword that keeps one id for good. If it has one already, that replaces the posting's. */
  owner?: string
  /** Lets `owner` be used while the field's index is incomplete. Only the job that completes it may. */
  rebuilding?: boolean
}

interface Piece {
  update: Update
  /** The position of the update in the caller's list. */
  index: number
  drafts: [keyword: string, draft: Draft][]
}

function* parcelsOf(updates: Update[]): Generator<Piece[]> {
  let parcel: Piece[] = []
  let weight = 0
  for (const [index, update] of updates.entries()) {
    for (const keywords of update.owner === undefined ? chunksOf(update.keywords, PARCEL_ENTRIES) : [update.keywords]) {
      parcel.push({ update, index, drafts: keywords.map((keyword) => [keyword, new Draft(update.posting)]) })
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
export class Writer {
  /** For each field, how many batches in a row have met only new keywords. */
  private readonly newStreaks = new Map<string, number>()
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
  ) {}

  /** Resolves once every entry is durable, to the id that each update ended up with. */
  async apply(updates: Update[]): Promise<string[]> {
    const ids = updates.map(({ posting }) => posting.id)
    await mapInLanes(parcelsOf(updates), LANES, async (parcel) => {
      const settled = parcel.flatMap(({ update, drafts }) => (update.owner === undefined ? drafts : []))
      await encryptBodies(
        (await this.state.view()).key,
        settled.map(([, draft]) => draft),
      )
      const results = await this.batches.submit(parcel)
      parcel.forEach(({ index }, at) => (ids[index] = results[at]!))
    })
    return ids
  }

  private async commit(parcels: Piece[][]): Promise<(string[] | Error)[]> {
    const addresses: Address[] = []
    const positions = new Map<string, Map<string, number>>()
    const positionOf = (field: string, keyword: string): number =>
      entryOf(
        entryOf(positions, field, () => new Map()),
        keyword,
        () => addresses.push(keywordAddress(field, keyword)) - 1,
      )
    for (const { update, drafts } of parcels.flat()) {
      if (update.owner !== undefined) positionOf(update.field.name, update.owner)
      for (const [keyword] of drafts) positionOf(update.field.name, keyword)
    }

    const start = this.mayGuess(parcels.flat(), await this.state.view()) ? 'guess' : 'read'
    return this.committer.commit(
      addresses,
      async (change, contents, { header, key }) => {
        for (const [field, own] of positions) {
          const allNew = [...own.values()].every((at) => !contents[at])
          this.newStreaks.set(field, allNew ? (this.newStreaks.get(field) ?? 0) + 1 : 0)
        }
        const chains: (Chain | undefined)[] = contents.map((content) => content && decodeChain(content))
        const extensions = new Map<number, Extension>()
        const extend = (field: string, at: number): Extension =>
          entryOf(extensions, at, () => ({
            field,
            address: addresses[at]!,
            chain: (chains[at] ??= newChain()),
            drafts: [],
          }))

        const place = ({ update: { field, owner, posting }, drafts }: Piece): string => {
          if (owner !== undefined) {
            const at = positionOf(field.name, owner)
            const kept = chains[at]?.owner
            // The entries are there. A later generation adds them again, which tells vacuum that they are wanted.
            if (kept && kept.generation >= posting.generation) return kept.id
            posting = { ...posting, id: kept?.id ?? posting.id }
            extend(field.name, at).chain.owner = posting
          }
          for (const [keyword, draft] of drafts) {
            const at = positionOf(field.name, keyword)
            // A `del` must not bring back the record of a keyword that vacuum has erased.
            if (posting.op === 'del' && !chains[at]) continue
            draft.posting = posting
            extend(field.name, at).drafts.push(draft)
          }
          return posting.id
        }
        const refusal = ({ update }: Piece): Error | null =>
          staleness(header, update.field, update.owner !== undefined && !update.rebuilding)

        const results = parcels.map((parcel) => parcel.map(refusal).find(Boolean) ?? parcel.map(place))
        await extendChains(change, key, extensions.values())
        for (const { field, chain } of extensions.values()) this.onGrowth(field, chain.count)
        return results
      },
      start,
    )
  }

  /** Where keywords have lately all been new, as with email addresses, these probably are too. */
  private mayGuess(pieces: Piece[], { header }: View): boolean {
    return pieces.every(
      ({ update: { field, posting } }) =>
        posting.op === 'add' && (this.newStreaks.get(field.name) ?? 0) >= GUESS_AFTER && !staleness(header, field),
    )
  }
}
