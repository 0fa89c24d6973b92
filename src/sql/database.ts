import pg from 'pg'
import { BambooError, messageOf, type ErrorCode } from '../base/errors.js'

interface PgClient {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>
  on(event: 'error', listener: (error: Error) => void): unknown
  off(event: 'error', listener: (error: Error) => void): unknown
  release(destroy?: boolean): void
}

/** What is needed of a `pg.Pool`. It must not be the one that Prisma uses, or the two could wait for each other. */
export interface PgPool {
  query: PgClient['query']
  connect(): Promise<PgClient>
}

/** Runs one statement: on any connection, in a transaction of ours, or in one of the app's. */
export interface Sql {
  query<Row>(text: string, values?: unknown[]): Promise<Row[]>
}

/** Raises now, in the open transaction, whatever a deferred constraint would raise at COMMIT. */
export async function checkDeferred(sql: Sql): Promise<void> {
  await sql.query('SET CONSTRAINTS ALL IMMEDIATE')
}

/** The SQLSTATE behind an error that a `Database` raised. */
export function sqlState(error: unknown): string | undefined {
  return error instanceof BambooError ? (error.cause as { code?: string } | undefined)?.code : undefined
}

/** Maps a SQLSTATE, by its prefix, to an error code and a remedy. Class BB is raised by the library's SQL functions. */
const FAILURES: [RegExp, ErrorCode, string][] = [
  [/^BB002/, 'BAMBOO_EPOCH_MISMATCH', 'If a backup was restored, run `prisma-bamboo reindex`.'],
  [/^BB003/, 'BAMBOO_WRITE_FENCED', 'Run the command again.'],
  [/^(BB001|40|55P03)/, 'BAMBOO_DATABASE_BUSY', 'Try again.'],
  [
    /^(42P01|42703|42883|3F000)/,
    'BAMBOO_MIGRATION_NEEDED',
    'Apply your Prisma migrations and run `prisma-bamboo migrate`; if the index was dropped, `prisma-bamboo reindex`.',
  ],
  [/^(08|28|3D|53|57P)/, 'BAMBOO_DATABASE_UNAVAILABLE', 'Check the connection URL and that PostgreSQL is running.'],
]

function translate(cause: unknown): BambooError {
  const fromServer = typeof cause === 'object' && cause !== null && 'severity' in cause && 'code' in cause
  const state = fromServer ? String(cause.code) : '08'
  const [, code, remedy] = FAILURES.find(([prefix]) => prefix.test(state)) ?? [
    null,
    'BAMBOO_DATABASE_FAILED' as const,
    "See PostgreSQL's log.",
  ]
  return new BambooError(code, `PostgreSQL: ${messageOf(cause) || 'no connection'}. ${remedy}`, { cause })
}

async function withTranslatedErrors<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    throw translate(error)
  }
}

/**
 * A connection pool whose errors are `BambooError`s and which never keeps the process alive. It uses no session state
 * and no named statements, so it works through PgBouncer in transaction mode. After `close` it connects again when
 * used.
 */
export class Database implements Sql {
  private own: pg.Pool | undefined

  constructor(
    private readonly source: string | PgPool,
    private readonly options: { poolSize?: number } = {},
  ) {}

  async query<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    return (await withTranslatedErrors(() => this.pool().query(text, values))).rows as Row[]
  }

  /**
   * Runs `work` in a READ COMMITTED transaction. `lost` fires if the connection breaks between statements. With
   * `idleMs`, PostgreSQL ends the connection once it has been idle that long, so a frozen process loses its locks.
   */
  async transaction<Result>(
    work: (sql: Sql, lost: AbortSignal) => Promise<Result>,
    { idleMs = 0 } = {},
  ): Promise<Result> {
    const client = await withTranslatedErrors(() => this.pool().connect())
    const lost = new AbortController()
    const onError = (error: unknown): void => {
      lost.abort(translate(error))
    }
    const sql: Sql = {
      query: async <Row>(text: string, values?: unknown[]) =>
        (await withTranslatedErrors(() => client.query(text, values))).rows as Row[],
    }
    client.on('error', onError)
    try {
      await sql.query(`BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = ${idleMs}`)
      const result = await work(sql, lost.signal)
      await sql.query('COMMIT')
      return result
    } catch (error) {
      await client.query('ROLLBACK').catch(onError)
      throw error
    } finally {
      if (!lost.signal.aborted) client.off('error', onError)
      client.release(lost.signal.aborted)
    }
  }

  async close(): Promise<void> {
    const pool = this.own
    this.own = undefined
    await pool?.end()
  }

  private pool(): PgPool {
    if (typeof this.source !== 'string') return this.source
    this.own ??= new pg.Pool({
      connectionString: this.source,
      max: this.options.poolSize ?? 8,
      connectionTimeoutMillis: 30_000,
      keepAlive: true,
      allowExitOnIdle: true,
      fallback_application_name: 'prisma-bamboo',
    }).on('error', () => undefined) // An idle connection broke. The pool has dropped it and will open another.
    return this.own
  }
}
