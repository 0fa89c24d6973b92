import { hasCode } from '../base/errors.js'
import type { Job, Progress } from '../index/upkeep/progress.js'
import { isMaintenanceRunning } from '../sql/locks.js'
import type { EncryptedColumns } from '../columns/encrypted-columns.js'
import { backfill } from './backfill.js'
import { decrypt } from './decrypt.js'
import { pruneKeys } from './prune.js'
import { fieldsNamed, releaseUntagged } from './steps/registry.js'
import { reindex } from './reindex.js'
import { rotate } from './rotate.js'
import { rotationStatus, status, type RotationStatus, type Status } from './status.js'
import { requireAllRowsVisible } from './steps/rewrite-column.js'
import { vacuum, type VacuumReport } from './vacuum.js'
import { verify, type VerifyReport } from './verify.js'

export interface JobOptions {
  onProgress?: (progress: Progress) => void
  /** Stops the job after its current batch. */
  signal?: AbortSignal
}

interface FieldJobOptions extends JobOptions {
  /** As `Model.field`. The default is all tagged fields. */
  fields?: string[]
}

/** `prisma.$bamboo`. Jobs run one at a time across all processes, beside live traffic, and resume when started again. */
export interface BambooAdmin {
  /** Replaces every key. Joins a rotation that is running, and resumes one that was interrupted. */
  rotateKeys(options?: JobOptions): Promise<{ epoch: number }>
  rotationStatus(): Promise<RotationStatus>
  status(): Promise<Status>
  /** Removes the old keys from the keyring, and returns their epochs. Backups from before the rotation need them. */
  pruneKeys(): Promise<number[]>
  /** Installs missing tables and triggers, and stops guarding empty columns that have lost their tag. */
  migrate(): Promise<void>
  /** Encrypts and indexes the existing rows of `migrating` fields. Returns the number of rows for each field. */
  backfill(options?: FieldJobOptions): Promise<Record<string, number>>
  verify(options?: JobOptions & { repair?: boolean }): Promise<VerifyReport>
  /** Removes what the index holds of deleted and replaced values. */
  vacuum(options?: JobOptions): Promise<VacuumReport>
  /** Rebuilds the index from the rows. Returns the number of rows for each field. */
  reindex(options?: FieldJobOptions): Promise<Record<string, number>>
  /** Turns fields back into plaintext. Returns the number of rows for each field. */
  decrypt(options?: FieldJobOptions): Promise<Record<string, number>>
  /** Does now what otherwise happens in the background after deletes. Returns the number of values. */
  drain(): Promise<number>
  /** Stops running jobs and closes the library's connections. `$disconnect()` does this too. */
  close(): Promise<void>
}

/** `open` is called for each use, and `close` must not need it to have been. */
export function adminOf(open: () => EncryptedColumns, close: () => Promise<void>): BambooAdmin {
  async function ready(): Promise<EncryptedColumns> {
    const columns = open()
    await columns.ready()
    return columns
  }

  async function exclusively<Result>(
    columns: EncryptedColumns,
    options: JobOptions,
    work: (job: Job) => Promise<Result>,
  ): Promise<Result> {
    const report = (progress: Progress): Promise<void> => Promise.resolve(options.onProgress?.(progress))
    if (options.onProgress && (await isMaintenanceRunning(columns.index.state.database))) {
      await report({ phase: 'waiting for another job', done: 0, total: null })
    }
    return columns.index.exclusively(async (signal) => {
      await requireAllRowsVisible(columns)
      return work({ signal, report })
    }, options.signal)
  }

  async function run<Result>(
    options: JobOptions,
    work: (columns: EncryptedColumns, job: Job) => Promise<Result>,
  ): Promise<Result> {
    const columns = await ready()
    return exclusively(columns, options, (job) => work(columns, job))
  }

  return {
    async rotateKeys(options = {}) {
      const columns = await ready()
      // Fixed before the wait for the lock, so that two calls at once make one rotation.
      const control = await columns.controlCache.fresh()
      const least = control.epoch + (control.rotating ? 0 : 1)
      return { epoch: await exclusively(columns, options, (job) => rotate(columns, least, job)) }
    },
    async reindex(options = {}) {
      const columns = open()
      // The tables may be gone, and State's header may be damaged.
      await columns.migrate().catch((error: unknown) => {
        if (!hasCode(error, 'BAMBOO_INDEX_CORRUPT')) throw error
      })
      return exclusively(columns, options, (job) => reindex(columns, fieldsNamed(columns, options.fields), job))
    },
    rotationStatus: async () => rotationStatus(await ready()),
    status: async () => status(await ready()),
    pruneKeys: () => run({}, pruneKeys),
    async migrate() {
      await open().migrate()
      await releaseUntagged(open())
    },
    backfill: (options = {}) =>
      run(options, (columns, job) => backfill(columns, fieldsNamed(columns, options.fields), job)),
    verify: (options = {}) => run(options, (columns, job) => verify(columns, options.repair ?? false, job)),
    vacuum: (options = {}) => run(options, vacuum),
    decrypt: (options = {}) =>
      run(options, (columns, job) => decrypt(columns, fieldsNamed(columns, options.fields), job)),
    async drain() {
      const columns = await ready()
      return columns.index.track((signal) => columns.drain.run({ signal }))
    },
    close,
  }
}
