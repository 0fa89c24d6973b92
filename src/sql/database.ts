import { DEFAULT_TIMEOUT_MS, LONGEST_MS } from '../base/deadline.js'
import type { Patience } from '../base/patience.js'
import type { Connection, Owner } from './connection/connection.js'
import { announcedPid, type PgPool } from './connection/driver.js'
import { IDLE_TOO_LONG, sqlState } from './connection/failures.js'
import { ConnectionPool, type DatabaseSource } from './connection/pool.js'
import { POOL_IDENTITY, PoolerWatch } from './connection/pooler.js'
import type { Sql } from './connection/sql.js'
import { begin, HEARTBEATS, transact } from './connection/transaction.js'

export { sqlState, type DatabaseSource, type PgPool, type Sql }

/** Raises now, in the open transaction, whatever a deferred constraint would raise at COMMIT. */
export async function checkDeferred(sql: Sql): Promise<void> {
  await sql.query('SET CONSTRAINTS ALL IMMEDIATE')
}

/** However short `timeoutMs` is, a patient statement needs this long to be looked for from a new connection. */
const LEAST_PATIENT_MS = 3000

/**
 * What the defaults of a role or a database can do to a statement that our own transactions are safe from: a
 * serialization failure, `statement_timeout` and `lock_timeout`. The statement has then changed nothing.
 */
const SPOILED_BY_DEFAULTS = ['40001', '57014', '55P03']
const VACUUM = /^\s*VACUUM\b/
const ATTEMPTS = 3

/** What is learnt of the sessions whenever a lone statement runs in a transaction, as the first one does. */
interface SessionFacts {
  isReadCommitted: boolean
  role: string
  pid: number
  pool: string
}

const SESSION_FACTS = `SELECT current_setting('default_transaction_isolation') = 'read committed' AS "isReadCommitted",
  current_user AS role, pg_backend_pid() AS pid, ${POOL_IDENTITY} AS pool`

/**
 * Whether the statement with this tag is at work, and not waiting for its client. Where this very statement is not
 * shown as active, as with `track_activities` off, no other would be either, and TCP keep-alive has to do.
 */
const IS_RUNNING = `
  SELECT count(*) FILTER (WHERE starts_with(query, $1) AND wait_event_type IS DISTINCT FROM 'Client') > 0
         OR count(*) FILTER (WHERE pid = pg_backend_pid()) = 0 AS running
  FROM pg_stat_activity WHERE state = 'active'`

/**
 * A connection pool whose errors are `BambooError`s and which never keeps the process alive. It uses no session state
 * and no named statements, so it works through PgBouncer in transaction mode. After `close` it connects again when
 * used.
 *
 * Every statement behaves as under READ COMMITTED, and fails after `timeoutMs`, which includes the wait for a
 * connection. Inside `patiently`, that time starts again whenever PostgreSQL is seen to be running the statement.
 */
export class Database implements Sql {
  /** The `idleMs` for a transaction that others wait for, and that is repeated if PostgreSQL ends it. */
  readonly briefIdleMs: number

  private readonly timeoutMs: number
  private readonly patientMs: number
  private readonly pool: ConnectionPool
  private facts: SessionFacts | undefined
  private poolerWatch: PoolerWatch | undefined

  private readonly owner: Owner = {
    timeFor: (patience: Patience | undefined) => (patience ? this.patientMs : this.timeoutMs),
    isRunning: (tag) =>
      this.alone<{ running: boolean }>(IS_RUNNING, [tag]).then(
        ([row]) => row!.running,
        () => false,
      ),
    role: () => this.facts?.role,
  }

  constructor(source: DatabaseSource, { poolSize = 8, timeoutMs = DEFAULT_TIMEOUT_MS } = {}) {
    this.timeoutMs = timeoutMs
    this.patientMs = Math.min(Math.max(timeoutMs, LEAST_PATIENT_MS), Math.floor(LONGEST_MS / HEARTBEATS))
    this.briefIdleMs = Math.min(Math.max(Math.ceil(timeoutMs / 6), 1000), 5000)
    this.pool = new ConnectionPool(source, this.owner, { size: poolSize, loginMs: this.patientMs + 1000 })
  }

  /** Runs one statement. That takes one round trip, unless the session's defaults call for a transaction around it. */
  async query<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    if (VACUUM.test(text)) return this.vacuum(text)
    let needsTransaction = !this.facts?.isReadCommitted
    for (let attempt = 1; ; attempt++) {
      try {
        return await (needsTransaction ? this.inOwnTransaction<Row>(text, values) : this.alone<Row>(text, values))
      } catch (error) {
        const repeatable = needsTransaction ? [IDLE_TOO_LONG] : SPOILED_BY_DEFAULTS
        if (attempt === ATTEMPTS || !repeatable.includes(sqlState(error) ?? '')) throw error
        needsTransaction = true
      }
    }
  }

  /**
   * Runs `work` in a READ COMMITTED transaction. `lost` fires if the connection breaks or stops answering.
   *
   * While `work` is busy elsewhere, heartbeats go to PostgreSQL. It ends the connection once it has heard nothing for
   * `idleMs`, so a process that is frozen or cut off loses its locks. By default, the process has noticed by then.
   */
  transaction<Result>(
    work: (sql: Sql, lost: AbortSignal) => Promise<Result>,
    { idleMs = HEARTBEATS * this.patientMs } = {},
  ): Promise<Result> {
    return this.connected((connection, since) => {
      const lost = new AbortController()
      connection.onLost = (error) => {
        lost.abort(error)
      }
      return transact(connection, idleMs, async () => {
        await connection.query(begin(idleMs), undefined, since)
        return work(connection, lost.signal)
      })
    })
  }

  /** A transaction that others wait for. If PostgreSQL ends it because the process was frozen, `work` runs again. */
  async briefTransaction<Result>(work: (sql: Sql) => Promise<Result>): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.transaction(work, { idleMs: this.briefIdleMs })
      } catch (error) {
        if (attempt === ATTEMPTS || sqlState(error) !== IDLE_TOO_LONG) throw error
      }
    }
  }

  /** Closes the connections, other than those of a pool that was passed in. Running statements get their time. */
  close(): Promise<void> {
    return this.pool.close(this.timeoutMs)
  }

  private alone<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    return this.connected((connection, since) => connection.query(text, values, since))
  }

  private inOwnTransaction<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    return this.connected((connection, since) =>
      transact(connection, this.briefIdleMs, async () => {
        const opening = `${begin(this.briefIdleMs)}; ${SESSION_FACTS}`
        const [facts] = await connection.query<SessionFacts>(opening, undefined, since)
        this.facts = facts
        if (facts!.pid !== announcedPid(connection.client)) {
          this.poolerWatch ??= new PoolerWatch(facts!.pool, () => this.alone('-- prisma-bamboo needs a connection'))
        }
        return connection.query<Row>(text, values, since)
      }),
    )
  }

  /** VACUUM cannot run in a transaction, so it cannot escape the role's time-outs. Autovacuum then does the rest. */
  private vacuum<Row>(text: string): Promise<Row[]> {
    return this.alone<Row>(text).catch((error: unknown) => {
      if (SPOILED_BY_DEFAULTS.includes(sqlState(error) ?? '')) return []
      throw error
    })
  }

  /** Lends `use` a connection, and tells it when the wait for that began. */
  private async connected<Result>(use: (connection: Connection, since: number) => Promise<Result>): Promise<Result> {
    const since = performance.now()
    for (;;) {
      const { connection, hasRested } = await this.pool.take()
      this.poolerWatch?.add(connection)
      try {
        // A statement that fails on a dead connection cannot be told from one that was carried out, so this asks first.
        if (!hasRested || (await connection.isAlive(this.briefIdleMs, since))) return await use(connection, since)
        this.pool.distrustRested()
      } finally {
        this.poolerWatch?.delete(connection)
        this.pool.giveBack(connection)
      }
    }
  }
}
