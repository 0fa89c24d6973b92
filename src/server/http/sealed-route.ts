import express, { type Request, type RequestHandler, type Response } from 'express'
import type { Logger } from '../../base/logger.js'
import type { Receiver } from '../../channel/receiver.js'
import { KEY_OFFERED, MAX_SEALED_REQUEST_BYTES, STAMP_HEADER, type OpenedRequest } from '../../channel/seal.js'
import { decodeRequest, encodeFailure, type ServiceCall } from '../../channel/wire.js'
import { toSafeError, type Dispatcher } from './dispatcher.js'
import type { Metrics, Refusal } from './metrics.js'

/** Anyone can cause refusals, so each kind is logged at most once in this time. The metrics count them all. */
const LOG_EVERY_MS = 10_000

const parseBody: RequestHandler = express.raw({ type: () => true, limit: MAX_SEALED_REQUEST_BYTES, inflate: false })

interface RouteResponse {
  status: number
  headers?: Record<string, string>
  /** If there is no body, the refusal is sent as JSON. */
  body?: Uint8Array
  refusal?: Refusal
}

/** The handler of the one POST route. It checks a request's stamp before it reads the body. */
export function sealedRoute(
  receiver: Receiver,
  dispatcher: Dispatcher,
  metrics: Metrics,
  logger: Logger,
): RequestHandler {
  const loggedAt = new Map<Refusal, number>()

  function noteRefusal(reason: Refusal, request: Request): void {
    metrics.refused(reason)
    if (reason === 'unknown_key' || performance.now() - (loggedAt.get(reason) ?? -Infinity) < LOG_EVERY_MS) return
    loggedAt.set(reason, performance.now())
    logger.warn({ reason, peer: request.ip }, 'request refused')
  }

  async function handle(request: Request, response: Response): Promise<RouteResponse> {
    const admission = await receiver.admit(request.get(STAMP_HEADER) ?? '')
    if (admission.decision === 'unauthorized') {
      // Closing the connection avoids receiving the rest of an unauthorized body.
      return { status: 401, refusal: 'unauthorized', headers: { connection: 'close', 'www-authenticate': 'Bamboo' } }
    }
    if (admission.decision !== 'admitted')
      return { status: KEY_OFFERED, refusal: admission.decision, body: admission.offer }

    let opened: OpenedRequest
    try {
      opened = await admission.open(await readBody(request, response))
    } catch (error) {
      const tooLarge = (error as { status?: number }).status === 413
      return tooLarge ? { status: 413, refusal: 'too_large' } : { status: 400, refusal: 'malformed' }
    }

    let call: ServiceCall
    try {
      call = decodeRequest(opened.message)
    } catch (error) {
      return { status: 200, refusal: 'malformed', body: opened.sealReply(encodeFailure(toSafeError(error))) }
    }

    const reply = await dispatcher.dispatch(call, () => request.socket.destroyed)
    if (!reply) return { status: 503, refusal: 'overloaded', headers: { 'retry-after': '1' } }
    return { status: 200, body: opened.sealReply(reply) }
  }

  return async (request, response) => {
    const { status, headers = {}, body, refusal } = await handle(request, response)
    if (refusal) noteRefusal(refusal, request)
    response.status(status).set(headers)
    if (body) response.type('application/octet-stream').end(body)
    else response.json({ error: refusal })
  }
}

function readBody(request: Request, response: Response): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    parseBody(request, response, (error: unknown) => {
      if (error instanceof Error) reject(error)
      else resolve(request.body as Uint8Array)
    })
  })
}
