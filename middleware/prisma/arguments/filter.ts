/* The filter on one tagged field, as clauses that all have to hold. */
import { literalOf, matchesEverything, parseLike, type ValueFilter } from '../../../src/query/like.js'
import type { Field } from '../../../src/fields/schema.js'
import { copyOf, invalid, isAbsent, isArgs, textOf, textsOf, unsupported, type Args } from './args.js'
import { fieldRefOf } from '../internals.js'
import { negate, type Condition, type Place, type Plan } from './plan.js'

/** Prisma puts the user's text into the pattern as it is, so `%`, `_` and `\` in it are syntax. */
const PATTERNS = new Map<string, (text: string) => string>([
  ['contains', (text) => `%${text}%`],
  ['startsWith', (text) => `${text}%`],
  ['endsWith', (text) => `%${text}`],
  ['equals', (text) => text],
])
const RANGES = ['lt', 'lte', 'gt', 'gte']

class Clauses {
  readonly list: Args[] = []

  constructor(
    private readonly plan: Plan,
    private readonly field: Field,
    private readonly place: Place,
  ) {}

  /** As in Prisma, `not` inverts each operator inside it separately, except a `not` of a bare value. */
  scalar(filter: unknown, inverted: boolean, insensitive: boolean): void {
    if (fieldRefOf(filter)) throw comparesColumns(this.field)
    const { mode, ...operators } = isArgs(filter) ? copyOf(filter) : ({ equals: filter } as Args)
    if (!isAbsent(mode) && mode !== 'default' && mode !== 'insensitive') throw invalid(this.field, 'a known mode')
    insensitive ||= mode === 'insensitive'
    for (const [operator, operand] of Object.entries(operators)) {
      if (isAbsent(operand)) continue
      if (operator === 'not') this.scalar(operand, !(inverted && isArgs(operand)), insensitive)
      else if (operator === 'notIn') this.operator('in', operand, !inverted, insensitive)
      else this.operator(operator, operand, inverted, insensitive)
    }
  }

  listFilter(filter: unknown): void {
    if (!isArgs(filter)) throw invalid(this.field, 'a list filter')
    const operators = Object.entries(copyOf(filter)).filter(([, operand]) => !isAbsent(operand))
    if (operators.length > 1) throw invalid(this.field, 'one list operator. Combine several with AND')
    for (const [operator, operand] of operators) {
      if (fieldRefOf(operand)) throw comparesColumns(this.field)
      if (operator === 'isEmpty' ? typeof operand === 'boolean' : namesNoValue(operand)) {
        this.onColumn({ [operator]: operand })
      } else if (operator === 'has' || operator === 'hasEvery') {
        const values = textsOf(this.field, operator === 'has' ? [operand] : operand)
        for (const value of values) this.ask({ some: { oneOf: [value], insensitive: false } }, { has: value }, false)
      } else if (operator === 'hasSome') {
        this.ask({ some: { oneOf: textsOf(this.field, operand), insensitive: false } }, { hasSome: operand }, false)
      } else if (operator === 'equals') {
        this.ask({ equals: textsOf(this.field, operand) }, { equals: operand }, false)
      } else {
        throw invalid(this.field, 'has, hasSome, hasEvery, equals or isEmpty')
      }
    }
  }

  private operator(operator: string, operand: unknown, inverted: boolean, insensitive: boolean): void {
    const { field } = this
    if (RANGES.includes(operator)) {
      throw unsupported(field, `it has no order for "${operator}"`, 'Filter on another field, or in the app.')
    }
    if (operator === 'search') throw unsupported(field, 'PostgreSQL cannot search it', 'Use searchEncrypted.')
    if (operator !== 'in' && !PATTERNS.has(operator)) throw invalid(field, "one of Prisma's string filters")
    if (fieldRefOf(operand)) throw comparesColumns(field)

    const filter = { [operator]: operand }
    const mode = insensitive && { mode: 'insensitive' }
    const test = namesNoValue(operand) ? null : testOf(field, operator, operand, insensitive)
    // Ciphertext is null where the value is, and like any text it passes a pattern of `%` alone.
    if (!test || ('like' in test && matchesEverything(test.like) && field.refName !== null)) {
      this.onColumn({ ...(inverted ? { not: filter } : filter), ...mode })
    } else {
      this.ask({ some: test }, { ...filter, ...mode }, inverted)
    }
  }

  private onColumn(filter: Args): void {
    this.list.push({ [this.field.name]: filter })
  }

  private ask(ask: Condition['ask'], plain: Args, inverted: boolean): void {
    const { field, place } = this
    if (field.refName === null) {
      throw unsupported(field, 'only null filters work on it', 'Tag it @searchable to filter by value.')
    }
    const hole = {}
    this.plan.conditions.push({ field, place: inverted ? negate(place) : place, ask, plain, hole })
    this.list.push(inverted ? { NOT: hole } : hole)
  }
}

const namesNoValue = (operand: unknown): boolean => operand === null || (Array.isArray(operand) && operand.length === 0)

function testOf(field: Field, operator: string, operand: unknown, insensitive: boolean): ValueFilter {
  if (operator === 'in') return { oneOf: textsOf(field, operand), insensitive }
  const text = textOf(field, operand)
  // An insensitive `equals` is an ILIKE.
  if (operator === 'equals' && !insensitive) return { oneOf: [text], insensitive }
  const like = parseLike(PATTERNS.get(operator)!(text))
  if (!like) throw invalid(field, 'a LIKE pattern: it ends in a backslash, which has to be doubled')
  const literal = literalOf(like)
  return literal === undefined ? { like, insensitive } : { oneOf: [literal], insensitive }
}

export function comparesColumns(field: Field): Error {
  return unsupported(field, 'it cannot be compared with another column', 'Compare the values in the app.')
}

export function clausesOf(plan: Plan, field: Field, filter: unknown, place: Place): Args[] {
  const clauses = new Clauses(plan, field, place)
  if (field.list) clauses.listFilter(filter)
  else clauses.scalar(filter, false, false)
  return clauses.list
}
