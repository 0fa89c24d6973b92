/* Reading and rewriting a tagged column in batches, for any type of key. */
import { asList, quote, type Column } from './column.js'
import type { Sql } from '../database.js'

/** One row's value. A String is a list of one; NULL is `null`. */
export interface Cell {
  /** The row's key, as text. */
  key: string[]
  values: (string | null)[]
  refs: (string | null)[] | null
}

/** Which cells to look at, as SQL over the table `t`. */
export type CellCondition = (column: Column) => string

const someValue =
  (test: (value: string) => string): CellCondition =>
  ({ name, list }) => {
    const condition = (value: string): string => `${value} IS NOT NULL AND (${test(value)})`
    return list
      ? `EXISTS (SELECT FROM unnest(t.${quote(name)}) AS item (value) WHERE ${condition('item.value')})`
      : condition(`t.${quote(name)}`)
  }

const headerPart = (value: string, part: number): string =>
  `CASE WHEN bamboo.is_envelope(${value}) THEN split_part(left(${value}, 80), '.', ${part})::integer END`

export const WITH_VALUE = someValue(() => 'true')
export const WITH_ENVELOPE = someValue((value) => `bamboo.is_envelope(${value})`)
export const WITHOUT_ENVELOPE = someValue((value) => `NOT bamboo.is_envelope(${value})`)
export const WITH_LEGACY_CIPHERTEXT = someValue(
  (value) => `left(${value}, 40) ~* '^v1[.]aesgcm256[.][0-9a-f]{8}[.][a-z0-9_-]{16}[.]'`,
)
export const WITH_REF: CellCondition = (column) => `cardinality(${asList(column, column.ref)}) > 0`
/** Also a list whose refs are fewer than its values, and an empty list whose refs are NULL. */
export const WITHOUT_REF: CellCondition = (column) =>
  `cardinality(${asList(column, column.name)}) <> coalesce(cardinality(${asList(column, column.ref)}), -1)`

export const both =
  (first: CellCondition, second: CellCondition): CellCondition =>
  (column) =>
    `(${first(column)} AND ${second(column)})`
export const either =
  (first: CellCondition, second: CellCondition): CellCondition =>
  (column) =>
    `(${first(column)} OR ${second(column)})`

export const underOtherEpoch = (epoch: number): CellCondition =>
  someValue((value) => `${headerPart(value, 2)} <> ${epoch}`)
export const beforeGeneration = (generation: number): CellCondition =>
  someValue((value) => `coalesce(${headerPart(value, 4)}, 0) < ${generation}`)

const PAGE_ROWS = 500
const PAGE_BYTES = 16 * 2 ** 20

/** The selected cells in key order, each page in a snapshot of its own. */
export async function* pagesOfCells(sql: Sql, column: Column, selection: CellCondition): AsyncGenerator<Cell[]> {
  const keys = column.key.map((name) => `t.${quote(name)}`)
  const order = keys.join(', ')
  const size = column.list ? `pg_column_size(t.${quote(column.name)})` : `octet_length(t.${quote(column.name)})`
  for (let after: string[] = []; ;) {
    const cursor = after.length > 0 ? `(${order}) > (${after.map((_, at) => `$${at + 1}`).join(', ')})` : 'true'
    const cells = await sql.query<Cell>(
      `SELECT key, "values", refs FROM (
         SELECT ARRAY[${keys.map((key) => `${key}::text`).join(', ')}] AS key,
                coalesce(${asList(column, column.name)}, '{}') AS "values", ${asList(column, column.ref)} AS refs,
                sum(${size}) OVER (ORDER BY ${order} ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS before
         FROM (SELECT * FROM ${column.relation} t WHERE ${cursor} AND ${selection(column)} ORDER BY ${order} LIMIT ${PAGE_ROWS}) t
         ORDER BY ${order}
       ) page WHERE coalesce(before, 0) < ${PAGE_BYTES}`,
      after,
    )
    if (cells.length === 0) return
    yield cells
    after = cells.at(-1)!.key
  }
}

export async function countCells(sql: Sql, column: Column, selection: CellCondition): Promise<number> {
  const [total] = await sql.query<{ count: number }>(
    `SELECT count(*)::float8 FROM ${column.relation} t WHERE ${selection(column)}`,
  )
  return total!.count
}

export async function highestGeneration(sql: Sql, column: Column): Promise<number> {
  const [highest] = await sql.query<{ generation: number | null }>(
    `SELECT max(${headerPart('item.value', 4)}) AS generation
     FROM ${column.relation} t, unnest(${asList(column, column.name)}) AS item (value)`,
  )
  return highest!.generation ?? 0
}

/** The values of some one selected cell. */
export async function sampleCell(
  sql: Sql,
  column: Column,
  selection: CellCondition,
): Promise<Cell['values'] | undefined> {
  const [cell] = await sql.query<Pick<Cell, 'values'>>(
    `SELECT ${asList(column, column.name)} AS "values" FROM ${column.relation} t WHERE ${selection(column)} LIMIT 1`,
  )
  return cell?.values
}

/** Renews the planner's statistics, which hold samples of the column's values. Only the table's owner can. */
export async function analyze(sql: Sql, { relation, name, ref }: Column): Promise<void> {
  await sql.query(`ANALYZE ${relation} (${quote(name)}${ref === null ? '' : `, ${quote(ref)}`})`)
}

export interface Replacement {
  old: Cell
  values: Cell['values']
  refs: Cell['refs']
}

/**
 * Rewrites the cells that are still as they were read, and says how many were. It passes over locked rows, so it
 * never waits for the app and cannot deadlock with it. Prisma sets `@updatedAt` itself, so that stays as it is.
 */
export async function replaceCells(sql: Sql, column: Column, replacements: Replacement[]): Promise<number> {
  const { relation, name, ref, list, unique, key } = column
  const types = await sql.query<{ name: string; type: string }>(
    'SELECT attname AS name, format_type(atttypid, atttypmod) AS type FROM pg_attribute WHERE attrelid = $1::regclass',
    [relation],
  )
  const sameRow = key
    .map((part, at) => `t.${quote(part)} = g.key[${at + 1}]::${types.find((column) => column.name === part)!.type}`)
    .join(' AND ')
  const assign = (target: string, source: string): string => `${quote(target)} = g.${source}${list ? '' : '[1]'}`
  const given = replacements.map(({ old, values, refs }) => ({
    key: old.key,
    old_values: old.values,
    old_refs: old.refs,
    new_values: values,
    new_refs: refs,
  }))
  const [result] = await sql.query<{ count: number }>(
    `WITH locked AS (
       SELECT g.* FROM json_to_recordset($1)
         AS g (key text[], old_values text[], old_refs text[], new_values text[], new_refs text[])
       JOIN ${relation} t ON ${sameRow}
       WHERE coalesce(${asList(column, name)}, '{}') = g.old_values AND ${asList(column, ref)} IS NOT DISTINCT FROM g.old_refs
       FOR ${unique ? '' : 'NO KEY '}UPDATE OF t SKIP LOCKED
     ), changed AS (
       UPDATE ${relation} t SET ${assign(name, 'new_values')}${ref === null ? '' : `, ${assign(ref, 'new_refs')}`}
       FROM locked g WHERE ${sameRow} RETURNING 1
     ) SELECT count(*)::integer FROM changed`,
    [JSON.stringify(given)],
  )
  return result!.count
}
