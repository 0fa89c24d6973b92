/** The keywords under which one value is indexed. */
export interface ValueKeywords {
  /** The keywords that get an index entry. */
  keywords: string[]
  /** For a unique field, the keyword of the whole value. Its State record holds the ref, so it needs no entry. */
  owner?: string
}

/** How one form of `@searchable` is indexed. Keywords are a stored format, so a change to them needs a new `rule`. */
export interface IndexStrategy {
  /** Names the strategy and its version in State's header. An index answers only under the rule that built it. */
  rule: string
  /** Whether the whole value is a keyword, which a unique constraint relies on. */
  canBeUnique: boolean
  keywordsOf(value: string, unique: boolean): ValueKeywords
}
