import { Batcher } from '../../base/batcher.js'
import { asLatin1 } from '../../base/bytes.js'
import { chunksOf, mapInTurns } from '../../base/pacing.js'
import type { Keyring } from '../../keys/keyring.js'
import type { Database } from '../../sql/database.js'
import { withTableLocks } from '../../sql/locks.js'
import * as table from '../../sql/state/rows.js'
import { HEADER_ID, type StateRow } from '../../sql/state/rows.js'
import { decodeHeader, encodeHeader, stateMissing, type StateHeader } from './header.js'
import type { RecordAddress, StateRecord } from './records.js'
import { stateKeysOf, type IndexKey, type StateKeys } from './keys.js'

const READ_ROWS = 1024

/** Where a record is or would be, and what is there. */
export interface RecordSlot {
  /** Under the view's key. */
  id: Buffer
  /** Under either key. */
  row: StateRow | undefined
}

export interface StateSnapshot {
  view: StateKeys
  slots: RecordSlot[]
}

function keyOf({ key, previous }: StateKeys, row: StateRow): IndexKey {
  return row.epoch === previous?.epoch ? previous : key
}

export function contentOf(view: StateKeys, { row }: RecordSlot): Buffer | undefined {
  return row && keyOf(view, row).records.open(row).content
}

export function byId(rows: StateRow[]): (id: Buffer | undefined) => StateRow | undefined {
  const found = new Map(rows.map((row) => [asLatin1(row.id), row]))
  return (id) => id && found.get(asLatin1(id))
}

export function idsOf(key: IndexKey | null, addresses: RecordAddress[]): Promise<Buffer[]> {
  return key ? mapInTurns(addresses, (address) => key.records.id(address)) : Promise.resolve([])
}

/** Reads State under whichever keys its header names, and follows the header when a rotation changes it. */
export class State {
  private latest: StateKeys | undefined

  private readonly reads = new Batcher<RecordAddress[], StateSnapshot>({
    run: async (requests) => {
      const { view, slots } = await this.fetch(requests.flat())
      let taken = 0
      return requests.map(({ length }) => ({ view, slots: slots.slice(taken, (taken += length)) }))
    },
    weigh: (addresses) => addresses.length,
    maxWeight: READ_ROWS,
    concurrency: 3,
  })

  constructor(
    readonly database: Database,
    private readonly keyring: Keyring,
  ) {}

  /** The view as last seen. It may be out of date, which the next statement reveals. */
  async view(): Promise<StateKeys> {
    return this.latest ?? this.refresh()
  }

  async refresh(): Promise<StateKeys> {
    return this.adopt(await this.headerBytes())
  }

  async adopt(bytes: Buffer | undefined): Promise<StateKeys> {
    if (!bytes) throw stateMissing()
    if (this.latest?.bytes.equals(bytes)) return this.latest
    return (this.latest = await stateKeysOf(bytes, this.keyring))
  }

  /** The header alone, which needs no key. */
  async header(): Promise<StateHeader | undefined> {
    const bytes = await this.headerBytes()
    return bytes && decodeHeader(bytes)
  }

  /** Replaces the header at a moment when nobody is writing. */
  async editHeader(edit: (header: StateHeader | undefined) => StateHeader): Promise<void> {
    await withTableLocks(this.database, async (sql) => {
      const bytes = await table.lockHeader(sql)
      const header = edit(bytes && decodeHeader(bytes))
      await table.putHeader(sql, header.key.epoch, encodeHeader(header))
    })
  }

  /** Changes what the header says of these fields. `undefined` leaves one without an index. */
  declare(fields: StateHeader['fields']): Promise<void> {
    return this.editHeader((header) => ({ ...header!, fields: { ...header!.fields, ...fields } }))
  }

  /** Records and header as of one moment. Concurrent reads share a statement. */
  snapshot(addresses: RecordAddress[]): Promise<StateSnapshot> {
    return this.reads.submit(addresses)
  }

  /** The content of any number of records. `check` sees the view that each statement ran under. */
  async read(addresses: RecordAddress[], check?: (view: StateKeys) => void): Promise<(Buffer | undefined)[]> {
    const contents: (Buffer | undefined)[] = []
    for (const chunk of addresses.length > 0 ? chunksOf(addresses, READ_ROWS) : [[]]) {
      const { view, slots } = await this.snapshot(chunk)
      check?.(view)
      contents.push(...(await mapInTurns(slots, (slot) => contentOf(view, slot))))
    }
    return contents
  }

  /** Every record of a scope that exists throughout the scan, in pages. During a rotation some come twice. */
  async *scan(prefix: Buffer, since?: string): AsyncGenerator<StateRecord[]> {
    let next = await this.refresh()
    for (let view: StateKeys | undefined; view?.key !== next.key; next = await this.refresh()) {
      const current = (view = next)
      // A record that moves gets a new id, perhaps behind the cursor. It moves once, so old then all finds it.
      for (const before of current.previous ? [current.key.epoch, undefined] : [undefined]) {
        for await (const page of table.pagesOf(this.database, { prefix, before, since })) {
          const known = page.filter(({ epoch }) => epoch <= current.key.epoch)
          yield await mapInTurns(known, (row) => keyOf(current, row).records.open(row))
        }
      }
    }
  }

  private async headerBytes(): Promise<Buffer | undefined> {
    const [row] = await table.rowsById(this.database, [HEADER_ID])
    return row?.body
  }

  private async fetch(addresses: RecordAddress[]): Promise<StateSnapshot> {
    const assumed = await this.view()
    const ids = await idsOf(assumed.key, addresses)
    const oldIds = await idsOf(assumed.previous, addresses)
    const rowOf = byId(await table.rowsById(this.database, [HEADER_ID, ...ids, ...oldIds]))
    const view = await this.adopt(rowOf(HEADER_ID)?.body)
    if (view.key !== assumed.key || (view.previous && !assumed.previous)) return this.fetch(addresses)
    return { view, slots: ids.map((id, index) => ({ id, row: rowOf(id) ?? rowOf(oldIds[index]) })) }
  }
}
