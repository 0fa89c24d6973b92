/* SQL that brings a row's related rows into the statement that reads the row. */
import { and, conjunctsOf, isPlainSql, sqlFilter, type RelatedRows } from '../tree/filter.js'
import type { Select } from '../tree/statement.js'
import { candidatesSql, filterSql, pageSql } from './sql-text.js'

/** The rows that a list of columns is read from: a statement's own, or those that are related to the rows of `parent`. */
export type RowSource = Pick<Select, 'from' | 'where'> &
  ({ parent?: undefined } | (RelatedRows & { parent: RowSource }))

const depthOf = ({ parent }: RowSource): number => (parent ? 1 + depthOf(parent) : 0)

const ownerOf = (source: RowSource): string => `"bamboo_owner_${depthOf(source)}"`

const outerSql = ({ link }: RelatedRows): string => link.map(({ outer }) => outer).join(', ')

/**
 * From FROM to WHERE, for the related rows of `owners` that the untagged conditions leave. The parent's columns go through
 * a table of their own, because in a self-relation `from` hides their names.
 */
function joinedSql(related: RelatedRows, parent: RowSource, owners: string): string {
  const owner = ownerOf(parent)
  const names = related.link.map((_, at) => `"k${at}"`).join(', ')
  const link = related.link.map(({ inner }, at) => sqlFilter(`${inner} = ${owner}."k${at}"`))
  return `FROM (${owners}) AS ${owner} (${names}), ${related.from} WHERE ${candidatesSql(and([...link, related.where]))}`
}

/** Selects the linking columns of every row of `parent` that the statement may come to. */
function allOwnersSql(related: RelatedRows, parent: RowSource): string {
  const where = and(conjunctsOf(parent.where).filter(isPlainSql))
  const rows = parent.parent
    ? joinedSql({ ...parent, where }, parent.parent, allOwnersSql(parent, parent.parent))
    : `FROM ${parent.from} WHERE ${filterSql(where)}`
  return `SELECT DISTINCT ${outerSql(related)} ${rows}`
}

/**
 * A `jsonb` expression for `summary`, an aggregate over `item`, for the related rows that the untagged conditions leave.
 * It is `false` if there are more than `limit` of them, and may be NULL if there are none.
 */
function summarySql(related: RelatedRows, parent: RowSource, item: string, summary: string, limit: number): string {
  const outer = outerSql(related)
  const rowsOf = (owners: string): string =>
    `(SELECT ROW(${ownerOf(parent)}.*)::text, ${item} ${joinedSql(related, parent, owners)}
      ${pageSql({ offset: 0, limit: limit + 1 })}) AS found (owner, item)`
  const exceeds = (count: string): string => (limit < Infinity ? `${count} > ${limit}` : 'false')

  if (related.linkIsIndexed) {
    return `(SELECT CASE WHEN ${exceeds('count(*)')} THEN 'false' ELSE to_jsonb(${summary}) END FROM ${rowsOf(`SELECT ${outer}`)})`
  }
  // Without an index, a subquery for each row would read the whole table each time. So it is read once, into an object
  // with a key for each parent. OFFSET 0 keeps PostgreSQL from building that object twice.
  const byOwner = `SELECT CASE WHEN ${exceeds('sum(size)')} THEN '{"": false}' ELSE jsonb_object_agg(owner, summary) END
    FROM (SELECT owner, count(*) AS size, ${summary} AS summary FROM ${rowsOf(allOwnersSql(related, parent))} GROUP BY owner) AS summaries`
  return `(SELECT coalesce(object -> ROW(${outer})::text, object -> '') FROM (SELECT (${byOwner}) OFFSET 0) AS "bamboo_related" (object))`
}

/** A `jsonb` list with these columns of each related row, or `false` if there are more rows than `limit`. */
export function relatedRowsSql(related: RelatedRows, parent: RowSource, columns: string[], limit: number): string {
  const item = `ARRAY[${columns.map((sql) => `to_jsonb(${sql})`).join(', ')}]`
  return summarySql(related, parent, item, 'jsonb_agg(item)', limit)
}

/** The number of related rows that pass a filter without tagged conditions. */
export function relatedCountSql(related: RelatedRows, parent: RowSource): string {
  return `coalesce(${summarySql(related, parent, 'NULL', 'count(*)', Infinity)}::bigint, 0)`
}
