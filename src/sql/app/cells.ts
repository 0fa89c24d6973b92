/* Reading and rewriting a tagged column in batches, for any type of key. */
import { asList, quote, type Column } from './column.js'
import type { Sql } from '../database.js'

/**
 * What a tagged column and its ref column hold in one row. A `String` is given as a list of one value, and NULL as an
 * empty list.
 */
export interface Cell {
  /** The row's key, as text. */
  key: string[]
  values: (string | null)[]
  refs: (string | null)[] | null
}

/** Chooses cells. It returns an SQL condition in which the table is called `t`. */
export type CellCondition = (column: Column) => string

/** A condition that holds if the cell's value, or any item of its list, passes `test`. */
const someValue =
  (test: (value: string) => string): CellCondition =>
  ({ name, list }) => {
    const condition = (value: string): string => `${value} IS NOT NULL AND (${test(value)})`
    return list
      ? `EXISTS (SELECT FROM unnest(t.${quote(name)}) AS item (value) WHERE ${condition('item.value')})`
      : condition(`t.${quote(name)}`)
  }

/** SQL for a number in an envelope's header: part 2 is the epoch and part 4 the generation. NULL for other text. */
const headerPart = (value: string, part: number): string =>
  `CASE WHEN bamboo.is_envelope(${value}) THEN split_part(left(${value}, 80), '.', ${part})::integer END`

export const WITH_VALUE = someValue(() => 'true')
export const WITH_ENVELOPE = someValue((value) => `bamboo.is_envelope(${value})`)
export const WITHOUT_ENVELOPE = someValue((value) => `NOT bamboo.is_envelope(${value})`)
export const WITH_LEGACY_CIPHERTEXT = someValue(
  (value) => `left(${value}, 40) ~* '^v1[.]aesgcm256[.][0-9a-f]{8}[.][a-z0-9_-]{16}[.]'`,
)
export const WITH_REF: CellCondition = (column) => `cardinality(${asList(column, column.ref)}) > 0`
/** The same for a field that is no list, in a form that the ref column's index can answer. */
export const WITH_SINGLE_REF: CellCondition = ({ ref }) => `t.${quote(ref!)} IS NOT NULL`
/** Cells whose refs do not pair up with their values. That includes an empty list whose ref column is NULL. */
export const WITHOUT_REF: CellCondition = (column) =>
  `cardinality(${asList(column, column.name)}) <> coalesce(cardinality(${asList(column, column.ref)}), -1)`

export const both =
  (first: CellCondition, second: CellCondition): CellCondition =>
  (column) =>
    `(${first(column)} AND ${second(column)})`
export const not =
  (condition: CellCondition): CellCondition =>
  (column) =>
    `NOT (${condition(column)})`
export const either =
  (first: CellCondition, second: CellCondition): CellCondition =>
  (column) =>
    `(${first(column)} OR ${second(column)})`

/** Cells with an envelope under any key but that of this epoch. */
export const underOtherEpoch = (epoch: number): CellCondition =>
  someValue((value) => `${headerPart(value, 2)} <> ${epoch}`)
/** Cells with an envelope of an earlier generation, or with a value that is not an envelope. */
export const beforeGeneration = (generation: number): CellCondition =>
  someValue((value) => `coalesce(${headerPart(value, 4)}, 0) < ${generation}`)

const PAGE_ROWS = 500
const PAGE_BYTES = 16 * 2 ** 20

/** Reads the matching cells in key order, in pages of bounded size. Each page is a separate statement. */
export async function* pagesOfCells(sql: Sql, column: Column, where: CellCondition): AsyncGenerator<Cell[]> {
  const keys = column.key.map((name) => `t.${quote(name)}`)
  const order = keys.join(', ')
  const size = column.list ? `pg_column_size(t.${quote(column.name)})` : `octet_length(t.${quote(column.name)})`
  for (let after: string[] = []; ;) {
    const cursor = after.length > 0 ? `(${order}) > (${after.map((_, at) => `$${at + 1}`).join(', ')})` : 'true'
    const rows = await sql.query<Cell & { read: number }>(
      `SELECT key, "values", refs, read FROM (
         SELECT ARRAY[${keys.map((key) => `${key}::text`).join(', ')}] AS key,
                coalesce(${asList(column, column.name)}, '{}') AS "values", ${asList(column, column.ref)} AS refs,
                sum(${size}) OVER (ORDER BY ${order} ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS before,
                (count(*) OVER ())::integer AS read
         FROM (SELECT * FROM ${column.relation} t WHERE ${cursor} AND ${where(column)} ORDER BY ${order} LIMIT ${PAGE_ROWS}) t
         ORDER BY ${order}
       ) page WHERE coalesce(before, 0) < ${PAGE_BYTES}`,
      after,
    )
    if (rows.length > 0) yield rows.map(({ key, values, refs }) => ({ key, values, refs }))
    // Asking again after the last page would follow the app's inserts for as long as they keep coming.
    if (rows.length < PAGE_ROWS && rows.length === (rows[0]?.read ?? 0)) return
    after = rows.at(-1)!.key
  }
}

export async function countCells(sql: Sql, column: Column, where: CellCondition): Promise<number> {
  const [total] = await sql.query<{ count: number }>(
    `SELECT count(*)::float8 FROM ${column.relation} t WHERE ${where(column)}`,
  )
  return total!.count
}

/** Like `countCells` for each of the conditions, in one pass over the table. */
export async function countEach(sql: Sql, column: Column, conditions: CellCondition[]): Promise<number[]> {
  const counts = conditions.map((where) => `count(*) FILTER (WHERE ${where(column)})`).join(', ')
  const [row] = await sql.query<{ counts: number[] }>(
    `SELECT ARRAY[${counts}]::float8[] AS counts FROM ${column.relation} t`,
  )
  return row!.counts
}

/** The highest generation among the column's envelopes, or 0 if it has none. */
export async function highestGeneration(sql: Sql, column: Column): Promise<number> {
  const [highest] = await sql.query<{ generation: number | null }>(
    `SELECT max(${headerPart('item.value', 4)}) AS generation
     FROM ${column.relation} t, unnest(${asList(column, column.name)}) AS item (value)`,
  )
  return highest!.generation ?? 0
}

/** The values of any one matching cell, or `undefined` if no cell matches. */
export async function sampleCell(sql: Sql, column: Column, where: CellCondition): Promise<Cell['values'] | undefined> {
  const [cell] = await sql.query<Pick<Cell, 'values'>>(
    `SELECT ${asList(column, column.name)} AS "values" FROM ${column.relation} t WHERE ${where(column)} LIMIT 1`,
  )
  return cell?.values
}

/**
 * Renews PostgreSQL's statistics for the column, since they keep samples of its former values. It has an effect only
 * for the table's owner.
 */
export async function analyze(sql: Sql, { relation, name, ref }: Column): Promise<void> {
  await sql.query(`ANALYZE ${relation} (${quote(name)}${ref === null ? '' : `, ${quote(ref)}`})`)
}

/** New contents for a cell, with the cell as it was read. */
export interface Replacement {
  old: Cell
  values: Cell['values']
  refs: Cell['refs']
}

/**
 * Stores the replacements whose cells have not changed since they were read, and returns how many. It skips locked
 * rows, so it never waits for the app and cannot deadlock with it. `@updatedAt` fields keep their values, because
 * Prisma sets those and PostgreSQL does not.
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
