import type { Mode } from '../spec.js'
import { insensitiveStrategy } from './insensitive.js'
import type { IndexStrategy } from './strategy.js'
import { valueStrategy } from './value.js'
import { wordsStrategy } from './words.js'

/** The index strategy of each tag. `@encrypted` has no index. */
export const STRATEGIES: Record<Mode, IndexStrategy | null> = {
  encrypted: null,
  exact: valueStrategy,
  insensitive: insensitiveStrategy,
  words: wordsStrategy,
}
