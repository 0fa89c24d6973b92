import { withDeadline } from '../../base/deadline.js'
import { BambooError, type ErrorCode } from '../../base/errors.js'
import type { Logger } from '../../base/logger.js'
import { toSafeError } from './dispatcher.js'

const TIMEOUT_MS = 2000

/**
 * Returns a health check, which resolves to an error code or, if all is well, to `null`. The route needs no token, so
 * concurrent callers share one `probe` and only changes of health are logged. A probe that is late is not waited for
 * again, because its connection may be the only one that has stalled.
 */
export function healthCheck(probe: () => Promise<void>, logger: Logger): () => Promise<ErrorCode | null> {
  let probing: Promise<ErrorCode | null> | undefined
  let healthy = true

  async function probeAndLog(): Promise<ErrorCode | null> {
    const error = await withDeadline(probe(), TIMEOUT_MS, tooSlow).then(() => null, toSafeError)
    if (error && healthy) logger.warn({ code: error.code, error: error.message }, 'unhealthy')
    if (!error && !healthy) logger.info({}, 'healthy again')
    healthy = !error
    probing = undefined
    return error?.code ?? null
  }

  return () => (probing ??= probeAndLog())
}

function tooSlow(): BambooError {
  return new BambooError(
    'BAMBOO_DATABASE_UNAVAILABLE',
    `PostgreSQL did not answer the health check within ${TIMEOUT_MS} ms. Check its load and the network.`,
  )
}
