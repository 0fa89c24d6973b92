/*
 * Work is secluded while it has a database to itself, which happens on PGlite only. Everybody else waits for it, so it
 * must not join a batch or a read of theirs. And what it sees may be rolled back, so it must not share that with them.
 */
import { AsyncLocalStorage } from 'node:async_hooks'

export interface Seclusion {
  /** Timers and other callbacks can outlive the work that made them, and are then no longer secluded. */
  isOver: boolean
}

const storage = new AsyncLocalStorage<Seclusion | undefined>()

/** The seclusion of the code that is running, if it has any. */
export function currentSeclusion(): Seclusion | undefined {
  const seclusion = storage.getStore()
  return seclusion && !seclusion.isOver ? seclusion : undefined
}

/** Runs `work` in this seclusion, which is over when the work is. */
export async function secluded<Result>(seclusion: Seclusion, work: () => Promise<Result>): Promise<Result> {
  try {
    return await storage.run(seclusion, work)
  } finally {
    seclusion.isOver = true
  }
}

/** Runs work that must outlast a rollback, whoever has started it. */
export function unsecluded<Result>(work: () => Result): Result {
  return currentSeclusion() ? storage.run(undefined, work) : work()
}
