// Stands in for `prisma migrate deploy`, whose engine is a download from outside npm. It keeps the same table of
// applied migrations as that command.
import { hash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import pg from 'pg'

const FOLDER = join(import.meta.dirname, '../../prisma/migrations')
/** The advisory lock that Prisma Migrate takes. */
const LOCK = 72_707_369

const HISTORY = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz,
  migration_name varchar(255) NOT NULL, logs text, rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(), applied_steps_count integer NOT NULL DEFAULT 0)`

async function applyOnce(client: pg.Client, name: string): Promise<void> {
  const applied = 'SELECT FROM _prisma_migrations WHERE migration_name = $1 AND finished_at IS NOT NULL'
  if ((await client.query(applied, [name])).rowCount) return
  const sql = readFileSync(join(FOLDER, name, 'migration.sql'), 'utf8')
  await client.query(sql)
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, finished_at, migration_name, applied_steps_count)
     VALUES (gen_random_uuid(), $1, now(), $2, 1)`,
    [hash('sha256', sql), name],
  )
}

/** Applies all missing migrations or none. Instances that start together take turns. */
export async function migrate(databaseUrl: string): Promise<void> {
  const names = readdirSync(FOLDER).filter((name) => /^\d+_/.test(name))
  const client = new pg.Client({ connectionString: databaseUrl })
  await client.connect()
  try {
    await client.query(`BEGIN; SELECT pg_advisory_xact_lock(${LOCK}); ${HISTORY}`)
    for (const name of names.sort()) await applyOnce(client, name)
    await client.query('COMMIT')
  } finally {
    await client.end()
  }
}
