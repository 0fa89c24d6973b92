import type { Transaction } from '../internals.js'

/** Hands a call on to Prisma. */
export type Start = () => Promise<unknown>

/** Keeps the calls of an interactive transaction from overtaking a raw statement that is still being checked. */
export class CallOrder {
  /** Settles when it is the turn of the transaction's latest call that has had to wait. */
  private readonly turns = new WeakMap<Transaction, Promise<unknown>>()

  /** Starts a call once it is ready, and the earlier ones of its transaction have started or been refused. */
  start(transaction: Transaction | undefined, ready: Start | Promise<Start>): Promise<unknown> {
    const earlier = transaction && this.turns.get(transaction)
    if (typeof ready === 'function' && !earlier) return ready()
    if (transaction?.kind !== 'itx') return Promise.resolve(ready).then((start) => start())

    const turn = Promise.allSettled([ready, earlier])
    this.turns.set(transaction, turn)
    return turn.then(([own]) => {
      if (this.turns.get(transaction) === turn) this.turns.delete(transaction)
      if (own.status === 'rejected') throw own.reason
      return own.value()
    })
  }
}
