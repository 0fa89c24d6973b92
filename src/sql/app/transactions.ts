/* Waiting for other people's transactions, as CREATE INDEX CONCURRENTLY does: list them once, then watch them end. */
import type { Sql } from '../database.js'

/** Virtual transaction ids, which are never used twice. */
export type TransactionIds = string[]

async function list(sql: Sql, text: string, values?: unknown[]): Promise<TransactionIds> {
  return (await sql.query<{ id: string }>(text, values)).map(({ id }) => id)
}

/**
 * Makes the trigger refuse envelopes of earlier generations, and returns the open transactions that may already have
 * written one. The oldest accepted generation is kept in the sequence `bamboo.floor`, because every transaction sees a
 * sequence's newest value whatever its isolation level, and `pg_locks` shows who has read it.
 */
export async function raiseFloor(sql: Sql, generation: number): Promise<TransactionIds> {
  await sql.query(`SELECT setval('bamboo.floor', greatest(last_value, $1)) FROM bamboo.floor`, [generation])
  return list(
    sql,
    `SELECT DISTINCT virtualtransaction AS id FROM pg_locks
     WHERE relation = 'bamboo.floor'::regclass
       AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
  )
}

/** Returns the current snapshot, and the transactions that may still see an earlier state of the database. */
export async function markMoment(sql: Sql): Promise<{ snapshot: string; readers: TransactionIds }> {
  const [moment] = await sql.query<{ snapshot: string }>('SELECT pg_current_snapshot()::text AS snapshot')
  const readers = await list(
    sql,
    `SELECT DISTINCT virtualtransaction AS id FROM pg_locks JOIN pg_stat_activity USING (pid)
     WHERE locktype = 'virtualxid' AND datname = current_database() AND backend_xmin IS NOT NULL
       AND usesysid IS NOT NULL AND pid <> pg_backend_pid()`,
  )
  return { snapshot: moment!.snapshot, readers }
}

/** Those of `transactions` that have not ended yet. */
export function stillOpen(sql: Sql, transactions: TransactionIds): Promise<TransactionIds> {
  // A transaction's id changes when it is prepared for two-phase commit. Any prepared transaction that has written a
  // tagged value might be one of these, so it counts as open.
  return list(
    sql,
    `SELECT DISTINCT virtualtransaction AS id FROM pg_locks
     WHERE virtualtransaction = ANY ($1::text[])
        OR pid IS NULL AND relation = 'bamboo.floor'::regclass
           AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
    [transactions],
  )
}
