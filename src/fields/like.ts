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

/** Where a piece that starts at `at` ends, or -1. */
function endOfPiece(piece: string[], value: string, at: number): number {
  for (const [index, run] of piece.entries()) {
    if (index > 0) at += (value.codePointAt(at) ?? 0) > 0xffff ? 2 : 1
    if (at > value.length || !value.startsWith(run, at)) return -1
    at += run.length
  }
  return at
}

/** SQL's `LIKE`. Each piece has a fixed length, so its leftmost match is never the wrong one and nothing backtracks. */
export function matchesLike(pattern: Pattern, value: string): boolean {
  let at = endOfPiece(pattern[0]!, value, 0)
  for (let index = 1; index < pattern.length && at >= 0; index++) {
    const piece = pattern[index]!
    const fits = (end: number): boolean => (index === pattern.length - 1 ? end === value.length : end >= 0)
    if (piece.length === 1 && index === pattern.length - 1) return value.slice(at).endsWith(piece[0]!)
    let start = value.indexOf(piece[0]!, at)
    while (start >= 0 && !fits(endOfPiece(piece, value, start))) {
      start = start < value.length ? value.indexOf(piece[0]!, start + (value.codePointAt(start)! > 0xffff ? 2 : 1)) : -1
    }
    at = start < 0 ? -1 : endOfPiece(piece, value, start)
  }
  return at === value.length
}
