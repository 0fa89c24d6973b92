import { BambooError, messageOf } from '../base/errors.js'
import type { Job, Progress } from '../index/upkeep/progress.js'
import { rotateIndex } from '../index/upkeep/rotate.js'
import { underOtherEpoch } from '../sql/app/cells.js'
import { beginRotation, finishRotation, recordRotation } from '../sql/app/control.js'
import { discardOtherEpochs } from '../sql/app/queue.js'
import type { ControlSnapshot } from '../columns/control-snapshot.js'
import type { EncryptedColumns } from '../columns/encrypted-columns.js'
import { fence } from './steps/fence.js'
import { requireIndexed, requireKnownFields } from './steps/registry.js'
import { isSealed, sealing } from './steps/rewrites.js'
import { rewriteColumn } from './steps/rewrite-column.js'

const RECORD_EVERY_MS = 250
/** How long the last drain may wait for readers. What it leaves is discarded, and its entries wait for vacuum. */
const DRAIN_MS = 10_000

/** What `bamboo.control.progress` holds. */
export interface RecordedProgress extends Progress {
  /** Of the current phase, at its rate so far. */
  secondsLeft: number | null
  error?: { code: string; message: string }
}

export function failureOf(error: unknown): { code: string; message: string } {
  return { code: error instanceof BambooError ? error.code : 'BAMBOO_INTERRUPTED', message: messageOf(error) }
}

/** Passes progress on, and also stores it, so that any instance can report it. */
function recording(
  { database }: EncryptedColumns,
  epoch: number,
  job: Job,
): Job & { fail(error: unknown): Promise<void> } {
  let latest: RecordedProgress = { phase: 'starting', done: 0, total: null, secondsLeft: null }
  let phaseBegan = 0
  let recorded = 0
  return {
    signal: job.signal,
    async report(progress) {
      const { phase, done, total } = progress
      const now = performance.now()
      if (phase !== latest.phase) phaseBegan = now
      const secondsLeft =
        total === null || done === 0 ? null : Math.ceil((((now - phaseBegan) / done) * (total - done)) / 1000)
      latest = { ...progress, secondsLeft }
      if (now === phaseBegan || now - recorded >= RECORD_EVERY_MS) {
        recorded = now
        await recordRotation(database, epoch, latest)
      }
      await job.report(progress)
    },
    async fail(error) {
      const failed = { ...latest, secondsLeft: null, error: failureOf(error) }
      await recordRotation(database, epoch, failed).catch(() => undefined)
    },
  }
}

/** Whatever could stop the rotation half-way is tried first. Then the new key is stored, and only then used. */
async function begin(columns: EncryptedColumns, control: ControlSnapshot): Promise<ControlSnapshot> {
  const { keyring, server } = columns.index
  await requireIndexed(columns, control, columns.fields)
  await requireKnownFields(columns, control)
  if (control.rotating) return control

  await server.status()
  const next = await keyring.successor(await keyring.require(control.epoch, control.fingerprint))
  await beginRotation(columns.database, next.epoch, next.fingerprint)
  return columns.controlCache.fresh()
}

async function resealValues(columns: EncryptedColumns, control: ControlSnapshot, job: Job): Promise<void> {
  for (const field of columns.fields) {
    await rewriteColumn(columns, field, job, {
      phase: 'values',
      selection: underOtherEpoch(control.epoch),
      rewrite: sealing(columns, control, field, isSealed),
      withRefs: field.strategy !== null,
    })
  }
}

async function emptyQueue(columns: EncryptedColumns, epoch: number, job: Job): Promise<void> {
  await job.report({ phase: 'queue', done: 0, total: null })
  const wait = AbortSignal.timeout(DRAIN_MS)
  await columns.drain.run({ signal: AbortSignal.any([job.signal, wait]) }).catch((error: unknown) => {
    if (!wait.aborted) throw error
  })
  await discardOtherEpochs(columns.database, epoch)
}

/** Moves the index and every value to the next key, or finishes doing so. Each step can be repeated. */
async function rotateOnce(columns: EncryptedColumns, control: ControlSnapshot, given: Job): Promise<void> {
  const epoch = control.epoch + (control.rotating ? 0 : 1)
  const job = recording(columns, epoch, given)
  try {
    control = await begin(columns, control)
    const began = performance.now()
    await job.report({ phase: 'index', done: 0, total: null })
    await rotateIndex(columns.index.state, columns.index.server, control, job)
    await fence(columns, control.generation, job, began)
    await resealValues(columns, control, job)
    await emptyQueue(columns, epoch, job)
    await finishRotation(columns.database, epoch)
  } catch (error) {
    await job.fail(error)
    throw error
  }
}

/**
 * Rotates until the active key is of epoch `least` or later, unless another caller has, and returns its epoch. After a
 * restore the keyring is ahead of the rows, and its keys in between are retired ones, so it goes on to the newest.
 */
export async function rotate(columns: EncryptedColumns, least: number, job: Job): Promise<number> {
  for (let target = least; ; target = columns.index.keyring.newest().epoch) {
    const control = await columns.controlCache.fresh()
    const { epoch, rotating } = control
    if (epoch > target || (epoch === target && !rotating)) return epoch
    await rotateOnce(columns, control, job)
  }
}
