import { BambooError } from '../../base/errors.js'
import { staleness } from '../../index/state/header.js'
import type { Field } from '../../fields/schema.js'
import { register, unregister, type Registration } from '../../sql/app/control.js'
import type { ControlSnapshot } from '../../columns/control-snapshot.js'
import { editRegistry } from '../../columns/setup/install.js'
import { abandoned, isInUse } from '../../columns/setup/registration.js'
import type { EncryptedColumns } from '../../columns/encrypted-columns.js'

/** Changes these fields' registrations and triggers, and returns the era that results. */
export async function amend(
  columns: EncryptedColumns,
  fields: Field[],
  change: Partial<Registration>,
): Promise<ControlSnapshot> {
  if (fields.length > 0) {
    await editRegistry(columns.database, async (sql, control) => {
      for (const field of fields) await register(sql, { ...control.registration(field)!, ...change })
    })
  }
  return columns.controlCache.fresh()
}

/** Stops guarding the columns that have lost their tag and hold no ciphertext. */
export async function releaseUntagged({ database, fields }: EncryptedColumns): Promise<void> {
  await editRegistry(database, async (sql, control) => {
    for (const { identity } of await abandoned(sql, control.registrations, fields)) await unregister(sql, identity)
  })
}

export async function requireNoRotation(columns: EncryptedColumns): Promise<void> {
  if (!(await columns.controlCache.fresh()).rotating && !(await columns.index.state.header())?.previous) return
  throw new BambooError(
    'BAMBOO_ROTATION_UNFINISHED',
    'A rotation was interrupted. Finish it with `prisma-bamboo rotate`.',
  )
}

/** For jobs that change values or chains in ways that only a complete index can follow. */
export async function requireIndexed(
  columns: EncryptedColumns,
  control: ControlSnapshot,
  fields: Field[],
): Promise<void> {
  const { header } = await columns.index.state.refresh()
  for (const field of fields) {
    const stale = field.strategy !== null && control.registration(field) && staleness(header, field.index)
    if (stale) throw stale
  }
}

/** The fields of these names, `Model.field` or their identity. Without names, all. */
export function fieldsNamed({ fields }: EncryptedColumns, names: string[] = []): Field[] {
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
export async function requireKnownFields(
  { database, fields }: EncryptedColumns,
  control: ControlSnapshot,
): Promise<void> {
  for (const registration of control.registrations) {
    const { identity } = registration
    if (fields.some((field) => field.identity === identity) || !(await isInUse(database, registration))) continue
    throw new BambooError(
      'BAMBOO_SCHEMA_INVALID',
      `${identity} holds encrypted values and is not tagged in this schema. Use the schema that tags it, or drop its column.`,
    )
  }
}
