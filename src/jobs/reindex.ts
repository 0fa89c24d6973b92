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

function declare(columns: EncryptedColumns, fields: Field[], complete: boolean): Promise<void> {
  return columns.index.state.declare(entriesFor(fields, complete))
}

/** Whether an interrupted reindex has already emptied the field's index, and nothing has been lost since. */
function isResumable(control: ControlSnapshot, header: StateHeader | undefined, field: Field): boolean {
  const built = header?.fields[field.index.name]
  return (
    built?.rule === field.index.rule && !built.complete && (control.registration(field)?.rebuilding ?? null) !== null
  )
}

/** Empties the index of these fields, or with `everything` all of State and the EDB, and fences off earlier writers. */
async function start(columns: EncryptedColumns, fields: Field[], everything: boolean): Promise<void> {
  const control = await amend(columns, fields, { rebuilding: null })
  if (everything) {
    await requireKnownFields(columns, control)
    await columns.index.reset(
      await columns.index.keyring.require(control.epoch, control.fingerprint),
      entriesFor(fields, false),
    )
  } else {
    await declare(columns, fields, false)
    for (const { index } of fields) await columns.index.compactor.clear(index.name)
  }
  // After a loss or a restore, the rows may be of later generations than `bamboo.control` has reached.
  let highest = 0
  for (const { column } of fields) highest = Math.max(highest, await highestGeneration(columns.database, column))
  await amend(columns, fields, { rebuilding: await nextGeneration(columns.database, highest) })
}

async function rebuild(columns: EncryptedColumns, control: ControlSnapshot, field: Field, job: Job): Promise<number> {
  const generation = control.registration(field)!.rebuilding!
  const seal = sealing(columns, control, field)
  // Sealing each value anew marks it as done, and gives it a ref if a changed tag calls for one.
  const { count } = await rewriteColumn(columns, field, job, {
    phase: 'index',
    selection: either(beforeGeneration(generation), WITHOUT_REF),
    rewrite: async (elements) => seal(await indexed(columns, control, field, elements, true)),
    withRefs: true,
  })
  return count
}

/**
 * Rebuilds the index from the rows. Until a field is done, its filters fail with `BAMBOO_INDEX_STALE` rather than
 * answer with too few rows. Returns how many rows of each field it indexed.
 */
export async function reindex(columns: EncryptedColumns, chosen: Field[], job: Job): Promise<Record<string, number>> {
  let control = await columns.controlCache.fresh()
  const header = await columns.index.state.header().catch((error: unknown) => {
    if (!hasCode(error, 'BAMBOO_INDEX_CORRUPT')) throw error
    return undefined
  })
  const searchable = (fields: Field[]): Field[] =>
    fields.filter((field) => field.strategy !== null && control.registration(field))
  // Chains cannot be erased one by one under two keys, or under a key that is not the rows'.
  const intact = header?.key.fingerprint === control.fingerprint && !header.previous
  const everything = !intact || chosen.length === columns.fields.length
  const fields = searchable(everything ? columns.fields : chosen)

  const interrupted = intact ? fields.filter((field) => isResumable(control, header, field)) : []
  const pending =
    everything && interrupted.length > 0 ? fields.filter((field) => staleness(header!, field.index)) : fields
  const fresh = pending.filter((field) => !interrupted.includes(field))
  if (fresh.length > 0 || interrupted.length === 0) await start(columns, fresh, everything && interrupted.length === 0)

  control = await columns.controlCache.fresh()
  await fence(columns, control.generation, job)
  const counts: Record<string, number> = {}
  for (const field of pending) {
    counts[field.label] = await (control.stage(field) === 'sealed' ? rebuild : rebuildPlaintext)(
      columns,
      control,
      field,
      job,
    )
    await declare(columns, [field], true)
    await amend(columns, [field], { rebuilding: null })
  }
  return counts
}

/** For a field in the middle of its backfill: plaintext carries no generation, so this starts over when resumed. */
async function rebuildPlaintext(
  columns: EncryptedColumns,
  control: ControlSnapshot,
  field: Field,
  job: Job,
): Promise<number> {
  if (!control.hasRefs(field)) return 0
  const selection = control.isIndexed(field) ? WITH_VALUE : WITH_REF
  const rewrite = indexing(columns, control, field, true)
  return rewriteEveryCell(columns, field, job, { phase: 'index', selection, rewrite, withRefs: true })
}
