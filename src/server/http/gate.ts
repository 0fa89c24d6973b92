/** Lets a bounded number of jobs run, and a bounded number wait for their turn. */
export class Gate {
  private running = 0
  private readonly waiting: (() => void)[] = []

  constructor(
    private readonly maxRunning: number,
    private readonly maxWaiting: number,
  ) {}

  /** Runs `job` now or when its turn comes. Returns `null` if the queue is full. */
  run<Result>(job: () => Promise<Result>): Promise<Result> | null {
    if (this.running < this.maxRunning) return this.start(job)
    if (this.waiting.length >= this.maxWaiting) return null
    return new Promise((resolve) => this.waiting.push(() => resolve(this.start(job))))
  }

  private async start<Result>(job: () => Promise<Result>): Promise<Result> {
    this.running++
    try {
      return await job()
    } finally {
      this.running--
      this.waiting.shift()?.()
    }
  }
}
