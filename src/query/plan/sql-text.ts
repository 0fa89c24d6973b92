/* Turns filters and statements back into SQL. */
import { and, isPlainSql, not, or, sqlFilter, TRUE, type Filter } from '../tree/filter.js'
import type { Select, SortKey } from '../tree/statement.js'

/** The SQL of a filter that has no tagged condition. */
export function filterSql(filter: Filter): string {
  switch (filter.kind) {
    case 'sql':
      return filter.sql
    case 'and':
    case 'or':
      return filter.parts.map((part) => `(${filterSql(part)})`).join(` ${filter.kind.toUpperCase()} `)
    case 'not':
      return `NOT (${filterSql(filter.part)})`
    case 'exists': {
      const link = filter.link.map(({ inner, outer }) => sqlFilter(`${inner} = ${outer}`))
      return `EXISTS (SELECT FROM ${filter.from} WHERE ${filterSql(and([...link, filter.where]))})`
    }
    default:
      throw new Error('A condition on an encrypted column cannot be sent to PostgreSQL.')
  }
}

/** A filter for PostgreSQL that passes every row for which `filter` can have this outcome, whatever the plaintext is. */
function possibly(filter: Filter, outcome: boolean): Filter {
  if (filter.kind === 'sql' || isPlainSql(filter)) return outcome ? filter : not(filter)
  switch (filter.kind) {
    case 'and':
    case 'or':
      return ((filter.kind === 'and') === outcome ? and : or)(filter.parts.map((part) => possibly(part, outcome)))
    case 'not':
      return possibly(filter.part, !outcome)
    case 'exists':
      return outcome ? { ...filter, where: possibly(filter.where, true) } : TRUE
    default:
      // With NULL on its left a condition is unknown, unless the right is a column that holds an empty list.
      return 'right' in filter && 'sql' in filter.right ? TRUE : sqlFilter(`${filter.left.sql} IS NOT NULL`)
  }
}

/** SQL that passes the rows which the untagged conditions leave. */
export function candidatesSql(filter: Filter): string {
  return filterSql(possibly(filter, true))
}

/** The statement from its FROM to its HAVING, for the rows that the untagged conditions leave. */
export function sourceSql({ from, where, groupBy }: Select): string {
  const keyword = groupBy.length > 0 ? `GROUP BY ${groupBy.join(', ')} HAVING` : 'WHERE'
  return `FROM ${from} ${keyword} ${candidatesSql(where)}`
}

/** An ORDER BY clause, or nothing if there are no keys. */
export function orderSql(keys: SortKey[]): string {
  const terms = keys.map(
    ({ column, descending, nullsFirst }) =>
      `${column.sql} ${descending ? 'DESC' : 'ASC'} NULLS ${nullsFirst ? 'FIRST' : 'LAST'}`,
  )
  return terms.length > 0 ? `ORDER BY ${terms.join(', ')}` : ''
}

/** An OFFSET and LIMIT clause. */
export function pageSql({ offset, limit }: Pick<Select, 'offset' | 'limit'>): string {
  return `${offset > 0 ? `OFFSET ${offset}` : ''} ${limit < Infinity ? `LIMIT ${limit}` : ''}`
}
