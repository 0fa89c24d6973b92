import { decodeId } from '#src/core/ids.js'
import { KeywordIndex } from '#src/index/keyword-index.js'
import { indexSettings } from '#src/index/settings.js'
import type { Element } from '#src/group/group.js'
import { invertScalar } from '#src/group/scalar.js'
import { decryptToken, label, type Token } from '#src/scheme/algorithms.js'
import { compute, engine } from '#src/compute/compute.js'
import { decodePayloads, replay } from '#src/scheme/payload.js'
import { PostgresEdbStore } from '#src/sql/edb/postgres-store.js'
import type { Site } from '../harness/lab.js'

/** The field under which `prisma-bamboo/core` files its keywords. */
const FIELD = { name: 'core', rule: 'verbatim' }
/** Entries that go to the threads together. */
const BATCH = 64

/**
 * The paper's Search over the library's own EDB, ignoring the segment heads in State: one round trip for each entry.
 * The walk can use only one thread. The other threads unmask and decrypt behind it.
 */
export class Unsegmented {
  private readonly index: KeywordIndex

  constructor(site: Site) {
    this.index = new KeywordIndex(indexSettings(site))
  }

  async search(keyword: string): Promise<string[]> {
    const { group } = await engine()
    const { chain } = (await this.index.reader.find(FIELD, [keyword]))[0]!
    if (!chain) return []
    const { k1, k2Inverse } = (await this.index.state.keys()).key
    const k1Inverse = invertScalar(k1)

    async function open(batch: [Element, Token][]): Promise<Uint8Array[]> {
      const unmasked = await compute('unmask', [k1], batch)
      return (await compute('decrypt', [k2Inverse], unmasked as [Element][])).flatMap((payload) => payload ?? [])
    }

    const edb = new PostgresEdbStore(this.index.database)
    const opening: Promise<Uint8Array[]>[] = []
    const batch: [Element, Token][] = []
    for (let left = chain.count, token = chain.token; left > 0; left--) {
      const [, D, C] = (await edb.find([label(group, k1, token)]))[0]!
      if (batch.push([C, token]) === BATCH || left === 1) opening.push(open(batch.splice(0)))
      token = decryptToken(group, k1Inverse, D, token)
    }
    const oldestFirst = (await Promise.all(opening)).flat().reverse()
    return [...replay(decodePayloads(Buffer.concat(oldestFirst))).keys()].map(decodeId)
  }

  close(): Promise<void> {
    return this.index.close()
  }
}
