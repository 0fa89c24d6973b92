import { beginPhase, type Job } from '../index/upkeep/progress.js'
import { scopeOf } from '../index/state/records.js'
import { findColumn } from '../sql/app/column.js'
import { nextGeneration } from '../sql/app/control.js'
import { discardQueued } from '../sql/app/queue.js'
import { refsInUse } from '../sql/app/refs.js'
import { countRows } from '../sql/state/rows.js'
import type { EncryptedColumns } from '../columns/encrypted-columns.js'
import { unfinished } from './backfill.js'
import { fence, outlastReaders } from './steps/fence.js'
import { requireIndexed, requireNoRotation } from './steps/registry.js'

export interface VacuumReport {
  entriesBefore: number
  entriesAfter: number
  /** Fields whose backfill is unfinished. Their plaintext is outside the fence, so their chains are left alone. */
  skipped: string[]
}

/** Erases the index of each field that is no longer tagged, unless another version of the app has its column. */
async function eraseAbandoned({ database, controlCache, fields, index }: EncryptedColumns): Promise<void> {
  // In this order, since a field is registered before it is declared.
  const { header } = await index.state.refresh()
  const control = await controlCache.fresh()
  for (const name of Object.keys(header.fields)) {
    if (fields.some(({ identity }) => identity === name)) continue
    const place = control.registrations.find(({ identity }) => identity === name)
    if (place && (await findColumn(database, place.relation, place.column))) continue
    // Declared incomplete, it answers nothing from here on, and the next vacuum meets it again if this one stops.
    await index.state.declare({ [name]: { ...header.fields[name]!, complete: false } })
    await index.compactor.clear(name)
    await index.state.declare({ [name]: undefined })
  }
}

/** Removes from the EDB and State everything that no row needs. */
export async function vacuum(columns: EncryptedColumns, job: Job): Promise<VacuumReport> {
  const { database, index } = columns
  await requireNoRotation(columns)
  const control = await columns.controlCache.fresh()
  const skipped = await unfinished(columns, control, columns.fields)
  const fields = columns.fields.filter((field) => !skipped.includes(field))
  await requireIndexed(columns, control, fields)
  const { entries: entriesBefore } = await index.server.status()

  const generation = await nextGeneration(database)
  await fence(columns, generation, job)
  // Draining would write a `del` for each queued value, only for the next step to remove it with its `add`.
  await discardQueued(
    database,
    skipped.map(({ identity }) => identity),
    await outlastReaders(columns, job),
  )

  for (const {
    strategy,
    label,
    column,
    index: { name },
  } of fields) {
    if (strategy === null) {
      await index.compactor.clear(name) // It may have been searchable once.
      continue
    }
    const keywords = await countRows(index.state.database, { prefix: scopeOf(name, 'keyword') })
    const advance = await beginPhase(job, `chains ${label}`, keywords)
    await index.compactor.eraseSpares(name)
    for await (const histories of index.compactor.histories(name)) {
      await index.compactor.compact(name, histories, { generation, inUse: (refs) => refsInUse(database, column, refs) })
      await advance(histories.length)
    }
  }
  await eraseAbandoned(columns)
  return {
    entriesBefore,
    entriesAfter: (await index.server.status()).entries,
    skipped: skipped.map(({ label }) => label),
  }
}
