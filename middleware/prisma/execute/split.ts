/*
 * Runs a call whose lists of refs are too long for one statement. The table is cut into ranges of its key, and the
 * statement for a range lists only the refs that rows in that range hold. That is exact under any AND, OR and NOT.
 */
import { BambooError } from '../../../src/base/errors.js'
import { rowsHolding } from '../../../src/sql/app/refs.js'
import { isArgs, listOf, type Args } from '../arguments/args.js'
import type { Engine } from '../internals.js'
import { readsAsItWrites } from './joins.js'
import type { Leaf } from './leaf.js'
import { isPaged, keyChunks, keysInParts, lockMatching, pagedKeys, totalOrder, type Part } from './paging.js'
import type { Plan } from '../arguments/plan.js'
import { PATIENT, runEach } from './series.js'

/** Prisma sends at most 32,766 parameters. The rest are left for the caller's own. */
const MAX_PARAMETERS = 30_000
const PART_WEIGHT = 10_000
/** PostgreSQL compares lists each with each, so their parts are this many times smaller, and begin sooner. */
const LIST_WEIGHT = 20
const MAX_LIST_ITEMS = 2000

const READS = ['findMany', 'findFirst', 'findFirstOrThrow', 'count']
const WRITES = ['updateMany', 'updateManyAndReturn', 'deleteMany']

export const parametersOf = (leaves: Leaf[]): number => leaves.reduce((total, { parameters }) => total + parameters, 0)

export function isOversized(leaves: Leaf[]): boolean {
  return parametersOf(leaves) > MAX_PARAMETERS
}

function tooMany(leaves: Leaf[]): BambooError {
  const { field, parameters } = leaves.reduce((a, b) => (b.parameters > a.parameters ? b : a))
  return new BambooError(
    'BAMBOO_LIMIT_EXCEEDED',
    `The filter on ${field.label} needs ${parameters} refs, and this call is limited to 30,000 in all. Narrow it, or put it ` +
      "into the model's own findMany, findFirst, count, updateMany or deleteMany, outside a batch: those have no limit, unless a write negates a to-one relation. " +
      'Refs of old and failed writes count until `prisma-bamboo vacuum`.',
  )
}

/** Whether to split. Throws if the call is too large and cannot be. */
export function needsSplit({ action, model, args, isWrite }: Plan, engine: Engine, leaves: Leaf[]): boolean {
  const fixed = leaves.filter(({ splittable }) => !splittable)
  const possible =
    [...READS, ...WRITES].includes(action) &&
    engine.transaction?.kind !== 'batch' &&
    (!isWrite || readsAsItWrites(model, isArgs(args.where) ? args.where : {})) &&
    parametersOf(fixed) <= MAX_PARAMETERS - PART_WEIGHT
  if (isOversized(leaves) && !possible) throw tooMany(leaves)
  const slow = leaves.some(({ splittable, field, items }) => splittable && field.list && items.length > MAX_LIST_ITEMS)
  return possible && (slow || isOversized(leaves))
}

/** "The key is at or after these values", or "before" them, column by column. */
function keyBound(names: string[], values: unknown[], operator: 'gte' | 'lt'): Args {
  const [name, ...rest] = names as [string, ...string[]]
  if (rest.length === 0) return { [name]: { [operator]: values[0] } }
  const beyond = { [name]: { [operator === 'lt' ? 'lt' : 'gt']: values[0] } }
  return { OR: [beyond, { [name]: values[0], ...keyBound(rest, values.slice(1), operator) }] }
}

async function partition({ model, args }: Plan, engine: Engine, all: Leaf[]): Promise<Part[]> {
  const leaves = all.filter(({ splittable }) => splittable)
  const needles = leaves.map(({ field: { column }, byRef, items }) => ({
    column,
    name: byRef ? column.ref! : column.name,
    items: items.flatMap(([first]) => first ?? []),
  }))
  const wanted = needles.map(({ items }) => new Set(items))
  const ranges = [{ start: [] as unknown[], handles: new Set<string>(), weight: 0 }]
  for (const row of await rowsHolding(engine.sql, needles)) {
    const start = model.key.map((_, at) => row[`k${at}`])
    if (start.some((value) => typeof value === 'boolean' || ArrayBuffer.isView(value))) throw tooMany(leaves)
    if (ranges.at(-1)!.weight >= PART_WEIGHT) ranges.push({ start, handles: new Set(), weight: 0 })
    const range = ranges.at(-1)!
    leaves.forEach(({ field }, at) => {
      const held = ((row[`n${at}`] ?? []) as string[]).filter((handle) => wanted[at]!.has(handle))
      for (const handle of held) range.handles.add(handle)
      range.weight += held.length * (field.list ? LIST_WEIGHT : 1)
    })
  }
  return ranges.map(({ start, handles }, at) => () => {
    for (const leaf of leaves) leaf.keep((handle) => handles.has(handle))
    const next = ranges[at + 1]
    const from = at > 0 ? [keyBound(model.key, start, 'gte')] : []
    const to = next ? [keyBound(model.key, next.start, 'lt')] : []
    // The caller's filter stays at the top: one level down, Prisma drops an empty `OR`, which here is false.
    const where = args.where as Args
    return { ...where, AND: [...listOf(where.AND), ...from, ...to] }
  })
}

function runParts(engine: Engine, args: Args, parts: Part[]): Promise<unknown> {
  return runEach(engine, parts, (where) => ({ ...args, where: where() }))
}

async function read(plan: Plan, engine: Engine, parts: Part[]): Promise<unknown> {
  if (!isPaged(plan)) return runParts(engine, plan.args, parts)
  const rest = Object.entries(plan.args).filter(([key]) => !['cursor', 'skip', 'take', 'distinct'].includes(key))
  const keys = await pagedKeys(plan, engine, parts)
  return runParts(engine, { ...Object.fromEntries(rest), orderBy: totalOrder(plan) }, keyChunks(plan.model, keys))
}

/** Finds and locks every row before it changes any, as one statement would. */
async function write(plan: Plan, engine: Engine, parts: Part[]): Promise<unknown> {
  const { limit, ...args } = plan.args
  const find = async (): Promise<Args[]> => (await keysInParts(plan, engine, parts, {})).flat()
  const found = (await find()).slice(0, typeof limit === 'number' ? limit : undefined)
  const keys = await lockMatching(plan.model, engine, found, find)
  const result = await runParts(engine, args, keyChunks(plan.model, keys))
  // A cascade from one chunk may have taken rows of a later one.
  return plan.action === 'deleteMany' ? { count: keys.length } : result
}

export function runSplit(plan: Plan, outer: Engine, leaves: Leaf[]): Promise<unknown> {
  const options = plan.isWrite ? PATIENT : { ...PATIENT, isolationLevel: 'RepeatableRead' }
  return outer.atomically(options, async (engine) =>
    (plan.isWrite ? write : read)(plan, engine, await partition(plan, engine, leaves)),
  )
}
