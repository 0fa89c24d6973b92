/* Reads the rows of one statement, in one snapshot, without holding all of them in memory. */
import type { AppConnection, ResultSet } from '../connection.js'

/** An adapter runs one statement at a time on a connection, so one name is enough. */
const CURSOR = '"bamboo_scan"'
const GROWTH = 8
const MAX_BATCH_ROWS = 2048
const MAX_BATCH_CHARACTERS = 2 << 20

/** Runs after the snapshot is taken and before any row is read. */
export type BeforeFetch = (connection: AppConnection) => Promise<void>

/** Fetches from a cursor. It gives fewer rows than asked for only at the end. */
type Fetch = (rows: number | 'ALL') => Promise<ResultSet>

/** Opens a cursor for `work`. A cursor keeps the snapshot of its declaration, at every isolation level. */
export function withCursor<Result>(
  outer: AppConnection,
  sql: string,
  options: { beforeFetch: BeforeFetch | null; hasSubqueries?: boolean },
  work: (fetch: Fetch, connection: AppConnection) => Promise<Result>,
): Promise<Result> {
  return outer.transaction(async (connection, isOurs) => {
    // A subquery for each row makes the estimate so high that PostgreSQL would compile the statement, even for one page.
    if (isOurs && options.hasSubqueries) await connection.execute('SET LOCAL jit = off')
    await connection.execute(`DECLARE ${CURSOR} NO SCROLL CURSOR FOR ${sql}`)
    try {
      await options.beforeFetch?.(connection)
      return await work((rows) => connection.query(`FETCH ${rows} FROM ${CURSOR}`), connection)
    } finally {
      // If this fails, so has the transaction, and the first error is the one to report.
      if (!isOurs) await connection.execute(`CLOSE ${CURSOR}`).catch(() => undefined)
    }
  })
}

/** About how many characters a cell, a row or a list of rows has. */
export function lengthOf(cell: unknown): number {
  if (Array.isArray(cell)) return cell.reduce((total: number, element) => total + lengthOf(element), 0)
  return (cell as { length?: number } | null)?.length ?? 8
}

/** The cursor's rows, in batches that grow for as long as they stay small in memory. */
export async function* batchesOf(fetch: Fetch, firstSize: number): AsyncGenerator<ResultSet> {
  let size = firstSize
  let fetched = 0
  let ahead: Promise<ResultSet> | undefined
  try {
    for (;;) {
      const batch = await (ahead ?? fetch(size))
      if (batch.rows.length < size) {
        yield batch
        return
      }
      const fitting = Math.floor((size * MAX_BATCH_CHARACTERS) / Math.max(1, lengthOf(batch.rows)))
      const next = Math.max(1, Math.min(GROWTH * size, MAX_BATCH_ROWS, fitting))
      // In a long scan, PostgreSQL works on the next batch while the app decrypts this one.
      ahead = (fetched += size) > 2 * MAX_BATCH_ROWS ? fetch(next) : undefined
      ahead?.catch(() => undefined)
      size = next
      yield batch
    }
  } finally {
    await ahead?.catch(() => undefined)
  }
}
