import { staleness } from '../index/state/header.js'
import type { Mode } from '../fields/spec.js'
import { engine } from '../compute/compute.js'
import type { Stage } from '../sql/app/control.js'
import { isMaintenanceRunning } from '../sql/locks.js'
import { queueLengths } from '../sql/app/queue.js'
import { countRows } from '../sql/state/rows.js'
import type { EncryptedColumns } from '../columns/encrypted-columns.js'
import type { RecordedProgress } from './rotate.js'

export interface RotationStatus extends Omit<RecordedProgress, 'error'> {
  /** An `interrupted` rotation is safe to leave for a while; starting a rotation resumes it. */
  state: 'idle' | 'running' | 'interrupted'
  /** The epoch that new values are written under. */
  epoch: number
  /** Why it was interrupted, if the process lived to say. */
  error: RecordedProgress['error'] | null
}

export interface Status {
  epoch: number
  fingerprint: string
  /** The epochs in this instance's keyring. */
  keyring: number[]
  rotation: RotationStatus
  index: { entries: number; records: number; queued: number }
  fields: { name: string; mode: Mode; stage: Stage; index: 'ready' | 'stale' | null }[]
  backend: 'native' | 'wasm'
}

export async function rotationStatus(columns: EncryptedColumns): Promise<RotationStatus> {
  const locked = await isMaintenanceRunning(columns.index.state.database)
  const { epoch, rotating, progress } = await columns.controlCache.fresh()
  const none = { done: 0, total: null, secondsLeft: null, error: null }
  if (!rotating) return { state: 'idle', epoch, phase: epoch > 1 ? 'done' : 'none', ...none }

  const recorded = { phase: 'starting', ...none, ...(progress as RecordedProgress | null) }
  // Asked before and after, so that a rotation that began or ended in between does not look abandoned.
  const running = locked || (await isMaintenanceRunning(columns.index.state.database))
  if (running && !recorded.error) return { state: 'running', epoch, ...recorded }
  return { state: 'interrupted', epoch, ...recorded, secondsLeft: null }
}

export async function status(columns: EncryptedColumns): Promise<Status> {
  const { keyring, server, state } = columns.index
  const control = await columns.controlCache.fresh()
  const header = await state.header()
  await keyring.load()
  return {
    epoch: control.epoch,
    fingerprint: control.fingerprint,
    keyring: keyring.epochs(),
    rotation: await rotationStatus(columns),
    index: {
      entries: (await server.status()).entries,
      records: await countRows(state.database, {}),
      queued: [...(await queueLengths(columns.database)).values()].reduce((total, count) => total + count, 0),
    },
    fields: columns.fields.map((field) => ({
      name: field.label,
      mode: field.mode,
      stage: control.registration(field)?.stage ?? 'plain',
      index: field.strategy === null ? null : header && !staleness(header, field.index) ? 'ready' : 'stale',
    })),
    backend: (await engine()).group.backend,
  }
}
