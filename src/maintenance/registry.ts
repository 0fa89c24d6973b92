import { BambooError } from '../base/errors.js'
import type { Field } from '../fields/schema.js'
import { sampleCell, WITH_ENVELOPE } from '../store/cells.js'
import { findColumn } from '../store/column.js'
import { register, type Registration } from '../store/control.js'
import type { Era } from '../vault/era.js'
import { editRegistry } from '../vault/install.js'
import type { Vault } from '../vault/vault.js'

/** Changes these fields' registrations and triggers, and returns the era that results. */
export async function amend(vault: Vault, fields: Field[], change: Partial<Registration>): Promise<Era> {
  if (fields.length > 0) {
    await editRegistry(vault.database, async (sql, era) => {
      for (const field of fields) await register(sql, { ...era.registration(field)!, ...change })
    })
  }
  return vault.eras.fresh()
}

export async function requireNoRotation(vault: Vault): Promise<void> {
  if (!(await vault.eras.fresh()).control.rotating && !(await vault.index.state.header())?.previous) return
  throw new BambooError(
    'BAMBOO_ROTATION_UNFINISHED',
    'A rotation was interrupted. Finish it with `prisma-bamboo rotate`.',
  )
}

/** The fields of these names, `Model.field` or their identity. Without names, all. */
export function fieldsNamed({ fields }: Vault, names: string[] = []): Field[] {
  const isNamed = ({ label, identity }: Field, name: string): boolean => label === name || identity === name
  const unknown = names.find((name) => !fields.some((field) => isNamed(field, name)))
  if (unknown === undefined)
    return fields.filter((field) => names.length === 0 || names.some((name) => isNamed(field, name)))
  throw new BambooError(
    'BAMBOO_ARGUMENT_INVALID',
    `${JSON.stringify(unknown)} is not a tagged field. Those are ${fields.map(({ label }) => label).join(', ')}.`,
  )
}

/** A column that another version of the app has tagged would be left out of a job that has to cover them all. */
export async function requireKnownFields({ database, fields }: Vault, era: Era): Promise<void> {
  for (const { identity, relation, column } of era.control.fields) {
    if (fields.some((field) => field.identity === identity)) continue
    const found = await findColumn(database, relation, column)
    if (!found || !(await sampleCell(database, found, WITH_ENVELOPE))) continue
    throw new BambooError(
      'BAMBOO_SCHEMA_INVALID',
      `${identity} holds encrypted values and is not tagged in this schema. Use the schema that tags it, or drop its column.`,
    )
  }
}
