/* Reads how Prisma's driver adapter connects, so that the library's own pool can do the same. */
import type { PoolConfig } from 'pg'
import { pgConnectionOf } from './internals.js'

/** These were chosen for the app's queries, and say nothing of how to connect. A job's statement may take hours. */
const NOT_INHERITED = new Set([
  ...['max', 'min', 'poolSize', 'idleTimeoutMillis', 'connectionTimeoutMillis', 'allowExitOnIdle'],
  ...['statement_timeout', 'query_timeout', 'lock_timeout', 'idle_in_transaction_session_timeout'],
  ...['types', 'binary'],
])

/** The adapter's settings for node-postgres, or `undefined` if it is not `@prisma/adapter-pg`. */
export function adapterSettings(client: object): PoolConfig | undefined {
  const given = pgConnectionOf(client)?.settings
  if (!given) return undefined
  // A pool makes its password non-enumerable.
  const names = Object.getOwnPropertyNames(given).filter((name) => !NOT_INHERITED.has(name))
  return Object.fromEntries(names.map((name) => [name, Reflect.get(given, name)]))
}

/** Whether this is the very pool that Prisma uses. */
export function isAdaptersPool(client: object, pool: object | undefined): boolean {
  return pool !== undefined && pool === pgConnectionOf(client)?.pool
}
