import { setTimeout } from 'node:timers/promises'
import { BambooError } from '../base/errors.js'
import { patiently } from '../base/patience.js'
import { IDLE_TOO_LONG } from './connection/failures.js'
import { sqlState, type Database, type Sql } from './database.js'
import { IS_LEASED, withLease } from './lease.js'

/** Advisory locks are (NAMESPACE, n). The number spells "bamb". */
const NAMESPACE = 0x62616d62
const SCHEMA_LOCK = 1
const MAINTENANCE_LOCK = 2

const LOCK_TIMEOUT_MS = 500
const LOCK_PATIENCE_MS = 30_000
/** A lock was not granted in time, there was a deadlock, or the process fell silent while it held the locks. */
const WORTH_REPEATING = ['55P03', '40P01', IDLE_TOO_LONG]

const BRIEF_WAIT = `SET LOCAL lock_timeout = ${LOCK_TIMEOUT_MS}`
/**
 * Sets a longer lock timeout if autovacuum is running, because autovacuum yields only to a lock request that has waited
 * for `deadlock_timeout`. Its workers are recognised by having no user.
 */
const OUTLAST_AUTOVACUUM = `
  SELECT set_config('lock_timeout', (${LOCK_TIMEOUT_MS} + coalesce(max(least(setting::integer, 10000)), 0))::text, true)
  FROM pg_settings WHERE name = 'deadlock_timeout'
    AND EXISTS (SELECT FROM pg_stat_activity WHERE datname = current_database() AND usesysid IS NULL)`

/**
 * Runs a transaction that locks tables. While it waits for a lock, the app's statements queue up behind it. It
 * therefore waits only briefly, lets them pass and tries again, for up to 30 seconds in all.
 */
export async function withTableLocks<Result>(database: Database, work: (sql: Sql) => Promise<Result>): Promise<Result> {
  const deadline = performance.now() + LOCK_PATIENCE_MS
  for (let attempt = 1; ; attempt++) {
    try {
      const locking = async (sql: Sql): Promise<Result> => {
        await sql.query(attempt % 2 === 1 ? BRIEF_WAIT : OUTLAST_AUTOVACUUM)
        return work(sql)
      }
      return await patiently(() => database.transaction(locking, { idleMs: database.briefIdleMs }))
    } catch (cause) {
      if (!WORTH_REPEATING.includes(sqlState(cause) ?? '')) throw cause
      if (performance.now() > deadline) {
        throw new BambooError(
          'BAMBOO_DATABASE_BUSY',
          `A table stayed locked for ${LOCK_PATIENCE_MS / 1000} s. End the transaction that holds it and try again.`,
          { cause },
        )
      }
      await setTimeout(LOCK_TIMEOUT_MS)
    }
  }
}

/** Like `withTableLocks`, but also lets only one change of the schema run at a time in each database. */
export function withSchemaLock<Result>(database: Database, work: (sql: Sql) => Promise<Result>): Promise<Result> {
  return withTableLocks(database, async (sql) => {
    await sql.query(`SELECT pg_advisory_xact_lock(${NAMESPACE}, ${SCHEMA_LOCK})`)
    return work(sql)
  })
}

/**
 * Waits until no other maintenance job is running, then runs `work`. The advisory lock is held by an idle transaction,
 * so it works through PgBouncer, does not hold back VACUUM, and is released if the process dies or is cut off. `work`
 * runs patiently, and its signal fires if the lock is lost. Only `signal` ends the wait, since a job may take days.
 */
export async function withMaintenanceLock<Result>(
  database: Database,
  signal: AbortSignal,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const run = async (lost: AbortSignal): Promise<{ result: Result }> => {
    const stop = AbortSignal.any([signal, lost])
    return { result: await patiently(() => work(stop), stop) }
  }
  const runIfFree = async (sql: Sql, lost: AbortSignal): Promise<{ result: Result } | null> => {
    await sql.query(`SELECT set_config(name, '0', true) FROM pg_settings WHERE name = 'transaction_timeout'`)
    const [lock] = await sql.query<{ taken: boolean }>(
      `SELECT pg_try_advisory_xact_lock(${NAMESPACE}, ${MAINTENANCE_LOCK}) AS taken`,
    )
    return lock?.taken ? run(lost) : null
  }
  for (;;) {
    signal.throwIfAborted()
    const done = await patiently(
      async () => ((await database.isPglite()) ? withLease(database, run) : database.transaction(runIfFree)),
      signal,
    )
    if (done) return done.result
    await setTimeout(200)
  }
}

export async function isMaintenanceRunning(sql: Sql): Promise<boolean> {
  const holders = await sql.query(
    `SELECT FROM pg_locks
     WHERE locktype = 'advisory' AND classid = ${NAMESPACE} AND objid = ${MAINTENANCE_LOCK} AND objsubid = 2 AND granted
       AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
     UNION ALL SELECT WHERE ${IS_LEASED}`,
  )
  return holders.length > 0
}
