/*
 * Notices that a table or State was restored without the other. The index may then lack rows, so it is marked as
 * incomplete, and queries scan until a reindex.
 */
import { isDeepStrictEqual } from 'node:util'
import { BambooError, hasCode } from '../../base/errors.js'
import type { Logger } from '../../base/logger.js'
import type { Field } from '../../fields/schema.js'
import type { IndexReader } from '../../index/search/reader.js'
import { staleness } from '../../index/state/header.js'
import { scopeOf } from '../../index/state/records.js'
import type { State } from '../../index/state/state.js'
import { pagesOfCells, sampleCell, WITH_SINGLE_REF } from '../../sql/app/cells.js'
import { mayHideValues } from '../../sql/app/column.js'
import { leapGenerations } from '../../sql/app/control.js'
import { recordOrigin, sightColumns, sightState, type Origin } from '../../sql/app/origins.js'
import type { Sql } from '../../sql/database.js'
import type { ControlSnapshot } from '../control-snapshot.js'
import { allKeywords, isFindable } from '../read/findability.js'
import type { ValueOpener } from '../read/opener.js'
import { cellsToIndex, listAsIncomplete } from './index-header.js'

/** A replaced table with no more keywords than this is checked on the spot, which spares it a reindex. */
const FEW_KEYWORDS = 400

export interface RestoreDependencies {
  database: Sql
  state: State
  reader: IndexReader
  opener: ValueOpener
  logger: Logger
}

/** Compares each field's table and State with those on record, and then records the present ones. */
export async function noticeRestores(
  dependencies: RestoreDependencies,
  control: ControlSnapshot,
  registered: Field[],
  { hasLocalState, isStandby }: { hasLocalState: boolean; isStandby: boolean },
): Promise<void> {
  const { database, state } = dependencies
  const stateNow = await sightState(state.database)
  if (stateNow === null) return
  const sightings = await sightColumns(
    database,
    registered.map(({ column }) => column),
  )
  for (const [at, field] of registered.entries()) {
    if (!sightings[at]) continue
    const { table, column, isSubscribed, outrunsState } = sightings[at]
    const [before, now] = [control.registration(field)!.origin, { table, column, state: stateNow }]
    if (outrunsState) await distrust(dependencies, control, field, { isProven: true })
    if (isDeepStrictEqual(before, now)) continue

    const history = before ? historyOf(before, now, hasLocalState) : 'unchanged'
    if (history === 'apart') await distrust(dependencies, control, field)
    if (isStandby || isSubscribed) continue
    // This also sets the floor again, which logical replication does not carry along.
    if (history === 'together') await leapGenerations(database, control.generation)
    await recordOrigin(database, field.identity, now)
  }
}

/**
 * Notices rows that were loaded past the trigger into a database whose index has never had an entry, as when `migrate`
 * is followed by a data-only restore.
 */
export async function noticeLoads(
  dependencies: RestoreDependencies,
  control: ControlSnapshot,
  registered: Field[],
): Promise<void> {
  const { database, state } = dependencies
  const searchable = registered.filter(({ strategy }) => strategy !== null)
  const loaded = new Set<string>()
  // No index tells quickly whether a list has a ref, so a list goes by the other fields of its table.
  for (const field of searchable.filter(({ list }) => !list)) {
    if ((await state.count(scopeOf(field.identity, 'keyword'), 1)) > 0) continue
    const isLoaded = await sampleCell(database, field.column, WITH_SINGLE_REF).catch((error: unknown) => {
      // A column that the app's next migration will add holds nothing yet.
      if (!hasCode(error, 'BAMBOO_MIGRATION_NEEDED')) throw error
    })
    if (isLoaded) loaded.add(field.column.relation)
  }
  for (const field of searchable) if (loaded.has(field.column.relation)) await distrust(dependencies, control, field)
}

/** A table and a State that shared a database and were both replaced came from one dump, so they still match. */
function historyOf(before: Origin, now: Origin, hasLocalState: boolean): 'unchanged' | 'together' | 'apart' {
  const replaced = [before.table !== now.table, before.state !== now.state]
  if (!replaced.includes(true)) return 'unchanged'
  const placeOf = (table = ''): string => table.slice(0, table.lastIndexOf('/'))
  const sharedDatabase = before.state !== undefined && placeOf(before.table) === placeOf(before.state)
  return hasLocalState && sharedDatabase && !replaced.includes(false) ? 'together' : 'apart'
}

async function distrust(
  dependencies: RestoreDependencies,
  control: ControlSnapshot,
  field: Field,
  { isProven = false } = {},
): Promise<void> {
  const { database, state, logger } = dependencies
  const header = await state.readableHeader()
  const built = header?.fields[field.identity]
  if (!built || (isProven && !built.complete)) return
  if (!isProven && !staleness(header, field.index) && (await isSeenToMatch(dependencies, control, field))) return
  await listAsIncomplete(database, state, { [field.identity]: built.rule })
  logger.warn({ field: field.label }, 'the index may lack restored rows; run prisma-bamboo reindex')
}

/** Whether the column is small, and searches find each of its values. */
async function isSeenToMatch(
  { database, reader, opener }: RestoreDependencies,
  control: ControlSnapshot,
  field: Field,
): Promise<boolean> {
  const where = cellsToIndex(control, field)
  if (!where) return true
  if (await mayHideValues(database, field.column)) return false
  let keywords = 0
  try {
    for await (const cells of pagesOfCells(database, field.column, where)) {
      if (cells.length > FEW_KEYWORDS) return false
      for (const { values, refs } of cells) {
        for (const [at, stored] of values.entries()) {
          const value = await opener.open(field, stored ?? '')
          keywords += allKeywords(field, value).length
          if (keywords > FEW_KEYWORDS || !(await isFindable(reader, field, value, refs?.[at]))) return false
        }
      }
    }
    return true
  } catch (error) {
    // What cannot be reached just now may well match, so the next call looks again.
    if (!(error instanceof BambooError) || error.code.endsWith('_UNAVAILABLE')) throw error
    return false
  }
}
