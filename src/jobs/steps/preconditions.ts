/* Checks that a job makes before it changes anything. Each throws an error that names the remedy. */
import { BambooError } from '../../base/errors.js'
import type { ControlSnapshot } from '../../columns/control-snapshot.js'
import { mayHoldEnvelopes } from '../../columns/setup/registration.js'
import type { Field } from '../../fields/schema.js'
import { staleness } from '../../index/state/header.js'
import type { State } from '../../index/state/state.js'
import { hidesRows } from '../../sql/app/refs.js'
import type { Sql } from '../../sql/database.js'

/** Refuses while the rows or the index are partly under one key and partly under the next. */
export async function requireNoRotation(state: State, control: ControlSnapshot): Promise<void> {
  if (!control.rotating && !(await state.header())?.previous) return
  throw new BambooError(
    'BAMBOO_ROTATION_UNFINISHED',
    'A rotation was interrupted. Finish it with `prisma-bamboo rotate`.',
  )
}

/** Refuses if the index of one of these fields is missing, half rebuilt, or was built for another tag. */
export async function requireCompleteIndex(state: State, control: ControlSnapshot, fields: Field[]): Promise<void> {
  const { header } = await state.refresh()
  for (const field of fields) {
    const stale = field.strategy !== null && control.registration(field) && staleness(header, field.index)
    if (stale) throw stale
  }
}

/**
 * Refuses if the database has an encrypted column that this schema does not tag, as when another version of the app
 * added it. A job that must cover every encrypted column would miss that one.
 */
export async function requireKnownFields(sql: Sql, control: ControlSnapshot, taggedFields: Field[]): Promise<void> {
  for (const registration of control.registrations) {
    const { identity } = registration
    if (taggedFields.some((field) => field.identity === identity)) continue
    if (!(await mayHoldEnvelopes(sql, registration))) continue
    throw new BambooError(
      'BAMBOO_SCHEMA_INVALID',
      `${identity} holds encrypted values and is not tagged in this schema. Use the schema that tags it, or drop its column.`,
    )
  }
}

/**
 * Refuses under row-level security. A job would drop the hidden rows' index entries, or leave them under an old key.
 */
export async function requireAllRowsVisible(sql: Sql, fields: Field[]): Promise<void> {
  for (const { column, label } of fields) {
    if (!(await hidesRows(sql, column))) continue
    throw new BambooError(
      'BAMBOO_CONFIG_INVALID',
      `Row-level security hides rows of ${label} from this role. Run the job as a role with BYPASSRLS.`,
    )
  }
}
