/* Fills a plan's look-ups from the index. */
import { isDeepStrictEqual } from 'node:util'
import { NO_REF } from '../../../src/fields/envelope.js'
import { rowsHolding } from '../../../src/sql/app/refs.js'
import { unsupported, type Args } from '../arguments/args.js'
import type { Attempt } from './attempt.js'
import { candidates, withPending } from './candidates.js'
import { nothing, singly } from './leaf.js'
import type { Condition, Selector } from '../arguments/plan.js'
import { searchClause } from './search-clause.js'

export async function resolve(attempt: Attempt): Promise<void> {
  const { selectors, conditions, searches, isWrite } = attempt.plan
  const isCautious = ({ field, place }: Condition): boolean =>
    isWrite && place.negated && place.role !== 'result' && !attempt.control.holdsOnlyPlaintext(field)
  const cautious = conditions.filter(isCautious)
  await Promise.all([
    ...selectors.map((selector) => select(attempt, selector)),
    ...conditions.filter((condition) => !isCautious(condition)).map((condition) => include(attempt, condition)),
    ...searches.map(async (search) => fill(search.hole, await searchClause(attempt, search))),
  ])
  if (cautious.length === 0) return

  // A write must not hit a row just because the look-up has not seen its ref. So the cells are read first, and
  // the filter becomes "none of those cells that are known not to match".
  for (const { field, hole } of cautious) fill(hole, nothing(field))
  const cells = await Promise.all(cautious.map((condition) => candidates(attempt, condition)))
  await Promise.all(cautious.map((condition, at) => exclude(attempt, condition, cells[at]!)))
}

async function select(attempt: Attempt, selector: Selector): Promise<void> {
  const { parts } = selector
  const [transparent] = parts.filter(({ field }) => attempt.control.holdsOnlyPlaintext(field))
  if (transparent && !parts.every(({ field }) => attempt.control.holdsOnlyPlaintext(field))) {
    throw unsupported(
      transparent.field,
      'a unique that it shares with a finished field needs it finished too',
      'Run `prisma-bamboo backfill`.',
    )
  }
  const refs = transparent
    ? null
    : await Promise.all(parts.map(({ field, value }) => attempt.matcher.uniqueRef(field, value)))
  selector.fill(refs?.map((ref) => ref ?? NO_REF) ?? null)
}

async function include(attempt: Attempt, condition: Condition): Promise<void> {
  const { field, place, ask, plain, hole } = condition
  if (attempt.control.holdsOnlyPlaintext(field)) {
    fill(hole, { [field.name]: plain })
  } else if ('some' in ask) {
    const [handles] = await matchesOf(attempt, condition)
    fill(hole, attempt.leaf(field, place, field.list ? 'hasSome' : 'in', singly(handles!)))
  } else {
    const matches = await matchesOf(attempt, condition)
    const needle = { column: field.column, name: field.column.ref!, items: [...matches[0]!] }
    const read = async (): Promise<string[][]> =>
      (await rowsHolding(await attempt.rows(field), [needle])).map(({ n0 }) => n0 as string[])
    const stored = await read()
    attempt.matcher.probe.watch(async () => !isDeepStrictEqual(await read(), stored))
    const cells = withPending(attempt, condition, stored).filter((cell) => passes(ask, matches, cell))
    fill(hole, attempt.leaf(field, place, 'equals', cells))
  }
}

async function exclude(attempt: Attempt, condition: Condition, cells: string[][]): Promise<void> {
  const { field, place, ask, hole } = condition
  const matches = await matchesOf(attempt, condition)
  const others = cells.filter((cell) => !passes(ask, matches, cell))
  fill(hole, { NOT: attempt.leaf(field, place, field.list ? 'equals' : 'in', others) })
}

/** The handles that pass the condition's test, or for a whole list those of each of its values. */
function matchesOf(attempt: Attempt, { field, ask }: Condition): Promise<Set<string>[]> {
  if (field.mode === 'words' && attempt.earlier().some(({ written }) => written.some((cell) => cell.field === field))) {
    throw unsupported(
      field,
      'a string filter on it reads rows before the batch runs, and an earlier member writes it',
      'Use an interactive transaction.',
    )
  }
  const tests = 'some' in ask ? [ask.some] : ask.equals.map((value) => ({ oneOf: [value], insensitive: false }))
  return Promise.all(tests.map(async (test) => new Set(await attempt.matcher.match(field, test))))
}

function fill(hole: Args, where: Args): void {
  hole.AND = [where]
}

function passes(ask: Condition['ask'], matches: Set<string>[], cell: string[]): boolean {
  if ('some' in ask) return cell.some((handle) => matches[0]!.has(handle))
  return cell.length === matches.length && cell.every((handle, at) => matches[at]!.has(handle))
}
