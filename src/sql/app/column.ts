import pg from 'pg'
import type { Sql } from '../database.js'

/** A tagged column of one of the app's tables. */
export interface Column {
  /** The table, qualified and quoted. */
  relation: string
  name: string
  /** The name of its ref column, or `null` if it is not searchable. */
  ref: string | null
  list: boolean
  /** Whether it is part of a unique constraint. */
  unique: boolean
  /** The columns that identify a row. */
  key: string[]
}

export const quote = pg.escapeIdentifier

export function relationName(schema: string, table: string): string {
  return `${quote(schema)}.${quote(table)}`
}

/** SQL for a column of the table `t` as a `text[]`, so that one statement serves String and String[]. */
export function asList({ list }: Column, name: string | null): string {
  if (name === null) return 'NULL::text[]'
  const value = `t.${quote(name)}`
  return list ? `${value}::text[]` : `CASE WHEN ${value} IS NOT NULL THEN ARRAY[${value}::text] END`
}

/**
 * For a list column, the most refs to look for with `&&`, which compares every ref with every item. Beyond that it is
 * faster to let PostgreSQL hash the refs and scan the table.
 */
export const OVERLAP_REFS = 500

/** SQL for "the column `name` of `t` holds one of the `count` strings in the array `parameter`". */
export function holdsAny({ list }: Column, name: string, parameter: string, count: number): string {
  const value = `t.${quote(name)}`
  if (!list) return `${value} = ANY (${parameter}::text[])`
  if (count <= OVERLAP_REFS) return `${value}::text[] && ${parameter}::text[]`
  return `EXISTS (SELECT FROM unnest(${value}) AS element (text) WHERE element.text = ANY (${parameter}::text[]))`
}

/**
 * Looks up a text column in PostgreSQL's catalogue, and gives `undefined` if there is none. Only `relation`, `name` and
 * `list` of the result are meaningful.
 */
export async function findColumn(sql: Sql, relation: string, name: string): Promise<Column | undefined> {
  const [found] = await sql.query<{ list: boolean }>(
    `SELECT typcategory = 'A' AS list FROM pg_attribute JOIN pg_type t ON t.oid = atttypid
     WHERE attrelid = to_regclass($1) AND attname = $2 AND typname ~ '^_?(text|varchar)$'`,
    [relation, name],
  )
  return found && { relation, name, ref: null, list: found.list, unique: false, key: [] }
}

/** Whether row-level security may be hiding rows of this table. If so, a query that finds no value proves nothing. */
export async function mayHideValues(sql: Sql, { relation }: Column): Promise<boolean> {
  const [table] = await sql.query<{ hidden: boolean }>(
    `SELECT row_security_active(oid) AND (relkind = 'p' OR pg_relation_size(oid) > 0) AS hidden
     FROM pg_class WHERE oid = $1::regclass`,
    [relation],
  )
  return table!.hidden
}
