import type { Pattern } from '../like.js'

/** The keywords under which one value is indexed. */
export interface ValueKeywords {
  /** The keywords that get an index entry. */
  keywords: string[]
  /** For a unique field, the keyword of the whole value. Its State record holds the ref, so it needs no entry. */
  owner?: string
}

/** What a condition asks of one value. Beside the test itself, it says what is known of the values that pass. */
export interface ValueFilter {
  passes: (value: string) => boolean
  /** The values that pass are exactly these. */
  oneOf?: string[]
  /** Lower-cased by the index's table, every value that passes is one of `values`. With `exact`, all of those pass. */
  oneOfLowered?: { values: string[]; exact: boolean }
  /** Apart from case, every value that passes matches one of these LIKE patterns. */
  patterns?: Pattern[]
}

/**
 * Some keywords of a field. Named ones can be read from State directly, while those that pass a test have to be found
 * among all of the field's keywords.
 */
export type KeywordSet = ({ named: string[] } | { passes: (keyword: string) => boolean }) & {
  /** Whether they stand for whole values, which in a unique field have an `owner` and no entries. */
  wholeValues?: boolean
}

/** Where the index holds the values that pass a condition. */
export interface KeywordQuery {
  /** Every value that passes has, for one of these alternatives, a keyword from each of its sets. */
  alternatives: KeywordSet[][]
  /** Whether every such value passes, too. Otherwise the values have to be decrypted and tested. */
  exact: boolean
}

/** How one form of `@searchable` is indexed. Keywords are a stored format, so a change to them needs a new `rule`. */
export interface IndexStrategy {
  /** Names the strategy and its version in State's header. An index answers only under the rule that built it. */
  rule: string
  /** Whether the whole value is a keyword, which a unique constraint relies on. */
  canBeUnique: boolean
  keywordsOf(value: string, unique: boolean): ValueKeywords
  /** The number of `keywordsOf`'s keywords. It may stop counting once there are more than `atMost`. */
  countKeywords(value: string, unique: boolean, atMost: number): number
  /**
   * For a strategy that cuts text into many keywords, the length of the text that it would cut. It may stop counting once
   * that is more than `atMost`. Each character gives two keywords at most.
   */
  lengthToCut?(value: string, atMost: number): number
  /** How to find the values that pass the filter, or `null` if the index is of no help. */
  queryFor(filter: ValueFilter): KeywordQuery | null
  /** What one term of `searchEncrypted` means: a value matches if it has a keyword from each of these sets. */
  setsOfTerm(term: string): KeywordSet[]
}

/** Whether a keyword belongs to the set. */
export function membershipOf(set: KeywordSet): (keyword: string) => boolean {
  if ('passes' in set) return set.passes
  const named = new Set(set.named)
  return (keyword) => named.has(keyword)
}
