import { generateServerKey, ChannelCipher, type OpenedRequest, type ServerKey } from './seal.js'

/**
 * When the server replaces its channel key. Someone who reads the server's memory can open only the requests that were
 * sealed to the current key.
 */
export interface KeyLimits {
  lifetimeMs: number
  /** Requests per key. This also limits the memory that is needed to recognise replays. */
  requests: number
}

/** Whether a request is accepted. This is decided from its stamp, before its body is read. */
export type Admission =
  | { decision: 'unauthorized' }
  | { decision: 'unknown_key' | 'replayed'; offer: Uint8Array }
  | { decision: 'admitted'; open(body: Uint8Array): Promise<OpenedRequest> }

/**
 * The current server key, and the ephemeral keys of the requests that it has admitted. They are dropped together,
 * because a request to a dropped key is refused anyway.
 */
interface ActiveKey {
  key: Promise<ServerKey>
  seen: Set<string>
  timer: NodeJS.Timeout
}

/** The server's end of the channel. It admits each sealed request once. */
export class Receiver {
  readonly #cipher: ChannelCipher
  readonly #limits: KeyLimits
  #active: ActiveKey | undefined

  constructor(token: string | undefined, limits: KeyLimits = { lifetimeMs: 60_000, requests: 50_000 }) {
    this.#cipher = new ChannelCipher(token)
    this.#limits = limits
  }

  async admit(stampText: string): Promise<Admission> {
    const stamp = this.#cipher.readStamp(stampText)
    if (!stamp) return { decision: 'unauthorized' }

    const active = (this.#active ??= this.#newActiveKey())
    const key = await active.key
    if (!key.id.equals(stamp.keyId)) return { decision: 'unknown_key', offer: key.offer }
    const ephemeral = stamp.ephemeral.toString('latin1')
    if (active.seen.has(ephemeral)) return { decision: 'replayed', offer: key.offer }
    active.seen.add(ephemeral)
    if (active.seen.size >= this.#limits.requests && active === this.#active) this.dropKey()
    return { decision: 'admitted', open: (body) => this.#cipher.open(key, stamp, body) }
  }

  /** Forgets the server key. The next request with a valid stamp causes a new one to be generated. */
  dropKey(): void {
    clearTimeout(this.#active?.timer)
    this.#active = undefined
  }

  #newActiveKey(): ActiveKey {
    const timer = setTimeout(() => this.dropKey(), this.#limits.lifetimeMs).unref()
    return { key: generateServerKey(), seen: new Set(), timer }
  }
}
