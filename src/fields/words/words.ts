/**
 * How `@searchable(words)` splits text into keywords. Any change to the output would lose matches in every existing
 * index, so this uses a fixed character table and never the Unicode data of the running Node.
 *
 * Text is first folded, which removes case and accents, and then cut into units. In a script with spaces, a unit is a
 * whole word. In a script without, it is one character, such as a Hangul syllable or a kana with its voicing mark. The
 * keywords are the units, and also each two adjacent characters of a script without spaces.
 */
import { fold, Kind, kindOf, piecesOf } from './characters.js'

export { foldedLength, lowerCase } from './characters.js'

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

/** Takes a unit, the unit before it if the two form a pair, and where it ends in the folded text. `false` stops the walk. */
type Visit = (unit: string, before: string, end: number) => unknown

/** Folds the text piece by piece, and visits each of its units. */
function forEachUnit(text: string, visit: Visit): void {
  let previous: Kind = Kind.Separator
  let [unit, before, offset] = ['', '', 0]
  for (const piece of piecesOf(text)) {
    const folded = fold(piece)
    let start = 0
    for (let index = 0; index < folded.length;) {
      const code = folded.codePointAt(index)!
      const kind = kindOf(code)
      if (CONTINUED_BY[previous] !== kind) {
        if (previous !== Kind.Separator) {
          unit += folded.slice(start, index)
          if (visit(unit, before, offset + index) === false) return
        }
        before = isUnspaced(previous) && isUnspaced(kind) ? unit : ''
        unit = ''
        start = index
      }
      previous = kind
      index += code > 0xffff ? 2 : 1
    }
    unit += folded.slice(start)
    offset += folded.length
  }
  if (previous !== Kind.Separator) visit(unit, before, offset)
}

function isUnspaced(kind: Kind): boolean {
  return kind !== Kind.Separator && kind !== Kind.Letter
}

/** The distinct keywords of the text, as far as it takes to find more than `atMost`. */
export function wordsUpTo(text: string, atMost: number): Set<string> {
  const words = new Set<string>()
  forEachUnit(text, (unit, before) => {
    words.add(unit)
    if (before) words.add(before + unit)
    return words.size <= atMost
  })
  return words
}

/** The distinct keywords stored for a value. */
export function wordsOf(text: string): string[] {
  return [...wordsUpTo(text, Infinity)]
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
  forEachUnit(literal, (unit, before, end) => {
    // A value that has the pair as a keyword also has both its characters, so those need no look-up.
    if (before && !spans.at(-1)!.pair) spans.pop()
    spans.push({ start: end - unit.length - before.length, end, pair: before !== '' })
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
