/**
 * Splits a Prisma schema into blocks, lines and tokens. Prisma's own description of a schema (DMMF) is not enough: it
 * drops `//` comments, `@ignore`d parts and positions, and exists only inside `prisma generate`. Checking the grammar
 * is left to Prisma.
 */
import { BambooError } from '../../base/errors.js'

export interface SchemaFile {
  path: string
  text: string
}

export interface SchemaToken {
  text: string
  start: number
  end: number
}

/** A line of a block: a field, a block attribute or a setting. */
export interface BlockLine {
  tokens: SchemaToken[]
  /** The comments above it and on its line. */
  comments: SchemaToken[]
  /** Where its last token or comment ends. */
  end: number
}

/** A `model`, `view`, `generator` or the like. */
export interface Block {
  file: SchemaFile
  keyword: string
  name: string
  statements: BlockLine[]
  /** The comments above it, and those after its last statement. */
  comments: SchemaToken[]
  /** Where its closing brace ends. */
  end: number
}

export interface Attribute {
  /** With its `@` or `@@`. */
  name: string
  /** The tokens of each argument by its name; the unnamed one is under `''`. */
  args: Map<string, SchemaToken[]>
  /** All of it, from its name on. */
  tokens: SchemaToken[]
}

const TOKEN = /\/\/[^\r\n]*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\r\n])*"|\r\n?|\n|@{0,2}[\p{L}\p{M}\p{N}_.-]+|\S/gu

function depthChange({ text }: SchemaToken): number {
  return Number(/^[([{]$/.test(text)) - Number(/^[)\]}]$/.test(text))
}

/** The blocks of one file. */
export function readBlocks(file: SchemaFile): Block[] {
  const blocks: Block[] = []
  let block: Block | null = null
  let line: BlockLine = { tokens: [], comments: [], end: 0 }
  let depth = 0
  const endLine = (): void => {
    if (block && line.tokens.length > 0) block.statements.push(line)
    if (line.tokens.length > 0) line = { tokens: [], comments: [], end: 0 }
  }

  for (const { 0: text, index: start } of file.text.matchAll(TOKEN)) {
    const token = { text, start, end: start + text.length }
    if (/^[\r\n]/.test(text)) {
      if (block && depth === 0) endLine()
    } else if (/^\/[/*]/.test(text)) {
      line.comments.push(token)
      line.end = token.end
    } else if (!block && text === '{') {
      if (line.tokens.length !== 2) throw unreadable(file, line.tokens[0] ?? token)
      const [keyword, name] = line.tokens as [SchemaToken, SchemaToken]
      block = { file, keyword: keyword.text, name: name.text, statements: [], comments: line.comments, end: start }
      line = { tokens: [], comments: [], end: 0 }
    } else if (block && depth === 0 && text === '}') {
      endLine()
      blocks.push({ ...block, comments: [...block.comments, ...line.comments.splice(0)], end: token.end })
      block = null
    } else {
      depth += depthChange(token)
      line.tokens.push(token)
      line.end = token.end
    }
  }
  if (block) throw unreadable(file, line.tokens[0] ?? { start: block.end })
  if (line.tokens[0]) throw unreadable(file, line.tokens[0])
  return blocks
}

function unreadable(file: SchemaFile, at: { start: number }): BambooError {
  const line = file.text.slice(0, at.start).split(/\r\n?|\n/).length
  return new BambooError(
    'BAMBOO_SCHEMA_INVALID',
    `${file.path} cannot be read as a Prisma schema from line ${line} on. Run \`prisma validate\` to see what is wrong.`,
  )
}

/** Splits tokens at the commas that are outside all brackets. */
export function splitAtCommas(tokens: SchemaToken[]): SchemaToken[][] {
  const parts: SchemaToken[][] = [[]]
  let depth = 0
  for (const token of tokens) {
    depth += depthChange(token)
    if (depth === 0 && token.text === ',') parts.push([])
    else parts.at(-1)!.push(token)
  }
  return parts.filter((part) => part.length > 0)
}

/** The text from the first of some tokens to the last. */
export function sourceOf({ text }: SchemaFile, tokens: SchemaToken[]): string {
  return text.slice(tokens[0]?.start, tokens.at(-1)?.end ?? 0)
}

/** The attributes of a statement, in order. */
export function attributesOf({ tokens }: BlockLine): Attribute[] {
  const starts = tokens.flatMap((token, index) => (token.text.startsWith('@') ? [index] : []))
  return starts.map((start, index) => {
    const own = tokens.slice(start, starts[index + 1])
    const args = splitAtCommas(own.slice(2, -1)).map((arg): [string, SchemaToken[]] =>
      arg[1]?.text === ':' ? [arg[0]!.text, arg.slice(2)] : ['', arg],
    )
    return { name: tokens[start]!.text, args: new Map(args), tokens: own }
  })
}

/** The value of a string literal, or `undefined` for any other expression. */
export function stringOf(tokens: SchemaToken[] | undefined): string | undefined {
  const literal = tokens?.[0]?.text
  if (!literal?.startsWith('"')) return undefined
  const controls: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }
  return literal
    .slice(1, -1)
    .replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, hex: string | undefined, escaped: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : (controls[escaped] ?? escaped),
    )
}

/** A setting of a `generator` or `datasource` block, with `env("NAME")` looked up. */
export function settingOf(block: Block, name: string): string | undefined {
  const value = block.statements.find(({ tokens }) => tokens[0]!.text === name)?.tokens.slice(2)
  return value?.[0]?.text === 'env' ? process.env[stringOf(value.slice(2)) ?? ''] : stringOf(value)
}
