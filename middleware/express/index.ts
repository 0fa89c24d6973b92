/** `prisma-bamboo/express`: key rotation over HTTP. */
import { hash, timingSafeEqual } from 'node:crypto'
import { setTimeout } from 'node:timers/promises'
import { Router, type NextFunction, type Request, type RequestHandler, type Response } from 'express'
import { BambooError, hasCode } from '../../src/base/errors.js'
import { entryOf } from '../../src/base/memo.js'
import type { BambooAdmin } from '../../src/maintenance/admin.js'

export interface KeyUpdateOptions {
  /** What callers send as `Authorization: Bearer`. Use a random one; whoever has it can start rotations. */
  token: string | undefined
}

/**
 * How long a POST waits to learn whether the rotation can begin. It takes longer only behind another job. This must
 * outlast the retries on an unreachable index server, or that failure would be answered with 202 and then be lost.
 */
const START_WAIT_MS = 6000

function requireBearer(token: string): RequestHandler {
  const digest = (text: string): Buffer => hash('sha256', text, 'buffer')
  const expected = digest(token)
  return (request, response, next) => {
    response.set('Cache-Control', 'no-store')
    const given = /^Bearer +(.+)$/i.exec(request.get('Authorization') ?? '')?.[1]
    if (given !== undefined && timingSafeEqual(digest(given), expected)) {
      next()
      return
    }
    const error = {
      code: 'BAMBOO_SERVER_UNAUTHORIZED',
      message: 'Send the admin token as "Authorization: Bearer <token>".',
    }
    response.status(401).set('WWW-Authenticate', 'Bearer').json({ error })
  }
}

function answerError(error: unknown, _request: Request, response: Response, next: NextFunction): void {
  if (!(error instanceof BambooError)) {
    next(error)
    return
  }
  const passing = hasCode(
    error,
    'BAMBOO_SERVER_UNAVAILABLE',
    'BAMBOO_DATABASE_UNAVAILABLE',
    'BAMBOO_DATABASE_BUSY',
    'BAMBOO_KEY_PROVIDER_FAILED',
  )
  response.status(passing ? 503 : 409).json({ error: { code: error.code, message: error.message } })
}

/**
 * `POST /key-update` starts or resumes a rotation and answers 202. `GET /key-update` reports its progress, on any
 * instance. Both answer with a `RotationStatus`.
 */
export function keyUpdateRouter(prisma: { $bamboo: BambooAdmin }, options: KeyUpdateOptions): Router {
  const token: unknown = (options as KeyUpdateOptions | undefined)?.token
  if (typeof token !== 'string' || token.trim() === '') {
    throw new BambooError('BAMBOO_CONFIG_INVALID', 'keyUpdateRouter needs { token }: a long, random secret.')
  }
  const admin = (prisma as Partial<typeof prisma>).$bamboo
  if (!admin) {
    throw new BambooError('BAMBOO_CONFIG_INVALID', 'keyUpdateRouter needs the client that $extends(bamboo()) returns.')
  }

  /**
   * This instance's calls, by the epoch that they lead to: a call outlives its rotation by a moment. Each settles once
   * its rotation has begun. Later failures are recorded, and reported by GET.
   */
  const calls = new Map<number, Promise<unknown>>()
  const begin = (epoch: number): Promise<unknown> =>
    new Promise((resolve, reject) => {
      void admin
        .rotateKeys({ onProgress: resolve })
        .then(resolve, reject)
        .finally(() => calls.delete(epoch))
    })

  const router = Router()
  router
    .route('/key-update')
    .all(requireBearer(token.trim()))
    .get(async (_request, response) => {
      response.json(await admin.rotationStatus())
    })
    .post(async (_request, response) => {
      const { state, epoch } = await admin.rotationStatus()
      const wanted = state === 'idle' ? epoch + 1 : epoch
      await Promise.race([
        entryOf(calls, wanted, () => begin(wanted)),
        setTimeout(START_WAIT_MS, undefined, { ref: false }),
      ])
      response.status(202).json(await admin.rotationStatus())
    })
  return router.use(answerError)
}
