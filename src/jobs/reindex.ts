import { hasCode } from '../base/errors.js'
import type { ControlCache, ControlSnapshot } from '../columns/control-snapshot.js'
import type { FieldRegistry } from '../columns/setup/field-registry.js'
import type { ValueSealer } from '../columns/write/sealer.js'
import type { Field } from '../fields/schema.js'
import { staleness, type KeyName, type StateHeader } from '../index/state/header.js'
import type { State } from '../index/state/state.js'
import type { Compactor } from '../index/upkeep/compactor.js'
import type { Job } from '../index/upkeep/progress.js'
import { beforeGeneration, either, highestGeneration, WITH_REF, WITH_VALUE, WITHOUT_REF } from '../sql/app/cells.js'
import { nextGeneration } from '../sql/app/control.js'
import type { Sql } from '../sql/database.js'
import type { ColumnRewriter } from './steps/column-rewriter.js'
import type { Fence } from './steps/fence.js'
import { requireKnownFields } from './steps/preconditions.js'
import { indexingRewrite, indexValues, sealingRewrite } from './steps/value-rewrites.js'

/** What it takes to empty an index. */
interface ClearDependencies {
  taggedFields: Field[]
  database: Sql
  registry: FieldRegistry
  state: State
  compactor: Compactor
  resetIndex: (key: KeyName, fields: StateHeader['fields']) => Promise<void>
}

interface ReindexDependencies extends ClearDependencies {
  controlCache: ControlCache
  sealer: ValueSealer
  rewriter: ColumnRewriter
  fence: Fence
}

/**
 * Rebuilds the index from the rows. Until a field is done, its filters scan, and look-ups by a unique value fail
 * with `BAMBOO_INDEX_STALE`. Returns how many rows of each field it indexed.
 */
export async function reindex(
  dependencies: ReindexDependencies,
  chosen: Field[],
  job: Job,
): Promise<Record<string, number>> {
  const { taggedFields, controlCache, registry, state, sealer, rewriter, fence } = dependencies
  let control = await controlCache.fresh()
  const header = await state.header().catch((error: unknown) => {
    if (!hasCode(error, 'BAMBOO_INDEX_CORRUPT')) throw error
    return undefined
  })
  // One field's entries can be erased alone only if the whole index is under the key that the rows use.
  const intact = header?.key.fingerprint === control.fingerprint && !header.previous
  const wholeIndex = !intact || chosen.length === taggedFields.length
  const fields = (wholeIndex ? taggedFields : chosen).filter(
    (field) => field.strategy !== null && control.registration(field),
  )

  const interrupted = intact ? fields.filter((field) => isResumable(control, header, field)) : []
  const resuming = interrupted.length > 0
  const pending = wholeIndex && resuming ? fields.filter((field) => staleness(header!, field.index)) : fields
  const notBegun = pending.filter((field) => !interrupted.includes(field))
  if (notBegun.length > 0 || !resuming) await clearIndex(dependencies, notBegun, wholeIndex && !resuming)

  control = await controlCache.fresh()
  await fence.refuseWritesBefore(control.generation, job)
  const counts: Record<string, number> = {}
  for (const field of pending) {
    const rebuild = control.stage(field) === 'sealed' ? rebuildFromEnvelopes : rebuildFromPlaintext
    counts[field.label] = await rebuild(rewriter, sealer, control, field, job)
    await state.declare(headerEntries([field], { complete: true }))
    await registry.update([field], { rebuilding: null })
  }
  return counts
}

function headerEntries(fields: Field[], { complete }: { complete: boolean }): StateHeader['fields'] {
  return Object.fromEntries(fields.map(({ index }) => [index.name, { rule: index.rule, complete }]))
}

/** Whether an interrupted reindex has already emptied the field's index, and nothing has been lost since. */
function isResumable(control: ControlSnapshot, header: StateHeader | undefined, field: Field): boolean {
  const built = header?.fields[field.index.name]
  return (
    built?.rule === field.index.rule && !built.complete && (control.registration(field)?.rebuilding ?? null) !== null
  )
}

/**
 * Empties the index of these fields, or with `wholeIndex` all of State and the EDB. Then starts a new generation and
 * records it as `rebuilding`: from here on, a value of that generation or a later one is known to be in the index.
 */
async function clearIndex(
  { taggedFields, database, registry, state, compactor, resetIndex }: ClearDependencies,
  fields: Field[],
  wholeIndex: boolean,
): Promise<void> {
  const control = await registry.update(fields, { rebuilding: null })
  const incomplete = headerEntries(fields, { complete: false })
  if (wholeIndex) {
    await requireKnownFields(database, control, taggedFields)
    await resetIndex(control, incomplete)
  } else {
    await state.declare(incomplete)
    for (const { index } of fields) await compactor.clear(index.name)
  }
  // If `bamboo.control` was lost or restored from a backup, rows may carry later generations than it does.
  let highest = 0
  for (const { column } of fields) highest = Math.max(highest, await highestGeneration(database, column))
  await registry.update(fields, { rebuilding: await nextGeneration(database, highest) })
}

/**
 * Indexes each value and encrypts it again. The new envelope's generation marks the row as done, and the envelope takes
 * a new ref if a changed tag calls for one.
 */
async function rebuildFromEnvelopes(
  rewriter: ColumnRewriter,
  sealer: ValueSealer,
  control: ControlSnapshot,
  field: Field,
  job: Job,
): Promise<number> {
  const generation = control.registration(field)!.rebuilding!
  const seal = sealingRewrite(sealer, control, field)
  const { count } = await rewriter.rewriteColumn(field, job, {
    phase: 'index',
    where: either(beforeGeneration(generation), WITHOUT_REF),
    rewrite: async (values) => seal(await indexValues(sealer, control, field, values, { rebuilding: true })),
    withRefs: true,
  })
  return count
}

/** For a field in the middle of its backfill. Plaintext has no generation to mark it as done, so this cannot resume. */
async function rebuildFromPlaintext(
  rewriter: ColumnRewriter,
  sealer: ValueSealer,
  control: ControlSnapshot,
  field: Field,
  job: Job,
): Promise<number> {
  if (!control.hasRefs(field)) return 0
  const where = control.isIndexed(field) ? WITH_VALUE : WITH_REF
  const rewrite = indexingRewrite(sealer, control, field, { rebuilding: true })
  return rewriter.rewriteEveryCell(field, job, { phase: 'index', where, rewrite, withRefs: true })
}
