import { currentPatience, withPatience, type Patience } from './patience.js'
import { currentSeclusion } from './seclusion.js'

export interface BatcherOptions<Item, Result> {
  /** Handles one batch, and returns a result for each item in order. An `Error` as a result fails that item alone. */
  run(items: Item[]): Promise<(Result | Error)[]>
  weigh(item: Item): number
  /** A batch takes items until their weights add up to this. */
  maxWeight: number
  /** How many batches may run at once. Items that arrive meanwhile go into the next batch. */
  concurrency: number
}

interface Waiting<Item, Result> {
  item: Item
  patience: Patience | undefined
  resolve(result: Result): void
  reject(error: unknown): void
}

/** After this long a batch is overdue: from the first figure for a light batch to the second for a full one. */
const OVERDUE_MS = { light: 250, full: 2000 }
/** How many overdue batches may be overtaken. More would only take all connections of a database that is slow. */
const MAX_OVERTAKEN = 2

/**
 * Groups the items of concurrent callers into batches that share a round trip. It never waits for a batch to fill.
 *
 * A batch that is overdue may have met a connection that no longer answers, so it stops counting towards `concurrency`.
 * `run` must therefore be correct at any concurrency.
 */
export class Batcher<Item, Result> {
  private readonly waiting: Waiting<Item, Result>[] = []
  private running = 0
  private overdue = 0

  constructor(private readonly options: BatcherOptions<Item, Result>) {}

  submit(item: Item): Promise<Result> {
    if (currentSeclusion()) return this.runAlone(item)
    return new Promise((resolve, reject) => {
      // A tick that is queued from a microtask runs after all other microtasks, so callers that were started together
      // end up in one batch.
      if (this.waiting.push({ item, patience: currentPatience(), resolve, reject }) === 1) {
        queueMicrotask(() => {
          process.nextTick(this.dispatch)
        })
      }
    })
  }

  private async runAlone(item: Item): Promise<Result> {
    const [result] = await this.options.run([item])
    if (result instanceof Error) throw result
    return result as Result
  }

  private readonly dispatch = (): void => {
    const { concurrency, maxWeight } = this.options
    while (this.waiting.length > 0 && this.running < concurrency + Math.min(this.overdue, MAX_OVERTAKEN)) {
      let [size, weight] = [0, 0]
      while (size < this.waiting.length && weight < maxWeight) weight += this.options.weigh(this.waiting[size++]!.item)
      const batch = this.waiting.splice(0, size)
      // A job's items must not lift the deadline of the app's.
      const patience = batch.every((waiting) => waiting.patience) ? batch[0]!.patience : undefined
      void withPatience(patience, () => this.run(batch, Math.min(weight / maxWeight, 1)))
    }
  }

  private async run(batch: Waiting<Item, Result>[], fullness: number): Promise<void> {
    this.running++
    let overdue = 0
    const { light, full } = OVERDUE_MS
    const timer = setTimeout(
      () => {
        overdue = 1
        this.overdue++
        this.dispatch()
      },
      Math.round(light + fullness * (full - light)),
    ).unref()
    try {
      const results = await this.options.run(batch.map(({ item }) => item))
      results.forEach((result, index) => {
        if (result instanceof Error) batch[index]!.reject(result)
        else batch[index]!.resolve(result)
      })
    } catch (error) {
      for (const waiting of batch) waiting.reject(error)
    }
    clearTimeout(timer)
    this.overdue -= overdue
    this.running--
    this.dispatch()
  }
}
