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
  /** For each compound unique over a tagged field, by selector name (`tenantId_email`): that of its twin over refs. */
  compounds: Record<string, string>
  /** The fields that Prisma sets to the present time in a new row, if there are any. */
  clocks?: string[]
}

export interface ColumnSpec {
  /** The name in Prisma. */
  field: string
  /** The name in PostgreSQL. */
  column: string
}

/** `encrypted` is `@encrypted`, `exact` is a bare `@searchable`, the others are its arguments. */
export type Mode = 'encrypted' | 'exact' | 'insensitive' | 'words'

export interface FieldSpec {
  /** Bound into ciphertexts and State: the tag's `name`, by default `Model.field`. Unique within a schema. */
  identity: string
  column: string
  list: boolean
  mode: Mode
  /** Part of a unique constraint, single or compound. */
  unique: boolean
  migrating: boolean
  /** `null` exactly when the mode is `encrypted`. */
  ref: ColumnSpec | null
}
