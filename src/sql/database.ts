import { DEFAULT_TIMEOUT_MS, LONGEST_MS } from '../base/deadline.js'
import { once } from '../base/memo.js'
import { currentPatience, type Patience } from '../base/patience.js'
import { unsecluded } from '../base/seclusion.js'
import type { Connection, Owner } from './connection/connection.js'
import { announcedPid, type PgPool } from './connection/driver.js'
import { IDLE_TOO_LONG, isHangUp, oneConnection, sqlState } from './connection/failures.js'
import { findPglite, underSavepoint, type Pglite, type Turn } from './connection/pglite.js'
import { ConnectionPool, type DatabaseSource } from './connection/pool.js'
import { POOL_IDENTITY, PoolerWatch } from './connection/pooler.js'
import type { Sql } from './connection/sql.js'
import { begin, HEARTBEATS, limitUnreadResults, transact } from './connection/transaction.js'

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
  /** `null` for PostgreSQL, and `undefined` until the first connection has shown which it is. */
  private pglite: Pglite | null | undefined
  private facts: SessionFacts | undefined
  private poolerWatch: PoolerWatch | undefined

  /** Shows that PGlite has a connection left for Prisma, which would not say why it gets none. */
  private readonly connectAnother = once(() => this.pooled(() => Promise.resolve()))

  private readonly owner: Owner = {
    timeFor: (patience: Patience | undefined) => (patience ? this.patientMs : this.timeoutMs),
    isRunning: async (tag) =>
      !!this.pglite ||
      this.alone<{ running: boolean }>(IS_RUNNING, [tag]).then(
        ([row]) => row!.running,
        () => false,
      ),
    role: () => this.facts?.role,
    isPglite: () => !!this.pglite,
  }

  constructor(source: DatabaseSource, { poolSize = 8, timeoutMs = DEFAULT_TIMEOUT_MS } = {}) {
    this.timeoutMs = timeoutMs
    this.patientMs = Math.min(Math.max(timeoutMs, LEAST_PATIENT_MS), Math.floor(LONGEST_MS / HEARTBEATS))
    this.briefIdleMs = Math.min(Math.max(Math.ceil(timeoutMs / 6), 1000), 5000)
    this.pool = new ConnectionPool(source, this.owner, { size: poolSize, loginMs: this.patientMs + 1000 })
  }

  /** Runs one statement. That takes one round trip, unless the session's defaults call for a transaction around it. */
  async query<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    if (this.pglite === undefined) await this.identify()
    if (this.pglite) return this.alone(text, values)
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
  async transaction<Result>(
    work: (sql: Sql, lost: AbortSignal) => Promise<Result>,
    { idleMs = HEARTBEATS * this.patientMs } = {},
  ): Promise<Result> {
    if (this.pglite === undefined) await this.identify()
    // A time-out would end PGlite's only session.
    if (this.pglite) idleMs = 0
    return this.connected((connection, since, turn) => {
      const lost = new AbortController()
      connection.onLost = (error) => {
        lost.abort(error)
      }
      if (turn?.host) return work(connection, lost.signal)
      return transact(connection, idleMs, async () => {
        await connection.query(begin(idleMs), undefined, since)
        // This commits whatever becomes of a transaction on PGlite, so what it writes elsewhere must last as well.
        if (!turn) return unsecluded(() => work(connection, lost.signal))
        turn.host = connection.client
        return work(connection, lost.signal).finally(() => (turn.host = undefined))
      })
    })
  }

  /**
   * A transaction that others wait for. If PostgreSQL ends it, as it does when the process is frozen, `work` runs again.
   * That must do no harm even if it was committed.
   */
  async briefTransaction<Result>(work: (sql: Sql) => Promise<Result>): Promise<Result> {
    const limited = async (sql: Sql): Promise<Result> => {
      if (!this.pglite) await sql.query(limitUnreadResults(this.briefIdleMs))
      return work(sql)
    }
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.transaction(limited, { idleMs: this.briefIdleMs })
      } catch (error) {
        if (attempt === ATTEMPTS || !(sqlState(error) === IDLE_TOO_LONG || isHangUp(error))) throw error
      }
    }
  }

  async isPglite(): Promise<boolean> {
    if (this.pglite === undefined) await this.query('-- prisma-bamboo')
    return this.pglite !== null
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

  /** Finds out whether the server is PGlite, before any transaction of ours can make Prisma's statements wait there. */
  private identify(): Promise<void> {
    return this.pooled(async (connection, since) => {
      const valueOf = async (text: string): Promise<unknown> =>
        (await connection.query<{ value: unknown }>(text, undefined, since))[0]?.value
      const pglite = await findPglite(valueOf).catch((error: unknown) => {
        if (SPOILED_BY_DEFAULTS.includes(sqlState(error) ?? '')) return null
        throw error
      })
      if (pglite) {
        await this.connectAnother().catch((cause: unknown) => {
          const error = oneConnection(cause)
          connection.abandon(error)
          throw error
        })
      }
      this.pglite = pglite
    })
  }

  /** Lends `use` a connection. On PGlite that takes a turn, and is the connection of the turn's host if it has one. */
  private connected<Result>(
    use: (connection: Connection, since: number, turn?: Turn) => Promise<Result>,
  ): Promise<Result> {
    if (!this.pglite) return this.pooled(use)
    const inTurn = (turn: Turn): Promise<Result> => {
      const lend = (connection: Connection): Promise<Result> => use(connection, performance.now(), turn)
      return turn.host ? underSavepoint(turn.host, this.owner, lend) : this.pooled(lend)
    }
    return this.pglite.turnsOfCaller().take(inTurn, this.owner.timeFor(currentPatience()))
  }

  /** Lends `use` a connection of the pool, and tells it when the wait for that began. */
  private async pooled<Result>(use: (connection: Connection, since: number) => Promise<Result>): Promise<Result> {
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
