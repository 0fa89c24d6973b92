import { AsyncLocalStorage } from 'node:async_hooks'
import { BambooError, hasCode } from '../../../src/base/errors.js'
import { isHangUp } from '../../../src/sql/connection/failures.js'
import { inAppTransaction, usesPglite } from '../../../src/sql/connection/pglite.js'
import type { Database } from '../../../src/sql/database.js'
import type { Engine, Interceptor, Request } from '../internals.js'

const callbacks = new AsyncLocalStorage<{ isRunning: boolean }>()

/** Runs a helper of `$bamboo.raw`. It is not told of a transaction, so it joins the one whose callback has called it. */
export function asHelper<Result>(work: () => Promise<Result>): Promise<Result> {
  return callbacks.getStore()?.isRunning ? inAppTransaction(work) : work()
}

/** The argument of `$transaction`, such that `asHelper` recognises the code of its callback. */
function withCallbackNoted(input: unknown): unknown {
  if (typeof input !== 'function') return input
  const callback = input as (client: unknown) => unknown
  const noted = async (client: unknown): Promise<unknown> => {
    const note = { isRunning: true }
    try {
      return await callbacks.run(note, async () => await callback(client))
    } finally {
      note.isRunning = false
    }
  }
  return (client: unknown) => (usesPglite() ? noted(client) : callback(client))
}

/** On PGlite, tells the calls of an interactive transaction from the others, whose entries must outlast its rollback. */
export class PgliteInterceptor implements Omit<Interceptor, 'disconnect'> {
  private hasSucceeded = false

  constructor(
    private readonly inner: Omit<Interceptor, 'disconnect'>,
    private readonly database: () => Database,
  ) {}

  request(request: Request, engine: Engine): Promise<unknown> {
    const serve = (): Promise<unknown> => this.inner.request(request, engine)
    return this.explaining(request.transaction?.kind === 'itx' && usesPglite() ? inAppTransaction(serve) : serve())
  }

  transaction(...[input, ...rest]: Parameters<Interceptor['transaction']>): Promise<unknown> {
    return this.explaining(this.inner.transaction(withCallbackNoted(input), ...rest))
  }

  /** If PGlite takes one connection and ours came first, Prisma only learns that the server has hung up. */
  private explaining(result: Promise<unknown>): Promise<unknown> {
    if (this.hasSucceeded) return result
    return result.then(
      (value) => {
        this.hasSucceeded = true
        return value
      },
      async (error: unknown) => {
        if (error instanceof BambooError || !isHangUp(error)) throw error
        const own = await this.ownFailure()
        throw usesPglite() && hasCode(own, 'BAMBOO_DATABASE_UNAVAILABLE') ? own : error
      },
    )
  }

  private async ownFailure(): Promise<unknown> {
    try {
      await this.database().isPglite()
      return undefined
    } catch (error) {
      return error
    }
  }
}
