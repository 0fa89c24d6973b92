/*
 * A snapshot or a point-in-time recovery takes a database back in time and leaves every oid as it was. To show that, the
 * app's database and a separate State each count up now and then, and each remembers the other's count.
 */
import type { Sql } from './database.js'

/** Both databases have this table, with one row. */
export const TICKS_MIGRATION = `
  CREATE TABLE IF NOT EXISTS bamboo.ticks (
    side  text PRIMARY KEY,
    own   bigint NOT NULL,
    other bigint NOT NULL
  )`

type Side = 'app' | 'state'

async function read(sql: Sql, side: Side): Promise<{ own: number; other: number }> {
  const [row] = await sql.query<{ own: number; other: number }>(
    'SELECT own::float8, other::float8 FROM bamboo.ticks WHERE side = $1',
    [side],
  )
  return row ?? { own: 0, other: 0 }
}

/** Counts up to beyond `past`, notes the other side's count, and returns the new count. */
async function advance(sql: Sql, side: Side, { past = 0, other = 0 }): Promise<number> {
  const [row] = await sql.query<{ own: number }>(
    `INSERT INTO bamboo.ticks VALUES ($1, $2::bigint + 1, $3) ON CONFLICT (side)
     DO UPDATE SET own = greatest(ticks.own + 1, excluded.own), other = greatest(ticks.other, excluded.other)
     RETURNING own::float8`,
    [side, past, other],
  )
  return row!.own
}

/** Whether either database has a lower count than the other has seen. A count is read after the memory of it. */
export async function hasGoneBack(app: Sql, state: Sql): Promise<boolean> {
  const seenOfApp = (await read(state, 'state')).other
  const { own, other: seenOfState } = await read(app, 'app')
  return own < seenOfApp || (await read(state, 'state')).own < seenOfState
}

/** Marks the present moment in both. Afterwards `hasGoneBack` is false, until one of them loses this moment. */
export async function tick(app: Sql, state: Sql): Promise<void> {
  const [before, seenOfState] = [await read(state, 'state'), (await read(app, 'app')).other]
  const ofApp = await advance(app, 'app', { past: before.other })
  const ofState = await advance(state, 'state', { past: seenOfState, other: ofApp })
  await advance(app, 'app', { other: ofState })
}
