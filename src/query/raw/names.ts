/* Says which columns the names in a raw statement refer to, by PostgreSQL's rules. */
import type { RangeVar } from 'libpg-query'
import type { Field, Model, Schema } from '../../fields/schema.js'
import { relationName } from '../../sql/app/column.js'

/** A column of a table or of a query's result. */
export interface NamedColumn {
  name: string
  /** The tagged fields whose ciphertext it holds. After a UNION there can be several. */
  fields: Field[]
}

/** Stands for any number of columns that the schema does not describe. */
export const UNKNOWN_COLUMNS: NamedColumn = { name: '', fields: [] }

/** What Prisma calls the table of an implicit many-to-many relation, unless the relation has a name. */
const JOIN_TABLE = /^_\w+To[A-Z]/

/** A table, a subquery or a function in FROM, under the name that qualifies its columns. */
export interface NamedRelation {
  name: string
  /** Only for a table that has no alias, and was named with its schema. */
  schema?: string
  columns: NamedColumn[]
}

/** What a part of FROM makes visible. */
export interface Visible {
  relations: NamedRelation[]
  /** What `*` stands for. */
  columns: NamedColumn[]
}

export const fieldsIn = (columns: NamedColumn[]): Field[] => columns.flatMap(({ fields }) => fields)

export const untagged = (names: string[]): NamedColumn[] => names.map((name) => ({ name, fields: [] }))

export function together(parts: Visible[]): Visible {
  return { relations: parts.flatMap(({ relations }) => relations), columns: parts.flatMap(({ columns }) => columns) }
}

/** The column at a position counted from 0, unless columns of an unknown number come before it. */
export function columnAt(columns: NamedColumn[], position: number): NamedColumn | undefined {
  return columns.slice(0, position + 1).includes(UNKNOWN_COLUMNS) ? undefined : columns[position]
}

/** The columns after an alias such as `AS t (a, b)`. */
export function renamed(columns: NamedColumn[], names: string[]): NamedColumn[] {
  const unknown = columns.indexOf(UNKNOWN_COLUMNS)
  return [
    ...names.map((name, at) => ({ name, fields: columnAt(columns, at)?.fields ?? [] })),
    ...columns.slice(unknown < 0 ? names.length : Math.min(unknown, names.length)),
  ]
}

/** The app's tables, tagged or not. */
export class KnownTables {
  /** The name of every table and column. */
  readonly names = new Set<string>()
  private readonly tables: { model: Model; columns: NamedColumn[] }[]

  constructor(
    { models }: Schema,
    /** The columns of a model, in the order of the schema. */
    columnsOf: (model: string) => string[],
    private readonly defaultSchema: string,
  ) {
    this.tables = [...models.values()].map((model) => {
      const tagged = [...model.fields.values()]
      // In a table that is older than its tags, the ref columns were added at the end.
      const refs = tagged.flatMap(({ column }) => column.ref ?? [])
      // The client knows no hidden field, and the key may be one.
      const declared = new Set([...columnsOf(model.name), ...model.table.key])
      const names = [...[...declared].filter((name) => !refs.includes(name)), ...refs]
      for (const name of [model.table.name, ...names]) this.names.add(name)
      const columns = names.map((name) => ({ name, fields: tagged.filter(({ column }) => column.name === name) }))
      return { model, columns }
    })
  }

  /** The search path is not known. So a bare name means the table in the default schema, or else any of that name. */
  columnsOf({ schemaname, relname }: RangeVar): NamedColumn[] {
    const relation = relationName(schemaname ?? this.defaultSchema, relname!)
    const named = this.tables.filter(({ model }) => model.table.name === relname)
    const exact = named.find(({ model }) => model.table.relation === relation)
    const guess = named.find(({ model }) => model.fields.size > 0) ?? named[0]
    const table = exact ?? (schemaname === undefined ? guess : undefined)
    return table?.columns ?? (JOIN_TABLE.test(relname!) ? untagged(['A', 'B']) : [UNKNOWN_COLUMNS])
  }
}

/** The names of one level of a query. A name that it lacks is looked for in the level around it. */
export class NameScope {
  readonly commonTables = new Map<string, NamedColumn[]>()

  constructor(
    private readonly outer?: NameScope,
    readonly visible: Visible = together([]),
  ) {}

  /** The columns of the `WITH` query of this name. */
  commonTable(name: string): NamedColumn[] | undefined {
    return this.commonTables.get(name) ?? this.outer?.commonTable(name)
  }

  /** The columns that a name stands for, given as its parts. `*` is `null`. A table's name stands for its whole row. */
  resolve(parts: (string | null)[]): NamedColumn[] {
    const [name, table, schema] = parts.toReversed()
    if (table) {
      const columns = this.relation(table, schema ?? undefined)?.columns ?? [UNKNOWN_COLUMNS]
      return name === null ? columns : columns.filter((column) => column.name === name)
    }
    if (!name) return this.visible.columns
    return this.column(name) ?? this.relation(name)?.columns ?? []
  }

  private column(name: string): NamedColumn[] | undefined {
    const { columns } = this.visible
    const found = columns.filter((column) => column.name === name)
    if (found.length > 0) return found
    // A table that the schema does not describe probably has the column, and then it hides those further out.
    return columns.includes(UNKNOWN_COLUMNS) ? undefined : this.outer?.column(name)
  }

  private relation(name: string, schema?: string): NamedRelation | undefined {
    const named = this.visible.relations.filter((relation) => relation.name === name)
    const found = named.find((one) => one.schema === schema) ?? named.find((one) => !schema || !one.schema)
    return found ?? this.outer?.relation(name, schema)
  }
}
