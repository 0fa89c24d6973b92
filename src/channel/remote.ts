import { randomInt } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { BambooError, messageOf } from '../base/errors.js'
import type {
  EdbStatus,
  IndexService,
  InsertRequest,
  KeyTag,
  KeyUpdateReply,
  KeyUpdateRequest,
  SearchReply,
  WalkRequest,
} from './protocol.js'
import { KEY_OFFERED, MAX_SEALED_REQUEST_BYTES, readOffer, ChannelCipher, type PublicKey } from './seal.js'
import { Transport, type Answer } from './transport.js'
import { decodeReply, encodeRequest, type ServiceCall, type Operation, type ReplyOf } from './wire.js'

/** Overload, and a proxy's ways to say that the server is away. */
const PASSING_STATUSES = [429, 502, 503, 504]
/** Behind a balancer that picks one of n servers at random, a sealing fits with chance 1/n: (7/8)^128 is 4e-8. */
const MAX_OFFERS = 128
const FIRST_PAUSE_MS = 25
const LONGEST_PAUSE_MS = 500

export interface RemoteIndexOptions {
  /** http or https, with a path if the server is mounted below one. */
  url: string
  token: string
  /** How long one attempt may take. Default 60,000. */
  timeoutMs?: number
  /** How long to keep trying after a connection has failed or the server was busy. Default 3,000. */
  retryForMs?: number
}

/** An index server behind the sealed channel. */
export class RemoteIndex implements IndexService {
  readonly #sealer: ChannelCipher
  readonly #transport: Transport
  readonly #retryForMs: number
  /** The server key that was offered last. */
  #serverKey: PublicKey | undefined

  constructor({ url, token, timeoutMs = 60_000, retryForMs = 3000 }: RemoteIndexOptions) {
    this.#sealer = new ChannelCipher(token)
    this.#transport = new Transport(url, timeoutMs)
    this.#retryForMs = retryForMs
  }

  insert(request: InsertRequest): Promise<void> {
    return this.#call({ operation: 'insert', request })
  }

  search(request: WalkRequest): Promise<SearchReply> {
    return this.#call({ operation: 'search', request })
  }

  erase(request: WalkRequest): Promise<void> {
    return this.#call({ operation: 'erase', request })
  }

  keyUpdate(request: KeyUpdateRequest): Promise<KeyUpdateReply> {
    return this.#call({ operation: 'keyUpdate', request })
  }

  reset(key: KeyTag): Promise<void> {
    return this.#call({ operation: 'reset', request: key })
  }

  status(): Promise<EdbStatus> {
    return this.#call({ operation: 'status', request: undefined })
  }

  /** Closes the connections. A later call opens new ones. */
  close(): void {
    this.#transport.close()
  }

  async #call<Op extends Operation>(call: ServiceCall<Op>): Promise<ReplyOf<Op>> {
    const message = encodeRequest(call)
    let deadline: number | undefined
    for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      try {
        return decodeReply(call, await this.#exchange(message))
      } catch (error) {
        if (error instanceof BambooError) throw error
        // A server that refuses the token hangs up on a long body. Its answer to a greeting always gets through.
        this.#serverKey = undefined
        deadline ??= performance.now() + this.#retryForMs
        const left = deadline - performance.now()
        if (left <= 0) throw this.#unavailable(error)
        await sleep(Math.min(left, pause * (0.5 + Math.random())))
      }
    }
  }

  /** Seals afresh until a server knows the key. Any error but a `BambooError` may pass with time. */
  async #exchange(message: Uint8Array): Promise<Uint8Array> {
    const offered: PublicKey[] = []
    let key = this.#serverKey
    while (offered.length < MAX_OFFERS) {
      const sealed = key && (await this.#sealer.seal(key, message))
      const answer = await this.#transport.post(
        sealed?.stamp ?? this.#sealer.greeting(),
        sealed?.body ?? new Uint8Array(),
      )
      if (sealed && answer.status === 200) return sealed.openReply(answer.body)
      if (answer.status !== KEY_OFFERED) throw this.#refusal(answer)

      this.#serverKey = await readOffer(answer.body)
      offered.push(this.#serverKey)
      // Always taking the latest offer would stay one step behind a round-robin for ever.
      key = offered[randomInt(offered.length)]
    }
    throw new BambooError(
      'BAMBOO_SERVER_UNAVAILABLE',
      `The index servers at ${this.#transport.address} knew none of the keys that they had offered. ` +
        "Make the load balancer keep each app's requests on one server.",
    )
  }

  #refusal({ status }: Answer): Error {
    const server = `The index server at ${this.#transport.address}`
    if (PASSING_STATUSES.includes(status)) return new Error(`HTTP ${status}`)
    if (status === 401) {
      return new BambooError(
        'BAMBOO_SERVER_UNAUTHORIZED',
        `${server} refused the token. Give the app and the server the same BAMBOO_SERVER_TOKEN.`,
      )
    }
    if (status === 413) {
      return new BambooError(
        'BAMBOO_LIMIT_EXCEEDED',
        `${server} refused a request as too large. Let any proxy before it pass ${MAX_SEALED_REQUEST_BYTES} bytes.`,
      )
    }
    return new BambooError(
      status === 400 ? 'BAMBOO_MESSAGE_INVALID' : 'BAMBOO_SERVER_UNAVAILABLE',
      `${server} answered HTTP ${status}. Check that BAMBOO_SERVER_URL names it and that no proxy changes requests.`,
    )
  }

  #unavailable(cause: unknown): BambooError {
    const reason = (cause as NodeJS.ErrnoException).code ?? messageOf(cause)
    return new BambooError(
      'BAMBOO_SERVER_UNAVAILABLE',
      `The index server at ${this.#transport.address} is unreachable or overloaded (${reason}). ` +
        'Check that `prisma-bamboo serve` runs there, or correct BAMBOO_SERVER_URL.',
      { cause },
    )
  }
}
