import { drawBytes } from '../../base/bytes.js'
import { chunksOf, mapInTurns } from '../../base/pacing.js'
import { decodePayloads, replay, type Posting } from '../../scheme/payload.js'
import { SEGMENT_LENGTH } from '../../scheme/sizes.js'
import { decodeChain, encodeChain, headAddresses, newChain, type Chain } from '../state/chain.js'
import type { Committer } from '../write/committer.js'
import { PendingEntry, extendChains, type ChainExtension } from '../write/pending-entry.js'
import { chainBroken } from '../search/reader.js'
import { scopeOf, type RecordAddress } from '../state/records.js'
import type { Segments } from '../search/segments.js'
import type { State } from '../state/state.js'

/** Chains are handled in groups of about this many entries, or alone if longer. */
const GROUP_ENTRIES = 16_384
const WRITE_ENTRIES = 2048

/** A keyword's whole past. */
export interface History {
  address: RecordAddress
  chain: Chain
  /** Oldest first, or `null` if the chain is broken. */
  postings: Posting[] | null
}

/** Decides what vacuum keeps. */
export interface Liveness {
  /** Anything of this generation or a later one is kept: its row may still be on its way. */
  generation: number
  /** Which of these ids, all of earlier generations, are in use. */
  inUse(ids: string[]): Promise<Set<string>>
}

interface Rewrite {
  address: RecordAddress
  seen: Chain
  kept: Posting[]
  spare: RecordAddress
}

/**
 * Physical deletion, which the paper leaves open. A chain is rebuilt under a spare record and the two records then
 * swap contents. Whatever a spare points at is garbage, so a crash at any step leaves nothing that cannot be found
 * and erased. Callers hold the maintenance lock and run no rotation.
 */
export class Compactor {
  constructor(
    private readonly state: State,
    private readonly committer: Committer,
    private readonly segments: Segments,
  ) {}

  /** Every chain of a field, read from the EDB and not from the cache. */
  async *histories(field: string): AsyncGenerator<History[]> {
    for await (const group of this.groups(field, 'keyword')) {
      const postings = await this.postingsOf(
        field,
        group.map(({ chain }) => ({ chain, from: 0 })),
      )
      yield group.map((item, index) => ({ ...item, postings: postings[index] ?? null }))
    }
  }

  /** Rewrites those of these chains that hold dead entries, and erases the old ones. */
  async compact(field: string, histories: History[], liveness: Liveness): Promise<void> {
    const live = await mapInTurns(histories, ({ postings }) => {
      if (!postings) throw chainBroken(field)
      return [...replay(postings)].map(([id, generation]): Posting => ({ op: 'add', id, generation }))
    })
    const claims = [...live.flat(), ...histories.flatMap(({ chain }) => chain.owner ?? [])]
    const doubtful = claims.filter(({ generation }) => generation < liveness.generation)
    const inUse = await liveness.inUse([...new Set(doubtful.map(({ id }) => id))])
    const isWanted = ({ id, generation }: Omit<Posting, 'op'>): boolean =>
      generation >= liveness.generation || inUse.has(id)

    const rewrites = histories.flatMap(({ address, chain }, index): Rewrite[] => {
      const kept = live[index]!.filter(isWanted)
      const intact = kept.length === chain.count && (!chain.owner || isWanted(chain.owner))
      return intact ? [] : [{ address, seen: chain, kept, spare: spareAddress(field) }]
    })
    if (rewrites.length === 0) return
    await this.buildSpares(field, rewrites)
    await this.swap(field, rewrites, isWanted)
    await this.eraseSpares(field)
  }

  /** Erases a field's every chain, broken ones as far as they can be walked. */
  async clear(field: string): Promise<void> {
    for await (const group of this.groups(field, 'keyword')) {
      const addresses = group.map(({ address }) => address)
      await this.committer.commit(
        addresses,
        (change, contents) => {
          contents.forEach(
            (content, at) => content && change.records.set(addresses[at]!, null).set(spareAddress(field), content),
          )
        },
        { lock: true },
      )
    }
    await this.eraseSpares(field)
  }

  async eraseSpares(field: string): Promise<void> {
    for await (const group of this.groups(field, 'spare')) {
      await this.segments.erase(
        (
          await this.segments.of(
            field,
            group.map(({ chain }) => chain),
          )
        ).flat(),
      )
      await this.committer.commit([], (change) => {
        for (const { address, chain } of group) {
          for (const gone of [address, ...headAddresses(field, chain)]) change.records.set(gone, null)
        }
      })
    }
  }

  private async *groups(field: string, kind: 'keyword' | 'spare'): AsyncGenerator<Omit<History, 'postings'>[]> {
    for await (const records of this.state.scan(scopeOf(field, kind))) {
      let group: Omit<History, 'postings'>[] = []
      let entries = 0
      for (const [index, address] of records.entries()) {
        const chain = decodeChain(address.content)
        group.push({ address, chain })
        entries += chain.count
        if (entries < GROUP_ENTRIES && index < records.length - 1) continue
        yield group
        group = []
        entries = 0
      }
    }
  }

  /** Each chain's postings from position `from` on. */
  private async postingsOf(field: string, ranges: { chain: Chain; from: number }[]): Promise<(Posting[] | null)[]> {
    const whole = await this.segments.of(
      field,
      ranges.map(({ chain }) => chain),
    )
    const wanted = whole.map((segments, index) => segments.slice(Math.floor(ranges[index]!.from / SEGMENT_LENGTH)))
    const payloads = await this.segments.walk(wanted.flat())
    let taken = 0
    return mapInTurns(wanted, ({ length }, index) => {
      const runs = payloads.slice(taken, (taken += length))
      if (!runs.every((run) => run !== null)) return null
      return runs.flatMap(decodePayloads).slice(ranges[index]!.from % SEGMENT_LENGTH)
    })
  }

  private async buildSpares(field: string, rewrites: Rewrite[]): Promise<void> {
    const work = rewrites.flatMap(({ spare, kept }) => kept.map((posting) => ({ spare, posting })))
    for (const chunk of chunksOf(work, WRITE_ENTRIES)) {
      const drafts = new Map(chunk.map(({ spare }) => [spare, [] as PendingEntry[]]))
      for (const { spare, posting } of chunk) drafts.get(spare)!.push(new PendingEntry(posting))
      const addresses = [...drafts.keys()]
      await this.committer.commit(addresses, (change, contents, { key }) =>
        extendChains(
          change,
          key,
          addresses.map((address, at) => ({
            field,
            address,
            chain: chainIn(contents[at]),
            drafts: drafts.get(address)!,
          })),
        ),
      )
    }
  }

  /** Puts the new chains in place, with whatever writers have appended to the old ones since those were read. */
  private async swap(
    field: string,
    rewrites: Rewrite[],
    isWanted: (owner: Omit<Posting, 'op'>) => boolean,
  ): Promise<void> {
    const addresses = rewrites.flatMap(({ address, spare }) => [address, spare])
    await this.committer.commit(
      addresses,
      async (change, contents, { key }) => {
        const pairs = rewrites
          .map((rewrite, at) => ({ ...rewrite, old: chainIn(contents[2 * at]), built: chainIn(contents[2 * at + 1]) }))
          .filter(({ old, seen, built, kept }) => old.id.equals(seen.id) && built.count === kept.length)
        const grown = pairs.filter(({ old, seen }) => old.count > seen.count)
        const tails = await this.postingsOf(
          field,
          grown.map(({ old, seen }) => ({ chain: old, from: seen.count })),
        )
        if (tails.includes(null)) throw chainBroken(field)

        const extensions: ChainExtension[] = []
        for (const pair of pairs) {
          const { address, spare, old, built } = pair
          const drafts = (tails[grown.indexOf(pair)] ?? []).map((posting) => new PendingEntry(posting))
          const owner = old.owner && isWanted(old.owner) ? old.owner : null
          change.records.set(spare, encodeChain({ ...old, owner: null }))
          if (owner || built.count + drafts.length > 0)
            extensions.push({ field, address, chain: { ...built, owner }, drafts })
          else change.records.set(address, null)
        }
        await extendChains(change, key, extensions)
      },
      { lock: true },
    )
  }
}

function spareAddress(field: string): RecordAddress {
  return { scope: scopeOf(field, 'spare'), name: drawBytes(16) }
}

function chainIn(content: Buffer | undefined): Chain {
  return content ? decodeChain(content) : newChain()
}
