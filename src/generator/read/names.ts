/* PostgreSQL and Prisma cut a long name short. A ref's name differs from its field's only at the end, so the two would clash. */
import { createHash } from 'node:crypto'
import { fieldNamed, type ParsedModel } from './schema.js'

/** PostgreSQL's limit for a name. */
const MAX_NAME_BYTES = 63

function cut(stem: string, suffix: string): string {
  const { read } = new TextEncoder().encodeInto(stem, new Uint8Array(MAX_NAME_BYTES - suffix.length))
  return stem.slice(0, read) + suffix
}

/** The name that Prisma gives an index over these fields. */
export function defaultIndexName(model: ParsedModel, fields: string[]): string {
  return cut([model.table, ...fields.map((name) => fieldNamed(model, name)?.column)].join('_'), '_idx')
}

/** Whether the database keeps all of a name. */
export function fits(name: string): boolean {
  return Buffer.byteLength(name) <= MAX_NAME_BYTES
}

/** A name that fits, and that a hash of the whole stem tells apart from others. */
export function distinctName(stem: string, suffix = ''): string {
  return cut(stem, `_${createHash('sha256').update(stem).digest('hex').slice(0, 6)}${suffix}`)
}
