/*
 * No lock spans a writer's index update and its row, so a paused writer can arrive late. A job therefore starts a new
 * generation, lets writers notice, has the trigger refuse older ones, and waits for those who got in before.
 */
import type { Job } from '../../index/upkeep/progress.js'
import { markMoment, raiseFloor, type TransactionIds } from '../../sql/app/transactions.js'
import { CONTROL_LIFETIME_MS } from '../../columns/control-snapshot.js'
import type { EncryptedColumns } from '../../columns/encrypted-columns.js'
import { pause, waitForTransactions } from '../../columns/waiting.js'

/** Returns when every instance has seen a change made at `since`, and what it began before has had time to finish. */
export async function grace({ graceMs }: EncryptedColumns, job: Job, since = performance.now()): Promise<void> {
  await job.report({ phase: 'grace', done: 0, total: null })
  await pause(Math.max(0, since + CONTROL_LIFETIME_MS + graceMs - performance.now()), job)
}

function waitFor({ database }: EncryptedColumns, transactions: TransactionIds, job: Job): Promise<void> {
  const total = transactions.length
  return waitForTransactions(database, transactions, job, (open) =>
    job.report({ phase: 'open transactions', done: Math.max(0, total - open), total }),
  )
}

/** After this, every envelope of a generation before this one that will ever be committed, is. */
export async function fence(columns: EncryptedColumns, generation: number, job: Job, since?: number): Promise<void> {
  await grace(columns, job, since)
  await waitFor(columns, await raiseFloor(columns.database, generation), job)
}

/** After this, no transaction sees the database as it was before the snapshot returned. */
export async function outlastReaders(columns: EncryptedColumns, job: Job): Promise<string> {
  const { snapshot, readers } = await markMoment(columns.database)
  await waitFor(columns, readers, job)
  return snapshot
}
