import { asBuffer, compareBytes } from '../../base/bytes.js'
import type { Element } from '../../group/group.js'
import { drawToken, type Token } from '../../scheme/algorithms.js'
import { compute } from '../../compute/compute.js'
import { encodePayload, type Payload, type Posting } from '../../scheme/payload.js'
import { SEGMENT_LENGTH } from '../../scheme/sizes.js'
import { encodeChain, headAddress, type Chain } from '../state/chain.js'
import type { IndexChange } from './committer.js'
import type { RecordAddress } from '../state/records.js'
import type { IndexKey } from '../state/keys.js'

/** An entry on its way. It remembers what it has computed and from what, so that a retry redoes only what changed. */
export class PendingEntry {
  token = drawToken() // DataUpdate, step 6
  body: { key: IndexKey; id: string; L: Element; C: Element } | undefined
  link: { key: IndexKey; previous: Token; D: Element } | undefined
  private change: IndexChange | undefined

  constructor(public posting: Posting) {}

  /** The EDB keeps the first entry under a label, whose D may skip a later writer's. So a label is sent only once. */
  join(change: IndexChange): void {
    if (this.change?.sent) Object.assign(this, { token: drawToken(), body: undefined, link: undefined })
    this.change = change
  }
}

/** DataUpdate, steps 7 and 9, which need nothing from State. */
export async function encryptBodies(key: IndexKey, drafts: PendingEntry[]): Promise<void> {
  const due = drafts.filter(({ body, posting }) => body?.key !== key || body.id !== posting.id)
  const inputs = due.map(({ token, posting }): [Token, Payload] => [token, encodePayload(posting)])
  const outputs = await compute('body', [key.k1, key.k2], inputs)
  due.forEach((draft, index) => {
    const [L, C] = outputs[index]!
    draft.body = { key, id: draft.posting.id, L, C }
  })
}

/** DataUpdate, step 8. */
async function encryptLinks(key: IndexKey, pairs: [previous: Token, draft: PendingEntry][]): Promise<void> {
  const due = pairs.filter(([previous, { link }]) => link?.key !== key || compareBytes(link.previous, previous) !== 0)
  const outputs = await compute(
    'link',
    [key.k1],
    due.map(([previous, { token }]): [Token, Token] => [previous, token]),
  )
  due.forEach(([previous, draft], index) => {
    draft.link = { key, previous, D: outputs[index]![0] }
  })
}

export interface ChainExtension {
  field: string
  address: RecordAddress
  chain: Chain
  drafts: PendingEntry[]
}

/** DataUpdate, steps 5 to 11: appends drafts to their chains, and adds the records and entries to `change`. */
export async function extendChains(
  change: IndexChange,
  key: IndexKey,
  extensions: Iterable<ChainExtension>,
): Promise<void> {
  const pairs: [Token, PendingEntry][] = []
  for (const { field, address, chain, drafts } of extensions) {
    for (const draft of drafts) {
      draft.join(change)
      pairs.push([chain.token, draft])
      chain.token = draft.token
      if (++chain.count % SEGMENT_LENGTH === 0) {
        change.records.set(headAddress(field, chain, chain.count / SEGMENT_LENGTH - 1), asBuffer(chain.token))
      }
    }
    change.records.set(address, encodeChain(chain))
  }
  const drafts = pairs.map(([, draft]) => draft)
  await Promise.all([encryptBodies(key, drafts), encryptLinks(key, pairs)])
  for (const { body, link } of drafts) change.entries.push([body!.L, link!.D, body!.C])
  // In the order drawn, neighbours in the request would share a keyword.
  change.entries.sort(([a], [b]) => compareBytes(a, b))
}
