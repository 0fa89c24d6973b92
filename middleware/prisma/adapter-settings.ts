/* Reads how Prisma's driver adapter connects, so that the library's own pool can do the same. */
import type { PoolConfig } from 'pg'

/** What `PrismaPg` keeps of its first argument. For a `pg.Pool`, `config` is that pool's `options`. */
interface PgAdapterFactory {
  adapterName?: string
  config?: PoolConfig | null
  externalPool?: object | null
}

/** These were chosen for the app's queries, and say nothing of how to connect. A job's statement may take hours. */
const NOT_INHERITED = new Set([
  ...['max', 'min', 'poolSize', 'idleTimeoutMillis', 'connectionTimeoutMillis', 'allowExitOnIdle'],
  ...['statement_timeout', 'query_timeout', 'lock_timeout', 'idle_in_transaction_session_timeout'],
  ...['types', 'binary'],
])

/** The adapter's settings for node-postgres, or `undefined` if it is not `@prisma/adapter-pg`. */
export function adapterSettings({ adapterName, config }: PgAdapterFactory): PoolConfig | undefined {
  if (adapterName !== '@prisma/adapter-pg') return undefined
  const given = config ?? {}
  // A pool makes its password non-enumerable.
  const names = Object.getOwnPropertyNames(given).filter((name) => !NOT_INHERITED.has(name))
  return Object.fromEntries(names.map((name) => [name, Reflect.get(given, name)]))
}

/** Whether this is the very pool that Prisma uses. */
export function isAdaptersPool({ externalPool }: PgAdapterFactory, pool: object | undefined): boolean {
  return pool !== undefined && pool === externalPool
}
