import { setTimeout } from 'node:timers/promises'
import type { Sql } from '../sql/database.js'
import { stillOpen, type OpenTransaction, type TransactionIds } from '../sql/app/transactions.js'

export interface WaitOptions {
  signal: AbortSignal
  /** Lets the process exit during the wait. */
  background?: boolean
}

/** Sleeps for `ms`. If the signal is aborted, throws the signal's reason, where Node would throw an AbortError. */
export async function pause(ms: number, { signal, background }: WaitOptions): Promise<void> {
  await setTimeout(ms, undefined, { signal, ref: !background }).catch(() => undefined)
  signal.throwIfAborted()
}

/** Polls until all these transactions have ended. Before each pause, calls `onWait` with those still open. */
export async function waitForTransactions(
  sql: Sql,
  transactions: TransactionIds,
  options: WaitOptions,
  onWait?: (open: OpenTransaction[]) => Promise<void>,
): Promise<void> {
  for (let delay = 5; ; delay = Math.min(2 * delay, 500)) {
    const open = await stillOpen(sql, transactions)
    if (open.length === 0) return
    await onWait?.(open)
    await pause(delay, options)
  }
}
