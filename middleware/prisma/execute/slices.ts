/*
 * Prisma builds a statement in one piece, at about 50 µs a value. So a long `createMany` goes in slices, in one
 * transaction, and the event loop runs between them.
 */
import { checkDeferred } from '../../../src/sql/database.js'
import { isAbsent, isArgs, type Args } from '../arguments/args.js'
import type { Engine } from '../internals.js'
import type { Plan } from '../arguments/plan.js'
import { PATIENT, runEach } from './series.js'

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

/** If a slice fails, the one statement has the last word, so that a call fails only when and as it would have. */
export async function runSlices({ model, args }: Plan, outer: Engine, slices: Args[][]): Promise<unknown> {
  // Prisma reads the clock once for each statement.
  const now = new Date()
  const stamped = (row: Args): Args => {
    const unset = model.clocks.filter((name) => isAbsent(row[name]))
    return unset.length === 0 ? row : { ...row, ...Object.fromEntries(unset.map((name) => [name, now])) }
  }
  const progress = { mayHaveCommitted: false }
  try {
    return await outer.atomically(PATIENT, async (engine) => {
      const result = await runEach(engine, slices, (rows) => ({ ...args, data: rows.map(stamped) }))
      await checkDeferred(engine.sql)
      progress.mayHaveCommitted = true
      return result
    })
  } catch (error) {
    if (progress.mayHaveCommitted) throw error
    return outer.run(args)
  }
}
