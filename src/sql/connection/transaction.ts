import type { BambooError } from '../../base/errors.js'
import type { Connection } from './connection.js'

/** How many heartbeats fit into the time that a transaction may stay idle. */
export const HEARTBEATS = 4
/** An empty statement. It takes no snapshot, so the transaction still does not count as a reader. */
const HEARTBEAT = '-- prisma-bamboo is still here'

/** Our own deadlines take the place of the role's time-outs, which may be too short for a job. */
export function begin(idleMs: number): string {
  return `BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = ${idleMs};
    SET LOCAL statement_timeout = 0; SET LOCAL lock_timeout = 0`
}

/**
 * A session does not count as idle while it waits for a frozen client to read a large result. This limits that wait too.
 * Servers on other systems than Linux would only log that they cannot.
 */
export function limitUnreadResults(ms: number): string {
  return `SELECT set_config('tcp_user_timeout', '${ms}', true) WHERE version() ~ 'linux'`
}

/** Runs `work`, which begins a transaction, with heartbeats. Then commits, or after an error rolls back. */
export async function transact<Result>(
  connection: Connection,
  idleMs: number,
  work: () => Promise<Result>,
): Promise<Result> {
  const beat = (): void => {
    // A failure shows at the next statement.
    if (connection.unanswered.size === 0) connection.query(HEARTBEAT).catch(() => undefined)
  }
  const heartbeats = idleMs > 0 ? setInterval(beat, idleMs / HEARTBEATS).unref() : undefined
  try {
    const result = await work()
    await connection.query('COMMIT')
    return result
  } catch (error) {
    await connection.query('ROLLBACK').catch((failure: unknown) => {
      connection.abandon(failure as BambooError)
    })
    throw error
  } finally {
    clearInterval(heartbeats)
  }
}
