/*
 * Finds the raw SQL in a file that mentions a column. SQL is often put together from pieces, so this goes by names and
 * does not parse. Where a piece leaves its table open, it is reported.
 */
import { HOLE, literalsIn, type Excerpt } from './literals.js'

/** The code before a literal that makes it SQL, whatever it holds. */
const SQL_CALL = /(?:Raw(?:Unsafe)?|\bsql|\braw|\.ref)\s*(?:<[^`]*>\s*)?\(?\s*$/
const SQL_CALL_CHARACTERS = 300
const STATEMENT =
  /^[\s(]*(?:select\s[^]*\bfrom\s|update\s[^]*\sset\s|insert\s+into\s|delete\s+from\s|with\s[^]*\sas\s*\()/i
/** In capitals only, or any sentence would pass. */
const CLAUSE = /\b(?:SELECT|WHERE|AND|OR|SET|JOIN|I?LIKE|RETURNING|(?:ORDER|GROUP) BY)\s/
const NAMES_A_TABLE = /\b(?:(?<!distinct\s+)from|update(?!\s+set\b)|into)\s+\\?["\p{L}]/iu
const ALL_COLUMNS = /(?<=(?:\bselect|\breturning|\bdistinct|,)\s{0,80}|\.)\*/gi

const SQL_NOISE = /--.*|\/\*[^]*?\*\/|'[^']*'/g
const SQL_STATEMENTS = /(?:(\$\w*\$)[^]*?\1|[^;$]+|\$)+/g
/** What a migration leaves behind that goes on using a column's values. */
const LASTING =
  /\b(?:view|function|procedure|trigger|policy)\s|\bcheck\s*\(|\balways\s+as\s*\(|\bindex\b[^(]*\([^)]*\(/i

const BUILDER = /\.(?:selectFrom|updateTable|insertInto|deleteFrom|mergeInto)\s*\(/
/** As Kysely takes a table or a column: `User as u`, `u.email`, `email desc`. */
const BUILDER_NAME = /^(?:[^\s.]+\.)*([^\s.]+)(?: as \S+| asc| desc)?$/
const BUILDER_ROWS = /\.(?:set|values|doUpdateSet)\(\s*\[?\s*\{[^}]*/g
const BUILDER_ALL_COLUMNS = /\.(?:selectAll|returningAll)\(/g

/** What a file has of raw SQL. */
export interface RawSql {
  code: string
  /** Statements and pieces of them, without their comments and string constants. */
  pieces: Excerpt[]
  /** If the file builds queries with Kysely, the literals that could be names. */
  names: Excerpt[]
}

const withoutNoise = (sql: string): string => sql.replace(SQL_NOISE, ({ length }) => ' '.repeat(length))

const excerptsOf = (text: string, pattern: RegExp, offset = 0): Excerpt[] =>
  [...text.matchAll(pattern)].map(({ 0: found, index }) => ({ start: offset + index, text: found }))

export function rawSqlOf(path: string, code: string): RawSql {
  if (/\.sql$/i.test(path)) {
    const isMigration = /(?:^|[\\/])(?:migrations[\\/]|migration\.sql$)/.test(path)
    const statements = excerptsOf(withoutNoise(code), SQL_STATEMENTS)
    return { code, pieces: statements.filter(({ text }) => !isMigration || LASTING.test(text)), names: [] }
  }
  const literals = literalsIn(code)
  const pieces = literals
    .map(({ start, text }) => ({ start, text: withoutNoise(text.replace(/\\[nrt]/g, '  ')) }))
    .filter(({ start, text }) => {
      const before = code.slice(Math.max(0, start - SQL_CALL_CHARACTERS), start - 1)
      return STATEMENT.test(text) || CLAUSE.test(text) || SQL_CALL.test(before)
    })
  const names = (BUILDER.test(code) ? literals : []).flatMap(({ start, text }) => {
    const name = BUILDER_NAME.exec(text)?.[1]
    return name ? { start, text: name } : []
  })
  return { code, pieces, names }
}

/** Matches a name as a whole word, in any case. With `camelCase`, `last_name` also matches `lastName`, as in Kysely. */
function wordOf(name: string, { camelCase = false } = {}): RegExp {
  const escaped = name.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')
  const word = camelCase ? escaped.replaceAll('_', '_?') : escaped
  return new RegExp(`(?<![\\p{L}\\p{N}_$])${word}(?![\\p{L}\\p{N}_$])`, 'giu')
}

const has = (word: RegExp, { text }: Excerpt): boolean => text.search(word) >= 0
const occurrences = (word: RegExp, excerpts: Excerpt[]): Excerpt[] =>
  excerpts.flatMap(({ start, text }) => excerptsOf(text, word, start))

function inPieces({ pieces }: RawSql, table: string, column: string): Excerpt[] {
  const tableName = wordOf(table)
  const onTable = pieces.filter((piece) => has(tableName, piece))
  const mayBeOnTable = (piece: Excerpt): boolean =>
    !NAMES_A_TABLE.test(piece.text) || (onTable.length > 0 && (onTable.includes(piece) || piece.text.includes(HOLE)))
  return [...occurrences(wordOf(column), pieces.filter(mayBeOnTable)), ...occurrences(ALL_COLUMNS, onTable)]
}

function inBuilder({ code, names }: RawSql, table: string, column: string): Excerpt[] {
  const tableName = wordOf(table, { camelCase: true })
  if (!names.some((name) => has(tableName, name))) return []
  const named = occurrences(wordOf(column, { camelCase: true }), [...names, ...excerptsOf(code, BUILDER_ROWS)])
  return [...named, ...excerptsOf(code, BUILDER_ALL_COLUMNS)]
}

/** The numbers of the lines that name the column, or select all columns of its table. */
export function linesMentioning(sql: RawSql, table: string, column: string): number[] {
  const lines = [...inPieces(sql, table, column), ...inBuilder(sql, table, column)].map(
    ({ start }) => sql.code.slice(0, start).split(/\r\n?|\n/).length,
  )
  return [...new Set(lines)].sort((a, b) => a - b)
}
