import type { OpenTransaction } from '../../sql/app/transactions.js'

export type { OpenTransaction }

/** How far a long job has come in its current phase. */
export interface Progress {
  phase: string
  done: number
  /** An estimate, since the app goes on writing. `null` where there is none. */
  total: number | null
  /** While the job waits for other transactions to end: those that are still open, oldest first. */
  waitingFor?: OpenTransaction[]
}

/** What a long job is given. Between batches it calls `report`, and stops if `signal` has fired. */
export interface Job {
  signal: AbortSignal
  report(progress: Progress): Promise<void>
}

/** Begins a phase, and returns the function that adds to its count. */
export async function beginPhase(
  job: Job,
  phase: string,
  total: number | null,
): Promise<(count: number) => Promise<void>> {
  let done = 0
  const advance = async (count: number): Promise<void> => {
    job.signal.throwIfAborted()
    done += count
    await job.report({ phase, done, total: total === null ? null : Math.max(total, done) })
  }
  await advance(0)
  return advance
}
