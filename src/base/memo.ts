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

/** The map's value for `key`, created if absent. */
export function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, create: () => NoInfer<Value>): Value {
  if (!map.has(key)) map.set(key, create())
  return map.get(key) as Value
}
