import { BambooError, messageOf } from '../../base/errors.js'
import type { Logger } from '../../base/logger.js'
import { unsecluded } from '../../base/seclusion.js'

/** How soon the queue is drained after this instance has written. */
const AFTER_WRITE_MS = 1000
/** How often it is drained while the instance is in use, for the sake of values that others have deleted. */
const IN_USE_MS = 30_000
/** After this many failures in a row, a drain waits for the next use. It must not keep a database awake. */
const MAX_FAILURES = 5

/**
 * Runs a drain in the background, one at a time, and only when there is a reason. A failure is logged, and the timer
 * never keeps the process alive.
 */
export class DrainTimer {
  private timer: { handle: NodeJS.Timeout; due: number } | undefined
  private running = false
  /** Counts the calls of `stop`, so that a drain can tell whether one came while it ran. */
  private stops = 0
  /** An instance that has never written may have no right to, so it never drains. */
  private lastEnded = Infinity
  /** How many drains in a row have failed or asked for another. */
  private repeats = 0

  constructor(
    /** Resolves to `true` if it should run again without a further write. */
    private readonly drain: () => Promise<unknown>,
    private readonly logger: Logger,
  ) {}

  /** Drains after at most `delay` milliseconds. */
  schedule(delay = AFTER_WRITE_MS): void {
    const due = performance.now() + delay
    if (this.timer && this.timer.due <= due) return
    clearTimeout(this.timer?.handle)
    this.timer = { due, handle: setTimeout(() => void this.run(), delay).unref() }
  }

  /** Says that the app is using the database, which is then awake anyway. */
  noticeUse(): void {
    if (!this.running && performance.now() - this.lastEnded >= IN_USE_MS) this.schedule()
  }

  /** Starts no further drain until `schedule` is called again. */
  stop(): void {
    clearTimeout(this.timer?.handle)
    this.timer = undefined
    this.lastEnded = Infinity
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
    const needsAnother = await unsecluded(this.drain).catch((error: unknown) => {
      const code = error instanceof BambooError ? error.code : undefined
      if (stops === this.stops) this.logger.warn({ code, error: messageOf(error) }, 'drain failed')
      return this.repeats + 1 < MAX_FAILURES
    })
    this.running = false
    if (stops !== this.stops) return
    this.lastEnded = performance.now()
    this.repeats = needsAnother === true ? this.repeats + 1 : 0
    if (this.repeats > 0) this.schedule(Math.min(AFTER_WRITE_MS * 2 ** this.repeats, IN_USE_MS))
  }
}
