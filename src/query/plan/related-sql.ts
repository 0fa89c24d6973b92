/* SQL that brings a row's related rows into the statement that reads the row. */
import { and, conjunctsOf, isPlainSql, sqlFilter, type RelatedRows } from '../tree/filter.js'
import type { Select } from '../tree/statement.js'
import { candidatesSql, filterSql, pageSql } from './sql-text.js'

/** The rows that a list of columns is read from. */
export type RowSource = Pick<Select, 'from' | 'where'>

/** Where in a statement the related rows are read. */
interface Nesting {
  parent: RowSource
  /** How many relations lie between the statement's own rows and `parent`. */
  depth: number
}

/**
 * A `jsonb` expression for `summary`, an aggregate over `item`, for the related rows that the untagged conditions leave.
 * It is `false` if there are more than `limit` of them, and may be NULL if there are none.
 */
function summarySql(
  related: RelatedRows,
  { parent, depth }: Nesting,
  item: string,
  summary: string,
  limit: number,
): string {
  // The parent's columns go through a table of their own, because in a self-relation `from` hides their names.
  const owner = `"bamboo_owner_${depth}"`
  const outer = related.link.map(({ outer }) => outer).join(', ')
  const names = related.link.map((_, at) => `"k${at}"`).join(', ')
  const link = related.link.map(({ inner }, at) => sqlFilter(`${inner} = ${owner}."k${at}"`))
  const rowsOf = (owners: string): string =>
    `(SELECT ROW(${owner}.*)::text, ${item} FROM (${owners}) AS ${owner} (${names}), ${related.from}
      WHERE ${candidatesSql(and([...link, related.where]))} ${pageSql({ offset: 0, limit: limit + 1 })}) AS found (owner, item)`
  const exceeds = (count: string): string => (limit < Infinity ? `${count} > ${limit}` : 'false')

  if (related.linkIsIndexed) {
    return `(SELECT CASE WHEN ${exceeds('count(*)')} THEN 'false' ELSE to_jsonb(${summary}) END FROM ${rowsOf(`SELECT ${outer}`)})`
  }
  // Without an index, a subquery for each row would read the whole table each time. So it is read once, into an object
  // with a key for each parent. OFFSET 0 keeps PostgreSQL from building that object twice.
  const parents = `SELECT DISTINCT ${outer} FROM ${parent.from} WHERE ${filterSql(and(conjunctsOf(parent.where).filter(isPlainSql)))}`
  const byOwner = `SELECT CASE WHEN ${exceeds('sum(size)')} THEN '{"": false}' ELSE jsonb_object_agg(owner, summary) END
    FROM (SELECT owner, count(*) AS size, ${summary} AS summary FROM ${rowsOf(parents)} GROUP BY owner) AS summaries`
  return `(SELECT coalesce(object -> ROW(${outer})::text, object -> '') FROM (SELECT (${byOwner}) OFFSET 0) AS "bamboo_related" (object))`
}

/** A `jsonb` list with these columns of each related row, or `false` if there are more rows than `limit`. */
export function relatedRowsSql(related: RelatedRows, nesting: Nesting, columns: string[], limit: number): string {
  const item = `ARRAY[${columns.map((sql) => `to_jsonb(${sql})`).join(', ')}]`
  return summarySql(related, nesting, item, 'jsonb_agg(item)', limit)
}

/** The number of related rows that pass a filter without tagged conditions. */
export function relatedCountSql(related: RelatedRows, parent: RowSource): string {
  return `coalesce(${summarySql(related, { parent, depth: 0 }, 'NULL', 'count(*)', Infinity)}::bigint, 0)`
}
