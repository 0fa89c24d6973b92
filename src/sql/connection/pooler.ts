/*
 * A call inside one of the app's transactions holds a connection while it needs one of ours. If both come from one pool
 * of a pooler, enough such calls wait for each other until they time out. This notices that within about a second.
 *
 * To us, a pooler with nothing to give looks the same as a slow database. But the waiting transaction has a server
 * connection, and can see what the database is doing.
 */
import { within } from '../../base/deadline.js'
import { withPatience } from '../../base/patience.js'
import type { Connection, Unanswered } from './connection.js'
import { isServerResponsive } from './driver.js'
import { poolerExhausted } from './failures.js'
import type { Sql } from './sql.js'

/** A statement is suspected after this long, and each check gets as long again. */
const STEP_MS = 400
/** PostgreSQL shows only the start of a statement, and can be set to show as little as 100 bytes. */
const SHOWN_CHARACTERS = 60

/** SQL for a text that is the same in all sessions which may share a pool. */
export const POOL_IDENTITY = `concat_ws(' ', session_user, current_database(), extract(epoch FROM pg_postmaster_start_time()))`

const MARK = '/* prisma-bamboo: is the pooler stuck? */'
/**
 * Whether nothing moves among the pooler's sessions: each is idle or waits for a lock, has not changed lately, and has
 * not got one of our statements. PostgreSQL would keep these figures for the rest of the transaction, so they are cleared.
 */
const IS_STUCK = `${MARK}
  SELECT moving = 0 AND ${POOL_IDENTITY} = $1 AS stuck, pg_stat_clear_snapshot()::text AS cleared
  FROM (
    SELECT count(*) AS moving FROM pg_stat_activity
    WHERE datname = current_database() AND usename = session_user AND backend_type = 'client backend'
      AND client_addr IS NOT DISTINCT FROM inet_client_addr() AND NOT starts_with(query, '${MARK}')
      AND (state_change > clock_timestamp() - interval '${STEP_MS} ms'
           OR state = 'active' AND (wait_event_type IS DISTINCT FROM 'Lock'
                                    OR left(query, ${SHOWN_CHARACTERS}) IN (SELECT json_array_elements_text($2::text::json))))
  ) sessions`

/** One of the app's transactions, while it waits for the library. */
interface Holder {
  transaction: Sql
  isAsked: boolean
}

const holders = new Set<Holder>()

/** Declares that one of the app's transactions waits for the library, until the returned function is called. */
export function beginHolding(transaction: Sql): () => void {
  const holder = { transaction, isAsked: false }
  holders.add(holder)
  return () => holders.delete(holder)
}

/** Declares that one of the app's transactions waits for `work`. */
export function whileHolding<Result>(transaction: Sql, work: Promise<Result>): Promise<Result> {
  return work.finally(beginHolding(transaction))
}

/** Watches the connections of one `Database` that lead through a pooler, and fails their statements if it is stuck. */
export class PoolerWatch {
  private readonly connections = new Set<Connection>()
  private timer: NodeJS.Timeout | undefined
  private isChecking = false
  private pinging: Promise<unknown> | undefined

  constructor(
    /** The value of `POOL_IDENTITY` for these connections. */
    private readonly identity: string,
    /** Runs a trivial statement on another connection. */
    private readonly ping: () => Promise<unknown>,
  ) {}

  add(connection: Connection): void {
    this.connections.add(connection)
    this.timer ??= withPatience(undefined, () => setInterval(() => void this.check(), STEP_MS / 4).unref())
  }

  delete(connection: Connection): void {
    this.connections.delete(connection)
  }

  private async check(): Promise<void> {
    if (this.connections.size === 0) {
      clearInterval(this.timer)
      this.timer = undefined
    }
    if (this.isChecking || holders.size === 0) return
    for (const connection of this.connections) {
      const suspect = [...connection.unanswered].find(
        ({ since, isPatient }) => !isPatient && performance.now() - since > STEP_MS,
      )
      if (suspect) return this.investigate(connection, suspect)
    }
  }

  private async investigate({ client, unanswered }: Connection, suspect: Unanswered): Promise<void> {
    this.isChecking = true
    this.pinging ??= this.ping().finally(() => (this.pinging = undefined))
    const isStuck =
      // If another connection gets through, the statement is slow or its own connection has stalled.
      !(await within(this.pinging, STEP_MS)) &&
      unanswered.has(suspect) &&
      (await isServerResponsive(client, STEP_MS)) &&
      (await this.holdersSeeNothingMove()) &&
      unanswered.has(suspect)
    this.isChecking = false
    if (!isStuck) return
    // A job can wait, because none of the app's transactions waits for it.
    for (const connection of this.connections) {
      if ([...connection.unanswered].some(({ isPatient }) => !isPatient)) connection.abandon(poolerExhausted())
    }
  }

  /** A holder that is busy with a statement of its own does not answer in time, and is not waiting for us. */
  private async holdersSeeNothingMove(): Promise<boolean> {
    const statements = [...this.connections].flatMap(({ unanswered }) => [...unanswered])
    const ours = JSON.stringify(statements.map(({ text }) => text.slice(0, SHOWN_CHARACTERS)))
    const ask = async (holder: Holder): Promise<boolean> => {
      holder.isAsked = true
      const answer = holder.transaction.query<{ stuck: boolean }>(IS_STUCK, [this.identity, ours])
      const [row] = await answer.finally(() => (holder.isAsked = false))
      return row!.stuck
    }
    const answers = [...holders].filter(({ isAsked }) => !isAsked).map((holder) => within(ask(holder), STEP_MS))
    return (await Promise.all(answers)).includes(true)
  }
}
