import { BambooError } from '../base/errors.js'
import type { Database, Sql } from './database.js'
import { actAsOwner, copyGrants } from './grants.js'
import { withSchemaLock } from './locks.js'
import { APP_MIGRATIONS, APP_TABLES } from './app/migrations.js'
import { EDB_MIGRATIONS, EDB_TABLES } from './edb/migrations.js'
import { STATE_MIGRATIONS, STATE_TABLES } from './state/migrations.js'

/**
 * The three parts of the schema `bamboo`, which may be in different databases. Migrations are numbered by position and
 * only ever appended. They must be idempotent, because all of a part's migrations run again if it has lost a table.
 */
const COMPONENTS = {
  edb: { migrations: EDB_MIGRATIONS, tables: EDB_TABLES },
  state: { migrations: STATE_MIGRATIONS, tables: STATE_TABLES },
  app: { migrations: APP_MIGRATIONS, tables: APP_TABLES },
}

type Component = keyof typeof COMPONENTS

async function relationsOfLibrary(sql: Sql): Promise<Set<string>> {
  const rows = await sql.query<{ name: string }>(
    `SELECT relname AS name FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE nspname = 'bamboo'`,
  )
  return new Set(rows.map(({ name }) => name))
}

async function installedVersion(sql: Sql, component: Component): Promise<number> {
  const { migrations, tables } = COMPONENTS[component]
  const present = await relationsOfLibrary(sql)
  if (!present.has('migrations')) return 0
  const [{ version } = { version: 0 }] = await sql.query<{ version: number }>(
    'SELECT version FROM bamboo.migrations WHERE component = $1',
    [component],
  )
  if (version > migrations.length) {
    throw new BambooError(
      'BAMBOO_VERSION_UNSUPPORTED',
      `The ${component} tables are at version ${version}, and this release knows ${migrations.length}. Upgrade prisma-bamboo.`,
    )
  }
  return tables.every((table) => present.has(table)) ? version : 0
}

/** The error for anything that `migrate` would have installed. */
export function migrationNeeded(what: string): BambooError {
  return new BambooError('BAMBOO_MIGRATION_NEEDED', `${what}, and autoMigrate is off. Run \`prisma-bamboo migrate\`.`)
}

/** Brings one part of the schema up to date, or with `install` false only checks it. Safe under concurrent starts. */
export async function prepareSchema(database: Database, component: Component, install: boolean): Promise<void> {
  const { migrations, tables } = COMPONENTS[component]
  if ((await installedVersion(database, component)) === migrations.length) return
  if (!install) throw migrationNeeded(`The ${component} tables are missing or out of date`)

  await withSchemaLock(database, async (sql) => {
    // CREATE SCHEMA IF NOT EXISTS would ask for a privilege even where an administrator has made the schema.
    const schemas = await sql.query(`SELECT FROM pg_namespace WHERE nspname = 'bamboo'`)
    if (schemas.length === 0) await sql.query('CREATE SCHEMA bamboo')
    await sql.query(
      'CREATE TABLE IF NOT EXISTS bamboo.migrations (component text PRIMARY KEY, version integer NOT NULL)',
    )
    await actAsOwner(sql)
    const before = await relationsOfLibrary(sql)
    for (const migration of migrations.slice(await installedVersion(sql, component))) await sql.query(migration)
    const added = tables.filter((table) => !before.has(table))
    await copyGrants(sql, tables[0]!, added)
    await sql.query(
      'INSERT INTO bamboo.migrations VALUES ($1, $2) ON CONFLICT (component) DO UPDATE SET version = excluded.version',
      [component, migrations.length],
    )
  })
}
