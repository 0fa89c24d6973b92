/* The keywords of a value. A first character keeps the three sorts apart. */
import type { Field } from './schema.js'
import { lowerCase, wordsOf } from './words/words.js'

export const EXACT = '='
export const LOWER = '~'
export const WORD = 'w'

export interface ValueKeywords {
  keywords: string[]
  /** For a unique field, the exact keyword. Its State record keeps the ref itself, so it needs no entry. */
  owner?: string
}

export function keywordsOf({ mode, unique }: Field, value: string): ValueKeywords {
  if (mode === 'words') {
    const words = wordsOf(value)
    // A value without words is filed under the empty one, so that it too can be found by equality.
    return { keywords: words.length > 0 ? words.map((word) => WORD + word) : [WORD] }
  }
  const folded = mode === 'insensitive' ? [LOWER + lowerCase(value)] : []
  return unique ? { keywords: folded, owner: EXACT + value } : { keywords: [EXACT + value, ...folded] }
}
