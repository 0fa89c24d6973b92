import pg from 'pg'
import type { Sql } from '../database.js'

/** A tagged column of one of the app's tables. */
export interface Column {
  /** The table, qualified and quoted. */
  relation: string
  name: string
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

/** Above this many refs, hashing them and scanning the table beats `&&`, which compares each with each. */
export const OVERLAP_REFS = 500

/** SQL for "the column `name` of `t` holds one of the `count` strings in the array `parameter`". */
export function holdsAny({ list }: Column, name: string, parameter: string, count: number): string {
  const value = `t.${quote(name)}`
  if (!list) return `${value} = ANY (${parameter}::text[])`
  if (count <= OVERLAP_REFS) return `${value}::text[] && ${parameter}::text[]`
  return `EXISTS (SELECT FROM unnest(${value}) AS element (text) WHERE element.text = ANY (${parameter}::text[]))`
}

/** A text column as the catalogue describes it, without its key and ref. `undefined` if there is none. */
export async function findColumn(sql: Sql, relation: string, name: string): Promise<Column | undefined> {
  const [found] = await sql.query<{ list: boolean }>(
    `SELECT typcategory = 'A' AS list FROM pg_attribute JOIN pg_type t ON t.oid = atttypid
     WHERE attrelid = to_regclass($1) AND attname = $2 AND typname ~ '^_?(text|varchar)$'`,
    [relation, name],
  )
  return found && { relation, name, ref: null, list: found.list, unique: false, key: [] }
}

/** Whether finding no value in this table proves nothing, because it has rows that row-level security may hide. */
export async function mayHideValues(sql: Sql, { relation }: Column): Promise<boolean> {
  const [table] = await sql.query<{ opaque: boolean }>(
    `SELECT row_security_active(oid) AND (relkind = 'p' OR pg_relation_size(oid) > 0) AS opaque
     FROM pg_class WHERE oid = $1::regclass`,
    [relation],
  )
  return table!.opaque
}
