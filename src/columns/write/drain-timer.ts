import { BambooError, messageOf } from '../../base/errors.js'
import type { Logger } from '../../base/logger.js'

/** How soon the queue is drained after this instance has written. */
const AFTER_WRITE_MS = 1000
/** How often it is drained after that, for the sake of values that others have deleted. */
const IDLE_MS = 30_000

/** Runs a drain in the background, one at a time. A failure is logged, and the timer never keeps the process alive. */
export class DrainTimer {
  private timer: { handle: NodeJS.Timeout; due: number } | undefined
  private running = false
  /** Counts the calls of `stop`, so that a drain can tell whether one came while it ran. */
  private stops = 0

  constructor(
    private readonly drain: () => Promise<unknown>,
    private readonly logger: Logger,
  ) {}

  /** Drains after at most `delay` milliseconds, and periodically from then on. */
  schedule(delay = AFTER_WRITE_MS): void {
    const due = performance.now() + delay
    if (this.timer && this.timer.due <= due) return
    clearTimeout(this.timer?.handle)
    this.timer = { due, handle: setTimeout(() => void this.run(), delay).unref() }
  }

  /** Starts no further drain until `schedule` is called again. */
  stop(): void {
    clearTimeout(this.timer?.handle)
    this.timer = undefined
    this.stops++
  }

  private async run(): Promise<void> {
    this.timer = undefined
    if (this.running) {
      this.schedule()
      return
    }
    const stops = this.stops
    this.running = true
    try {
      await this.drain()
    } catch (error) {
      const code = error instanceof BambooError ? error.code : undefined
      if (stops === this.stops) this.logger.warn({ code, error: messageOf(error) }, 'drain failed')
    }
    this.running = false
    if (stops === this.stops) this.schedule(IDLE_MS)
  }
}
