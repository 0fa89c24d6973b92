import { hasCode } from '../../base/errors.js'
import { chunksOf, mapInTurns } from '../../base/pacing.js'
import { MAX_INSERT_ENTRIES, type IndexService } from '../../channel/protocol.js'
import type { Entry } from '../../sql/edb/entries.js'
import type { Sql } from '../../sql/database.js'
import * as table from '../../sql/state/rows.js'
import { Forecast } from './forecast.js'
import type { RecordAddress } from '../state/records.js'
import { byId, contentOf, idsOf, type StateSnapshot, type State } from '../state/state.js'
import { deltaOf, type StateKeys } from '../state/keys.js'

const ATTEMPTS = 6
/** Every writer of a keyword waits for whoever holds its record. */
const HOLD = { idleMs: 30_000 }

/** What one atomic step does to the index. */
export class IndexChange {
  /** New content, or `null` to remove. A record that was read must be named by the same `Address` object. */
  readonly records = new Map<RecordAddress, Buffer | null>()
  readonly entries: Entry[] = []
  /** Whether the entries may be in the EDB even though the change failed. */
  sent = false
}

/** Fills in a change from the content of the records asked for. It may be called again, with newer content. */
type Decide<Result> = (
  change: IndexChange,
  contents: (Buffer | undefined)[],
  view: StateKeys,
) => Result | Promise<Result>

/** A change, the records that it was decided on, and what the caller gets once it is stored. */
interface Decision<Result> {
  addresses: RecordAddress[]
  snapshot: StateSnapshot
  change: IndexChange
  result: Result
}

/**
 * Changes State and the EDB so that State never points at an entry that is not durable.
 *
 * The first attempt takes no lock and fails if a record changed in between; the next ones lock the records first.
 */
export class Committer {
  private readonly forecast = new Forecast()

  constructor(
    private readonly state: State,
    private readonly server: IndexService,
    /** Whether the EDB is in State's database, so that one statement can write both. */
    private readonly colocated: boolean,
  ) {}

  /** With `lock`, the first attempt locks too. */
  async commit<Result>(addresses: RecordAddress[], decide: Decide<Result>, { lock = false } = {}): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        const decision = !lock && attempt === 1 && (await this.decideUnlocked(addresses, decide))
        if (decision) return await this.store(decision, null)
        return await this.state.database.transaction(async (sql) => {
          const snapshot = await this.lock(sql, addresses)
          this.forecast.score(addresses, snapshot)
          return this.store(await decideOn(addresses, snapshot, decide), sql)
        }, HOLD)
      } catch (error) {
        if (attempt === ATTEMPTS || !hasCode(error, 'BAMBOO_DATABASE_BUSY', 'BAMBOO_EPOCH_MISMATCH')) throw error
        if (hasCode(error, 'BAMBOO_EPOCH_MISMATCH')) await this.announceRotation()
      }
    }
  }

  /** State switches keys before the EDB does. Whoever arrives in between, or after a crash there, does the rest. */
  private async announceRotation(): Promise<void> {
    const view = await this.state.refresh()
    const delta = deltaOf(view)
    if (delta) await this.server.keyUpdate({ key: view.key.tag, delta, cursor: null })
  }

  /** `null` during a rotation, when a record has two ids and only the lock on the new one orders its writers. */
  private async decideUnlocked<Result>(
    addresses: RecordAddress[],
    decide: Decide<Result>,
  ): Promise<Decision<Result> | null> {
    const view = await this.state.view()
    if (!view.previous && this.forecast.isTrusted(addresses)) {
      const decision = await decideOn(addresses, await this.forecast.predict(view, addresses), decide)
      // Only writing a record exposes a wrong forecast of it.
      if (addresses.every((address) => decision.change.records.get(address))) return decision
    }
    const snapshot = await this.state.snapshot(addresses)
    this.forecast.score(addresses, snapshot)
    return snapshot.view.previous ? null : decideOn(addresses, snapshot, decide)
  }

  private async lock(sql: Sql, addresses: RecordAddress[]): Promise<StateSnapshot> {
    const view = await this.state.adopt(await table.shareHeader(sql))
    const ids = await idsOf(view.key, addresses)
    const oldIds = await idsOf(view.previous, addresses)
    const locked = await table.lockRows(sql, view.key.epoch, ids)
    const old = view.previous ? await table.rowsById(sql, oldIds) : []
    const rowOf = byId([...locked.filter(({ body }) => body.length > 0), ...old])
    return { view, slots: ids.map((id, index) => ({ id, row: rowOf(id) ?? rowOf(oldIds[index]) })) }
  }

  private async store<Result>(decision: Decision<Result>, locked: Sql | null): Promise<Result> {
    const { snapshot, change, result } = decision
    if (!locked && change.records.size === 0) return result

    const write = await rowsFor(decision, locked !== null)
    const inserts = chunksOf(change.entries, MAX_INSERT_ENTRIES).map((entries) => ({
      key: snapshot.view.key.tag,
      entries: Buffer.concat(entries.flat()),
    }))
    // State is written first and committed last: a conflict then leaves nothing behind in the EDB.
    const publish = async (sql: Sql): Promise<void> => {
      await table.writeRows(sql, write)
      change.sent = true
      for (const insert of inserts) await this.server.insert(insert)
    }
    if (inserts.length <= Number(this.colocated))
      await table.writeRows(locked ?? this.state.database, write, inserts[0])
    else await (locked ? publish(locked) : this.state.database.transaction(publish, HOLD))
    this.forecast.learn(write)
    return result
  }
}

async function decideOn<Result>(
  addresses: RecordAddress[],
  snapshot: StateSnapshot,
  decide: Decide<Result>,
): Promise<Decision<Result>> {
  const { view, slots } = snapshot
  const change = new IndexChange()
  const result = await decide(change, await mapInTurns(slots, (slot) => contentOf(view, slot)), view)
  return { addresses, snapshot, change, result }
}

const PLACEHOLDER = Buffer.alloc(0)

async function rowsFor(
  { addresses, snapshot: { view, slots }, change: { records } }: Decision<unknown>,
  locked: boolean,
): Promise<table.StateWrite> {
  const { epoch, records: cipher } = view.key
  const slotOf = new Map(addresses.map((address, index) => [address, slots[index]!]))
  const write: table.StateWrite = { header: view.bytes, epoch, rows: [], removed: [] }

  // Locking left a placeholder wherever the new id was vacant: for a record that is absent, or has yet to move.
  for (const [address, slot] of locked ? slotOf : []) {
    if (slot.row?.epoch === epoch) continue
    if (slot.row) write.removed.push(slot.row.id)
    if (!records.has(address)) records.set(address, contentOf(view, slot) ?? null)
  }
  await mapInTurns([...records], ([address, content]) => {
    const slot = slotOf.get(address)
    const id = slot?.id ?? cipher.id(address)
    const replaces = slot?.row?.epoch === epoch ? slot.row.body : locked && slot ? PLACEHOLDER : null
    if (content) write.rows.push({ id, body: cipher.seal(id, address.name, content), replaces })
    else write.removed.push(id)
  })
  return write
}
