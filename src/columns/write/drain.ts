import { BambooError, hasCode, messageOf } from '../../base/errors.js'
import { staleness } from '../../index/state/header.js'
import type { KeywordIndex } from '../../index/keyword-index.js'
import type { IndexUpdate } from '../../index/write/chain-assignment.js'
import type { Field } from '../../fields/schema.js'
import type { Sql } from '../../sql/database.js'
import { queueLengths, takeQueued } from '../../sql/app/queue.js'
import { hidesRows, refsInUse } from '../../sql/app/refs.js'
import { markMoment } from '../../sql/app/transactions.js'
import type { ValueOpener } from '../read/opener.js'
import { waitForTransactions, type WaitOptions } from '../waiting.js'

const BATCH_VALUES = 128
/** How soon after a write of this instance the queue is drained, and how often otherwise. */
const AFTER_WRITE_MS = 1000
const IDLE_MS = 30_000

/** Turns the values that the trigger has queued into DataUpdate(del) entries. */
export class Drain {
  private timer: { handle: NodeJS.Timeout; due: number } | undefined
  private running = false
  private stops = 0

  constructor(
    private readonly index: KeywordIndex,
    private readonly opener: ValueOpener,
    private readonly fields: Field[],
  ) {}

  /** Drains what is queued now, once no transaction can see the rows that it came from. Returns how many values. */
  async run(wait: WaitOptions): Promise<number> {
    const { database, state } = this.index
    const waiting = await queueLengths(database)
    if (waiting.size === 0) return 0
    const { snapshot, readers } = await markMoment(database)
    await waitForTransactions(database, readers, wait)

    const { header } = await state.refresh()
    let drained = 0
    for (const field of this.fields) {
      if (!waiting.has(field.identity) || staleness(header, field.index)) continue
      for (let taken = BATCH_VALUES; taken === BATCH_VALUES; drained += taken) {
        wait.signal.throwIfAborted()
        taken = await database.transaction((sql) => this.drainBatch(sql, field, snapshot))
      }
    }
    return drained
  }

  /** Drains in the background soon, and from then on now and again. The timer never keeps the process alive. */
  schedule(delay = AFTER_WRITE_MS): void {
    const due = performance.now() + delay
    if (this.timer && this.timer.due <= due) return
    clearTimeout(this.timer?.handle)
    this.timer = { due, handle: setTimeout(() => void this.runInBackground(), delay).unref() }
  }

  stop(): void {
    clearTimeout(this.timer?.handle)
    this.timer = undefined
    this.stops++
  }

  private async runInBackground(): Promise<void> {
    this.timer = undefined
    if (this.running) {
      this.schedule()
      return
    }
    const stops = this.stops
    this.running = true
    try {
      await this.index.track((signal) => this.run({ signal, background: true }))
    } catch (error) {
      const code = error instanceof BambooError ? error.code : undefined
      if (stops === this.stops) this.index.settings.logger.warn({ code, error: messageOf(error) }, 'drain failed')
    }
    this.running = false
    if (stops === this.stops) this.schedule(IDLE_MS)
  }

  private async drainBatch(sql: Sql, field: Field, snapshot: string): Promise<number> {
    const queued = await takeQueued(sql, field.identity, snapshot, BATCH_VALUES)
    // A unique ref can come back, and a row that we may not see could hold any ref. Vacuum or reindex gets those.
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
        // A value that does not open must not block the queue. Vacuum finds its entries without it.
        if (!hasCode(error, 'BAMBOO_VALUE_CORRUPT', 'BAMBOO_KEY_MISMATCH', 'BAMBOO_KEY_MISSING')) throw error
      }
    }
    await this.index.writer.apply(updates)
    return queued.length
  }
}
