/*
 * The SQL by which a raw statement applies a filter that the app has evaluated. Its text is fixed, and four parameters
 * bring the outcome. They name each row by a hash of its key and of the columns that the filter reads, so the statement
 * can tell if it meets another version of a row than the one that was tested.
 */
import type { Node } from 'libpg-query'
import { sqlParser } from './parser.js'

/** The rows that a filter was found true or false for. It is unknown for all others. */
export interface Verdicts {
  /** The first column of their keys, with which PostgreSQL can use an index. */
  leadingKeys: string[]
  passing: string[]
  failing: string[]
  /** The hashes of their keys alone. */
  keys: string[]
}

/** The order of the condition's parameters. */
export const VERDICT_PARTS = ['leadingKeys', 'passing', 'failing', 'keys'] as const

/** A setting that the condition turns on when one of those rows has changed since it was tested. */
export const CHANGED_SETTING = 'bamboo.row_changed'

const [OPENING, CLOSING] = ['/* bamboo( */', '/* )bamboo */']
/** It steps over quoted names, since an alias may hold any text. */
const CONDITION = /\/\* bamboo\( \*\/(?:"[^"]*"|[^"])*?\/\* \)bamboo \*\//g
const STAND_IN = 'bamboo condition'

/** SQL for a 64-bit hash of these columns. */
export const hashSql = (columns: string[]): string => `hashtextextended(ROW(${columns.join(', ')})::text, 0)`

/**
 * The text around the parameters. `OR NULL` leaves the other rows unknown. Where that comes to the same as false,
 * PostgreSQL drops it and uses the key's index.
 */
export function conditionStrings(key: string[], columns: string[]): string[] {
  const version = hashSql([...key, ...columns])
  return [
    `${OPENING} ((${key[0]!} = ANY (`,
    `) OR NULL) AND CASE WHEN ${version} = ANY (`,
    `) THEN true WHEN ${version} = ANY (`,
    `) THEN false WHEN ${hashSql(key)} = ANY (`,
    `) THEN nullif(set_config('${CHANGED_SETTING}', 'on', true), 'on')::boolean END) ${CLOSING}`,
  ]
}

/** The statement with a call of no function in place of each condition, so that only the app's own SQL is left. */
export function withoutConditions(text: string): string {
  return text.includes(OPENING) ? text.replace(CONDITION, `"${STAND_IN}"()`) : text
}

/** What a statement does, as far as that matters to its conditions. */
export interface StatementTraits {
  /** Whether it is a SELECT that neither changes nor locks rows. */
  onlyReads: boolean
  /** Whether it may tell a false condition from an unknown one, as NOT does. */
  needsFailing: boolean
}

/** The clauses that keep a row only if they are true. */
const FILTERING = ['whereClause', 'havingClause', 'quals', 'joinCondition', 'agg_filter']
const WRITING = ['InsertStmt', 'UpdateStmt', 'DeleteStmt', 'MergeStmt', 'lockingClause']

function traitsIn(statements: Node[]): StatementTraits & { conditions: number } {
  const traits = { onlyReads: statements.every((node) => 'SelectStmt' in node), needsFailing: false, conditions: 0 }
  const visit = (tree: unknown, isFilter: boolean): void => {
    if (typeof tree !== 'object' || tree === null) return
    const node = tree as Node
    if ('BoolExpr' in node && node.BoolExpr.boolop !== 'NOT_EXPR') {
      for (const part of node.BoolExpr.args!) visit(part, isFilter)
    } else if (
      'FuncCall' in node &&
      node.FuncCall.funcname!.some((part) => 'String' in part && part.String.sval === STAND_IN)
    ) {
      traits.conditions++
      traits.needsFailing ||= !isFilter
    } else {
      for (const [key, child] of Object.entries(tree)) {
        if (WRITING.includes(key)) traits.onlyReads = false
        visit(child, FILTERING.includes(key))
      }
    }
  }
  visit(statements, false)
  return traits
}

/** Reads a statement that has this many conditions. In doubt, as without the parser, it assumes what is safe. */
export async function traitsOf(text: string, conditions: number): Promise<StatementTraits> {
  const parser = await sqlParser()
  const statements = await parser?.parse(withoutConditions(text)).catch(() => null)
  const traits = statements && traitsIn(statements)
  return traits && traits.conditions >= conditions ? traits : { onlyReads: false, needsFailing: true }
}
