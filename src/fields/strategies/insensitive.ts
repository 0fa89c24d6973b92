import { lowerCase, WORD_RULE } from '../words/words.js'
import type { IndexStrategy } from './strategy.js'
import { valueStrategy, wholeTerm } from './value.js'

/** Begins the keyword of a lower-cased value. */
const LOWER = '~'

/** `@searchable(insensitive)`: the whole value is a keyword, and so is its lower-case form. */
export const insensitiveStrategy: IndexStrategy = {
  rule: `insensitive/${WORD_RULE}`,
  canBeUnique: true,
  keywordsOf(value, unique) {
    const { keywords, owner } = valueStrategy.keywordsOf(value, unique)
    return { keywords: [...keywords, LOWER + lowerCase(value)], owner }
  },
  countKeywords: (...given) => valueStrategy.countKeywords(...given) + 1,
  queryFor(filter) {
    if (!filter.oneOfLowered) return valueStrategy.queryFor(filter)
    const { values, exact } = filter.oneOfLowered
    return { alternatives: [[{ named: values.map((value) => LOWER + value) }]], exact }
  },
  setsOfTerm: (term) => [wholeTerm(LOWER, lowerCase(term))],
}
