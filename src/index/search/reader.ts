import { BambooError, hasCode } from '../../base/errors.js'
import { mapInTurns } from '../../base/pacing.js'
import { decodePayloads, replay } from '../../scheme/payload.js'
import { decodeChain, type Chain } from '../state/chain.js'
import { staleness, type IndexField } from '../state/header.js'
import type { SearchPadding } from './padding.js'
import { keywordAddress } from '../state/records.js'
import type { Segments } from './segments.js'
import type { State } from '../state/state.js'

const ATTEMPTS = 4

/** A keyword and what State says of it. Its count is known before any walk. */
export interface KeywordRecord {
  keyword: string
  chain: Chain | undefined
}

export function chainBroken(field: string): BambooError {
  return new BambooError(
    'BAMBOO_INDEX_CORRUPT',
    `The index of ${field} has missing or damaged entries. Run \`prisma-bamboo reindex ${field}\`.`,
  )
}

/** The client's side of Bamboo's Search, in two steps, so that a caller can see the counts before paying for walks. */
export class IndexReader {
  constructor(
    private readonly state: State,
    private readonly segments: Segments,
    /** Absent for an in-process server, which has no wire. */
    private readonly padder: SearchPadding | null,
  ) {}

  /** Search, step 1. */
  async find(field: IndexField, keywords: string[]): Promise<KeywordRecord[]> {
    const addresses = await mapInTurns(keywords, (keyword) => keywordAddress(field.name, keyword))
    const contents = await this.state.read(addresses, ({ header }) => {
      const error = staleness(header, field)
      if (error) throw error
    })
    return mapInTurns(contents, (content, index) => ({
      keyword: keywords[index]!,
      chain: content && decodeChain(content),
    }))
  }

  /**
   * The ids under each keyword, all of them or an error. On a wire this is one padded search however many keywords
   * there are, even none: the paper's abort for an unknown keyword would show.
   */
  async ids(field: IndexField, found: KeywordRecord[]): Promise<string[][]> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.search(
          field.name,
          found.map(({ chain }) => chain),
        )
      } catch (error) {
        // Vacuum may have replaced a chain, or a rotation the key, since State was read.
        if (attempt === ATTEMPTS || !hasCode(error, 'BAMBOO_INDEX_CORRUPT', 'BAMBOO_EPOCH_MISMATCH')) throw error
        found = await this.find(
          field,
          found.map(({ keyword }) => keyword),
        )
      }
    }
  }

  private async search(field: string, chains: (Chain | undefined)[]): Promise<string[][]> {
    const known = chains.filter((chain) => chain !== undefined)
    const slots = await this.padder?.slots(
      field,
      known.map(({ count }) => count),
    )
    const segments = await this.segments.of(field, known)
    const payloads = await this.segments.read(segments.flat(), slots)

    const live = known.map(({ owner }) => new Map(owner && [[owner.id, owner.generation]]))
    const targets = segments.flatMap((list, index) => list.map(() => live[index]!))
    await mapInTurns(payloads, (run, index) => {
      if (!run) throw chainBroken(field)
      replay(decodePayloads(run), targets[index])
    })
    let taken = 0
    return mapInTurns(chains, (chain) => (chain ? [...live[taken++]!.keys()] : []))
  }
}
