/*
 * Answers a SELECT with aggregate functions. The app picks the rows and settles what depends on plaintext: which values
 * are equal, and which is the least or the greatest. It then hands the rows back to PostgreSQL, without their keys and
 * with a count in place of repeats, to run the caller's own aggregates on. So sums and averages have PostgreSQL's types
 * and rounding, and everything comes from the scan's one snapshot. The price is that PostgreSQL sees which of the
 * summed values fall into one group.
 */
import { entryOf } from '../../../base/memo.js'
import { mapInTurns } from '../../../base/pacing.js'
import type { Field } from '../../../fields/schema.js'
import type { ScannedRow } from '../../../query/evaluate/projection.js'
import type { PlainCell } from '../../../query/tree/filter.js'
import { AGGREGATED, databasePicksRows, isPaged, type Aggregation } from '../../../query/tree/statement.js'
import type { AppConnection, ResultSet } from '../connection.js'
import { comparatorsOf, identityIn, projectionFor, visitMatchingRows } from '../scan/matching-rows.js'
import { UNLIMITED } from '../scan/scan.js'
import { selectInOnePass, selectSql, type SelectContext } from './select.js'

export interface AggregateContext extends SelectContext {
  /** Resolves to a function that encrypts a value. */
  sealer: () => Promise<(field: Field, value: string, ref: null) => string>
}

/** Rows that the aggregates cannot tell apart. */
interface Bucket {
  size: number
  /** By input. For a minimum or a maximum it is that of the whole group, so no other value of the group is revealed. */
  cells: PlainCell[]
}

/** The form in which PostgreSQL prints a value, and reads it back unchanged. A cast to text would trim a `char(n)`. */
const asText = (sql: string): string => `CASE WHEN ${sql} IS NOT NULL THEN concat(${sql}) END`

async function bucketsOf(context: AggregateContext, { rows, inputs }: Aggregation): Promise<Bucket[]> {
  const projection = projectionFor(context, rows)
  const positions = inputs.map(({ column }) =>
    column.field ? projection.plaintextOf(column) : projection.add(asText(column.sql)),
  )
  // For each input that is a minimum or a maximum, the order that puts it first.
  const orders = inputs.map(({ column, use }) =>
    use === 'min' || use === 'max'
      ? comparatorsOf(projection, [{ column, descending: use === 'max', nullsFirst: false }])[0]
      : undefined,
  )
  const grouping = inputs.flatMap(({ column, use }) => (use === 'group' ? column : []))
  const groupOf = orders.some(Boolean) ? identityIn(projection, grouping) : () => ''

  /** For each group, the row that holds each extreme. */
  const groups = new Map<string, ScannedRow[]>()
  const buckets = new Map<string, Bucket & { extremes: ScannedRow[] }>()
  const add = (row: ScannedRow): void => {
    const cells = positions.map((at, input) => (orders[input] ? null : (row[at] as PlainCell)))
    const bucket = entryOf(buckets, cells.length > 0 ? JSON.stringify(cells) : '', () => ({
      size: 0,
      cells,
      extremes: entryOf(groups, groupOf(row), () => orders.map(() => row)),
    }))
    bucket.size++
    orders.forEach((compare, input) => {
      if (compare && compare(row, bucket.extremes[input]!) < 0) bucket.extremes[input] = row
    })
  }
  await visitMatchingRows(context, isPaged(rows) ? rows : { ...rows, order: [] }, projection, (page) =>
    mapInTurns(page, add),
  )
  return mapInTurns([...buckets.values()], ({ size, cells, extremes }) => ({
    size,
    cells: positions.map((at, input) => (orders[input] ? extremes[input]![at] : cells[input]) as PlainCell),
  }))
}

/** The SQL that turns each untagged input's text back into its type and collation. */
async function castsOf(connection: AppConnection, { rows, inputs }: Aggregation): Promise<string[]> {
  const tagged = inputs.map(({ column }) => (column.field?.list ? '::text[]' : ''))
  if (inputs.every(({ column }) => column.field)) return tagged
  const described = inputs.map(
    (_, at) => `'::' || format_type(pg_typeof("c${at}"), -1) ||
      coalesce(' COLLATE ' || nullif(pg_collation_for("c${at}"::text), '"default"'), '')`,
  )
  const columns = inputs.map(({ column }, at) => `${column.sql} AS "c${at}"`)
  const { rows: found } = await connection.query(
    `SELECT ${described.join(', ')}
     FROM (SELECT) AS one LEFT JOIN (SELECT ${columns.join(', ')} FROM ${rows.from} WHERE false) AS inputs ON true`,
  )
  return inputs.map(({ column }, at) => (column.field ? tagged[at]! : (found[0]![at] as string)))
}

/** The buckets as a table. Equal values get one fresh ciphertext, by which PostgreSQL can group them. */
async function tableOf(context: AggregateContext, aggregation: Aggregation, buckets: Bucket[]): Promise<string> {
  const { connection } = context
  const seal = await context.sealer()
  const lists: string[] = []
  for (const [input, { column }] of aggregation.inputs.entries()) {
    const { field } = column
    const sealed = new Map<string, string>()
    const sealOnce = (value: string): string => entryOf(sealed, value, () => seal(field!, value, null))
    const texts = await mapInTurns(buckets, ({ cells }) => {
      const cell = cells[input] as PlainCell
      if (cell === null || !field) return cell as string | null
      return typeof cell === 'string' ? sealOnce(cell) : `{${cell.map(sealOnce).join(',')}}`
    })
    lists.push(`${connection.parameter(texts)}::text[]`)
  }
  const casts = await castsOf(connection, aggregation)
  const names = casts.map((_, at) => `"c${at}"`)
  const sizes = `${connection.parameter(buckets.map(({ size }) => String(size)))}::integer[]`
  return `SELECT ${names.map((name, at) => `${name}${casts[at]!} AS ${name}`).join(', ')}
    FROM unnest(${[sizes, ...lists].join(', ')}) AS bucket (${['size', ...names].join(', ')}), generate_series(1, size)`
}

/** What the aggregation would return on plaintext. Its tagged columns hold ciphertext. */
export async function aggregate(context: AggregateContext, aggregation: Aggregation): Promise<ResultSet> {
  const { rows, inputs, result } = aggregation
  if (databasePicksRows(rows) && inputs.every(({ column }) => !column.field)) {
    const columns = inputs.map(({ column }, at) => ({ sql: `${column.sql} AS "c${at}"` }))
    return selectInOnePass(context, { ...result, from: `(${selectSql({ ...rows, columns })}) AS ${AGGREGATED}` })
  }
  const table = await tableOf(context, aggregation, await bucketsOf(context, aggregation))
  // HAVING and ORDER BY may name tagged fields too. There are no more groups than rows, which have been counted already.
  const forGroups = { ...context, ...context.checking, ...UNLIMITED }
  return selectInOnePass(forGroups, { ...result, from: `(${table}) AS ${AGGREGATED}` })
}
