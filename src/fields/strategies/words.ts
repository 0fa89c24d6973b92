import type { Pattern } from '../like.js'
import { piecesOf } from '../words/characters.js'
import { foldedLength, fragmentsOf, WORD_RULE, wordsOf, wordsUpTo, type Fragment } from '../words/words.js'
import type { IndexStrategy, KeywordSet } from './strategy.js'

/** Begins the keyword of a word. */
const WORD = 'w'
/** The rarest of a pattern's words is walked. Beyond this many, counting more of them is unlikely to find a rarer one. */
const MAX_COUNTED_WORDS = 32
/** Words are picked from about this much of a pattern. */
const ENOUGH_CHARACTERS = 4096

function setOf({ text, openStart, openEnd }: Fragment): KeywordSet {
  if (!openStart) return openEnd ? { passes: (keyword) => keyword.startsWith(WORD + text) } : { named: [WORD + text] }
  return { passes: openEnd ? (keyword) => keyword.includes(text, 1) : (keyword) => keyword.slice(1).endsWith(text) }
}

/** The literal runs of a pattern, cut short by a wildcard if it is long. Whatever matched before still does. */
function openingRuns(pattern: Pattern): string[] {
  const runs: string[] = []
  let length = 0
  for (const run of pattern.flat()) {
    const [opening = ''] = piecesOf(run)
    runs.push(opening)
    if (opening.length < run.length || (length += run.length) > ENOUGH_CHARACTERS) return [...runs, '']
  }
  return runs
}

/** Keywords that every match of the pattern has, or `null` if it need not have any. */
function setsOfPattern(pattern: Pattern): KeywordSet[] | null {
  const runs = openingRuns(pattern)
  const fragments = runs
    .flatMap((run, at) => fragmentsOf(run, { openStart: at > 0, openEnd: at < runs.length - 1 }))
    .sort((a, b) => b.text.length - a.text.length)
  if (fragments.length === 0) return runs.length === 1 ? [{ named: [WORD] }] : null
  // Finding a part of a word means reading all of the field's words, so it is done only for want of a whole one.
  const whole = fragments.filter(({ openStart, openEnd }) => !openStart && !openEnd)
  return (whole.length > 0 ? whole.slice(0, MAX_COUNTED_WORDS) : fragments.slice(0, 2)).map(setOf)
}

/** `@searchable(words)`: each word is a keyword. The index knows neither their order nor their case. */
export const wordsStrategy: IndexStrategy = {
  rule: `words/${WORD_RULE}`,
  canBeUnique: false,
  keywordsOf(value) {
    const words = wordsOf(value)
    // A value without words is filed under the empty one, so that it too can be found by equality.
    return { keywords: words.length > 0 ? words.map((word) => WORD + word) : [WORD] }
  },
  countKeywords: (value, _, atMost) => Math.max(1, wordsUpTo(value, atMost).size),
  lengthToCut: foldedLength,
  queryFor({ patterns }) {
    const alternatives = patterns?.map(setsOfPattern)
    return alternatives?.every((sets) => sets !== null) ? { alternatives, exact: false } : null
  },
  setsOfTerm(term) {
    const pieces = term.split(/\*(?=\s|$)/)
    return pieces
      .flatMap((piece, at) => fragmentsOf(piece, { openStart: false, openEnd: at < pieces.length - 1 }))
      .map(setOf)
  },
}
