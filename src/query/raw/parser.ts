/* PostgreSQL's own parser. It is a WebAssembly module, so it is loaded only when a statement needs it. */
import type { Node } from 'libpg-query'
import { once } from '../../base/memo.js'

const OUTLINE_CHARACTERS = 300
/** The server has more room than this parser, and may well run such a statement. */
const OUT_OF_ROOM = /^(stack depth limit exceeded|memory exhausted|out of memory)/

export interface SqlParser {
  /** The statements of a text, or `null` if it is not valid SQL. Throws if it is too large or too deeply nested. */
  parse(text: string): Promise<Node[] | null>
  /** Enough of a valid text to recognise it by: its keywords, operators, placeholders and these names, and nothing else. */
  outline(text: string, names: Set<string>): Promise<string>
}

async function load(): Promise<SqlParser> {
  const { loadModule, parse, scan, hasSqlDetails } = await import('libpg-query')
  await loadModule()
  return {
    async parse(text) {
      if (text.includes('\0')) return null
      try {
        const { stmts = [] } = await parse(text)
        return stmts.map(({ stmt }) => stmt!)
      } catch (error) {
        if (hasSqlDetails(error) && !OUT_OF_ROOM.test(error.message)) return null
        throw error
      }
    },
    async outline(text, names) {
      const tokens = (await scan(text)).tokens.slice(0, OUTLINE_CHARACTERS)
      const words = tokens.flatMap(({ text: word, keywordKind }) => {
        if (/^(--|\/\*)/.test(word)) return []
        const isKnown = names.has(/^"(.*)"$/.exec(word)?.[1] ?? word.toLowerCase())
        return keywordKind > 0 || isKnown || /^(\$\d+|[-+*/<>=~!@#%^&|?:.,;()[\]]+)$/.test(word) ? word : '_'
      })
      const outline = words.join(' ').replace(/ (?=[.,)])|(?<=[.(]) /g, '')
      return outline.length > OUTLINE_CHARACTERS ? `${outline.slice(0, OUTLINE_CHARACTERS)}…` : outline
    },
  }
}

/** The parser, or `null` if it cannot be loaded, as in a bundle that lacks its file. */
export const sqlParser = once(() => load().catch(() => null))

/** The names in a list of the parser's, with `null` for `*`. */
export function namePartsOf(nodes: Node[] = []): (string | null)[] {
  return nodes.map((node) => ('String' in node ? node.String.sval! : null))
}

/** The same, for a list that cannot have a `*`. */
export const namesOf = (nodes?: Node[]): string[] => namePartsOf(nodes) as string[]

/** The structures in a list of nodes that are all of one kind. */
export function unwrap<Structure>(nodes: Node[] = []): Structure[] {
  return nodes.map((node) => Object.values(node)[0] as Structure)
}
