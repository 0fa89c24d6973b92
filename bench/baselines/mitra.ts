import { hash } from 'node:crypto'
import { asBuffer, recordsOf } from '#src/base/bytes.js'
import { entryOf } from '#src/base/memo.js'
import { chunksOf, mapInLanes } from '#src/base/pacing.js'
import { decodeId, encodeId } from '#src/core/ids.js'
import type { DataUpdate } from '#src/core/index.js'
import { ELEMENT_BYTES } from '#src/group/group.js'
import { invertScalar, multiplyScalars, randomScalar } from '#src/group/scalar.js'
import { decodePayloads, encodePayload, replay } from '#src/scheme/payload.js'
import { byteaArray } from '#src/sql/bytea.js'
import { Database } from '#src/sql/database.js'
import { range } from '../harness/text.js'
import { compute } from './mitra-compute.js'
import { NAME_BYTES } from './mitra-kernels.js'

export const MITRA_TABLES = `
  CREATE TABLE mitra_edb (epoch integer NOT NULL, address bytea PRIMARY KEY, value bytea NOT NULL);
  CREATE TABLE mitra_state (keyword text PRIMARY KEY, count integer NOT NULL) WITH (fillfactor = 85)`

// Batching, overlap and the reclaiming of space follow the library's.
const PARCEL_ENTRIES = 1024
const LANES = 3
const BATCH_PAGES = 16
const RECLAIMS = 8
const PAGE_BYTES = 8192

const INSERT = `INSERT INTO mitra_edb SELECT $1, substr($2::bytea, at, 32), substr($2::bytea, at + 32, 32)
  FROM generate_series(1, length($2::bytea), 64) AS at ORDER BY 2`

interface Entry {
  address: Buffer
  value: Buffer
}

function nameOf(keyword: string, count: number): Buffer {
  const name = Buffer.concat([hash('sha256', keyword, 'buffer')], NAME_BYTES)
  name.writeUInt32BE(count, NAME_BYTES - 4)
  return name
}

/**
 * The paper's MITRA^KU on the library's group, threads and database. As in the paper it has one client, makes one
 * call at a time and keeps State in the clear, all of which favours it.
 */
export class Mitra {
  private readonly database: Database
  private key = randomScalar()
  private epoch = 1

  constructor(databaseUrl: string) {
    this.database = new Database(databaseUrl)
  }

  async dataUpdate(updates: DataUpdate[]): Promise<void> {
    const counts = await this.counts(updates.map(({ keyword }) => keyword))
    await mapInLanes(chunksOf(updates, PARCEL_ENTRIES), LANES, async (parcel) => {
      const reached = new Map<string, number>()
      const inputs = parcel.map(({ op, keyword, id }) => {
        const count = entryOf(counts, keyword, () => 0) + 1
        for (const map of [counts, reached]) map.set(keyword, count)
        return Buffer.concat([nameOf(keyword, count), encodePayload({ op, id: encodeId(id), generation: 0 })])
      })
      await this.database.query(
        `WITH counted AS (
           INSERT INTO mitra_state SELECT * FROM unnest($3::text[], $4::integer[]) ORDER BY 1
           ON CONFLICT (keyword) DO UPDATE SET count = greatest(mitra_state.count, excluded.count)
         ) ${INSERT}`,
        [this.epoch, await compute('encrypt', this.key, inputs), [...reached.keys()], [...reached.values()]],
      )
    })
  }

  async search(keyword: string): Promise<string[]> {
    const count = (await this.counts([keyword])).get(keyword) ?? 0
    const inverse = invertScalar(this.key)
    const runs = await mapInLanes(chunksOf(range(count, 1), PARCEL_ENTRIES), LANES, async (numbers) => {
      const names = numbers.map((number) => nameOf(keyword, number))
      const addresses = recordsOf(await compute('address', this.key, names), ELEMENT_BYTES)
      const entries = await this.database.query<Entry>(
        'SELECT address, value FROM mitra_edb WHERE address = ANY ($1::bytea[])',
        [byteaArray(addresses)],
      )
      const values = new Map(entries.map(({ address, value }) => [address.toString('latin1'), value]))
      const valueAt = (at: number): Buffer => values.get(asBuffer(addresses[at]!).toString('latin1'))!
      return compute(
        'decrypt',
        inverse,
        names.map((name, at) => Buffer.concat([name, valueAt(at)])),
      )
    })
    return [...replay(runs.flatMap(decodePayloads)).keys()].map(decodeId)
  }

  /** Resolves to the number of entries raised. */
  async keyUpdate(): Promise<number> {
    const Δ = randomScalar()
    this.key = multiplyScalars(this.key, Δ)
    this.epoch++
    const [heap] = await this.database.query<{ bytes: number }>(`SELECT pg_relation_size('mitra_edb')::float8 AS bytes`)
    const batches = Math.ceil(heap!.bytes / PAGE_BYTES / BATCH_PAGES)
    const reclaim = (): Promise<unknown> => this.database.query('VACUUM (SKIP_LOCKED, TRUNCATE false) mitra_edb')
    let raised = 0
    await mapInLanes(range(batches), LANES, async (batch) => {
      const entries = await this.database.query<Entry>(
        'SELECT address, value FROM mitra_edb WHERE epoch < $1 AND ctid >= $2::tid AND ctid < $3::tid',
        [this.epoch, `(${batch * BATCH_PAGES},0)`, `(${(batch + 1) * BATCH_PAGES},0)`],
      )
      if (entries.length === 0) return
      const elements = entries.flatMap(({ address, value }) => [address, value])
      await this.database.query(`WITH gone AS (DELETE FROM mitra_edb WHERE address = ANY ($3::bytea[])) ${INSERT}`, [
        this.epoch,
        await compute('raise', Δ, elements),
        byteaArray(entries.map(({ address }) => address)),
      ])
      raised += entries.length
      if ((batch + 1) % Math.ceil(batches / RECLAIMS) === 0) await reclaim()
    })
    await reclaim()
    return raised
  }

  close(): Promise<void> {
    return this.database.close()
  }

  private async counts(keywords: string[]): Promise<Map<string, number>> {
    const rows = await this.database.query<{ keyword: string; count: number }>(
      'SELECT keyword, count FROM mitra_state WHERE keyword = ANY ($1::text[])',
      [[...new Set(keywords)]],
    )
    return new Map(rows.map(({ keyword, count }) => [keyword, count]))
  }
}
