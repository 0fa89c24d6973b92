/** A LIKE pattern, cut at each `%`. Within a piece, literal runs alternate with `_`: ['a', 'b'] is `a_b`. */
export type Pattern = string[][]

/** `null` for a pattern that ends in a lone backslash, which PostgreSQL refuses too. */
export function parseLike(text: string): Pattern | null {
  const pattern = [['']]
  for (const [token] of text.matchAll(/\\.?|[%_]|[^\\%_]+/gsu)) {
    const piece = pattern.at(-1)!
    if (token === '\\') return null
    if (token === '%') pattern.push([''])
    else if (token === '_') piece.push('')
    else piece[piece.length - 1]! += token.startsWith('\\') ? token.slice(1) : token
  }
  return pattern
}

/** The one string that a pattern without wildcards matches. */
export function literalOf(pattern: Pattern): string | undefined {
  return pattern.length === 1 && pattern[0]!.length === 1 ? pattern[0]![0] : undefined
}

/** Whether the pattern is nothing but `%`. */
export function matchesEverything(pattern: Pattern): boolean {
  return pattern.length > 1 && pattern.every((piece) => piece.length === 1 && piece[0] === '')
}

/** The steps that matching one value may take: this many, and `STEPS_PER_CHARACTER` for its length. */
const FREE_STEPS = 10_000_000
const STEPS_PER_CHARACTER = 16
/** Comparing this many characters of a run counts as one step. */
const CHARACTERS_PER_STEP = 8
/** For a longer run than this, the worst case of `indexOf` is far from linear. */
const SHORT_RUN = 128

const widthAt = (value: string, at: number): number => ((value.codePointAt(at) ?? 0) > 0xffff ? 2 : 1)

/** `value.indexOf(run, from)` in linear time, by the algorithm of Knuth, Morris and Pratt if the run is long. */
function find(run: string, value: string, from: number): number {
  if (run.length <= SHORT_RUN) return value.indexOf(run, from)
  const first = from + run.length > value.length ? -1 : value.indexOf(run.slice(0, SHORT_RUN), from)
  if (first < 0 || value.startsWith(run, first)) return first

  /** For each length, the longest shorter prefix of the run that its prefix of that length ends with. */
  const borders = new Int32Array(run.length + 1)
  const extend = (matched: number, code: number): number => {
    while (matched > 0 && run.charCodeAt(matched) !== code) matched = borders[matched]!
    return run.charCodeAt(matched) === code ? matched + 1 : 0
  }
  for (let at = 1; at < run.length; at++) borders[at + 1] = extend(borders[at]!, run.charCodeAt(at))
  for (let at = first, matched = 0; at < value.length; at++) {
    matched = extend(matched, value.charCodeAt(at))
    if (matched === run.length) return at + 1 - matched
  }
  return -1
}

/** Where the piece has to start in order to end with the value. */
function startOfLast(piece: string[], value: string): number {
  return piece.reduceRight((end, run, index) => {
    const start = end - run.length
    return index === 0 ? start : start - widthAt(value, start - 2)
  }, value.length)
}

/**
 * SQL's `LIKE`. Each piece has a fixed length, so its leftmost match is never the wrong one and nothing backtracks. A piece
 * with `_` that nearly matches everywhere would still take its length times the value's, so this gives up on that, with `null`.
 */
export function matchesLike(pattern: Pattern, value: string): boolean | null {
  let stepsLeft = FREE_STEPS + STEPS_PER_CHARACTER * value.length
  /** Where a piece that starts at `at` ends, or -1. */
  const endOf = (piece: string[], at: number): number => {
    for (let index = 0; index < piece.length; index++) {
      const run = piece[index]!
      if (index > 0) at += widthAt(value, at)
      if (at + run.length > value.length) return -1
      stepsLeft -= 1 + run.length / CHARACTERS_PER_STEP
      if (!value.startsWith(run, at)) return -1
      at += run.length
    }
    return at
  }

  let at = endOf(pattern[0]!, 0)
  for (let index = 1; index < pattern.length - 1 && at >= 0; index++) {
    const piece = pattern[index]!
    const latest = value.length - piece.reduce((shortest, run) => shortest + run.length, piece.length - 1)
    let start = find(piece[0]!, value, at)
    for (at = -1; at < 0 && start >= 0 && start <= latest;) {
      if (stepsLeft < 0) return null
      at = endOf(piece, start)
      if (at < 0) start = find(piece[0]!, value, start + widthAt(value, start))
    }
  }
  if (at < 0 || pattern.length === 1) return at === value.length
  const start = startOfLast(pattern.at(-1)!, value)
  return start >= at && endOf(pattern.at(-1)!, start) === value.length
}
