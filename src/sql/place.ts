/*
 * A copy of a database has every id that was stored in the original. Only where it runs tells the two apart: in which
 * cluster, and as which database of that cluster. A standby runs in the same place as its primary.
 */
import type { Sql } from './connection/sql.js'

/** SQL for the place. It has the database's oid, because a name can be changed, and can be given to a copy. */
export const PLACE = `(SELECT system_identifier || '/' || oid FROM pg_control_system(), pg_database
                       WHERE datname = current_database())`

/** Where a database runs. */
export interface Site {
  place: string
  name: string
  isStandby: boolean
}

export async function readSite(sql: Sql): Promise<Site> {
  const [site] = await sql.query<Site>(
    `SELECT ${PLACE} AS place, current_database() AS name, pg_is_in_recovery() AS "isStandby"`,
  )
  return site!
}

/** The migration that lets State and the EDB record the place of the app's database that they serve. */
export const OWNERS_MIGRATION =
  'CREATE TABLE IF NOT EXISTS bamboo.owners (component text PRIMARY KEY, place text NOT NULL)'

export async function readOwner(sql: Sql, component: 'state' | 'edb'): Promise<string | null> {
  const [owner] = await sql.query<{ place: string }>('SELECT place FROM bamboo.owners WHERE component = $1', [
    component,
  ])
  return owner?.place ?? null
}

/** Records `place` as the owner, if the present one is `replaces`. */
export async function swapOwner(
  sql: Sql,
  component: 'state' | 'edb',
  place: string,
  replaces: string | null,
): Promise<void> {
  await sql.query(
    `INSERT INTO bamboo.owners VALUES ($1, $2)
     ON CONFLICT (component) DO UPDATE SET place = excluded.place WHERE owners.place = $3`,
    [component, place, replaces],
  )
}

/** Gives up the EDB in this database, if it has one, once the app uses another. */
export async function disownEdb(sql: Sql): Promise<void> {
  const tables = await sql.query(`SELECT WHERE to_regclass('bamboo.owners') IS NOT NULL`)
  if (tables.length > 0) await sql.query(`DELETE FROM bamboo.owners WHERE component = 'edb'`)
}
