/* What each tagged condition means on plaintext. A new operator is added here. */
import { BambooError } from '../../base/errors.js'
import { matchesLike, parseLike } from '../../fields/like.js'
import { membershipOf, type KeywordSet } from '../../fields/strategies/strategy.js'
import {
  taggedColumnsOf,
  type Comparison,
  type KeywordSearch,
  type PlainCell,
  type TaggedColumn,
  type TaggedCondition,
} from '../tree/filter.js'
import { cellComparator } from './order.js'

/** SQL's three truth values. `null` is "unknown", which is what a comparison with NULL gives. */
export type Truth = boolean | null

type Operand = NonNullable<PlainCell>
type Test = (left: Operand) => boolean

/** The error for a pattern that PostgreSQL refuses too. */
function invalidPattern({ field }: TaggedColumn): BambooError {
  return new BambooError(
    'BAMBOO_ARGUMENT_INVALID',
    `${field.label} was given a LIKE pattern that ends in a backslash. Double the backslash to match it as text.`,
  )
}

function likeTest(column: TaggedColumn, text: string): Test {
  const pattern = parseLike(text)
  if (pattern) return (left) => matchesLike(pattern, left as string)
  // PostgreSQL complains of the backslash only for a value whose match gets that far.
  const reaching = parseLike(`${text.slice(0, -1)}_%`)!
  return (left) => {
    if (matchesLike(reaching, left as string)) throw invalidPattern(column)
    return false
  }
}

function oneOfTest(values: string[]): Test {
  const set = new Set(values)
  return (left) => set.has(left as string)
}

function operatorTest({ operator, wildcards }: Comparison, column: TaggedColumn, right: Operand): Test {
  const compare = cellComparator(column)
  switch (operator) {
    case '=':
      return typeof right === 'string' ? (left) => left === right : (left) => compare(left, right) === 0
    case '<':
      return (left) => compare(left, right) < 0
    case '<=':
      return (left) => compare(left, right) <= 0
    case '>':
      return (left) => compare(left, right) > 0
    case '>=':
      return (left) => compare(left, right) >= 0
    case 'LIKE':
      return likeTest(column, wildcards[0] + (right as string) + wildcards[1])
    case '@>':
      return (left) => (right as string[]).every(oneOfTest(left as string[]))
    case '&&': {
      const isWanted = oneOfTest(right as string[])
      return (left) => (left as string[]).some(isWanted)
    }
  }
}

/** The comparison as a test of its left side, for one value of its right side. */
export function comparisonTest(comparison: Comparison, right: Operand): Test {
  const [column] = taggedColumnsOf(comparison) as [TaggedColumn]
  const fold = comparison.ignoreCase ? column.collation.lower : null
  const operands = (comparison.any ? (right as string[]) : [right]).map((one) => (fold ? fold(one as string) : one))
  const tests =
    comparison.any && comparison.operator === '='
      ? [oneOfTest(operands as string[])]
      : operands.map((operand) => operatorTest(comparison, column, operand))
  const test: Test = tests.length === 1 ? tests[0]! : (left) => tests.some((one) => one(left))
  return fold ? (left) => test(fold(left as string)) : test
}

function searchTest({ left: { field }, formula: { all, any, none } }: KeywordSearch): Test {
  const hasAllOf = (sets: KeywordSet[]): ((keywords: string[]) => boolean) => {
    const tests = sets.map(membershipOf)
    return (keywords) => tests.every((test) => keywords.some(test))
  }
  const [hasAll, anyOf, noneOf] = [hasAllOf(all), any.map(hasAllOf), none.map(hasAllOf)]
  return (left) => {
    const keywords = [left].flat().flatMap((value) => field.strategy!.keywordsOf(value, false).keywords)
    return hasAll(keywords) && anyOf.some((has) => has(keywords)) && !noneOf.some((has) => has(keywords))
  }
}

/** The condition as a function of the plaintext of its two sides. A side that is a constant is ignored. */
export function evaluatorOf(condition: TaggedCondition): (left: PlainCell, right: PlainCell) => Truth {
  if (condition.kind === 'search' || 'value' in condition.right) {
    const test =
      condition.kind === 'search'
        ? searchTest(condition)
        : comparisonTest(condition, (condition.right as { value: Operand }).value)
    return (left) => (left === null ? null : test(left))
  }
  return (left, right) => {
    // Nothing is in an empty list, not even NULL.
    if (condition.any && right?.length === 0) return false
    return left === null || right === null ? null : comparisonTest(condition, right)(left)
  }
}
