/*
 * Prisma reads through a to-one relation with a join, where a NULL makes the filter unknown, and writes through it with
 * EXISTS, where it makes it false. Once that is negated, a write hits rows that a read with the same `where` leaves out.
 */
import type { Model } from '../../../src/fields/schema.js'
import { isArgs, listOf, type Args } from '../arguments/args.js'

const TO_MANY = ['some', 'every', 'none']

function negatesToOne(model: Model, key: string, filter: unknown, underNot: boolean): boolean {
  if (model.relations.has(key)) {
    const operators = isArgs(filter) ? Object.keys(filter) : []
    return operators.some((operator) => operator === 'isNot' || (underNot && !TO_MANY.includes(operator)))
  }
  if (key !== 'AND' && key !== 'OR' && key !== 'NOT') return false
  return listOf(filter)
    .filter(isArgs)
    .flatMap((where) => Object.entries(where))
    .some(([inner, value]) => negatesToOne(model, inner, value, underNot || key === 'NOT'))
}

/** Whether a read with this `where` finds exactly the rows that a write would hit. */
export function readsAsItWrites(model: Model, where: Args): boolean {
  return !Object.entries(where).some(([key, filter]) => negatesToOne(model, key, filter, false))
}

/** A `where` with which a read finds at least the rows that a write would hit. */
export function widenedForRead(model: Model, where: Args): Args {
  return Object.fromEntries(Object.entries(where).filter(([key, filter]) => !negatesToOne(model, key, filter, false)))
}
