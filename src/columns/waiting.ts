import { setTimeout } from 'node:timers/promises'
import type { Sql } from '../sql/database.js'
import { stillOpen, type TransactionIds } from '../sql/app/transactions.js'

export interface WaitOptions {
  signal: AbortSignal
  /** Lets the process exit during the wait. */
  background?: boolean
}

/** Sleeps, and if stopped throws the signal's own reason. */
export async function pause(ms: number, { signal, background }: WaitOptions): Promise<void> {
  await setTimeout(ms, undefined, { signal, ref: !background }).catch(() => undefined)
  signal.throwIfAborted()
}

/** Returns when all these transactions have ended. `onWait` hears how many have not. */
export async function waitForTransactions(
  sql: Sql,
  transactions: TransactionIds,
  wait: WaitOptions,
  onWait?: (open: number) => Promise<void>,
): Promise<void> {
  for (let delay = 5; ; delay = Math.min(2 * delay, 500)) {
    const open = await stillOpen(sql, transactions)
    if (open.length === 0) return
    await onWait?.(open.length)
    await pause(delay, wait)
  }
}
