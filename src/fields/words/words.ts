/**
 * How `@searchable(words)` splits text into keywords. Any change to the output would lose matches in every existing
 * index, so this uses a fixed character table and never the Unicode data of the running Node.
 *
 * Text is first folded, which removes case and accents, and then cut into units. In a script with spaces, a unit is a
 * whole word. In a script without, it is one character, such as a Hangul syllable or a kana with its voicing mark. The
 * keywords are the units, and also each two adjacent characters of a script without spaces.
 */
import { fold, Kind, kindOf } from './characters.js'

export { lowerCase } from './characters.js'

/** The version of this splitting rule. An index records the version that it was built with. */
export const WORD_RULE = 1

/** A keyword, or a part of one if an end is open. */
export interface Fragment {
  text: string
  /** The keyword may have more characters before `text`. */
  openStart: boolean
  /** The keyword may have more characters after `text`. */
  openEnd: boolean
}

/**
 * For each kind of character, the kind that may follow it within one unit. A cut depends only on the two characters
 * beside it, so a substring is cut in the same places as the whole text.
 */
const CONTINUED_BY: Partial<Record<Kind, Kind>> = {
  [Kind.Letter]: Kind.Letter,
  [Kind.Kana]: Kind.Voicing,
  [Kind.Initial]: Kind.Medial,
  [Kind.Medial]: Kind.Final,
}
const CONTINUATIONS = new Set(Object.values(CONTINUED_BY))

/** Visits each unit of folded text. `pairStart` is where the unit before it starts, if the two form a pair. */
function forEachUnit(folded: string, visit: (start: number, end: number, pairStart: number | null) => void): void {
  let previous: Kind = Kind.Separator
  let start = 0
  let pairStart: number | null = null
  for (let index = 0; index <= folded.length;) {
    const code = index < folded.length ? folded.codePointAt(index)! : 0
    const kind = kindOf(code)
    if (CONTINUED_BY[previous] !== kind) {
      if (previous !== Kind.Separator) visit(start, index, pairStart)
      pairStart = isUnspaced(previous) && isUnspaced(kind) ? start : null
      start = index
    }
    previous = kind
    index += code > 0xffff ? 2 : 1
  }
}

function isUnspaced(kind: Kind): boolean {
  return kind !== Kind.Separator && kind !== Kind.Letter
}

/** The distinct keywords stored for a value. */
export function wordsOf(text: string): string[] {
  const folded = fold(text)
  const words = new Set<string>()
  forEachUnit(folded, (start, end, pairStart) => {
    words.add(folded.slice(start, end))
    if (pairStart !== null) words.add(folded.slice(pairStart, end))
  })
  return [...words]
}

/**
 * The fragments to look up for a search for `literal`. A value that contains the literal, in upper or lower case, has a
 * matching keyword for every fragment. The converse does not hold, because keywords keep no order. An edge that is not
 * open means that the literal touches that end of the value, or a separator.
 */
export function fragmentsOf(literal: string, edges: { openStart: boolean; openEnd: boolean }): Fragment[] {
  const folded = fold(literal)
  if (folded === '') return []
  const last = Array.from(folded.slice(-2)).at(-1)!
  const mayExtendLeft = edges.openStart && CONTINUATIONS.has(kindOf(folded.codePointAt(0)!))
  const mayExtendRight = edges.openEnd && kindOf(last.codePointAt(0)!) in CONTINUED_BY

  const spans: { start: number; end: number; pair: boolean }[] = []
  forEachUnit(folded, (start, end, pairStart) => {
    // A value that has the pair as a keyword also has both its characters, so those need no look-up.
    if (pairStart !== null && !spans.at(-1)!.pair) spans.pop()
    spans.push({ start: pairStart ?? start, end, pair: pairStart !== null })
  })

  const fragments = new Map<string, Fragment>()
  for (const { start, end } of spans) {
    const text = folded.slice(start, end)
    const openStart = mayExtendLeft && start === 0
    const openEnd = mayExtendRight && end === folded.length
    fragments.set(`${openStart ? '*' : ''}${text}${openEnd ? '*' : ''}`, { text, openStart, openEnd })
  }
  return [...fragments.values()]
}
