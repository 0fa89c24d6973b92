/*
 * State's header lists the fields that have a complete index, and a search on any other field fails. At each start,
 * these functions bring that list in line with the schema and the rows.
 */
import type { Field } from '../../fields/schema.js'
import { newHeader, staleness, type StateHeader } from '../../index/state/header.js'
import type { State } from '../../index/state/state.js'
import type { Keyring } from '../../keys/keyring.js'
import { both, either, sampleCell, WITH_ENVELOPE, WITH_REF, WITH_VALUE, WITHOUT_REF } from '../../sql/app/cells.js'
import { mayHideValues } from '../../sql/app/column.js'
import { nextGeneration } from '../../sql/app/control.js'
import type { Sql } from '../../sql/database.js'
import { ControlSnapshot } from '../control-snapshot.js'

interface HeaderDependencies {
  database: Sql
  keyring: Keyring
  state: State
}

/** Takes off the list each index that no longer matches the rows, so that its filters fail until a reindex. */
export async function unlistOutdatedIndexes(
  dependencies: HeaderDependencies,
  control: ControlSnapshot,
  fields: Field[],
): Promise<void> {
  const { database, state } = dependencies
  const header = await state.header()
  if (!header) return
  const names = (await isOutOfStepWithRows(dependencies, header)) ? Object.keys(header.fields) : []
  for (const field of fields.filter(({ identity }) => header.fields[identity])) {
    if (field.strategy === null || (await hasUnfilledRefColumn(database, control, field))) names.push(field.identity)
  }
  if (names.length > 0) await state.declare(Object.fromEntries(names.map((name) => [name, undefined])))
}

/** Lists each field that has nothing to index yet, since its empty index is complete. Creates the header if need be. */
export async function listEmptyIndexes(sql: Sql, state: State, fields: Field[]): Promise<void> {
  const header = await state.header()
  const control = await ControlSnapshot.read(sql)
  const complete: StateHeader['fields'] = {}
  for (const field of fields) {
    if (field.strategy === null || (header && !staleness(header, field.index))) continue
    if (await mayHaveValuesToIndex(sql, control, field)) continue
    complete[field.identity] = { rule: field.index.rule, complete: true }
  }
  if (header && Object.keys(complete).length === 0) return
  // State may remember a unique value from the field's earlier tag. It is indexed again only in a later generation.
  if (header) await nextGeneration(sql)
  await state.editHeader((current = newHeader(control)) => ({
    ...current,
    fields: { ...current.fields, ...complete },
  }))
}

/**
 * Whether State is under an older or newer key than the rows, as when only one of the two was restored from a backup.
 */
async function isOutOfStepWithRows(
  { database, keyring, state }: HeaderDependencies,
  { key }: StateHeader,
): Promise<boolean> {
  const control = await ControlSnapshot.read(database)
  if (control.rotating || control.fingerprint === key.fingerprint) return false
  // A State under a key that is not in our keyring belongs to someone else, and must be left alone.
  if (!keyring.find(key.epoch, key.fingerprint)) return false
  // The keys also differ if a rotation ended after the header was read, so read it again.
  return (await state.header())?.key.fingerprint === key.fingerprint
}

/** Whether the tag now names another ref column than before, and some row has no ref in it. */
async function hasUnfilledRefColumn(sql: Sql, control: ControlSnapshot, field: Field): Promise<boolean> {
  const { stage, ref } = control.registration(field) ?? {}
  if ((stage !== 'indexed' && stage !== 'sealed') || ref === field.column.ref) return false
  return !!(await sampleCell(sql, field.column, both(WITH_VALUE, WITHOUT_REF)))
}

/** Whether the column may hold a value that, at the field's stage, would have to be in its index. */
async function mayHaveValuesToIndex(sql: Sql, control: ControlSnapshot, field: Field): Promise<boolean> {
  const stage = control.registration(field)?.stage
  if (stage === 'plain') return false
  const where = stage === 'indexed' || stage === 'sealed' ? WITH_VALUE : either(WITH_REF, WITH_ENVELOPE)
  return !!(await sampleCell(sql, field.column, where)) || mayHideValues(sql, field.column)
}
