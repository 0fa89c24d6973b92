import pg from 'pg'
import { Deadline, within } from '../../base/deadline.js'
import { currentPatience } from '../../base/patience.js'
import { Connection, type Owner } from './connection.js'
import type { PgClient, PgPool } from './driver.js'
import { isHangUp, loginCutOff, noConnection, translate } from './failures.js'

/** A connection string or pg's settings, for a pool of our own, or else the user's pool. */
export type DatabaseSource = string | { settings: pg.PoolConfig } | PgPool

/** A connection that has been unused for this long may have been dropped unnoticed, as while the process was frozen. */
const RESTED_MS = 500

interface PoolLimits {
  size: number
  /** When a stalled login loses its place in the pool. Its caller should have given up by then. */
  loginMs: number
}

/** The connections of one `Database`. After `close` it connects again when used. */
export class ConnectionPool {
  private own: pg.Pool | undefined
  private readonly connecting = new Set<Promise<unknown>>()
  /** By the wall clock, since the other one may stand still while a machine is suspended. */
  private readonly returnedAt = new WeakMap<PgClient, number>()
  private distrustedUntil = -Infinity

  constructor(
    private readonly source: DatabaseSource,
    private readonly owner: Owner,
    private readonly limits: PoolLimits,
  ) {}

  async take(): Promise<{ connection: Connection; hasRested: boolean }> {
    for (;;) {
      const connecting = this.connect()
      this.connecting.add(connecting)
      const connection = await connecting.finally(() => this.connecting.delete(connecting))
      const returnedAt = this.returnedAt.get(connection.client) ?? Infinity
      if (returnedAt > this.distrustedUntil) return { connection, hasRested: Date.now() - returnedAt > RESTED_MS }
      connection.client.release(true)
    }
  }

  giveBack(connection: Connection): void {
    this.returnedAt.set(connection.client, Date.now())
    connection.release()
  }

  /** Says that a rested connection was dead. The others are then replaced without a try, which could take seconds each. */
  distrustRested(): void {
    this.distrustedUntil = Date.now() - RESTED_MS
  }

  /** Closes the connections, other than those of a pool that was passed in. Running statements get `ms` to finish. */
  async close(ms: number): Promise<void> {
    const pool = this.own
    this.own = undefined
    if (!pool) return
    // A pool that is ending no longer serves those who wait for a connection.
    const ended = Promise.allSettled(this.connecting).then(() => pool.end())
    await within(ended, ms)
  }

  private connect(): Promise<Connection> {
    const ms = this.owner.timeFor(currentPatience())
    return new Promise((resolve, reject) => {
      const client = this.pool().connect()
      let isLate = false
      const deadline = new Deadline(ms, () => {
        isLate = true
        reject(noConnection(ms))
      }).unref()
      client.then(
        (connected) => {
          deadline.clear()
          if (isLate) connected.release()
          else resolve(new Connection(connected, this.owner))
        },
        (cause: unknown) => {
          deadline.clear()
          reject(isHangUp(cause) ? loginCutOff(cause) : translate(cause, { role: this.owner.role() }))
        },
      )
    })
  }

  private pool(): PgPool {
    const { source } = this
    if (typeof source !== 'string' && 'connect' in source) return source
    this.own ??= new pg.Pool({
      ...(typeof source === 'string' ? { connectionString: source } : source.settings),
      max: this.limits.size,
      connectionTimeoutMillis: this.limits.loginMs,
      keepAlive: true,
      keepAliveInitialDelayMillis: 30_000,
      allowExitOnIdle: true,
      fallback_application_name: 'prisma-bamboo',
    }).on('error', () => undefined) // An idle connection broke. The pool has dropped it and will open another.
    return this.own
  }
}
