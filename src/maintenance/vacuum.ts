import { beginPhase, type Job } from '../client/job.js'
import { scopeOf } from '../client/records.js'
import { nextGeneration } from '../store/control.js'
import { discardQueued } from '../store/queue.js'
import { refsInUse } from '../store/refs.js'
import { countRows } from '../store/state.js'
import type { Vault } from '../vault/vault.js'
import { fence, outlastReaders } from './fence.js'
import { requireIndexed, requireNoRotation } from './registry.js'

export interface VacuumReport {
  entriesBefore: number
  entriesAfter: number
  /** Fields whose backfill is unfinished. Their plaintext is outside the fence, so their chains are left alone. */
  skipped: string[]
}

/** Removes from the EDB and State everything that no row needs. */
export async function vacuum(vault: Vault, job: Job): Promise<VacuumReport> {
  const { database, index } = vault
  await requireNoRotation(vault)
  const era = await vault.eras.fresh()
  const fields = vault.fields.filter((field) => era.registration(field)?.guard === 'envelope')
  await requireIndexed(vault, era, fields)
  const skipped = vault.fields.filter((field) => !fields.includes(field))
  const { entries: entriesBefore } = await index.server.status()

  const generation = await nextGeneration(database)
  await fence(vault, generation, job)
  // Draining would write a `del` for each queued value, only for the next step to remove it with its `add`.
  await discardQueued(
    database,
    skipped.map(({ identity }) => identity),
    await outlastReaders(vault, job),
  )

  for (const {
    mode,
    label,
    column,
    index: { name },
  } of fields) {
    if (mode === 'encrypted') {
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
  return {
    entriesBefore,
    entriesAfter: (await index.server.status()).entries,
    skipped: skipped.map(({ label }) => label),
  }
}
