/* Decides at each start which fields State's header may claim to answer for. */
import { newHeader, staleness, type StateHeader } from '../../index/state/header.js'
import type { KeywordIndex } from '../../index/keyword-index.js'
import type { Field } from '../../fields/schema.js'
import { both, either, sampleCell, WITH_ENVELOPE, WITH_REF, WITH_VALUE, WITHOUT_REF } from '../../sql/app/cells.js'
import { mayHideValues } from '../../sql/app/column.js'
import { nextGeneration } from '../../sql/app/control.js'
import type { Sql } from '../../sql/database.js'
import { ControlSnapshot } from '../control-snapshot.js'

/** Whether State is under a key that the rows have left or not yet reached, as after restoring only one of them. */
async function isFromAnotherTime({ database, keyring, state }: KeywordIndex, { key }: StateHeader): Promise<boolean> {
  const control = await ControlSnapshot.read(database)
  if (control.rotating || control.fingerprint === key.fingerprint) return false
  // A State under a foreign key is not ours to change, and a rotation may have ended since the header was read.
  return !!keyring.find(key.epoch, key.fingerprint) && (await state.header())?.key.fingerprint === key.fingerprint
}

/** Whether a field is now tagged with another ref column, which its rows have not filled. */
async function hasLostRefs(sql: Sql, control: ControlSnapshot, field: Field): Promise<boolean> {
  const { stage, ref } = control.registration(field) ?? {}
  if ((stage !== 'indexed' && stage !== 'sealed') || ref === field.column.ref) return false
  return !!(await sampleCell(sql, field.column, both(WITH_VALUE, WITHOUT_REF)))
}

/** Withdraws each index that the rows have moved away from, so that its filters fail until a reindex. */
export async function withdrawFields(index: KeywordIndex, control: ControlSnapshot, fields: Field[]): Promise<void> {
  const header = await index.state.header()
  if (!header) return
  const names = (await isFromAnotherTime(index, header)) ? Object.keys(header.fields) : []
  for (const field of fields.filter(({ identity }) => header.fields[identity])) {
    if (field.strategy === null || (await hasLostRefs(index.database, control, field))) names.push(field.identity)
  }
  if (names.length > 0) await index.state.declare(Object.fromEntries(names.map((name) => [name, undefined])))
}

/** Whether the column may hold something that would have to be in its index. */
async function needsEntries(sql: Sql, control: ControlSnapshot, field: Field): Promise<boolean> {
  const stage = control.registration(field)?.stage
  if (stage === 'plain') return false
  const selection = stage === 'indexed' || stage === 'sealed' ? WITH_VALUE : either(WITH_REF, WITH_ENVELOPE)
  return !!(await sampleCell(sql, field.column, selection)) || mayHideValues(sql, field.column)
}

/** A field's index is complete from the start if its column holds nothing that would have to be in it. */
export async function declareFields({ database, state }: KeywordIndex, fields: Field[]): Promise<void> {
  const header = await state.header()
  const control = await ControlSnapshot.read(database)
  const complete: StateHeader['fields'] = {}
  for (const field of fields) {
    if (field.strategy === null || (header && !staleness(header, field.index))) continue
    if (!(await needsEntries(database, control, field)))
      complete[field.identity] = { rule: field.index.rule, complete: true }
  }
  if (header && Object.keys(complete).length === 0) return
  // A unique value that State remembers from another tag gets its entries again only in a later generation.
  if (header) await nextGeneration(database)
  await state.editHeader((current = newHeader(control)) => ({
    ...current,
    fields: { ...current.fields, ...complete },
  }))
}
