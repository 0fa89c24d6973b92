/* Picks the string and template literals out of JavaScript or TypeScript. It need not be valid, so JSX can be read too. */

/** Stands in a literal's text for each character of an expression that is put into it. */
export const HOLE = '\0'

/** A part of a file. Its text is as long as that part, so that a position in one gives a position in the other. */
export interface Excerpt {
  start: number
  text: string
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//
const STRING = /'(?:\\[^]|[^'\\\r\n])*'|"(?:\\[^]|[^"\\\r\n])*"/
const REGULAR_EXPRESSION = /\/(?<=[=(,:?&|!][ \t]{0,2}\/)(?:\\.|\[(?:\\.|[^\]\\\r\n])*\]|[^/\\[\r\n])+\//
const TOKEN = [COMMENT, STRING, REGULAR_EXPRESSION, /[`{}]/].map(({ source }) => source).join('|')
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^`\\$])*/y
/** What stands between two literals that are concatenated. */
const CONCATENATION = /^\s*\+(?:[\w\s.()]+\+)?\s*$/

/** The literals without their quotes, in the order of the file. Those that are joined by `+` count as one. */
export function literalsIn(code: string): Excerpt[] {
  const literals: Excerpt[] = []
  /** For each open brace, the template that it interrupts, if any. */
  const braces: (Excerpt | undefined)[] = []
  const tokens = new RegExp(TOKEN, 'g')

  for (let match; (match = tokens.exec(code));) {
    const [token] = match
    if (token === '{') braces.push(undefined)
    if (/^['"]/.test(token)) literals.push({ start: match.index + 1, text: token.slice(1, -1) })
    if (token === '`') literals.push({ start: tokens.lastIndex, text: '' })
    const template = token === '`' ? literals.at(-1) : token === '}' && braces.pop()
    if (!template) continue

    TEMPLATE_TEXT.lastIndex = tokens.lastIndex
    template.text = template.text.padEnd(tokens.lastIndex - template.start, HOLE) + TEMPLATE_TEXT.exec(code)![0]
    const isInterrupted = code[TEMPLATE_TEXT.lastIndex] === '$'
    if (isInterrupted) braces.push(template)
    tokens.lastIndex = TEMPLATE_TEXT.lastIndex + (isInterrupted ? 2 : 1)
  }
  return concatenated(code, literals)
}

function concatenated(code: string, literals: Excerpt[]): Excerpt[] {
  const joined: Excerpt[] = []
  for (const literal of literals) {
    const previous = joined.at(-1)
    const gap = previous && code.slice(previous.start + previous.text.length + 1, literal.start - 1)
    if (!gap || !CONCATENATION.test(gap)) joined.push(literal)
    else previous.text += (/\w/.test(gap) ? HOLE : ' ').repeat(gap.length + 2) + literal.text
  }
  return joined
}
