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
export async function clearRefs(vault: EncryptedColumns, field: Field, job: Job): Promise<void> {
  const rewrite: Rewrite = (elements) => Promise.resolve(elements)
  await rewriteColumn(vault, field, job, { phase: 'clear refs', selection: WITH_REF, rewrite, withRefs: false })
}

/** Those of these fields that do not yet hold and take only envelopes. */
export async function unfinished(vault: EncryptedColumns, era: ControlSnapshot, fields: Field[]): Promise<Field[]> {
  const result: Field[] = []
  for (const field of fields) {
    const { guard, legacy } = era.registration(field) ?? {}
    const guarded = guard === 'envelope' && !legacy
    if (!guarded || (await sampleCell(vault.database, field.column, WITHOUT_ENVELOPE))) result.push(field)
  }
  return result
}

/** Plaintext that only looks like an envelope would be passed over as done. This fails on it, and names its row. */
async function openEnvelopes(vault: EncryptedColumns, field: Field): Promise<void> {
  for await (const cells of pagesOfCells(vault.database, field.column, WITH_ENVELOPE))
    await openCells(vault, field, cells)
}

/**
 * Encrypts existing rows in two passes. The first indexes the plaintext where it lies; filters move to the index only
 * when that is complete; the second replaces the plaintext and keeps the refs. So at every moment one of the column
 * and the index answers for all rows, and one of the two unique constraints covers them all.
 *
 * Returns how many rows of each field it encrypted.
 */
export async function backfill(vault: EncryptedColumns, chosen: Field[], job: Job): Promise<Record<string, number>> {
  await vault.migrate()
  let era = await vault.eras.fresh()
  const fields = await unfinished(vault, era, chosen)
  if (fields.length === 0) return {}
  await requireIndexed(vault, era, fields)
  const at = (stage: Stage): Field[] => fields.filter((field) => era.stage(field) === stage)

  for (const field of at('plain')) {
    await openEnvelopes(vault, field)
    await clearRefs(vault, field, job)
  }
  era = await amend(vault, at('plain'), { stage: 'indexing' })
  if (at('indexing').length > 0) {
    await grace(vault, job)
    era = await amend(vault, at('indexing'), { guard: 'ref' })
    for (const field of at('indexing').filter(({ strategy }) => strategy !== null)) {
      const rewrite = indexing(vault, era, field)
      await rewriteColumn(vault, field, job, { phase: 'index', selection: WITHOUT_REF, rewrite, withRefs: true })
    }
    await outlastReaders(vault, job)
    era = await amend(vault, at('indexing'), { stage: 'indexed' })
  }
  if (at('indexed').length > 0) {
    await grace(vault, job)
    era = await amend(vault, at('indexed'), { stage: 'sealed' })
  }
  await grace(vault, job)
  era = await amend(vault, fields, { guard: 'envelope' })

  const counts: Record<string, number> = {}
  for (const field of fields) {
    const seal = sealing(vault, era, field)
    const { count } = await rewriteColumn(vault, field, job, {
      phase: 'encrypt',
      selection: WITHOUT_ENVELOPE,
      // A row has no ref only if it was put there with the trigger off.
      rewrite: async (elements) =>
        seal(
          era.hasRefs(field) && elements.some(({ ref }) => ref === null)
            ? await indexed(vault, era, field, elements)
            : elements,
        ),
      withRefs: era.hasRefs(field),
    })
    counts[field.label] = count
    await analyze(vault.database, field.column)
  }
  await amend(vault, fields, { legacy: false })
  return counts
}
