/**
 * The word rule of `@searchable(words)`. It is a stored format: a change to its output loses matches in every
 * existing index, so it rests on a frozen table and never on the running Node's Unicode data.
 *
 * Text is folded and cut into units. A unit is a whole word where the script has spaces, and one character (a Hangul
 * syllable, a kana with its voicing) where it has none. The keywords are the units and each pair of such characters.
 */
import { fold, Kind, kindOf } from './characters.js'

export { lowerCase } from './characters.js'

/** The version of the rule. */
export const WORD_RULE = 1

/** A keyword, or a part of one if an end is open. */
export interface Fragment {
  text: string
  /** The keyword may have more characters before `text`. */
  openStart: boolean
  /** The keyword may have more characters after `text`. */
  openEnd: boolean
}

/** For each kind, the kind that continues its unit. Only neighbours decide, so a substring is cut as the whole is. */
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
 * What the keywords of a value must include if it contains `literal`, in any case: a match for each fragment.
 * An edge that is not open means that the literal touches that end of the value, or a separator.
 * The converse does not hold, since keywords keep no order.
 */
export function fragmentsOf(literal: string, edges: { openStart: boolean; openEnd: boolean }): Fragment[] {
  const folded = fold(literal)
  if (folded === '') return []
  const last = Array.from(folded.slice(-2)).at(-1)!
  const growsBack = edges.openStart && CONTINUATIONS.has(kindOf(folded.codePointAt(0)!))
  const growsOn = edges.openEnd && kindOf(last.codePointAt(0)!) in CONTINUED_BY

  const spans: { start: number; end: number; pair: boolean }[] = []
  forEachUnit(folded, (start, end, pairStart) => {
    // A pair implies both of its characters.
    if (pairStart !== null && !spans.at(-1)!.pair) spans.pop()
    spans.push({ start: pairStart ?? start, end, pair: pairStart !== null })
  })

  const fragments = new Map<string, Fragment>()
  for (const { start, end } of spans) {
    const text = folded.slice(start, end)
    const openStart = growsBack && start === 0
    const openEnd = growsOn && end === folded.length
    fragments.set(`${openStart ? '*' : ''}${text}${openEnd ? '*' : ''}`, { text, openStart, openEnd })
  }
  return [...fragments.values()]
}
