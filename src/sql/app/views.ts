/* Finds out what a view does with the columns of tables. */
import type { Sql } from '../database.js'
import { quote, relationName, type Column } from './column.js'

/** A column of a view, and a column of a table that it shows. Under a UNION it can have several. */
export interface ViewColumn {
  name: string
  origin: { relation: string; name: string }
  /** Whether the way leads through a materialized view, whose rows may be older than the table's. */
  isMaterialized: boolean
  /** Whether it may show other values too, because a UNION or an expression on the way has the same name. */
  isPartial: boolean
}

/** PostgreSQL records where an output column comes from only in the view's parse tree. This matches such a record. */
const OUTPUT = String.raw`:resname ((?:\\.|\S)+) :ressortgroupref \d+ :resorigtbl (\d+) :resorigcol (\d+)`

/** Looks through any number of views. A column that is computed is left out. */
export async function traceView(sql: Sql, relation: string): Promise<ViewColumn[]> {
  const rows = await sql.query<
    Record<'name' | 'schema' | 'table' | 'column', string> & Record<'materialized' | 'partial', boolean>
  >(
    String.raw`WITH RECURSIVE step (name, relation, number, materialized) AS (
       SELECT attname, attrelid, attnum, false FROM pg_attribute WHERE attrelid = to_regclass($1) AND attnum > 0
       UNION
       SELECT name, output[2]::oid, output[3]::smallint, materialized OR relkind = 'm' FROM step
       JOIN pg_class ON pg_class.oid = relation
       JOIN pg_attribute ON attrelid = relation AND attnum = number
       JOIN pg_rewrite ON ev_class = relation AND ev_type = '1'
       JOIN regexp_matches(ev_action::text, $2, 'g') AS output ON regexp_replace(output[1], E'\\\\(.)', E'\\1', 'g') = attname
     )
     SELECT name::text, nspname::text AS schema, relname::text AS table, attname::text AS column, materialized,
            name IN (SELECT name FROM step WHERE relation = 0) AS partial
     FROM step
     JOIN pg_class ON pg_class.oid = relation AND relkind NOT IN ('v', 'm')
     JOIN pg_namespace ON pg_namespace.oid = relnamespace
     JOIN pg_attribute ON attrelid = relation AND attnum = number`,
    [relation, OUTPUT],
  )
  return rows.map(({ name, schema, table, column, materialized, partial }) => ({
    name,
    origin: { relation: relationName(schema, table), name: column },
    isMaterialized: materialized,
    isPartial: partial,
  }))
}

/** Defines `used`: the view `$1`, and every relation and column that it uses, also through other views. */
const USED = `WITH RECURSIVE used (relation, number) AS (
  SELECT to_regclass($1)::oid, 0
  UNION
  SELECT refobjid, refobjsubid FROM used
  JOIN pg_rewrite ON ev_class = relation AND ev_type = '1'
  JOIN pg_depend ON classid = 'pg_rewrite'::regclass AND objid = pg_rewrite.oid AND refclassid = 'pg_class'::regclass
)`

/** The SQL of a view, and of each view that it uses. */
export function definitionsOf(sql: Sql, relation: string): Promise<{ name: string; definition: string }[]> {
  return sql.query(
    `${USED}
     SELECT oid::regclass::text AS name, pg_get_viewdef(oid) AS definition FROM pg_class
     WHERE relkind IN ('v', 'm') AND oid IN (SELECT relation FROM used)`,
    [relation],
  )
}

/** Whether a view uses any of these columns in any way. */
export async function readsAny(sql: Sql, relation: string, columns: Column[]): Promise<boolean> {
  const found = await sql.query(
    `${USED}
     SELECT 1 FROM used JOIN pg_attribute ON attrelid = used.relation AND attnum = number
     JOIN unnest($2::text[], $3::text[]) AS given (relation, name) ON to_regclass(given.relation) = attrelid AND name = attname`,
    [relation, columns.map((column) => column.relation), columns.map(({ name }) => name)],
  )
  return found.length > 0
}

/** Some of the values of a view's column, as text. */
export async function sampleView(sql: Sql, relation: string, name: string): Promise<string[]> {
  const rows = await sql.query<{ value: string }>(
    `SELECT ${quote(name)}::text AS value FROM ${relation} WHERE ${quote(name)} IS NOT NULL LIMIT 100`,
  )
  return rows.map(({ value }) => value)
}
