import { entryOf } from '../../base/memo.js'
import type { Posting } from '../../scheme/payload.js'
import { decodeChain, newChain, type Chain } from '../state/chain.js'
import type { PendingEntry, ChainExtension } from './pending-entry.js'
import type { IndexField } from '../state/header.js'
import { keywordAddress, type RecordAddress } from '../state/records.js'

/** One posting, under any number of keywords. */
export interface IndexUpdate {
  field: IndexField
  posting: Posting
  keywords: string[]
  /** A keyword that keeps one id for good. If it has one already, that replaces the posting's. */
  owner?: string
  /** Lets `owner` be used while the field's index is incomplete. Only the job that completes it may. */
  rebuilding?: boolean
}

/** An update, with the entries for some or all of its keywords. */
export interface Piece {
  update: IndexUpdate
  /** The position of the update in the caller's list. */
  index: number
  drafts: [keyword: string, draft: PendingEntry][]
}

/** The distinct keyword records that a batch needs. */
export class KeywordAddresses {
  readonly addresses: RecordAddress[] = []
  private readonly positions = new Map<string, Map<string, number>>()

  constructor(pieces: Piece[]) {
    for (const { update, drafts } of pieces) {
      if (update.owner !== undefined) this.positionOf(update.field.name, update.owner)
      for (const [keyword] of drafts) this.positionOf(update.field.name, keyword)
    }
  }

  /** Where in `addresses` the keyword is. */
  positionOf(field: string, keyword: string): number {
    const own = entryOf(this.positions, field, () => new Map())
    return entryOf(own, keyword, () => this.addresses.push(keywordAddress(field, keyword)) - 1)
  }
}

/** Decides which chain each draft extends, and under which id, given one reading of the records. */
export class ChainAssignment {
  readonly extensions = new Map<number, ChainExtension>()
  private readonly chains: (Chain | undefined)[]

  constructor(
    private readonly keywords: KeywordAddresses,
    contents: (Buffer | undefined)[],
  ) {
    this.chains = contents.map((content) => content && decodeChain(content))
  }

  /** Returns the id that the update ends up with. */
  place({ update: { field, owner, posting }, drafts }: Piece): string {
    if (owner !== undefined) {
      const at = this.keywords.positionOf(field.name, owner)
      const kept = this.chains[at]?.owner
      // The entries are there. A later generation adds them again, which tells vacuum that they are wanted.
      if (kept && kept.generation >= posting.generation) return kept.id
      posting = { ...posting, id: kept?.id ?? posting.id }
      this.extend(field.name, at).chain.owner = posting
    }
    for (const [keyword, draft] of drafts) {
      const at = this.keywords.positionOf(field.name, keyword)
      // A `del` must not bring back the record of a keyword that vacuum has erased.
      if (posting.op === 'del' && !this.chains[at]) continue
      draft.posting = posting
      this.extend(field.name, at).drafts.push(draft)
    }
    return posting.id
  }

  private extend(field: string, at: number): ChainExtension {
    return entryOf(this.extensions, at, () => ({
      field,
      address: this.keywords.addresses[at]!,
      chain: (this.chains[at] ??= newChain()),
      drafts: [],
    }))
  }
}
