/* Turns whatever goes wrong with a statement into a `BambooError` with a remedy. */
import { BambooError, messageOf, type ErrorCode } from '../../base/errors.js'
import { privilegeRemedy, type FailedAttempt } from './privileges.js'

/** PostgreSQL has ended a session that stayed idle in a transaction for too long, and has rolled that back. */
export const IDLE_TOO_LONG = '25P03'

/** The SQLSTATE behind an error that a `Database` raised. */
export function sqlState(error: unknown): string | undefined {
  return error instanceof BambooError ? (error.cause as { code?: string } | undefined)?.code : undefined
}

/** Maps a SQLSTATE, by its prefix, to an error code and a remedy. Class BB is raised by the library's SQL functions. */
const FAILURES: [RegExp, ErrorCode, string | typeof privilegeRemedy][] = [
  [
    /^BB002/,
    'BAMBOO_EPOCH_MISMATCH',
    'Check that the database, State and the index server belong to one deployment. If they do and a backup was ' +
      'restored, run `prisma-bamboo reindex`.',
  ],
  [/^BB003/, 'BAMBOO_WRITE_FENCED', 'Run the command again.'],
  [/^(BB001|40|55P03|25P03)/, 'BAMBOO_DATABASE_BUSY', 'Try again.'],
  [
    /^(42P01|42703|42883|3F000)/,
    'BAMBOO_MIGRATION_NEEDED',
    'Check that the URL names the right database. If it does, run `prisma migrate deploy` and `prisma-bamboo migrate`; ' +
      'if the index was dropped, `prisma-bamboo reindex`.',
  ],
  [/^42501/, 'BAMBOO_DATABASE_FAILED', privilegeRemedy],
  [
    /^25006/,
    'BAMBOO_DATABASE_UNAVAILABLE',
    'The database is a standby, or has default_transaction_read_only on. Connect to the primary, with a role that may write.',
  ],
  [/^53300/, 'BAMBOO_DATABASE_UNAVAILABLE', 'Allow more connections, or lower poolSize and the size of other pools.'],
  [/^53/, 'BAMBOO_DATABASE_UNAVAILABLE', 'Give PostgreSQL more disk space or memory, then try again.'],
  [/^(08|28|3D|57P)/, 'BAMBOO_DATABASE_UNAVAILABLE', 'Check the connection URL and that PostgreSQL is running.'],
]

export function translate(cause: unknown, attempt: FailedAttempt): BambooError {
  const fromServer = typeof cause === 'object' && cause !== null && 'severity' in cause && 'code' in cause
  const state = fromServer ? String(cause.code) : '08'
  const message = messageOf(cause) || 'no connection'
  const [, code, remedy] = FAILURES.find(([prefix]) => prefix.test(state)) ?? [
    null,
    'BAMBOO_DATABASE_FAILED' as const,
    "See PostgreSQL's log.",
  ]
  const advice = typeof remedy === 'string' ? remedy : remedy(message, attempt)
  return new BambooError(code, `PostgreSQL: ${message}. ${advice}`, { cause })
}

// The errors below must not be BAMBOO_DATABASE_BUSY. That code promises that nothing was committed, and is retried.

export function noConnection(ms: number): BambooError {
  return new BambooError(
    'BAMBOO_DATABASE_UNAVAILABLE',
    `No connection to PostgreSQL became available within ${ms} ms. Check that it is running and reachable. ` +
      'If it is only busy, raise poolSize or timeoutMs.',
  )
}

/** Whether an error of node-postgres, or one of Prisma's around it, says that the server hung up without a word. */
export function isHangUp(error: unknown): boolean {
  return /terminated unexpectedly|ECONNRESET|EPIPE|closed the connection|ConnectionClosed/.test(messageOf(error))
}

export function loginCutOff(cause: unknown): BambooError {
  return new BambooError(
    'BAMBOO_DATABASE_UNAVAILABLE',
    `PostgreSQL: ${messageOf(cause)}. Check the connection URL and that PostgreSQL is running. If the server is ` +
      "PGlite, raise its maxConnections: prisma-bamboo needs a connection beside Prisma's.",
    { cause },
  )
}

export function noAnswer(ms: number): BambooError {
  return new BambooError(
    'BAMBOO_DATABASE_UNAVAILABLE',
    `PostgreSQL did not answer a statement within ${ms} ms, so its connection was closed. Try again. If it recurs, ` +
      'check the network, any pooler, and pg_stat_activity for a transaction that holds a lock, or raise timeoutMs.',
  )
}

export function poolerExhausted(): BambooError {
  return new BambooError(
    'BAMBOO_DATABASE_UNAVAILABLE',
    'Open transactions hold every server connection of the pooler (such as PgBouncer), and prisma-bamboo needs one ' +
      "more to serve them. Raise the pooler's pool_size above the size of all Prisma pools together, or give " +
      'bamboo() a databaseUrl that bypasses that pool.',
  )
}

export function noTurn(ms: number): BambooError {
  return new BambooError(
    'BAMBOO_DATABASE_UNAVAILABLE',
    `PGlite serves one transaction at a time, and stayed busy for ${ms} ms. End the open transaction, and inside one ` +
      'use only its own client.',
  )
}

export function oneConnection(cause: unknown): BambooError {
  return new BambooError(
    'BAMBOO_DATABASE_UNAVAILABLE',
    "PGlite accepts no further connection, and prisma-bamboo needs one beside Prisma's. Raise maxConnections of " +
      'pglite-socket to 10, or use `prisma dev`.',
    { cause },
  )
}
