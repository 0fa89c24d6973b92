import { WORD_RULE, wordsOf } from '../words/words.js'
import type { IndexStrategy } from './strategy.js'

/** Begins the keyword of a word. */
export const WORD = 'w'

/** `@searchable(words)`: each word is a keyword. */
export const wordsStrategy: IndexStrategy = {
  rule: `words/${WORD_RULE}`,
  canBeUnique: false,
  keywordsOf(value) {
    const words = wordsOf(value)
    // A value without words is filed under the empty one, so that it too can be found by equality.
    return { keywords: words.length > 0 ? words.map((word) => WORD + word) : [WORD] }
  },
}
