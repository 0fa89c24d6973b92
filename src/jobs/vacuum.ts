import type { IndexService } from '../channel/protocol.js'
import type { ControlCache } from '../columns/control-snapshot.js'
import type { Field } from '../fields/schema.js'
import { scopeOf } from '../index/state/records.js'
import type { State } from '../index/state/state.js'
import type { Compactor } from '../index/upkeep/compactor.js'
import { beginPhase, type Job } from '../index/upkeep/progress.js'
import { findColumn } from '../sql/app/column.js'
import { nextGeneration } from '../sql/app/control.js'
import { discardQueued } from '../sql/app/queue.js'
import { refsInUse } from '../sql/app/refs.js'
import type { Sql } from '../sql/database.js'
import { countRows } from '../sql/state/rows.js'
import { fieldsAwaitingBackfill } from './backfill.js'
import type { Fence } from './steps/fence.js'
import { requireCompleteIndex, requireNoRotation } from './steps/preconditions.js'

/** What a vacuum did. */
export interface VacuumReport {
  /** The number of entries in the EDB before the vacuum. */
  entriesBefore: number
  /** The number of entries in the EDB after it. */
  entriesAfter: number
  /** Fields whose backfill is unfinished. A late write of plaintext cannot be refused, so their index is left alone. */
  skipped: string[]
}

/** What it takes to erase the index of fields that have lost their tag. */
interface EraseDependencies {
  taggedFields: Field[]
  database: Sql
  controlCache: ControlCache
  state: State
  compactor: Compactor
}

interface VacuumDependencies extends EraseDependencies {
  stateDatabase: Sql
  server: IndexService
  fence: Fence
}

/** Removes from the EDB and State everything that no row needs. */
export async function vacuum(dependencies: VacuumDependencies, job: Job): Promise<VacuumReport> {
  const { taggedFields, database, stateDatabase, controlCache, state, server, compactor, fence } = dependencies
  const control = await controlCache.fresh()
  await requireNoRotation(state, control)
  const skipped = await fieldsAwaitingBackfill(database, control, taggedFields)
  const fields = taggedFields.filter((field) => !skipped.includes(field))
  await requireCompleteIndex(state, control, fields)
  const { entries: entriesBefore } = await server.status()

  const generation = await nextGeneration(database)
  await fence.refuseWritesBefore(generation, job)
  // The queue is discarded, because draining it would only add `del` entries for the compaction below to remove.
  const spared = skipped.map(({ identity }) => identity)
  await discardQueued(database, spared, await fence.waitForReaders(job))

  for (const { strategy, label, column, index } of fields) {
    if (strategy === null) {
      await compactor.clear(index.name) // The field may have been searchable under an earlier tag.
      continue
    }
    const keywords = await countRows(stateDatabase, { prefix: scopeOf(index.name, 'keyword') })
    const advance = await beginPhase(job, `chains ${label}`, keywords)
    await compactor.eraseScratchChains(index.name)
    for await (const histories of compactor.histories(index.name)) {
      await compactor.compact(index.name, histories, { generation, inUse: (refs) => refsInUse(database, column, refs) })
      await advance(histories.length)
    }
  }
  await eraseUntaggedFields(dependencies)
  return {
    entriesBefore,
    entriesAfter: (await server.status()).entries,
    skipped: skipped.map(({ label }) => label),
  }
}

/** Erases the index of each field that is no longer tagged, unless another version of the app may still use it. */
async function eraseUntaggedFields(dependencies: EraseDependencies): Promise<void> {
  const { taggedFields, database, controlCache, state, compactor } = dependencies
  // A new field is registered before it enters the header. Reading the header first means that we see its registration.
  const { header } = await state.refresh()
  const { registrations } = await controlCache.fresh()
  for (const name of Object.keys(header.fields)) {
    if (taggedFields.some(({ identity }) => identity === name)) continue
    const registration = registrations.find(({ identity }) => identity === name)
    if (registration && (await findColumn(database, registration.relation, registration.column))) continue
    // Marked as incomplete, the index answers no search, and the next vacuum still finds it if this one is interrupted.
    await state.declare({ [name]: { ...header.fields[name]!, complete: false } })
    await compactor.clear(name)
    await state.declare({ [name]: undefined })
  }
}
