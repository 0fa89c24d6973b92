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
  resolve(result: Result): void
  reject(error: unknown): void
}

/** Groups the items of concurrent callers into batches that share a round trip. It never waits for a batch to fill. */
export class Batcher<Item, Result> {
  private readonly waiting: Waiting<Item, Result>[] = []
  private running = 0

  constructor(private readonly options: BatcherOptions<Item, Result>) {}

  submit(item: Item): Promise<Result> {
    return new Promise((resolve, reject) => {
      // A tick that is queued from a microtask runs after all other microtasks, so callers that were started together
      // end up in one batch.
      if (this.waiting.push({ item, resolve, reject }) === 1) {
        queueMicrotask(() => {
          process.nextTick(this.dispatch)
        })
      }
    })
  }

  private readonly dispatch = (): void => {
    const { concurrency, maxWeight } = this.options
    while (this.waiting.length > 0 && this.running < concurrency) {
      let size = 0
      for (let weight = 0; size < this.waiting.length && weight < maxWeight; size++) {
        weight += this.options.weigh(this.waiting[size]!.item)
      }
      void this.run(this.waiting.splice(0, size))
    }
  }

  private async run(batch: Waiting<Item, Result>[]): Promise<void> {
    this.running++
    try {
      const results = await this.options.run(batch.map(({ item }) => item))
      results.forEach((result, index) => {
        if (result instanceof Error) batch[index]!.reject(result)
        else batch[index]!.resolve(result)
      })
    } catch (error) {
      for (const waiting of batch) waiting.reject(error)
    }
    this.running--
    this.dispatch()
  }
}
