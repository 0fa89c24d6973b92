import { withBackup } from './deadline.js'
import { currentSeclusion } from './seclusion.js'

/** Computes a function of an object once, and keeps the result for as long as the object lives. */
export function memoize<Subject extends object, Result>(
  compute: (subject: Subject) => Result,
): (subject: Subject) => Result {
  const results = new WeakMap<Subject, Result>()
  return (subject) => {
    if (!results.has(subject)) results.set(subject, compute(subject))
    return results.get(subject) as Result
  }
}

/** Runs `start` at the first call and shares its result. After a failure the next call tries again. */
export function once<Result>(start: () => Promise<Result>): () => Promise<Result> {
  let result: Promise<Result> | undefined
  return () =>
    (result ??= start().catch((error: unknown) => {
      result = undefined
      throw error
    }))
}

/** A value that is read now and then. */
export interface Expiring<Value> {
  /** A value whose read began less than its lifetime before this call. */
  current: () => Promise<Value>
  /** Reads now. Later calls of `current` use this read, unless it fails. */
  fresh: () => Promise<Value>
}

/** How long a read may keep those waiting who did not start it, unless its lifetime is shorter. */
const SHARED_WAIT_MS = 1000

/**
 * Shares each result of `read` for `lifetimeMs` from when the read began. With `Infinity` it is like `once`.
 *
 * A read may have met a connection that no longer answers. If it is slow, the callers that have joined it start one
 * more and take the first result, so `read` must be safe to run beside itself.
 */
export function expiring<Value>(read: () => Promise<Value>, lifetimeMs: number): Expiring<Value> {
  let latest: { began: number; value: Promise<Value>; needsBackup: boolean; hasArrived: boolean } | undefined

  function fresh(): Promise<Value> {
    if (currentSeclusion()) return read()
    const began = performance.now()
    const value = read()
    const entry = { began, value, needsBackup: true, hasArrived: false }
    latest = entry
    value.then(
      () => Object.assign(entry, { needsBackup: false, hasArrived: true }),
      () => {
        if (entry.value === value) entry.began = -Infinity
      },
    )
    return value
  }

  function current(): Promise<Value> {
    const entry = latest
    if (!entry || performance.now() - entry.began >= lifetimeMs) return fresh()
    if (!entry.hasArrived && currentSeclusion()) return read()
    if (entry.needsBackup) {
      entry.needsBackup = false
      const waitMs = entry.began + Math.min(lifetimeMs, SHARED_WAIT_MS) - performance.now()
      entry.value = withBackup(entry.value, read, waitMs)
      entry.value.catch(() => (entry.began = -Infinity))
    }
    return entry.value
  }

  return { current, fresh }
}

/** The map's value for `key`, created if absent. */
export function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, create: () => NoInfer<Value>): Value {
  if (!map.has(key)) map.set(key, create())
  return map.get(key) as Value
}
