/* Decides, from what a column holds, how its field is registered in `bamboo.fields`. */
import { isDeepStrictEqual } from 'node:util'
import { BambooError } from '../../base/errors.js'
import type { Field } from '../../fields/schema.js'
import {
  both,
  sampleCell,
  WITH_ENVELOPE,
  WITH_LEGACY_CIPHERTEXT,
  WITH_REF,
  WITHOUT_ENVELOPE,
  type CellCondition,
} from '../../sql/app/cells.js'
import { findColumn, mayHideValues } from '../../sql/app/column.js'
import type { Registration } from '../../sql/app/control.js'
import type { Sql } from '../../sql/database.js'
import { isGuarded } from '../../sql/app/triggers.js'
import type { ControlSnapshot } from '../control-snapshot.js'

const PLAIN = { stage: 'plain', guard: 'none', legacy: false } as const
const MIXED = { stage: 'indexing', guard: 'ref', legacy: true } as const

const isAt = ({ relation, column }: Registration, field: Field): boolean =>
  relation === field.column.relation && column === field.column.name

/** Whether a registered column still exists and holds ciphertext, or may. */
export async function isInUse(sql: Sql, { relation, column }: Registration): Promise<boolean> {
  const found = await findColumn(sql, relation, column)
  return !!found && ((await mayHideValues(sql, found)) || !!(await sampleCell(sql, found, WITH_ENVELOPE)))
}

/** The finished fields that this schema does not tag, and whose columns are gone or hold no ciphertext. */
export async function abandoned(sql: Sql, registry: Registration[], fields: Field[]): Promise<Registration[]> {
  const found: Registration[] = []
  for (const other of registry) {
    if (other.guard !== 'envelope' || other.legacy || fields.some(({ identity }) => identity === other.identity))
      continue
    if (!(await isInUse(sql, other))) found.push(other)
  }
  return found
}

/** An identity names one column, and a column has one identity. Either may change only when nothing depends on it. */
async function refuseTakeover(sql: Sql, field: Field, registry: Registration[]): Promise<void> {
  for (const other of registry) {
    const sameIdentity = other.identity === field.identity
    if (sameIdentity === isAt(other, field)) continue
    if (sameIdentity && (await findColumn(sql, other.relation, other.column))) {
      throw new BambooError(
        'BAMBOO_CONFIG_INVALID',
        `${field.identity} is already kept in ${other.relation}. A database can hold one copy of a Prisma schema: use a database for each, or drop the other column.`,
      )
    }
    if (!sameIdentity && (await isInUse(sql, other))) {
      throw new BambooError(
        'BAMBOO_SCHEMA_INVALID',
        `The values of ${field.label} were encrypted as ${other.identity}. Add name: "${other.identity}" to its tag, and run \`prisma generate\`.`,
      )
    }
  }
}

/** `null` for a field that holds plaintext and is not `migrating`, which cannot be used. */
async function survey(sql: Sql, field: Field): Promise<Pick<Registration, 'stage' | 'guard' | 'legacy'> | null> {
  if (await mayHideValues(sql, field.column)) {
    throw new BambooError(
      'BAMBOO_MIGRATION_NEEDED',
      `Row-level security hides what ${field.label} holds. Run \`prisma-bamboo migrate\` as a role with BYPASSRLS.`,
    )
  }
  const holds = async (selection: CellCondition): Promise<boolean> => !!(await sampleCell(sql, field.column, selection))
  const sealed = { stage: 'sealed', guard: 'envelope', legacy: false } as const
  if (!field.migrating) return (await holds(WITHOUT_ENVELOPE)) ? null : sealed

  // Ours come with a ref where the field has one. Text that only looks like them does not.
  const hasRefs = field.column.ref !== null
  const envelopes = await holds(hasRefs ? both(WITH_ENVELOPE, WITH_REF) : WITH_ENVELOPE)
  if (envelopes && !(await holds(WITHOUT_ENVELOPE))) return sealed
  // With ciphertext among the unindexed values, neither PostgreSQL nor the index can filter the column.
  return (envelopes && hasRefs) || (await holds(WITH_LEGACY_CIPHERTEXT)) ? MIXED : PLAIN
}

async function registrationFor(sql: Sql, field: Field, control: ControlSnapshot): Promise<Registration | undefined> {
  await refuseTakeover(sql, field, control.registrations)
  const { identity, column } = field
  const place = { identity, relation: column.relation, column: column.name, ref: column.ref }
  const registered = control.registration(field)
  // A table without a trigger may have been made anew, or filled with anything.
  const trusted =
    registered &&
    (registered.stage === 'plain'
      ? !(await sampleCell(sql, column, WITH_LEGACY_CIPHERTEXT))
      : await isGuarded(sql, column.relation))
  if (trusted && (field.migrating || registered.guard === 'envelope')) return { ...registered, ...place }

  const found = await survey(sql, field)
  if (found) return { ...place, ...found, rebuilding: null }
  return trusted ? registered : undefined
}

/** The registrations to write, and for `undefined` to remove, by identity. */
export async function registryChanges(
  sql: Sql,
  control: ControlSnapshot,
  fields: Field[],
): Promise<Map<string, Registration | undefined>> {
  const changes = new Map<string, Registration | undefined>()
  // On a table that still has its trigger, such a field may be a newer version's, so only `migrate` lets it go.
  for (const { identity, relation, column } of await abandoned(sql, control.registrations, fields)) {
    if (!(await isGuarded(sql, relation)) && (await findColumn(sql, relation, column))) changes.set(identity, undefined)
  }
  for (const field of fields) {
    const wanted = await registrationFor(sql, field, control)
    if (!isDeepStrictEqual(wanted, control.registration(field))) changes.set(field.identity, wanted)
  }
  return changes
}
