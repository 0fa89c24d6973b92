/** How long one statement, or one call of a key provider, may take unless the option `timeoutMs` says otherwise. */
export const DEFAULT_TIMEOUT_MS = 30_000

/** Settles as `work` does, or fails with `expired()` after `ms`. It only stops the waiting: the work may still finish. */
export function withDeadline<Result>(work: Promise<Result>, ms: number, expired: () => Error): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      reject(expired())
    }, ms)
    void work.then(resolve, reject).finally(() => {
      clearTimeout(timer)
    })
  })
}
