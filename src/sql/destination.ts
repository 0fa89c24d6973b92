import type { Sql } from './database.js'
import { PLACE } from './place.js'

/** What a connection leads to. */
export interface Destination {
  /** The same for a primary and its standbys. */
  place: string
  isStandby: boolean
  /** Whether row-level security applies to the connection's role in any table. */
  hidesRows: boolean
}

export async function readDestination(sql: Sql): Promise<Destination> {
  const [destination] = await sql.query<Destination>(
    `SELECT ${PLACE} AS place, pg_is_in_recovery() AS "isStandby",
            EXISTS (SELECT FROM pg_class WHERE relrowsecurity AND row_security_active(oid)) AS "hidesRows"`,
  )
  return destination!
}
