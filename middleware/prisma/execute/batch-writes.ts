/* What the calls of a batch write to tagged fields. The batch fails as a whole, so explaining its error takes all of that. */
import { memoize } from '../../../src/base/memo.js'
import type { CellWrite } from '../arguments/plan.js'
import type { BatchTransaction } from '../internals.js'
import { batchOf } from './batch.js'

const writesByBatch = memoize<object, CellWrite[][]>(() => [])

/** The writes of each call that has been planned so far. */
export function writesIn(transaction: BatchTransaction): CellWrite[][] {
  return writesByBatch(batchOf(transaction))
}
