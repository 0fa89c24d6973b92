import type { Posting } from '../../scheme/payload.js'
import { PendingEntry, encryptBodies } from './pending-entry.js'
import type { State } from '../state/state.js'

/**
 * Keeps one entry ready for the next write. Two thirds of an entry's arithmetic need only a random id and a random
 * token, so they can be done while the write before waits for PostgreSQL.
 */
export class Stock {
  private next: PendingEntry | undefined
  private refilling = false
  private readonly promised = new WeakMap<Posting, PendingEntry>()

  constructor(private readonly state: State) {}

  /** An `add` of an id that nothing else has. */
  posting(generation: number, drawId: () => string): Posting {
    const fresh = (): Posting => ({ op: 'add', id: drawId(), generation })
    const draft = this.next
    this.next = undefined
    if (!this.refilling) {
      this.refilling = true
      setImmediate(() => void this.refill(new PendingEntry(fresh())))
    }
    if (draft?.posting.generation !== generation) return fresh()
    this.promised.set(draft.posting, draft)
    return draft.posting
  }

  /** A draft that nobody else gets. */
  draft(posting: Posting): PendingEntry {
    const draft = this.promised.get(posting)
    this.promised.delete(posting)
    return draft ?? new PendingEntry(posting)
  }

  private async refill(draft: PendingEntry): Promise<void> {
    try {
      await encryptBodies((await this.state.view()).key, [draft])
      this.next = draft
    } catch {
      // The write that needs this will meet the same fault, and report it.
    }
    this.refilling = false
  }
}
