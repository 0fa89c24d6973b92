/* Waiting for other people's transactions, as CREATE INDEX CONCURRENTLY does: list them once, then watch them end. */
import type { Sql } from '../database.js'

/** Virtual transaction ids, which are never used twice. */
export type TransactionIds = string[]

/** A transaction that a job is waiting for. */
export interface OpenTransaction {
  /** Its server process, for `pg_terminate_backend`. `null` if it is prepared for two-phase commit. */
  pid: number | null
  /** The time since it began, or since it was prepared. `null` if our role may not see that of other roles. */
  ageSeconds: number | null
  /** Its `application_name`, which the client chose. `null` if it has none. */
  application: string | null
  /** If it is prepared, its name for `COMMIT PREPARED` and `ROLLBACK PREPARED`. */
  preparedAs: string | null
}

/** The rows of `pg_locks`, less the predicate locks, which outlive their transaction. */
const LOCKS = `(SELECT * FROM pg_locks WHERE mode <> 'SIReadLock')`
const IN_THIS_DATABASE = `database = (SELECT oid FROM pg_database WHERE datname = current_database())`
/** The lock that the trigger leaves on a transaction that has stored a tagged value. */
const ON_FLOOR = `relation = 'bamboo.floor'::regclass AND ${IN_THIS_DATABASE}`

async function list(sql: Sql, text: string, values?: unknown[]): Promise<TransactionIds> {
  return (await sql.query<{ id: string }>(text, values)).map(({ id }) => id)
}

/** The open transactions that have stored a tagged value. */
export function valueWriters(sql: Sql): Promise<TransactionIds> {
  return list(sql, `SELECT DISTINCT virtualtransaction AS id FROM ${LOCKS} locks WHERE ${ON_FLOOR}`)
}

/**
 * The open transactions that hold a write lock on one of these tables or on a partition of one, or are waiting for
 * such a lock. With `onlyPrepared`, those of them that are prepared for two-phase commit.
 */
export function tableWriters(sql: Sql, relations: string[], { onlyPrepared = false } = {}): Promise<TransactionIds> {
  // pg_partition_tree would lock the partitions, and so queue up behind a migration.
  return list(
    sql,
    `WITH RECURSIVE tables (oid) AS (
       SELECT to_regclass(name)::oid FROM unnest($1::text[]) AS name
       UNION SELECT inhrelid FROM pg_inherits JOIN tables ON inhparent = tables.oid
     )
     SELECT DISTINCT virtualtransaction AS id FROM pg_locks
     WHERE locktype = 'relation' AND relation IN (TABLE tables) AND ${IN_THIS_DATABASE} AND (pid IS NULL OR NOT $2)
       AND mode IN ('RowExclusiveLock', 'ShareRowExclusiveLock', 'ExclusiveLock', 'AccessExclusiveLock')
       AND pid IS DISTINCT FROM pg_backend_pid()`,
    [relations, onlyPrepared],
  )
}

/**
 * Makes the trigger refuse envelopes of earlier generations, and returns the open transactions that may already have
 * written one. The oldest accepted generation is kept in the sequence `bamboo.floor`, because every transaction sees a
 * sequence's newest value whatever its isolation level, and `pg_locks` shows who has read it.
 */
export async function raiseFloor(sql: Sql, generation: number): Promise<TransactionIds> {
  // The job goes on to change State and the EDB, which may be on other servers. A crash must not keep those changes
  // and lose this one, so the commit waits for the disk even where the app's commits do not.
  await sql.query(
    `SELECT setval('bamboo.floor', greatest(last_value, $1)),
            CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'local', true) END
     FROM bamboo.floor`,
    [generation],
  )
  return valueWriters(sql)
}

export async function currentSnapshot(sql: Sql): Promise<string> {
  const [moment] = await sql.query<{ snapshot: string }>('SELECT pg_current_snapshot()::text AS snapshot')
  return moment!.snapshot
}

/** The transactions that may still see an earlier state of the database than the present one. */
export function snapshotHolders(sql: Sql): Promise<TransactionIds> {
  return list(
    sql,
    `SELECT DISTINCT virtualtransaction AS id FROM pg_locks JOIN pg_stat_activity USING (pid)
     WHERE locktype = 'virtualxid' AND datname = current_database() AND backend_xmin IS NOT NULL
       AND usesysid IS NOT NULL AND pid <> pg_backend_pid()`,
  )
}

/** Those of `transactions` that have not ended yet, oldest first. */
export function stillOpen(sql: Sql, transactions: TransactionIds): Promise<OpenTransaction[]> {
  // A transaction's id changes when it is prepared for two-phase commit. Any prepared transaction that has written a
  // tagged value might be one of these, so it counts as open.
  return sql.query(
    `WITH locks AS MATERIALIZED ${LOCKS}, awaited AS (
       SELECT DISTINCT virtualtransaction, pid FROM locks
       WHERE virtualtransaction = ANY ($1::text[]) OR pid IS NULL AND ${ON_FLOOR}
     ), two_phase AS (
       SELECT virtualtransaction, gid, prepared FROM locks JOIN pg_prepared_xacts ON transaction = transactionid
       WHERE pid IS NULL
     )
     SELECT pid, floor(extract(epoch FROM clock_timestamp() - coalesce(xact_start, prepared)))::integer AS "ageSeconds",
            nullif(application_name, '') AS application, gid AS "preparedAs"
     FROM awaited LEFT JOIN pg_stat_activity USING (pid) LEFT JOIN two_phase USING (virtualtransaction)
     ORDER BY coalesce(xact_start, prepared), pid`,
    [transactions],
  )
}
