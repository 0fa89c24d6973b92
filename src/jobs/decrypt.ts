import { BambooError } from '../base/errors.js'
import type { Job } from '../index/upkeep/progress.js'
import type { Field } from '../fields/schema.js'
import { replaceCells, WITH_ENVELOPE, type Replacement } from '../sql/app/cells.js'
import { nextGeneration, unregister, type Stage } from '../sql/app/control.js'
import { editRegistry } from '../columns/setup/install.js'
import { looksEncrypted } from '../columns/write/sealer.js'
import type { EncryptedColumns } from '../columns/encrypted-columns.js'
import { clearRefs } from './backfill.js'
import { fence, grace, outlastReaders } from './steps/fence.js'
import { amend, requireNoRotation } from './steps/registry.js'
import { rewriteColumn } from './steps/rewrite-column.js'

function decryptValues(
  columns: EncryptedColumns,
  field: Field,
  withRefs: boolean,
  job: Job,
): ReturnType<typeof rewriteColumn> {
  return rewriteColumn(columns, field, job, {
    phase: 'decrypt',
    selection: WITH_ENVELOPE,
    rewrite: (elements) => Promise.resolve(elements.map(({ value, ref }) => ({ stored: value, ref }))),
    withRefs,
    // A second run would take such a value for ciphertext, so it is written with the step after which there is none.
    holdBack: ({ values }) => values.some((value) => looksEncrypted(value!)),
  })
}

async function dropIndex({ index, fields: all }: EncryptedColumns, fields: Field[]): Promise<void> {
  const { header } = await index.state.refresh()
  const kept = Object.keys(header.fields).filter((name) => !fields.some(({ identity }) => identity === name))
  if (kept.length === 0 && fields.length === all.length) {
    await index.reset(await index.keyring.require(header.key.epoch, header.key.fingerprint), {})
    return
  }
  await index.state.declare(Object.fromEntries(fields.map(({ identity }) => [identity, undefined])))
  for (const { identity } of fields) await index.compactor.clear(identity)
}

/**
 * Backfill backwards: leaves plaintext, empty ref columns, no trigger and no index. Instances whose tags say
 * `migrating` work throughout; others refuse these fields from the first step on. Returns rows decrypted per field.
 */
export async function decrypt(columns: EncryptedColumns, chosen: Field[], job: Job): Promise<Record<string, number>> {
  await requireNoRotation(columns)
  let control = await columns.controlCache.fresh()
  const fields = chosen.filter((field) => control.registration(field))
  const at = (stage: Stage): Field[] => fields.filter((field) => control.registration(field)?.stage === stage)
  const legacy = fields.find((field) => control.registration(field)?.legacy)
  if (legacy) {
    throw new BambooError(
      'BAMBOO_VALUE_NOT_ENCRYPTED',
      `${legacy.label} may still hold values of prisma-field-encryption. Run \`prisma-bamboo backfill\` first.`,
    )
  }

  control = await amend(columns, [...at('sealed'), ...at('indexed')], { stage: 'indexed', guard: 'decrypt' })
  await fence(columns, await nextGeneration(columns.database), job)
  const counts: Record<string, number> = {}
  for (const field of at('indexed')) {
    const { count, held } = await decryptValues(columns, field, field.strategy !== null, job)
    counts[field.label] = count + held.length
  }
  await outlastReaders(columns, job)
  control = await amend(columns, [...at('indexed'), ...at('indexing')], { stage: 'indexing', guard: 'none' })
  await grace(columns, job)
  await amend(columns, fields, { stage: 'plain' })
  await grace(columns, job)

  const last = new Map<Field, Replacement[]>()
  for (const field of fields) {
    await clearRefs(columns, field, job)
    last.set(field, (await decryptValues(columns, field, false, job)).held)
  }
  await editRegistry(columns.database, async (sql) => {
    for (const [field, held] of last) {
      if (held.length > 0 && (await replaceCells(sql, field.column, held)) < held.length) {
        throw new BambooError('BAMBOO_DATABASE_BUSY', `A row of ${field.label} is in use. Run the command again.`)
      }
      await unregister(sql, field.identity)
    }
  })
  await dropIndex(columns, chosen)
  return counts
}
