/*
 * Finding rows by their refs. All functions but `refsInUse` may also run through Prisma, inside the app's transaction.
 * Refs must be sorted before they reach the database. In the order that the index returns them, neighbouring refs
 * belong to the same value, which would show equality.
 */
import { chunksOf } from '../../base/pacing.js'
import { asList, holdsAny, OVERLAP_REFS, quote, type Column } from './column.js'
import type { Sql } from '../database.js'

/** The stored value for each of these refs. Refs that no row holds are left out. */
export function valuesByRef(sql: Sql, column: Column, refs: string[]): Promise<{ ref: string; stored: string }[]> {
  return sql.query(
    `SELECT DISTINCT ON (pair.ref) pair.ref, pair.stored FROM ${column.relation} t,
       unnest(${asList(column, column.ref)}, ${asList(column, column.name)}) AS pair (ref, stored)
     WHERE ${holdsAny(column, column.ref!, '$1', refs.length)} AND pair.ref = ANY ($1::text[]) AND pair.stored IS NOT NULL`,
    [refs],
  )
}

/** The refs that a committed row holds, and those in the queue, whose old row an open transaction may still see. */
export async function refsInUse(sql: Sql, column: Column, refs: string[]): Promise<Set<string>> {
  const inUse = new Set<string>()
  for (const chunk of chunksOf(refs.toSorted(), column.list ? OVERLAP_REFS : 10_000)) {
    const rows = await sql.query<{ ref: string }>(
      `SELECT item.ref FROM ${column.relation} t, unnest(${asList(column, column.ref)}) AS item (ref)
       WHERE ${holdsAny(column, column.ref!, '$1', chunk.length)} AND item.ref = ANY ($1::text[])
       UNION SELECT ref FROM bamboo.queue WHERE ref = ANY ($1::text[])`,
      [chunk],
    )
    for (const { ref } of rows) inUse.add(ref)
  }
  return inUse
}

/** Sets the ref to `value` in the rows that store exactly `stored` and have no ref yet. */
export async function assignRef(
  sql: Sql,
  { relation, name, ref }: Column,
  stored: string,
  value: string,
): Promise<void> {
  await sql.query(`UPDATE ${relation} SET ${quote(ref!)} = $2 WHERE ${quote(name)} = $1 AND ${quote(ref!)} IS NULL`, [
    stored,
    value,
  ])
}

/** Strings to look for in one column. */
export interface Needle {
  column: Column
  /** The column to look in: the ref column, or during a migration the value's own. */
  name: string
  items: string[]
}

/**
 * The rows of one table that hold any needle's item, in key order. In each result, `k0`, `k1`… are the parts of the
 * row's key, and `n0`, `n1`… are the contents of each needle's column.
 */
export function rowsHolding(sql: Sql, needles: Needle[]): Promise<Record<string, unknown>[]> {
  const { relation, key } = needles[0]!.column
  const keys = key.map((name) => `t.${quote(name)}`)
  const outputs = [
    ...keys.map((value, at) => `${value} AS k${at}`),
    ...needles.map(({ column, name }, at) => `${asList(column, name)} AS n${at}`),
  ]
  const tests = needles.map(({ column, name, items }, at) => holdsAny(column, name, `$${at + 1}`, items.length))
  return sql.query(
    `SELECT ${outputs.join(', ')} FROM ${relation} t WHERE ${tests.join(' OR ')} ORDER BY ${keys.join(', ')}`,
    needles.map(({ items }) => items.toSorted()),
  )
}

/** Locks the rows with these keys until the transaction ends. */
export async function lockRows(sql: Sql, { relation, key }: Column, keys: unknown[][]): Promise<void> {
  const names = key.map(quote).join(', ')
  const tuples = keys.map((_, row) => `(${key.map((_, part) => `$${row * key.length + part + 1}`).join(', ')})`)
  await sql.query(
    `SELECT count(*) FROM (SELECT FROM ${relation} WHERE (${names}) IN (${tuples.join(', ')}) ORDER BY ${names} FOR UPDATE) locked`,
    keys.flat(),
  )
}

/** Whether row-level security hides part of this table from the connection's role. */
export async function hidesRows(sql: Sql, { relation }: Column): Promise<boolean> {
  const [row] = await sql.query<{ active: boolean }>('SELECT row_security_active($1::text) AS active', [relation])
  return row!.active
}
