import { asBuffer, recordAt } from '../../base/bytes.js'
import type { EdbCursor, EdbStatus, InsertRequest, KeyTag, OwnerClaim } from '../../channel/protocol.js'
import { ELEMENT_BYTES, type Element } from '../../group/group.js'
import type { Entry } from '../../scheme/algorithms.js'
import { byteaArray } from '../bytea.js'
import type { Database, Sql } from '../database.js'
import { withTableLocks } from '../locks.js'
import { prepareSchema } from '../migrate.js'
import { readOwner, swapOwner } from '../place.js'
import type { BoundKey, EdbStore, KeyUpdateBatch } from './store.js'

/**
 * Table pages in a batch of KeyUpdate, which makes about a thousand entries. A batch is shuffled before it is written
 * back, so an entry's new position shows only which batch it came from.
 */
const BATCH_PAGES = 16
/** VACUUM runs this many times during a KeyUpdate, so the table grows by about an eighth instead of doubling. */
const VACUUMS_PER_PASS = 8

// An entry of the wrong size is damaged, and counts as missing.
const SELECT_ENTRIES = `SELECT label || d || c AS entry FROM bamboo.edb
  WHERE length(label) = 32 AND length(d) = 32 AND length(c) = 32`

/** The arguments of the SQL function `bamboo.edb_insert`. */
export function insertParameters({ key, entries }: InsertRequest): unknown[] {
  return [key.epoch, asBuffer(key.check), asBuffer(entries)]
}

async function insertEntries(sql: Sql, request: InsertRequest): Promise<void> {
  await sql.query('SELECT bamboo.edb_insert($1, $2, $3)', insertParameters(request))
}

/** The EDB as the table `bamboo.edb` of one PostgreSQL database. Its cursor is the number of a page of that table. */
export class PostgresEdbStore implements EdbStore {
  readonly firstCursor = 0 as EdbCursor

  constructor(private readonly database: Database) {}

  prepare(install: boolean): Promise<void> {
    return prepareSchema(this.database, 'edb', install)
  }

  async boundKey(): Promise<BoundKey | undefined> {
    const [key] = await this.database.query<BoundKey>(
      'SELECT epoch, key_check AS "check", previous_check AS "previousCheck" FROM bamboo.edb_key',
    )
    return key
  }

  async status(): Promise<EdbStatus> {
    const [status] = await this.database.query<EdbStatus>(
      `WITH key AS (SELECT (SELECT epoch FROM bamboo.edb_key) AS bound)
       SELECT (TABLE key) AS epoch, count(*)::float8 AS entries,
              count(*) FILTER (WHERE epoch < (TABLE key))::float8 AS "oldEntries"
       FROM bamboo.edb`,
    )
    return status!
  }

  owner(): Promise<string | null> {
    return readOwner(this.database, 'edb')
  }

  claim({ place, replaces }: OwnerClaim): Promise<void> {
    return swapOwner(this.database, 'edb', place, replaces)
  }

  insert(request: InsertRequest): Promise<void> {
    return insertEntries(this.database, request)
  }

  find(labels: Element[], oldLabels: Element[] = []): Promise<Entry[]> {
    // One statement reads one snapshot, in which an entry is under exactly one of its two labels.
    return this.select('label = ANY ($1::bytea[])', [byteaArray([...labels, ...oldLabels])])
  }

  async remove(labels: Element[]): Promise<void> {
    await this.database.query('DELETE FROM bamboo.edb WHERE label = ANY ($1::bytea[])', [byteaArray(labels)])
  }

  async reset(key: KeyTag): Promise<void> {
    await withTableLocks(this.database, async (sql) => {
      await sql.query('TRUNCATE bamboo.edb_key, bamboo.edb')
      await insertEntries(sql, { key, entries: new Uint8Array() })
    })
  }

  async beginKeyUpdate(current: KeyTag, next: KeyTag): Promise<void> {
    await withTableLocks(this.database, async (sql) => {
      await sql.query('LOCK bamboo.edb_key IN EXCLUSIVE MODE')
      await sql.query(
        'UPDATE bamboo.edb_key SET epoch = $1, key_check = $2, previous_check = key_check WHERE key_check = $3',
        [next.epoch, asBuffer(next.check), asBuffer(current.check)],
      )
    })
  }

  async keyUpdateBatches(epoch: number, cursor: EdbCursor): Promise<Iterable<KeyUpdateBatch>> {
    const [size] = await this.database.query<{ pages: number }>(
      `SELECT (pg_relation_size('bamboo.edb') / current_setting('block_size')::integer)::integer AS pages`,
    )
    return this.batches(epoch, cursor, size!.pages)
  }

  async finishKeyUpdate(epoch: number): Promise<boolean> {
    if ((await this.select('epoch < $1 LIMIT 1', [epoch])).length > 0) return false
    await this.database.query(
      `WITH damaged AS (DELETE FROM bamboo.edb WHERE epoch < $1)
       UPDATE bamboo.edb_key SET previous_check = NULL WHERE epoch = $1`,
      [epoch],
    )
    await this.vacuum()
    return true
  }

  private *batches(epoch: number, firstPage: number, pages: number): Generator<KeyUpdateBatch> {
    const pagesPerVacuum = Math.ceil(pages / VACUUMS_PER_PASS / BATCH_PAGES) * BATCH_PAGES
    for (let page = firstPage; page < pages; page += BATCH_PAGES) {
      const end = page + BATCH_PAGES
      yield {
        cursor: page as EdbCursor,
        read: () =>
          this.select('epoch < $1 AND ctid >= $2::tid AND ctid < $3::tid', [epoch, `(${page},0)`, `(${end},0)`]),
        replace: async (oldLabels, updated) => {
          await this.database.query(
            'WITH gone AS (DELETE FROM bamboo.edb WHERE label = ANY ($4::bytea[])) SELECT bamboo.edb_insert($1, $2, $3)',
            [...insertParameters(updated), byteaArray(oldLabels)],
          )
          if (end % pagesPerVacuum === 0) await this.vacuum()
        },
      }
    }
  }

  private async select(condition: string, values: unknown[]): Promise<Entry[]> {
    const rows = await this.database.query<{ entry: Buffer }>(`${SELECT_ENTRIES} AND ${condition}`, values)
    return rows.map(({ entry }) => [0, 1, 2].map((part) => recordAt(entry, ELEMENT_BYTES, part)) as Entry)
  }

  /** Makes the space of deleted entries reusable. PostgreSQL skips this for a role that does not own the table. */
  private async vacuum(): Promise<void> {
    await this.database.query('VACUUM (SKIP_LOCKED, TRUNCATE false) bamboo.edb')
  }
}
