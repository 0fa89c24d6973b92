/* Reads what Prisma writes for `count`, `aggregate` and `groupBy`. */
import type { SqlColumn } from '../../../src/query/tree/filter.js'
import { inputSql, selectFrom, type AggregateInput, type Aggregation } from '../../../src/query/tree/statement.js'
import { readFilter } from './condition-tree.js'
import { Scope, type StatementContext } from './scope.js'
import { readPage, readSelect } from './select.js'
import { nameOf, splitAt, sqlOf, type Clauses, type SqlToken } from './tokens.js'

const FUNCTIONS = new Map<string, AggregateInput['use']>([
  ['MIN', 'min'],
  ['MAX', 'max'],
  ['SUM', 'other'],
  ['AVG', 'other'],
  ['COUNT', 'other'],
])

/** The name of a select list's item in the result. */
const outputName = (item: SqlToken[]): string | undefined => item.map(nameOf).findLast(Boolean)?.last

/** Rewrites the outer clauses of an aggregation to read numbered inputs, and collects those. */
class Inputs {
  readonly list: AggregateInput[] = []

  constructor(
    private readonly scope: Scope,
    /** The select list of the subquery that the aggregates read, if there is one. */
    private readonly subqueryItems: SqlToken[][],
  ) {}

  rewrite(tokens: SqlToken[] = []): SqlToken[] {
    return tokens.flatMap((token, at): SqlToken[] => {
      const name = tokens[at - 1]?.text ?? ''
      if (FUNCTIONS.has(token.text)) return []
      if (token.inner && FUNCTIONS.has(name)) return [this.call(name, token.inner)]
      if (this.scope.has(token)) return [this.input(this.scope.column([token]), 'group', (sql) => sql)]
      if (!token.inner) return [token]
      const inner = this.rewrite(token.inner)
      return [{ text: token.text.charAt(0) + sqlOf(inner) + token.text.slice(-1), inner }]
    })
  }

  private call(name: string, given: SqlToken[]): SqlToken {
    const operand = this.subqueryItems.find((item) => outputName(item) === sqlOf(given)) ?? given
    const sql = sqlOf(operand)
    if (sql === '*') return { text: 'COUNT(*)' }
    // Counting needs no plaintext, and not even the value.
    const column = name === 'COUNT' ? { sql: `nullif(${sql} IS NULL, true)`, field: null } : this.scope.column(operand)
    return this.input(column, FUNCTIONS.get(name)!, (input) => `${name}(${input})`)
  }

  private input(column: SqlColumn, use: AggregateInput['use'], around: (sql: string) => string): SqlToken {
    const known = this.list.findIndex((input) => input.column.sql === column.sql && input.use === use)
    const sql = around(inputSql(known < 0 ? this.list.push({ column, use }) - 1 : known))
    return { text: sql, column: column.field ? { ...column, sql, ref: null } : { sql, field: null } }
  }
}

/** `inner` is the subquery of a `count` or an `aggregate`. A `groupBy` has none, and reads its table directly. */
export function readAggregation(context: StatementContext, outer: Clauses, inner: Clauses | undefined): Aggregation {
  const source = inner ?? { FROM: outer.FROM, WHERE: outer.WHERE }
  const inputs = new Inputs(new Scope(context, source.FROM!), splitAt(inner?.SELECT ?? [], ','))
  const scope = new Scope(context, [])
  const columns = splitAt(outer.SELECT!, ',').map((item) => {
    const alias = item.at(-2)?.text === 'AS' ? '' : ` AS ${outputName(item)!}`
    return { sql: sqlOf(inputs.rewrite(item)) + alias }
  })
  const result = {
    ...selectFrom('', readFilter(scope, outer.HAVING && inputs.rewrite(outer.HAVING))),
    ...readPage(scope, { ...outer, ORDER: inputs.rewrite(outer.ORDER) }),
    groupBy: splitAt(inputs.rewrite(outer.GROUP), ',').map(sqlOf),
    columns,
  }
  return { kind: 'aggregation', rows: { ...readSelect(context, source), columns: [] }, inputs: inputs.list, result }
}
