import { hasCode } from '../base/errors.js'
import { staleness, type StateHeader } from '../index/state/header.js'
import type { Job } from '../index/upkeep/progress.js'
import type { Field } from '../fields/schema.js'
import { beforeGeneration, either, highestGeneration, WITH_REF, WITH_VALUE, WITHOUT_REF } from '../sql/app/cells.js'
import { nextGeneration } from '../sql/app/control.js'
import type { ControlSnapshot } from '../columns/control-snapshot.js'
import type { EncryptedColumns } from '../columns/encrypted-columns.js'
import { fence } from './steps/fence.js'
import { amend, requireKnownFields } from './steps/registry.js'
import { indexed, indexing, sealing } from './steps/rewrites.js'
import { rewriteEveryCell, rewriteColumn } from './steps/rewrite-column.js'

const entriesFor = (fields: Field[], complete: boolean): StateHeader['fields'] =>
  Object.fromEntries(fields.map(({ index }) => [index.name, { rule: index.rule, complete }]))

function declare(vault: EncryptedColumns, fields: Field[], complete: boolean): Promise<void> {
  return vault.index.state.declare(entriesFor(fields, complete))
}

/** Whether an interrupted reindex has already emptied the field's index, and nothing has been lost since. */
function isResumable(era: ControlSnapshot, header: StateHeader | undefined, field: Field): boolean {
  const built = header?.fields[field.index.name]
  return built?.rule === field.index.rule && !built.complete && (era.registration(field)?.rebuilding ?? null) !== null
}

/** Empties the index of these fields, or with `everything` all of State and the EDB, and fences off earlier writers. */
async function start(vault: EncryptedColumns, fields: Field[], everything: boolean): Promise<void> {
  const era = await amend(vault, fields, { rebuilding: null })
  if (everything) {
    await requireKnownFields(vault, era)
    await vault.index.reset(
      await vault.index.keyring.require(era.control.epoch, era.control.fingerprint),
      entriesFor(fields, false),
    )
  } else {
    await declare(vault, fields, false)
    for (const { index } of fields) await vault.index.compactor.clear(index.name)
  }
  // After a loss or a restore, the rows may be of later generations than `bamboo.control` has reached.
  let highest = 0
  for (const { column } of fields) highest = Math.max(highest, await highestGeneration(vault.database, column))
  await amend(vault, fields, { rebuilding: await nextGeneration(vault.database, highest) })
}

async function rebuild(vault: EncryptedColumns, era: ControlSnapshot, field: Field, job: Job): Promise<number> {
  const generation = era.registration(field)!.rebuilding!
  const seal = sealing(vault, era, field)
  // Sealing each value anew marks it as done, and gives it a ref if a changed tag calls for one.
  const { count } = await rewriteColumn(vault, field, job, {
    phase: 'index',
    selection: either(beforeGeneration(generation), WITHOUT_REF),
    rewrite: async (elements) => seal(await indexed(vault, era, field, elements, true)),
    withRefs: true,
  })
  return count
}

/**
 * Rebuilds the index from the rows. Until a field is done, its filters fail with `BAMBOO_INDEX_STALE` rather than
 * answer with too few rows. Returns how many rows of each field it indexed.
 */
export async function reindex(vault: EncryptedColumns, chosen: Field[], job: Job): Promise<Record<string, number>> {
  let era = await vault.eras.fresh()
  const header = await vault.index.state.header().catch((error: unknown) => {
    if (!hasCode(error, 'BAMBOO_INDEX_CORRUPT')) throw error
    return undefined
  })
  const searchable = (fields: Field[]): Field[] =>
    fields.filter((field) => field.strategy !== null && era.registration(field))
  // Chains cannot be erased one by one under two keys, or under a key that is not the rows'.
  const intact = header?.key.fingerprint === era.control.fingerprint && !header.previous
  const everything = !intact || chosen.length === vault.fields.length
  const fields = searchable(everything ? vault.fields : chosen)

  const interrupted = intact ? fields.filter((field) => isResumable(era, header, field)) : []
  const pending =
    everything && interrupted.length > 0 ? fields.filter((field) => staleness(header!, field.index)) : fields
  const fresh = pending.filter((field) => !interrupted.includes(field))
  if (fresh.length > 0 || interrupted.length === 0) await start(vault, fresh, everything && interrupted.length === 0)

  era = await vault.eras.fresh()
  await fence(vault, era.control.generation, job)
  const counts: Record<string, number> = {}
  for (const field of pending) {
    counts[field.label] = await (era.stage(field) === 'sealed' ? rebuild : rebuildPlaintext)(vault, era, field, job)
    await declare(vault, [field], true)
    await amend(vault, [field], { rebuilding: null })
  }
  return counts
}

/** For a field in the middle of its backfill: plaintext carries no generation, so this starts over when resumed. */
async function rebuildPlaintext(
  vault: EncryptedColumns,
  era: ControlSnapshot,
  field: Field,
  job: Job,
): Promise<number> {
  if (!era.hasRefs(field)) return 0
  const selection = era.isIndexed(field) ? WITH_VALUE : WITH_REF
  const rewrite = indexing(vault, era, field, true)
  return rewriteEveryCell(vault, field, job, { phase: 'index', selection, rewrite, withRefs: true })
}
