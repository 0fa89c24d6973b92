import { hasCode } from '../../base/errors.js'
import type { Field } from '../../fields/schema.js'
import { staleness } from '../../index/state/header.js'
import type { State } from '../../index/state/state.js'
import type { IndexUpdate } from '../../index/write/chain-assignment.js'
import type { IndexWriter } from '../../index/write/writer.js'
import { queueLengths, takeQueued } from '../../sql/app/queue.js'
import { hidesRows, refsInUse } from '../../sql/app/refs.js'
import { currentSnapshot, snapshotHolders } from '../../sql/app/transactions.js'
import type { Database, Sql } from '../../sql/database.js'
import type { ValueOpener } from '../read/opener.js'
import { waitForTransactions, type WaitOptions } from '../waiting.js'

const BATCH_VALUES = 128

interface DrainDependencies {
  database: Database
  state: State
  writer: IndexWriter
  opener: ValueOpener
}

/**
 * When a tagged value is deleted or replaced, the trigger copies its envelope to `bamboo.queue`. Draining that queue
 * marks those values as deleted in the index, with a DataUpdate(del) for each of their keywords.
 */
export class Drain {
  private readonly database: Database
  private readonly state: State
  private readonly writer: IndexWriter
  private readonly opener: ValueOpener

  constructor(
    { database, state, writer, opener }: DrainDependencies,
    private readonly fields: Field[],
  ) {
    this.database = database
    this.state = state
    this.writer = writer
    this.opener = opener
  }

  /**
   * Drains the values that are queued now, and returns how many. It first waits for the transactions that can still see
   * their rows, because searches in those transactions must go on finding them.
   */
  async run(options: WaitOptions): Promise<number> {
    const lengths = await queueLengths(this.database)
    if (lengths.size === 0) return 0
    const snapshot = await currentSnapshot(this.database)
    await waitForTransactions(this.database, await snapshotHolders(this.database), options)

    const { header } = await this.state.refresh()
    let drained = 0
    for (const field of this.fields) {
      if (!lengths.has(field.identity) || staleness(header, field.index)) continue
      for (let taken = BATCH_VALUES; taken === BATCH_VALUES; drained += taken) {
        options.signal.throwIfAborted()
        taken = await this.database.transaction((sql) => this.drainBatch(sql, field, snapshot))
      }
    }
    return drained
  }

  private async drainBatch(sql: Sql, field: Field, snapshot: string): Promise<number> {
    const queued = await takeQueued(sql, field.identity, snapshot, BATCH_VALUES)
    // A unique value gets the same ref if it is written again, and a row hidden by row-level security may hold any ref.
    // Either way the ref may still be needed, so its entries are left for a vacuum or a reindex.
    if (field.unique || (await hidesRows(sql, field.column))) return queued.length

    const envelopes = new Map(queued.map(({ ref, envelope }) => [ref, envelope]))
    const inUse = await refsInUse(sql, field.column, [...envelopes.keys()])
    const updates: IndexUpdate[] = []
    for (const [id, envelope] of envelopes) {
      if (inUse.has(id)) continue
      try {
        const { keywords } = field.strategy!.keywordsOf(await this.opener.open(field, envelope), field.unique)
        updates.push({ field: field.index, posting: { op: 'del', id, generation: 0 }, keywords })
      } catch (error) {
        // A value that does not decrypt must not block the queue. A vacuum can remove its entries without reading it.
        if (!hasCode(error, 'BAMBOO_VALUE_CORRUPT', 'BAMBOO_KEY_MISMATCH', 'BAMBOO_KEY_MISSING')) throw error
      }
    }
    await this.writer.apply(updates)
    return queued.length
  }
}
