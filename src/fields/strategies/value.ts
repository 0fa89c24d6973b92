import type { IndexStrategy } from './strategy.js'

/** Begins the keyword of a whole value. Each strategy has its own first character, which keeps their keywords apart. */
export const EXACT = '='

/** `@searchable`: the whole value is the one keyword. */
export const valueStrategy: IndexStrategy = {
  rule: 'exact/1',
  canBeUnique: true,
  keywordsOf: (value, unique) => (unique ? { keywords: [], owner: EXACT + value } : { keywords: [EXACT + value] }),
}
