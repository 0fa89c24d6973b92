/*
 * Prisma builds a statement in one piece, at about 50 µs a value. So a long `createMany` goes in slices, in one
 * transaction, and the event loop runs between them.
 */
import { checkDeferred } from '../../../src/sql/database.js'
import { isAbsent, isArgs, type Args } from '../arguments/args.js'
import type { Engine } from '../internals.js'
import type { Plan } from '../arguments/plan.js'

/** The transaction stands in for one statement, which would have no time limit. */
const NO_TIME_LIMIT = { maxWait: 60_000, timeout: 3_600_000 }
const SLICE_VALUES = 256
/** Text of this length costs as much as one more value. */
const CHARACTERS_PER_VALUE = 1024

function weightOf(value: unknown): number {
  if (typeof value === 'string') return 1 + value.length / CHARACTERS_PER_VALUE
  return Array.isArray(value) ? value.reduce((total: number, item) => total + weightOf(item), 1) : 1
}

/** The rows of a call in slices, or `null` if it is to stay one statement. */
export function slicesOf({ action, model, args: { data } }: Plan, engine: Engine): Args[][] | null {
  if (!action.startsWith('createMany') || !Array.isArray(data) || !data.every(isArgs)) return null
  // The caller's transaction would keep the first slices if Prisma refused a later one and the caller went on.
  if (engine.transaction) return null
  // A row may refer to a later one. The slices would then fail, and use up the ids that the rows count on.
  if ([...model.relations.values()].includes(model)) return null

  const slices: Args[][] = []
  let weight = Infinity
  for (const row of data) {
    if (weight >= SLICE_VALUES) {
      slices.push([])
      weight = 0
    }
    slices.at(-1)!.push(row)
    weight += weightOf(Object.values(row)) - 1
  }
  return slices.length > 1 ? slices : null
}

/** Joins the rows of `createManyAndReturn`, or adds up the counts of `createMany`. */
function combine(results: unknown[]): unknown {
  if (Array.isArray(results[0])) return results.flat()
  return { count: (results as { count: number }[]).reduce((total, { count }) => total + count, 0) }
}

/** If a slice fails, the call is made again as one statement, so that it fails only when and as it would have. */
export async function runSlices({ model, args }: Plan, outer: Engine, slices: Args[][]): Promise<unknown> {
  // Prisma reads the clock once for each statement.
  const now = new Date()
  const stamped = (row: Args): Args => {
    const unset = model.clocks.filter((name) => isAbsent(row[name]))
    return unset.length === 0 ? row : { ...row, ...Object.fromEntries(unset.map((name) => [name, now])) }
  }
  const progress = { mayHaveCommitted: false }
  try {
    return await outer.atomically(NO_TIME_LIMIT, async (engine) => {
      const results: unknown[] = []
      for (const rows of slices) results.push(await engine.run({ ...args, data: rows.map(stamped) }))
      await checkDeferred(engine.sql)
      progress.mayHaveCommitted = true
      return combine(results)
    })
  } catch (error) {
    if (progress.mayHaveCommitted) throw error
    return outer.run(args)
  }
}
