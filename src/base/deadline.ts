/** How long one statement, or one call of a key provider, may take unless the option `timeoutMs` says otherwise. */
export const DEFAULT_TIMEOUT_MS = 30_000

/** The longest delay that Node's timers and PostgreSQL's time-outs can hold. */
export const LONGEST_MS = 2 ** 31 - 1

/** A timer that is this late shows that the process was frozen. */
const FROZEN_MS = 1000

/** Calls `expire` after `ms`, unless it is cleared first. If the process is frozen past that time, the time starts again. */
export class Deadline {
  private readonly timer: NodeJS.Timeout
  private isCleared = false
  private began = performance.now()

  constructor(ms: number, expire: () => void) {
    // If the event loop was blocked, the answer may have arrived in time and not have been read yet. I/O comes first.
    const soon = (): void => {
      const wasFrozen = performance.now() - this.began > ms + FROZEN_MS
      setImmediate(() => {
        if (wasFrozen) this.renew()
        else if (!this.isCleared) expire()
      })
    }
    this.timer = setTimeout(soon, Math.min(Math.max(Math.ceil(ms), 1), LONGEST_MS))
  }

  /** For a wait on a socket, which keeps the process alive by itself. Node also clears such a timer much faster. */
  unref(): this {
    this.timer.unref()
    return this
  }

  /** Allows the same time again, from now. */
  renew(): void {
    this.began = performance.now()
    if (!this.isCleared) this.timer.refresh()
  }

  clear(): void {
    this.isCleared = true
    clearTimeout(this.timer)
  }
}

/** Settles as `work` does, or fails with `expired()` after `ms`. It only stops the waiting: the work may still finish. */
export function withDeadline<Result>(work: Promise<Result>, ms: number, expired: () => Error): Promise<Result> {
  return new Promise((resolve, reject) => {
    const deadline = new Deadline(ms, () => {
      reject(expired())
    })
    void work.then(resolve, reject).then(() => {
      deadline.clear()
    })
  })
}

/** Waits for `work` for at most `ms`. Returns its result, or `undefined` if it has failed or is still running. */
export function within<Result>(work: Promise<Result>, ms: number): Promise<Result | undefined> {
  return withDeadline(work, ms, () => new Error('late')).catch(() => undefined)
}

/**
 * Settles as `first` does within `waitMs`. After that it also starts `backup`, and takes the earlier result of the two,
 * or the backup's error.
 */
export function withBackup<Value>(first: Promise<Value>, backup: () => Promise<Value>, waitMs: number): Promise<Value> {
  return new Promise((resolve, reject) => {
    let fail = reject
    const deadline = new Deadline(waitMs, () => {
      fail = () => undefined
      backup().then(resolve, reject)
    })
    void first
      .then(resolve, (error: unknown) => {
        fail(error)
      })
      .then(() => {
        deadline.clear()
      })
  })
}
