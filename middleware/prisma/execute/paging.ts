/* `orderBy`, `cursor`, `distinct`, `skip` and `take` over a result that comes in parts. */
import { chunksOf } from '../../../src/base/pacing.js'
import type { Model } from '../../../src/fields/schema.js'
import { lockRows } from '../../../src/sql/app/refs.js'
import { isAbsent, isArgs, listOf, type Args } from '../arguments/args.js'
import type { Engine } from '../internals.js'
import type { Plan } from '../arguments/plan.js'

/** Gives the `where` of one part. It holds until the next is asked for. */
export type Part = () => Args

/** Keys in one statement. Compound ones make an OR, which costs more. */
const keysPerStatement = ({ key }: Model): number => (key.length === 1 ? 10_000 : 1000)

const pick = (row: Args, names: string[]): Args => Object.fromEntries(names.map((name) => [name, row[name]]))

function nameOf(row: Args, names: string[]): string {
  return JSON.stringify(pick(row, names), (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value))
}

function keyIn({ key }: Model, rows: Args[]): Args {
  if (key.length > 1) return { OR: rows.map((row) => pick(row, key)) }
  return { [key[0]!]: { in: rows.map((row) => row[key[0]!]) } }
}

/** Filters that together give these rows: at least one, even for none. */
export function keyChunks(model: Model, rows: Args[]): Part[] {
  return (rows.length > 0 ? chunksOf(rows, keysPerStatement(model)) : [[]]).map((chunk) => () => keyIn(model, chunk))
}

/** Locks these rows, and returns those that `find` still gives once nobody else can change them. */
export async function lockMatching(
  model: Model,
  engine: Engine,
  rows: Args[],
  find: () => Promise<Args[]>,
): Promise<Args[]> {
  const { column } = [...model.fields.values()][0]!
  for (const chunk of chunksOf(rows, keysPerStatement(model))) {
    await lockRows(
      engine.sql,
      column,
      chunk.map((row) => model.key.map((name) => row[name])),
    )
  }
  const matching = new Set((await find()).map((row) => nameOf(row, model.key)))
  return rows.filter((row) => matching.has(nameOf(row, model.key)))
}

export function isPaged({ action, args }: Plan): boolean {
  return (
    action.startsWith('findFirst') ||
    ['orderBy', 'cursor', 'skip', 'take', 'distinct'].some((key) => !isAbsent(args[key]))
  )
}

/** The caller's order, with ties broken by the key so that every statement agrees on it. */
export function totalOrder({ model, args }: Plan): unknown[] {
  const given = listOf(args.orderBy)
  const isGiven = (name: string): boolean => given.some((order) => isArgs(order) && !isAbsent(order[name]))
  return [...given, ...model.key.filter((name) => !isGiven(name)).map((name) => ({ [name]: 'asc' }))]
}

const selecting = (names: string[]): Args => Object.fromEntries(names.map((name) => [name, true]))

export async function keysInParts({ model }: Plan, engine: Engine, parts: Part[], args: Args): Promise<Args[][]> {
  const lists: Args[][] = []
  for (const where of parts) {
    lists.push(
      (await engine.read(model.name, 'findMany', { select: selecting(model.key), ...args, where: where() })) as Args[],
    )
  }
  return lists
}

/**
 * Merges sorted lists. Only the database knows its collation and the related rows, so it does the comparing: it sorts
 * the next few rows of every list, and that order is final up to the last of those from a list that has more.
 */
async function merge(plan: Plan, engine: Engine, sorted: Args[][]): Promise<Args[]> {
  const { model } = plan
  const merged: Args[] = []
  let lists = sorted.filter(({ length }) => length > 0)
  while (lists.length > 1) {
    const width = Math.ceil(keysPerStatement(model) / lists.length)
    const windows = lists.map((list) => list.slice(0, width))
    const origins = new Map(windows.flatMap((rows, list) => rows.map((row) => [nameOf(row, model.key), { row, list }])))
    const [order] = await keysInParts(plan, engine, [() => keyIn(model, windows.flat())], { orderBy: totalOrder(plan) })
    const ranked = order!.map((row) => origins.get(nameOf(row, model.key))!)

    const lastOf = new Map(ranked.map(({ list }, rank) => [list, rank]))
    const end = Math.min(
      ...lists.map(({ length }, list) => (length > width ? (lastOf.get(list) ?? -1) + 1 : ranked.length)),
    )
    merged.push(...ranked.slice(0, end).map(({ row }) => row))
    // Rows that were not ranked have been deleted meanwhile.
    const undecided = new Set(ranked.slice(end).map(({ row }) => row))
    lists = lists
      .map((list) => list.filter((row, at) => at >= width || undecided.has(row)))
      .filter(({ length }) => length > 0)
  }
  return merged.concat(...lists)
}

/**
 * Whether a cursor outside the result leads on to `row`. For some orders, such as by a nullable field, Prisma looks for
 * the cursor among the rows in memory and so returns none. Only Prisma knows which those are.
 */
async function cursorReaches({ model, args }: Plan, engine: Engine, row: Args, take: number): Promise<boolean> {
  const given = ['cursor', 'orderBy', 'distinct'].filter((key) => !isAbsent(args[key]))
  const probe = {
    ...pick(args, given),
    where: keyIn(model, [row]),
    select: selecting(model.key),
    take: take < 0 ? -1 : 1,
  }
  return ((await engine.read(model.name, 'findMany', probe)) as Args[]).length > 0
}

/** The keys of the rows that the call returns, in order. */
export async function pagedKeys(plan: Plan, engine: Engine, parts: Part[]): Promise<Args[]> {
  const { model, args, action } = plan
  const given = typeof args.take === 'number' ? args.take : Infinity
  const take = action.startsWith('findFirst') ? Math.sign(given) : given
  const skip = typeof args.skip === 'number' ? args.skip : 0
  const distinct = listOf(args.distinct) as string[]
  const select = selecting([...model.key, ...distinct])

  // The first rows of the whole are among the first rows of each part.
  const bounded = Number.isFinite(take) && isAbsent(args.cursor) && distinct.length === 0
  const best = bounded ? { take: take < 0 ? take - skip : take + skip } : {}
  const lists = await keysInParts(plan, engine, parts, { select, orderBy: totalOrder(plan), ...best })

  let start: Args | undefined
  let outsider: Args | undefined
  if (!isAbsent(args.cursor)) {
    const cursor = (await engine.read(model.name, 'findUnique', { where: args.cursor, select })) as Args | null
    if (!cursor) return []
    const name = nameOf(cursor, model.key)
    start = lists.flat().find((row) => nameOf(row, model.key) === name)
    // A cursor that does not pass the filter may still mark a position.
    if (!start) lists.push([(start = outsider = cursor)])
  }

  let rows = await merge(plan, engine, lists)
  if (take < 0) rows.reverse()
  if (start) rows = rows.slice(rows.indexOf(start)).filter((row) => row !== outsider)
  if (outsider && rows[0] && !(await cursorReaches(plan, engine, rows[0], take))) return []
  if (distinct.length > 0) {
    const seen = new Set<string>()
    rows = rows.filter((row) => seen.size < seen.add(nameOf(row, distinct)).size)
  }
  rows = rows.slice(skip, skip + Math.abs(take))
  return take < 0 ? rows.reverse() : rows
}
