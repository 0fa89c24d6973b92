/*
 * The calls of a batch `$transaction` are prepared concurrently. One that selects a row by a unique value has to wait until
 * those before it have indexed their values, because one of them may be creating that row.
 */
import { setImmediate } from 'node:timers/promises'
import { entryOf, memoize } from '../../../src/base/memo.js'
import type { BatchTransaction } from '../internals.js'

/** One call of a batch. */
export class BatchMember {
  settled = false
  readonly settling: Promise<void>
  /** Says that its index entries are durable, or that it has none or has failed. */
  settle!: () => void

  constructor() {
    this.settling = new Promise((resolve) => {
      this.settle = () => {
        this.settled = true
        resolve()
      }
    })
  }
}

class Batch {
  private readonly members = new Map<number, BatchMember>()
  /** Every member before this has settled. */
  private frontier = 0

  member(index: number): BatchMember {
    return entryOf(this.members, index, () => new BatchMember())
  }

  async awaitEarlier(index: number): Promise<void> {
    // If a client without the extension began the batch, members are known only once they arrive.
    await setImmediate()
    while (this.frontier < index) {
      const member = this.members.get(this.frontier)
      if (member && !member.settled) await member.settling
      else this.frontier++
    }
  }
}

const sharedLocks = new WeakMap<BatchTransaction['lock'], BatchTransaction['lock']>()
const batchByLock = memoize<BatchTransaction['lock'], Batch>(() => new Batch())

export function batchOf({ lock }: BatchTransaction): Batch {
  return batchByLock(sharedLocks.get(lock) ?? lock)
}

/**
 * Enrols a member before any hook can delay it, and gives it a lock of its own that tells when it is ready to run.
 * That also covers a member that never passes through the extension.
 */
export function enrol(shared: BatchTransaction): BatchTransaction {
  const member = batchOf(shared).member(shared.index)
  const lock: BatchTransaction['lock'] = {
    then(onReady, onFailure) {
      member.settle()
      return shared.lock.then(onReady, onFailure)
    },
  }
  sharedLocks.set(lock, shared.lock)
  return { ...shared, lock }
}
