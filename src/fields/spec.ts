/**
 * What the generator keeps of a Prisma schema. It is plain JSON, written to the generator's output folder, and is all
 * that the run time and the CLI know of the schema.
 */
export interface SchemaSpec {
  version: 1
  /** Every model and view, tagged or not, by its Prisma name. */
  models: Record<string, ModelSpec>
}

export interface ModelSpec {
  /** From `@@schema`; `null` means the connection's schema. */
  schema: string | null
  table: string
  /** What identifies a row: the id, or else a unique constraint over required, untagged fields. Empty if neither. */
  key: ColumnSpec[]
  /** The model that each relation field leads to. */
  relations: Record<string, string>
  /** The tagged fields, by their Prisma name. */
  fields: Record<string, FieldSpec>
  /**
   * Maps the selector of each compound unique constraint over a tagged field, such as `tenantId_email`, to the selector
   * of the same constraint over the ref columns.
   */
  compounds: Record<string, string>
  /** The fields that Prisma sets to the present time in a new row, if there are any. */
  clocks?: string[]
  /** Set for a view. Its tagged fields store nothing, and show the fields of tables that have the same identity. */
  isView?: true
}

export interface ColumnSpec {
  /** The name in Prisma. */
  field: string
  /** The name in PostgreSQL. */
  column: string
}

/**
 * A field's tag. `encrypted` is `@encrypted`, `exact` is a bare `@searchable`, and the others are arguments of
 * `@searchable`.
 */
export type Mode = 'encrypted' | 'exact' | 'insensitive' | 'words'

export interface FieldSpec {
  /**
   * The name that the field's values are encrypted and indexed under: the tag's `name`, or else `Model.field`. It is
   * unique among the tables of a schema.
   */
  identity: string
  column: string
  list: boolean
  mode: Mode
  /** Whether the field is part of a unique constraint, single or compound. */
  unique: boolean
  /** Whether the column may still hold plaintext, or values of prisma-field-encryption. */
  migrating: boolean
  /** The ref column, which links a row to the index. It is `null` exactly when the mode is `encrypted`. */
  ref: ColumnSpec | null
}

/** The member of the client that stands for a model: `prisma.user` for `User`. */
export function delegateNameOf(model: string): string {
  return model.charAt(0).toLowerCase() + model.slice(1)
}
