import { within } from './deadline.js'
import { BambooError } from './errors.js'

/** Work that is under way, which its owner stops and waits for when it is closed. */
export class Tasks {
  private readonly running = new Set<Promise<unknown>>()
  private closing = new AbortController()

  /** Runs `work` with a signal that fires on `stop`, or when the caller's own `signal` does. */
  async run<Result>(work: (signal: AbortSignal) => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    const task = work(signal ? AbortSignal.any([this.closing.signal, signal]) : this.closing.signal)
    this.running.add(task)
    return task.finally(() => this.running.delete(task))
  }

  /** Fires the signals, and waits for at most `ms`. Work that begins after that runs as usual. */
  async stop(ms: number): Promise<void> {
    this.closing.abort(
      new BambooError('BAMBOO_INTERRUPTED', 'The client was closed during the job. Start it again; it resumes.'),
    )
    // A job that is stuck, perhaps in a callback of the app's, still finds its signal fired when it goes on.
    await within(Promise.allSettled(this.running), ms)
    this.closing = new AbortController()
  }
}
