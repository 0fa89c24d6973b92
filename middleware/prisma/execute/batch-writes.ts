/* What the calls of a batch write to tagged fields. The batch fails as a whole, so explaining its error takes all of that. */
import { memoize } from '../../../src/base/memo.js'
import type { CellWrite } from '../arguments/plan.js'
import type { BatchTransaction, PrismaPromise } from '../internals.js'
import { batchOf } from './batch.js'

const writesByBatch = memoize<object, CellWrite[][]>(() => [])

/** The writes of each call that has been planned so far. */
export function writesIn(transaction: BatchTransaction): CellWrite[][] {
  return writesByBatch(batchOf(transaction))
}

/** The same call, which tells `onStart` the batch that Prisma has put it in. */
export function observed(
  call: PrismaPromise | undefined,
  onStart: (batch: BatchTransaction) => void,
): PrismaPromise | undefined {
  if (!call?.requestTransaction) return call
  return {
    then: call.then.bind(call),
    requestTransaction(transaction: BatchTransaction) {
      onStart(transaction)
      return call.requestTransaction!(transaction)
    },
  }
}
