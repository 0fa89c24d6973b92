/* Follows ciphertext through the expressions of a raw statement. */
import type { A_Expr, FuncCall, Node, ResTarget, SubLink, WindowDef } from 'libpg-query'
import type { Field } from '../../fields/schema.js'
import { fieldsIn, type NamedColumn, type NameScope } from './names.js'
import { namePartsOf, namesOf, unwrap } from './parser.js'

/** Something that gives another answer on ciphertext than on plaintext. */
export type Misuse = 'compares' | 'joins' | 'sorts' | 'groups' | 'conflicts' | 'computes' | 'copies'

/** What the reader of expressions needs from the reader of statements. */
export interface StatementReader {
  report(misuse: Misuse, fields: Field[]): void
  /** Reads a statement, and returns the columns of its result. */
  read(statement: Node, outer: NameScope): NamedColumn[]
}

const COMPARISON = /^(=|<>|[<>]=?|!?~~?\*?|@>|<@|&&|\^@)$/

const isComparison = ({ kind, name }: A_Expr): boolean => kind !== 'AEXPR_OP' || COMPARISON.test(namesOf(name).at(-1)!)

/** Reads the expressions of one level of a query. */
export class ExpressionReader {
  constructor(
    private readonly statements: StatementReader,
    readonly scope: NameScope,
    /** What a comparison counts as. */
    private readonly comparing: Misuse,
  ) {}

  /** Reads any part of the tree, and reports the ciphertext that it yields as misused in this way. */
  use(misuse: Misuse, tree: unknown): void {
    this.statements.report(misuse, this.yielded(tree))
  }

  /** Reads any part of the tree, and returns the fields whose ciphertext it passes on as it is. */
  yielded(tree: unknown): Field[] {
    if (typeof tree !== 'object' || tree === null) return []
    const node = tree as Node
    if ('ColumnRef' in node) return fieldsIn(this.scope.resolve(namePartsOf(node.ColumnRef.fields)))
    if ('SubLink' in node) return fieldsIn(this.subquery(node.SubLink))
    if (Array.isArray(tree) || 'List' in node || 'RowExpr' in node || !/^[A-Z]/.test(Object.keys(node)[0] ?? '')) {
      return Object.values(tree).flatMap((child) => this.yielded(child))
    }
    // Ciphertext is NULL exactly when the value is.
    if ('NullTest' in node) this.yielded(node.NullTest.arg)
    else if ('FuncCall' in node) this.call(node.FuncCall)
    else if ('WindowDef' in node) this.window(node.WindowDef)
    else if ('SortBy' in node) this.use('sorts', node.SortBy)
    else this.use('A_Expr' in node && isComparison(node.A_Expr) ? this.comparing : 'computes', Object.values(node))
    return []
  }

  /** Reads a select list or a RETURNING list, and returns its columns. */
  results(list?: Node[]): NamedColumn[] {
    return unwrap<ResTarget>(list).flatMap(({ name, val }) => {
      const columns = this.columnsOf(val!)
      return name === undefined ? columns : { name, fields: fieldsIn(columns) }
    })
  }

  private columnsOf(node: Node): NamedColumn[] {
    if ('SubLink' in node) return [this.subquery(node.SubLink)[0] ?? { name: '?column?', fields: [] }]
    const parts = 'ColumnRef' in node ? namePartsOf(node.ColumnRef.fields) : []
    if (parts.at(-1) === null) return this.scope.resolve(parts)
    return [{ name: defaultNameOf(node), fields: this.yielded(node) }]
  }

  /** Returns the subquery's columns if they are its value. */
  private subquery({ subLinkType, testexpr, subselect }: SubLink): NamedColumn[] {
    const columns = this.statements.read(subselect!, this.scope)
    if (subLinkType === 'EXPR_SUBLINK') return columns
    if (subLinkType === 'EXISTS_SUBLINK') return []
    this.statements.report(testexpr ? 'compares' : 'computes', [...this.yielded(testexpr), ...fieldsIn(columns)])
    return []
  }

  private call({ funcname, args, agg_distinct, agg_order, agg_filter, over }: FuncCall): void {
    const fields = this.yielded(args)
    if (!/^(pg_catalog\.)?count$/.test(namesOf(funcname).join('.'))) this.statements.report('computes', fields)
    else if (agg_distinct) this.statements.report('groups', fields)
    this.use('compares', [agg_order, agg_filter])
    if (over) this.window(over)
  }

  private window({ partitionClause, ...rest }: WindowDef): void {
    this.use('groups', partitionClause)
    this.use('sorts', rest)
  }
}

/** The name that PostgreSQL gives to a result column without an alias. */
function defaultNameOf(node: Node): string {
  if ('TypeCast' in node) return defaultNameOf(node.TypeCast.arg!)
  const parts = 'ColumnRef' in node ? node.ColumnRef.fields : 'FuncCall' in node ? node.FuncCall.funcname : []
  return namePartsOf(parts).at(-1) ?? '?column?'
}
