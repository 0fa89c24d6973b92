/* One call as a series of statements. */
import { isArgs, type Args } from '../arguments/args.js'
import type { Engine } from '../internals.js'

/** Options for a transaction that stands in for one statement, which has no time limit. */
export const PATIENT = { maxWait: 60_000, timeout: 3_600_000 }

/** Adds up counts, also per field, and joins lists of rows. */
function combine(results: unknown[]): unknown {
  const [first] = results
  if (Array.isArray(first)) return results.flat()
  if (!isArgs(first)) return (results as number[]).reduce((total, count) => total + count)
  return Object.fromEntries(Object.keys(first).map((key) => [key, combine(results.map((part) => (part as Args)[key]))]))
}

/** Runs the caller's operation once for each part, and combines the results. */
export async function runEach<Part>(engine: Engine, parts: Part[], argsOf: (part: Part) => Args): Promise<unknown> {
  const results: unknown[] = []
  for (const part of parts) results.push(await engine.run(argsOf(part)))
  return results.length === 1 ? results[0] : combine(results)
}
