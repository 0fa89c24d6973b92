import type { IndexService } from '../channel/protocol.js'
import type { ControlCache } from '../columns/control-snapshot.js'
import { engine } from '../compute/compute.js'
import type { Field } from '../fields/schema.js'
import type { Mode } from '../fields/spec.js'
import { staleness } from '../index/state/header.js'
import type { State } from '../index/state/state.js'
import type { Keyring } from '../keys/keyring.js'
import type { Stage } from '../sql/app/control.js'
import { queueLengths } from '../sql/app/queue.js'
import type { Sql } from '../sql/database.js'
import { isMaintenanceRunning } from '../sql/locks.js'
import { countRows } from '../sql/state/rows.js'
import type { RecordedProgress } from './steps/rotation-progress.js'

/** Whether a key rotation is under way, and how far it has come. */
export interface RotationStatus extends Omit<RecordedProgress, 'error'> {
  /** An `interrupted` rotation is safe to leave for a while; starting a rotation resumes it. */
  state: 'idle' | 'running' | 'interrupted'
  /** The epoch that new values are written under. */
  epoch: number
  /** Why it was interrupted. `null` also if its process died before it could record the reason. */
  error: RecordedProgress['error'] | null
}

/** The state of the keys, the index and each tagged field. */
export interface Status {
  /** The epoch of the key that new values are written under. */
  epoch: number
  /** The fingerprint of that key. */
  fingerprint: string
  /** The epochs in this instance's keyring. */
  keyring: number[]
  rotation: RotationStatus
  /** The number of entries in the EDB, of records in State, and of deleted values that wait to leave the index. */
  index: { entries: number; records: number; queued: number }
  /** A field's `index` is `stale` if it needs a reindex, and `null` if the field is not searchable. */
  fields: { name: string; mode: Mode; stage: Stage; index: 'ready' | 'stale' | null }[]
  /** Which build of the elliptic-curve arithmetic this process uses. */
  backend: 'native' | 'wasm'
}

interface RotationStatusDependencies {
  controlCache: ControlCache
  /** The database that holds State, and with it the lock that a running job takes. */
  stateDatabase: Sql
}

interface StatusDependencies extends RotationStatusDependencies {
  taggedFields: Field[]
  database: Sql
  keyring: Keyring
  state: State
  server: IndexService
}

/** Reports a rotation from the database alone, so it may be running in any process. */
export async function rotationStatus({
  controlCache,
  stateDatabase,
}: RotationStatusDependencies): Promise<RotationStatus> {
  const lockedBefore = await isMaintenanceRunning(stateDatabase)
  const { epoch, rotating, progress } = await controlCache.fresh()
  const none = { done: 0, total: null, secondsLeft: null, error: null }
  if (!rotating) return { state: 'idle', epoch, phase: epoch > 1 ? 'done' : 'none', ...none }

  const recorded = { phase: 'starting', ...none, ...(progress as RecordedProgress | null) }
  // Checking the lock before and after the read keeps a rotation that just began or ended from looking interrupted.
  const running = lockedBefore || (await isMaintenanceRunning(stateDatabase))
  if (running && !recorded.error) return { state: 'running', epoch, ...recorded }
  return { state: 'interrupted', epoch, ...recorded, secondsLeft: null }
}

/** Gathers what `prisma-bamboo status` shows. It changes nothing. */
export async function status(dependencies: StatusDependencies): Promise<Status> {
  const { taggedFields, database, stateDatabase, controlCache, keyring, state, server } = dependencies
  const control = await controlCache.fresh()
  const header = await state.header()
  await keyring.load()
  return {
    epoch: control.epoch,
    fingerprint: control.fingerprint,
    keyring: keyring.epochs(),
    rotation: await rotationStatus({ controlCache, stateDatabase }),
    index: {
      entries: (await server.status()).entries,
      records: await countRows(stateDatabase, {}),
      queued: [...(await queueLengths(database)).values()].reduce((total, count) => total + count, 0),
    },
    fields: taggedFields.map((field) => ({
      name: field.label,
      mode: field.mode,
      stage: control.registration(field)?.stage ?? 'plain',
      index: field.strategy === null ? null : header && !staleness(header, field.index) ? 'ready' : 'stale',
    })),
    backend: (await engine()).group.backend,
  }
}
