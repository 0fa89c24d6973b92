/* The cells that a condition may meet, for filters that have to name them one by one. */
import { BambooError } from '../../../src/base/errors.js'
import type { Field } from '../../../src/fields/schema.js'
import type { Args } from '../arguments/args.js'
import type { Attempt } from './attempt.js'
import { widenedForRead } from './joins.js'
import type { Condition, Place } from '../arguments/plan.js'
import { isOversized } from './split.js'

/** Each doubles the lists that a cell could be. */
const MAX_PUSHES = 8

const rowsIn = (found: unknown): Args[] => [found].flat().filter((row) => row !== null) as Args[]

/** Every cell that the condition could be asked about, and perhaps more. */
export async function candidates(attempt: Attempt, condition: Condition): Promise<string[][]> {
  const { field, place } = condition
  const cells = await cellsAt(attempt, field, place)
  const twins = place.twin ? await cellsAt(attempt, field, { ...place, path: place.twin }) : []
  return withPending(attempt, condition, cells.concat(twins))
}

async function cellsAt(attempt: Attempt, field: Field, place: Place): Promise<string[][]> {
  const handle = attempt.control.isIndexed(field) ? field.refName! : field.name
  const moving =
    attempt.earlier().some(({ mayWrite }) => mayWrite) || (place.role === 'nested' && attempt.plan.connects)
  const { model, unique, where } = place.scope
  await attempt.rows(field)

  let found: unknown
  if (moving || isOversized(attempt.leaves)) {
    const owner = place.path.reduce((from, relation) => from.relations.get(relation)!, model)
    // Earlier writes can change what passes the filter, but a key still names the same row.
    const key = place.path.length === 0 ? model.key.filter((name) => where && name in where) : []
    const named = Object.fromEntries(key.map((name) => [name, where![name]]))
    found = await attempt.engine.read(owner.name, 'findMany', { where: named, select: { [handle]: true } })
  } else {
    const select = place.path.reduceRight<Args>((inner, relation) => ({ [relation]: { select: inner } }), {
      [handle]: true,
    })
    found = await attempt.engine.read(model.name, unique ? 'findUnique' : 'findMany', {
      where: widenedForRead(model, where ?? {}),
      select,
    })
    for (const relation of place.path) found = rowsIn(found).flatMap((row) => row[relation])
  }
  return rowsIn(found).flatMap((row) => (row[handle] === null ? [] : [[row[handle]].flat() as string[]]))
}

/** Adds what the cells may have become by the time that the filter runs, and drops repeats. */
export function withPending(attempt: Attempt, { field, place }: Condition, read: string[][]): string[][] {
  const own = place.role === 'target' && place.scope === attempt.plan.scope ? attempt.written : []
  const pending = attempt.pending(field).filter((cell) => !own.includes(cell))
  if (pending.filter(({ push }) => push).length > MAX_PUSHES) {
    throw new BambooError(
      'BAMBOO_LIMIT_EXCEEDED',
      `This filter on ${field.label} follows more than ${MAX_PUSHES} pushes to it. Use separate calls in an interactive transaction.`,
    )
  }
  let cells = field.list ? [[], ...read] : read
  for (const { push, stored, refs } of pending) {
    const handles = attempt.control.isIndexed(field) ? refs! : stored
    if (push) cells = cells.concat(cells.map((cell) => [...cell, ...handles]))
    else cells.push(handles)
  }
  return [...new Map(cells.map((cell) => [cell.join('\0'), cell])).values()]
}
