import { AsyncLocalStorage } from 'node:async_hooks'

/** Marks work whose statements may take any time, for as long as PostgreSQL is seen to be running them. */
export interface Patience {
  /** Once it has fired, no statement gets more time. */
  readonly signal: AbortSignal | undefined
}

const storage = new AsyncLocalStorage<Patience | undefined>()
/** Timers and other callbacks can outlive the work that made them, and must not inherit its patience. */
const open = new Set<Patience>()

/** The patience of the code that is running, if it has any. */
export function currentPatience(): Patience | undefined {
  const patience = storage.getStore()
  return patience && open.has(patience) ? patience : undefined
}

/** Runs a job, an installation or a report, whose statements may have to read a whole table. */
export async function patiently<Result>(
  work: () => Promise<Result>,
  signal = currentPatience()?.signal,
): Promise<Result> {
  const patience = { signal }
  open.add(patience)
  try {
    return await storage.run(patience, work)
  } finally {
    open.delete(patience)
    // Before Node 24, a storage that is enabled slows every promise of the process.
    if (open.size === 0) storage.disable()
  }
}

/** Runs `work` on behalf of other callers: with their patience, or none, in place of that of the running code. */
export function withPatience<Result>(patience: Patience | undefined, work: () => Result): Result {
  return open.size === 0 ? work() : storage.run(patience, work)
}
