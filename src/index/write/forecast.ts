import { LRUCache } from 'lru-cache'
import { asLatin1 } from '../../base/bytes.js'
import type { StateWrite } from '../../sql/state/rows.js'
import type { RecordAddress } from '../state/records.js'
import { idsOf, type RecordSlot, type StateSnapshot } from '../state/state.js'
import type { StateKeys } from '../state/keys.js'

/** A wrong forecast costs about four round trips, and a right one saves one. */
const TRUSTED_AFTER = 16
const CACHE_BYTES = 4 << 20
/** What a cached row costs beside its body, roughly. */
const OVERHEAD_BYTES = 150

/**
 * Predicts a read of State: a record is as this process last wrote it, and otherwise absent. That holds for new values
 * such as email addresses, and for keywords that no other process writes. It keeps only sealed rows.
 */
export class Forecast {
  private readonly bodies = new LRUCache<string, string>({
    maxSize: CACHE_BYTES,
    sizeCalculation: (body) => body.length + OVERHEAD_BYTES,
  })
  /** For each scope, how many commits in a row it would have predicted. */
  private readonly streaks = new Map<string, number>()

  isTrusted(addresses: RecordAddress[]): boolean {
    const scopes = [...scopesOf(addresses)]
    return scopes.length > 0 && scopes.every((scope) => (this.streaks.get(scope) ?? 0) >= TRUSTED_AFTER)
  }

  async predict(view: StateKeys, addresses: RecordAddress[]): Promise<StateSnapshot> {
    const slots = (await idsOf(view.key, addresses)).map((id): RecordSlot => {
      const body = this.bodies.get(asLatin1(id))
      return { id, row: body === undefined ? body : { id, epoch: view.key.epoch, body: Buffer.from(body, 'latin1') } }
    })
    return { view, slots }
  }

  /** Compares what it would have predicted with what was read. */
  score(addresses: RecordAddress[], { slots }: StateSnapshot): void {
    const isRight = ({ id, row }: RecordSlot): boolean => this.bodies.peek(asLatin1(id)) === (row && asLatin1(row.body))
    const wrong = scopesOf(addresses.filter((_, at) => !isRight(slots[at]!)))
    for (const scope of scopesOf(addresses)) {
      this.streaks.set(scope, wrong.has(scope) ? 0 : (this.streaks.get(scope) ?? 0) + 1)
    }
  }

  /** Takes note of a write that PostgreSQL has accepted. */
  learn({ rows, removed }: StateWrite): void {
    for (const { id, body } of rows) this.bodies.set(asLatin1(id), asLatin1(body))
    for (const id of removed) this.bodies.delete(asLatin1(id))
  }
}

function scopesOf(addresses: RecordAddress[]): Set<string> {
  return new Set([...new Set(addresses.map(({ scope }) => scope))].map(asLatin1))
}
