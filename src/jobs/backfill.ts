import type { Job } from '../index/upkeep/progress.js'
import type { Field } from '../fields/schema.js'
import {
  analyze,
  pagesOfCells,
  sampleCell,
  WITH_ENVELOPE,
  WITH_REF,
  WITHOUT_ENVELOPE,
  WITHOUT_REF,
} from '../sql/app/cells.js'
import type { Stage } from '../sql/app/control.js'
import type { ControlSnapshot } from '../columns/control-snapshot.js'
import type { EncryptedColumns } from '../columns/encrypted-columns.js'
import { grace, outlastReaders } from './steps/fence.js'
import { amend, requireIndexed } from './steps/registry.js'
import { indexed, indexing, sealing } from './steps/rewrites.js'
import { openCells, rewriteColumn, type Rewrite } from './steps/rewrite-column.js'

/** Empties a ref column that nothing maintains. */
export async function clearRefs(columns: EncryptedColumns, field: Field, job: Job): Promise<void> {
  const rewrite: Rewrite = (elements) => Promise.resolve(elements)
  await rewriteColumn(columns, field, job, { phase: 'clear refs', selection: WITH_REF, rewrite, withRefs: false })
}

/** Those of these fields that do not yet hold and take only envelopes. */
export async function unfinished(
  columns: EncryptedColumns,
  control: ControlSnapshot,
  fields: Field[],
): Promise<Field[]> {
  const result: Field[] = []
  for (const field of fields) {
    const { guard, legacy } = control.registration(field) ?? {}
    const guarded = guard === 'envelope' && !legacy
    if (!guarded || (await sampleCell(columns.database, field.column, WITHOUT_ENVELOPE))) result.push(field)
  }
  return result
}

/** Plaintext that only looks like an envelope would be passed over as done. This fails on it, and names its row. */
async function openEnvelopes(columns: EncryptedColumns, field: Field): Promise<void> {
  for await (const cells of pagesOfCells(columns.database, field.column, WITH_ENVELOPE))
    await openCells(columns, field, cells)
}

/**
 * Encrypts existing rows in two passes. The first indexes the plaintext where it lies; filters move to the index only
 * when that is complete; the second replaces the plaintext and keeps the refs. So at every moment one of the column
 * and the index answers for all rows, and one of the two unique constraints covers them all.
 *
 * Returns how many rows of each field it encrypted.
 */
export async function backfill(columns: EncryptedColumns, chosen: Field[], job: Job): Promise<Record<string, number>> {
  await columns.migrate()
  let control = await columns.controlCache.fresh()
  const fields = await unfinished(columns, control, chosen)
  if (fields.length === 0) return {}
  await requireIndexed(columns, control, fields)
  const at = (stage: Stage): Field[] => fields.filter((field) => control.stage(field) === stage)

  for (const field of at('plain')) {
    await openEnvelopes(columns, field)
    await clearRefs(columns, field, job)
  }
  control = await amend(columns, at('plain'), { stage: 'indexing' })
  if (at('indexing').length > 0) {
    await grace(columns, job)
    control = await amend(columns, at('indexing'), { guard: 'ref' })
    for (const field of at('indexing').filter(({ strategy }) => strategy !== null)) {
      const rewrite = indexing(columns, control, field)
      await rewriteColumn(columns, field, job, { phase: 'index', selection: WITHOUT_REF, rewrite, withRefs: true })
    }
    await outlastReaders(columns, job)
    control = await amend(columns, at('indexing'), { stage: 'indexed' })
  }
  if (at('indexed').length > 0) {
    await grace(columns, job)
    control = await amend(columns, at('indexed'), { stage: 'sealed' })
  }
  await grace(columns, job)
  control = await amend(columns, fields, { guard: 'envelope' })

  const counts: Record<string, number> = {}
  for (const field of fields) {
    const seal = sealing(columns, control, field)
    const { count } = await rewriteColumn(columns, field, job, {
      phase: 'encrypt',
      selection: WITHOUT_ENVELOPE,
      // A row has no ref only if it was put there with the trigger off.
      rewrite: async (elements) =>
        seal(
          control.hasRefs(field) && elements.some(({ ref }) => ref === null)
            ? await indexed(columns, control, field, elements)
            : elements,
        ),
      withRefs: control.hasRefs(field),
    })
    counts[field.label] = count
    await analyze(columns.database, field.column)
  }
  await amend(columns, fields, { legacy: false })
  return counts
}
