import http from 'node:http'
import https from 'node:https'
import { Deadline } from '../base/deadline.js'
import { BambooError } from '../base/errors.js'
import { currentPatience } from '../base/patience.js'
import { MAX_SEALED_REPLY_BYTES, ROUTE, STAMP_HEADER } from './seal.js'

const MAX_SOCKETS = 64
/** Below the idle time-outs of the server and of common load balancers, so that we are the ones to hang up. */
const IDLE_MS = 30_000
/** A job's request may count or vacuum the whole EDB, and the app cannot see whether the server is still at it. */
const PATIENT_FACTOR = 10

/** An HTTP response of any status. */
export interface HttpResponse {
  status: number
  body: Buffer
}

/** Posts to one index server over kept-alive connections. Idle ones do not hold the process open. */
export class Transport {
  readonly #url: URL
  readonly #client: typeof http | typeof https
  readonly #agent: http.Agent
  readonly #timeoutMs: number

  constructor(baseUrl: string, timeoutMs: number) {
    const url = URL.canParse(baseUrl) ? new URL(baseUrl) : null
    if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
      throw new BambooError(
        'BAMBOO_CONFIG_INVALID',
        "The index server's URL is not an http or https URL. Set BAMBOO_SERVER_URL to one like http://127.0.0.1:7700.",
      )
    }
    url.pathname = url.pathname.replace(/\/*$/, ROUTE)
    this.#url = url
    this.#client = url.protocol === 'https:' ? https : http
    this.#agent = new this.#client.Agent({ keepAlive: true, maxSockets: MAX_SOCKETS, timeout: IDLE_MS })
    this.#timeoutMs = timeoutMs
  }

  /** The server's address for messages: without credentials or query. */
  get address(): string {
    return this.#url.origin + this.#url.pathname.slice(0, -ROUTE.length)
  }

  /** Rejects with a `BambooError` if a retry cannot help, and with Node's own error if it might. */
  post(stamp: string, body: Uint8Array): Promise<HttpResponse> {
    const ms = this.#timeoutMs * (currentPatience() ? PATIENT_FACTOR : 1)
    let deadline: Deadline | undefined
    return new Promise<HttpResponse>((resolve, reject) => {
      const headers = { [STAMP_HEADER]: stamp, 'content-type': 'application/octet-stream' }
      const request = this.#client.request(this.#url, { method: 'POST', agent: this.#agent, headers })
      const abort = (error: BambooError): void => {
        reject(error)
        request.destroy()
      }
      deadline = new Deadline(ms, () => abort(this.#tooSlow(ms)))

      request.on('error', reject).on('response', (response) => {
        const chunks: Buffer[] = []
        let length = 0
        response.on('data', (chunk: Buffer) => {
          if ((length += chunk.length) > MAX_SEALED_REPLY_BYTES) abort(this.#tooLong())
          else chunks.push(chunk)
        })
        response
          .on('error', reject)
          .on('end', () => resolve({ status: response.statusCode!, body: Buffer.concat(chunks) }))
      })
      request.end(body)
    }).finally(() => deadline?.clear())
  }

  /** Hangs up. A later `post` connects again. */
  close(): void {
    this.#agent.destroy()
  }

  #tooSlow(ms: number): BambooError {
    return new BambooError(
      'BAMBOO_SERVER_UNAVAILABLE',
      `The index server at ${this.address} did not answer within ${ms} ms. Check its load and its database, or raise serverTimeoutMs.`,
    )
  }

  #tooLong(): BambooError {
    return new BambooError(
      'BAMBOO_LIMIT_EXCEEDED',
      `${this.address} sent more than the ${MAX_SEALED_REPLY_BYTES} bytes that a reply can have. Check BAMBOO_SERVER_URL.`,
    )
  }
}
