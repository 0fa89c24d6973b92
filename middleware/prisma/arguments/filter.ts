/* The filter on one tagged field. Its operators stay as they are, for Prisma to check and to turn into SQL. */
import type { Field } from '../../../src/fields/schema.js'
import { fieldRefOf } from '../internals.js'
import type { Markers } from '../statements/markers.js'
import { copyOf, isAbsent, isArgs, textOf, unsupported, type Args } from './args.js'

/** The operators whose operand is another filter. */
const NESTING = ['not', '_min', '_max']
/** The keys whose operand is no value of the field. */
const VALUELESS = ['mode', 'isEmpty', '_count']

function hideOperand(markers: Markers, field: Field, operand: unknown): unknown {
  if (isAbsent(operand) || operand === null || fieldRefOf(operand)) return operand
  const hide = (value: unknown): string => markers.add({ kind: 'value', field, text: textOf(field, value) })
  return Array.isArray(operand) ? Array.from(operand, hide) : hide(operand)
}

/** A copy of the filter with a marker in place of each value. */
export function hideValues(markers: Markers, field: Field, filter: unknown): unknown {
  if (!isArgs(filter) || fieldRefOf(filter)) return hideOperand(markers, field, filter)
  const copy = copyOf(filter)
  if (!isAbsent(copy.search)) throw unsupported(field, 'PostgreSQL cannot search it', 'Use searchEncrypted.')
  for (const [operator, operand] of Object.entries(copy)) {
    if (VALUELESS.includes(operator)) continue
    copy[operator] = (NESTING.includes(operator) ? hideValues : hideOperand)(markers, field, operand)
  }
  return copy
}

/** The condition that a marker stands for by itself. */
export function markerCondition({ name, list }: Field, marker: string): Args {
  return { [name]: list ? { has: marker } : { equals: marker } }
}
