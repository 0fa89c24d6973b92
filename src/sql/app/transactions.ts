/* Waiting for other people's transactions, as CREATE INDEX CONCURRENTLY does: list them once, then watch them end. */
import type { Sql } from '../database.js'

/** Virtual transaction ids, which are never used twice. */
export type TransactionIds = string[]

async function list(sql: Sql, text: string, values?: unknown[]): Promise<TransactionIds> {
  return (await sql.query<{ id: string }>(text, values)).map(({ id }) => id)
}

/** Refuses envelopes of earlier generations from now on. Returns the transactions that may have written one. */
export async function raiseFloor(sql: Sql, generation: number): Promise<TransactionIds> {
  await sql.query(`SELECT setval('bamboo.floor', greatest(last_value, $1)) FROM bamboo.floor`, [generation])
  return list(
    sql,
    `SELECT DISTINCT virtualtransaction AS id FROM pg_locks
     WHERE relation = 'bamboo.floor'::regclass
       AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
  )
}

/** The present moment, and the transactions that may still see the database as it was before. */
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

export function stillOpen(sql: Sql, transactions: TransactionIds): Promise<TransactionIds> {
  // A prepared transaction changes its id, so while one has written a tagged value it stands in for them all.
  return list(
    sql,
    `SELECT DISTINCT virtualtransaction AS id FROM pg_locks
     WHERE virtualtransaction = ANY ($1::text[])
        OR pid IS NULL AND relation = 'bamboo.floor'::regclass
           AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
    [transactions],
  )
}
