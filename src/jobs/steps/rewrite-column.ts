import { isDeepStrictEqual } from 'node:util'
import { BambooError } from '../../base/errors.js'
import { beginPhase, type Job } from '../../index/upkeep/progress.js'
import type { Field } from '../../fields/schema.js'
import {
  countCells,
  pagesOfCells,
  replaceCells,
  type Cell,
  type Replacement,
  type CellCondition,
} from '../../sql/app/cells.js'
import { sqlState } from '../../sql/database.js'
import { hidesRows } from '../../sql/app/refs.js'
import type { EncryptedColumns } from '../../columns/encrypted-columns.js'
import { pause } from '../../columns/waiting.js'

/** One value of a cell. */
export interface OpenedValue {
  stored: string
  ref: string | null
  value: string
}

/** What to store in place of each element. */
export type Rewrite = (elements: OpenedValue[]) => Promise<Omit<OpenedValue, 'value'>[]>

export interface ColumnRewrite {
  phase: string
  /** The cells that still need the rewrite. It must not select a cell that has had it. */
  selection: CellCondition
  rewrite: Rewrite
  /** Whether the rewritten cells have refs. */
  withRefs: boolean
  /** Replacements to return instead of writing. */
  holdBack?: (replacement: Replacement) => boolean
}

/** A job that sees only some rows would drop the index entries of the others, or leave them under an old key. */
export async function requireAllRowsVisible({ database, fields }: EncryptedColumns): Promise<void> {
  for (const { column, label } of fields) {
    if (!(await hidesRows(database, column))) continue
    throw new BambooError(
      'BAMBOO_CONFIG_INVALID',
      `Row-level security hides rows of ${label} from this role. Run the job as a role with BYPASSRLS.`,
    )
  }
}

/** The error again, with the row's key and without its cause, in which PostgreSQL may quote the row. */
function inRow({ column, label }: Field, { key }: Cell, { code, message }: BambooError): BambooError {
  const name = column.key.map((name, at) => `${name}=${JSON.stringify(key[at])}`).join(', ')
  return new BambooError(code, `${label}, in the row with ${name}: ${message}`)
}

/** Decrypts cells. Plaintext is taken as it is, whatever the tag says. An error names the row. */
export async function openCells(columns: EncryptedColumns, field: Field, cells: Cell[]): Promise<OpenedValue[][]> {
  try {
    const lenient = { ...field, migrating: true }
    const all = cells.flatMap(({ values }) => values)
    if (!all.every((stored) => stored !== null)) {
      throw new BambooError('BAMBOO_VALUE_CORRUPT', `${field.label} has a NULL element. Remove it.`)
    }
    const values = (await columns.opener.openAll(all.map((stored) => ({ field: lenient, stored })))).values()
    return cells.map((cell) => {
      const refs = cell.refs?.length === cell.values.length ? cell.refs : []
      return cell.values.map((stored, at) => ({ stored: stored!, ref: refs[at] ?? null, value: values.next().value! }))
    })
  } catch (error) {
    if (!(error instanceof BambooError)) throw error
    if (cells.length === 1) throw inRow(field, cells[0]!, error)
    for (const cell of cells) await openCells(columns, field, [cell])
    throw error
  }
}

/** Bad data, a violated constraint, or an index entry that is too long. */
const ROW_REFUSED = /^(22|23|54)/

/** Returns how many rows it changed. If PostgreSQL refuses one, the error names it. */
async function store(columns: EncryptedColumns, field: Field, replacements: Replacement[]): Promise<number> {
  try {
    return await replaceCells(columns.database, field.column, replacements)
  } catch (error) {
    if (!ROW_REFUSED.test(sqlState(error) ?? '')) throw error
    if (replacements.length === 1) throw inRow(field, replacements[0]!.old, error as BambooError)
    const half = replacements.length >> 1
    const first = await store(columns, field, replacements.slice(0, half))
    return first + (await store(columns, field, replacements.slice(half)))
  }
}

/** One pass over the selected cells: each page of them, rewritten but not yet stored. */
async function* rewrittenPages(
  columns: EncryptedColumns,
  field: Field,
  task: ColumnRewrite,
): AsyncGenerator<Replacement[]> {
  for await (const cells of pagesOfCells(columns.database, field.column, task.selection)) {
    const opened = await openCells(columns, field, cells)
    const rewritten = await task.rewrite(opened.flat())
    let taken = 0
    yield cells.map((old, at) => {
      const elements = rewritten.slice(taken, (taken += opened[at]!.length))
      const refs = task.withRefs ? elements.map(({ ref }) => ref) : null
      return { old, values: elements.map(({ stored }) => stored), refs }
    })
  }
}

/**
 * Rewrites a field's selected cells beside live traffic, pass after pass, until one snapshot shows none left. Progress
 * is in the rows themselves, so a sweep that is started again goes on where it stopped.
 */
export async function rewriteColumn(
  columns: EncryptedColumns,
  field: Field,
  job: Job,
  task: ColumnRewrite,
): Promise<{ count: number; held: Replacement[] }> {
  const { database } = columns
  const { selection, holdBack } = task
  let count = 0
  let held: Replacement[] = []
  let left = await countCells(database, field.column, selection)
  const advance = await beginPhase(job, `${task.phase} ${field.label}`, left)
  while (left > held.length) {
    const before = count
    held = []
    for await (const replacements of rewrittenPages(columns, field, task)) {
      held.push(...replacements.filter((replacement) => holdBack?.(replacement)))
      const changed = await store(
        columns,
        field,
        replacements.filter((replacement) => !holdBack?.(replacement)),
      )
      count += changed
      await advance(changed)
    }
    left = await countCells(database, field.column, selection)
    // What is left is locked by the app.
    if (count === before && left > held.length) await pause(100, job)
  }
  return { count, held }
}

/** As `sweep`, for a rewrite that leaves no mark: it meets every selected cell, and stores those whose refs change. */
export async function rewriteEveryCell(
  columns: EncryptedColumns,
  field: Field,
  job: Job,
  task: ColumnRewrite,
): Promise<number> {
  const total = await countCells(columns.database, field.column, task.selection)
  const advance = await beginPhase(job, `${task.phase} ${field.label}`, total)
  for (;;) {
    let count = 0
    let missed = 0
    for await (const replacements of rewrittenPages(columns, field, task)) {
      const changed = replacements.filter(({ old, refs }) => !isDeepStrictEqual(old.refs, refs))
      missed += changed.length - (await store(columns, field, changed))
      count += replacements.length
      await advance(replacements.length)
    }
    if (missed === 0) return count
    await pause(100, job)
  }
}
