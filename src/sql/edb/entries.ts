import { asBuffer, recordAt } from '../../base/bytes.js'
import type { EdbStatus, InsertRequest, KeyTag } from '../../channel/protocol.js'
import { ELEMENT_BYTES, type Element } from '../../group/group.js'
import { byteaArray } from '../bytea.js'
import type { Database, Sql } from '../database.js'
import { withTableLocks } from '../locks.js'

export type Entry = [L: Element, D: Element, C: Element]

export interface BoundKey extends KeyTag {
  /** Set while entries may still be under the key before. */
  previousCheck: Element | null
}

// An entry of the wrong size is damaged, and counts as missing.
const SELECT_ENTRIES = `SELECT label || d || c AS entry FROM bamboo.edb
  WHERE length(label) = 32 AND length(d) = 32 AND length(c) = 32`

async function selectEntries(sql: Sql, condition: string, values: unknown[]): Promise<Entry[]> {
  const rows = await sql.query<{ entry: Buffer }>(`${SELECT_ENTRIES} AND ${condition}`, values)
  return rows.map(({ entry }) => [0, 1, 2].map((part) => recordAt(entry, ELEMENT_BYTES, part)) as Entry)
}

export function insertParameters({ key, entries }: InsertRequest): unknown[] {
  return [key.epoch, asBuffer(key.check), asBuffer(entries)]
}

export async function insertEntries(sql: Sql, request: InsertRequest): Promise<void> {
  await sql.query('SELECT bamboo.edb_insert($1, $2, $3)', insertParameters(request))
}

export function entriesByLabel(sql: Sql, labels: Element[]): Promise<Entry[]> {
  return selectEntries(sql, 'label = ANY ($1::bytea[])', [byteaArray(labels)])
}

export async function deleteEntries(sql: Sql, labels: Element[]): Promise<void> {
  await sql.query('DELETE FROM bamboo.edb WHERE label = ANY ($1::bytea[])', [byteaArray(labels)])
}

export async function boundKey(sql: Sql): Promise<BoundKey | undefined> {
  const [key] = await sql.query<BoundKey>(
    'SELECT epoch, key_check AS "check", previous_check AS "previousCheck" FROM bamboo.edb_key',
  )
  return key
}

/** Makes `next` the key if `current` still is, once every insert under that has ended. */
export async function switchKey(database: Database, current: KeyTag, next: KeyTag): Promise<void> {
  await withTableLocks(database, async (sql) => {
    await sql.query('LOCK bamboo.edb_key IN EXCLUSIVE MODE')
    await sql.query(
      'UPDATE bamboo.edb_key SET epoch = $1, key_check = $2, previous_check = key_check WHERE key_check = $3',
      [next.epoch, asBuffer(next.check), asBuffer(current.check)],
    )
  })
}

export async function pageCount(sql: Sql): Promise<number> {
  const [size] = await sql.query<{ pages: number }>(
    `SELECT (pg_relation_size('bamboo.edb') / current_setting('block_size')::integer)::integer AS pages`,
  )
  return size!.pages
}

/** The entries in a range of the table's pages that are not yet under `epoch`. */
export function oldEntries(sql: Sql, epoch: number, fromPage: number, toPage: number): Promise<Entry[]> {
  return selectEntries(sql, 'epoch < $1 AND ctid >= $2::tid AND ctid < $3::tid', [
    epoch,
    `(${fromPage},0)`,
    `(${toPage},0)`,
  ])
}

/** KeyUpdate, steps 9 and 10, atomically. `request` must not list its entries in the order of `labels`. */
export async function replaceEntries(sql: Sql, labels: Element[], request: InsertRequest): Promise<void> {
  await sql.query(
    'WITH gone AS (DELETE FROM bamboo.edb WHERE label = ANY ($4::bytea[])) SELECT bamboo.edb_insert($1, $2, $3)',
    [...insertParameters(request), byteaArray(labels)],
  )
}

/** Ends the KeyUpdate to `epoch` unless an old entry remains, and says whether it has ended. */
export async function finishKeyUpdate(sql: Sql, epoch: number): Promise<boolean> {
  if ((await selectEntries(sql, 'epoch < $1 LIMIT 1', [epoch])).length > 0) return false
  await sql.query(
    `WITH damaged AS (DELETE FROM bamboo.edb WHERE epoch < $1)
     UPDATE bamboo.edb_key SET previous_check = NULL WHERE epoch = $1`,
    [epoch],
  )
  return true
}

/** Makes the room of deleted entries reusable. PostgreSQL skips this for a role that does not own the table. */
export async function reclaimSpace(sql: Sql): Promise<void> {
  await sql.query('VACUUM (SKIP_LOCKED, TRUNCATE false) bamboo.edb')
}

export async function resetEdb(database: Database, key: KeyTag): Promise<void> {
  await withTableLocks(database, async (sql) => {
    await sql.query('TRUNCATE bamboo.edb_key, bamboo.edb')
    await insertEntries(sql, { key, entries: new Uint8Array() })
  })
}

export async function edbStatus(sql: Sql): Promise<EdbStatus> {
  const [status] = await sql.query<EdbStatus>(
    `WITH key AS (SELECT (SELECT epoch FROM bamboo.edb_key) AS bound)
     SELECT (TABLE key) AS epoch, count(*)::float8 AS entries,
            count(*) FILTER (WHERE epoch < (TABLE key))::float8 AS "oldEntries"
     FROM bamboo.edb`,
  )
  return status!
}
