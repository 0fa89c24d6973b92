/*
 * Reads on a standby. The index forgets a value once it has been replaced, while a standby that lags still has it in its
 * rows. So the index cannot answer for a standby, and these parts of a call use nothing but the standby's own rows.
 */
import { BambooError, hasCode } from '../../../src/base/errors.js'
import { silentLogger } from '../../../src/base/logger.js'
import { ControlSnapshot } from '../../../src/columns/control-snapshot.js'
import type { EncryptedColumns } from '../../../src/columns/encrypted-columns.js'
import type { StepRecorder } from '../../../src/columns/read/explain.js'
import { UniqueRefs } from '../../../src/columns/read/unique-refs.js'
import { NO_REF } from '../../../src/fields/envelope.js'
import type { Schema } from '../../../src/fields/schema.js'
import type { Plan } from '../arguments/plan.js'
import type { Engine } from '../internals.js'
import type { BatchMember } from './batch.js'
import { Call, type UniqueLookUps } from './call.js'

const REMEDY = 'On a read replica the index cannot be used. Send this call to the primary, as with `$primary()`.'

/** Has every field scanned, whatever its stage, because the standby may still be in an earlier one. */
class ScansOnly extends ControlSnapshot {
  override isIndexed(): boolean {
    return false
  }

  override holdsOnlyPlaintext(): boolean {
    return false
  }
}

/** The searches for unique values, by client or transaction. Calls that are made together share one scan. */
const scans = new WeakMap<object, UniqueRefs>()

function lookUpsInRows({ queryTools }: EncryptedColumns, engine: Engine, beginStep: StepRecorder): UniqueLookUps {
  const key = engine.transaction ?? engine.origin
  const uniqueRefs = scans.get(key) ?? new UniqueRefs({ ...queryTools, database: engine.sql, logger: silentLogger })
  scans.set(key, uniqueRefs)
  const refOf = async ({ field, value }: Plan['selectors'][number]['parts'][number]): Promise<string> => {
    const endStep = beginStep()
    const refusal = new BambooError(
      'BAMBOO_QUERY_UNSUPPORTED',
      `The rows of ${field.label} cannot be searched for a unique value: they are more than maxScanRows, under row-level ` +
        `security, or not yet backfilled. ${REMEDY}`,
    )
    const { refs, rows } = await uniqueRefs.inRows(field, [value], refusal)
    endStep({ kind: 'scan', field: field.label, rows, entries: 0 })
    return refs.get(value) ?? NO_REF
  }
  return {
    async select(_, selectors) {
      await Promise.all(selectors.map(async (selector) => selector.fill(await Promise.all(selector.parts.map(refOf)))))
    },
    assignMissingRefs: () => Promise.resolve(),
  }
}

/** Makes a read that filters, sorts or groups a tagged field. */
export async function readOnStandby(
  columns: EncryptedColumns,
  schema: Schema,
  engine: Engine,
  plan: Plan,
  member: BatchMember | undefined,
  beginStep: StepRecorder,
): Promise<unknown> {
  const control = await columns.controlCache.current()
  const { epoch, fingerprint, generation, rotating, progress, landmarks, registrations: fields } = control
  const scansOnly = new ScansOnly({ epoch, fingerprint, generation, rotating, progress, landmarks, fields })
  const current = (): Promise<ControlSnapshot> => Promise.resolve(scansOnly)
  const { sealer, opener, queryTools, catalog } = columns
  const parts = { sealer, opener, queryTools, catalog, controlCache: { current, fresh: current } }
  try {
    return await new Call(
      parts,
      schema,
      engine,
      plan,
      member,
      beginStep,
      lookUpsInRows(columns, engine, beginStep),
    ).run()
  } catch (error) {
    if (!hasCode(error, 'BAMBOO_LIMIT_EXCEEDED')) throw error
    throw new BambooError('BAMBOO_LIMIT_EXCEEDED', `${(error as Error).message} ${REMEDY}`)
  }
}
