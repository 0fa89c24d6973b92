import { generateServerKey, ChannelCipher, type OpenedRequest, type ServerKey } from './seal.js'

/** When a server key is dropped. Whoever reads the server's memory opens only the requests sealed to the current one. */
export interface KeyLimits {
  lifetimeMs: number
  /** Also bounds the memory that recognises replays. */
  requests: number
}

/** What becomes of a request, judged by its stamp alone. */
export type Admission =
  | { verdict: 'unauthorized' }
  | { verdict: 'unknown_key' | 'replayed'; offer: Uint8Array }
  | { verdict: 'admitted'; open(body: Uint8Array): Promise<OpenedRequest> }

/** A key with the ephemeral keys it has admitted. Both go together: a request to a dropped key is refused anyway. */
interface Term {
  key: Promise<ServerKey>
  seen: Set<string>
  timer: NodeJS.Timeout
}

/** The server's end of the channel. It admits each sealed request once. */
export class Receiver {
  readonly #sealer: ChannelCipher
  readonly #limits: KeyLimits
  #term: Term | undefined

  constructor(token: string | undefined, limits: KeyLimits = { lifetimeMs: 60_000, requests: 50_000 }) {
    this.#sealer = new ChannelCipher(token)
    this.#limits = limits
  }

  async admit(stampText: string): Promise<Admission> {
    const stamp = this.#sealer.readStamp(stampText)
    if (!stamp) return { verdict: 'unauthorized' }

    const term = (this.#term ??= this.#beginTerm())
    const key = await term.key
    if (!key.id.equals(stamp.keyId)) return { verdict: 'unknown_key', offer: key.offer }
    const ephemeral = stamp.ephemeral.toString('latin1')
    if (term.seen.has(ephemeral)) return { verdict: 'replayed', offer: key.offer }
    term.seen.add(ephemeral)
    if (term.seen.size >= this.#limits.requests && term === this.#term) this.dropKey()
    return { verdict: 'admitted', open: (body) => this.#sealer.open(key, stamp, body) }
  }

  /** The next request with a valid stamp draws a new one. */
  dropKey(): void {
    clearTimeout(this.#term?.timer)
    this.#term = undefined
  }

  #beginTerm(): Term {
    const timer = setTimeout(() => this.dropKey(), this.#limits.lifetimeMs).unref()
    return { key: generateServerKey(), seen: new Set(), timer }
  }
}
