import { Worker } from 'node:worker_threads'
import { BambooError, messageOf } from '../base/errors.js'

interface Task<Message> {
  message: Message
  deadline: number
  resolve(output: Uint8Array): void
  reject(error: Error): void
}

interface Thread<Message> {
  worker: Worker
  /** Sent and not yet answered, oldest first. */
  tasks: Task<Message>[]
  /** How many checks in a row have found it with tasks and without a new answer. */
  silentChecks: number
}

/** One task running and one ready, so that a thread never idles while the main thread is busy. */
const TASKS_PER_THREAD = 2
/** A task takes milliseconds. A thread that gives no answer for this long will never give one. */
const SILENCE_MS = 60_000
/** Silence is counted in checks and not by the clock, which also runs while the whole process is suspended. */
const CHECKS = 4

/**
 * Worker threads that answer each message with bytes, earliest deadline first.
 * They start when needed and keep the process alive only while they work.
 */
export class WorkerPool<Message> {
  private readonly threads: Thread<Message>[] = []
  private readonly queue: Task<Message>[] = []
  private hasAnswered = false
  private hasFailed = false

  constructor(
    private readonly script: URL,
    private readonly size: number,
    private readonly workerData: unknown,
    private readonly silenceMs = SILENCE_MS,
  ) {}

  /** False once a thread has failed before any has answered, as when its file was not deployed. */
  get isUsable(): boolean {
    return this.hasAnswered || !this.hasFailed
  }

  run(message: Message, deadline: number): Promise<Uint8Array> {
    return new Promise((resolve, reject) => {
      const position = this.queue.findLastIndex((task) => task.deadline <= deadline) + 1
      this.queue.splice(position, 0, { message, deadline, resolve, reject })
      this.dispatch()
    })
  }

  private dispatch(): void {
    while (this.queue.length > 0) {
      let thread: Thread<Message>
      try {
        thread = this.leastBusy()
      } catch (cause) {
        // Node's permission model, for one, forbids threads.
        this.fail([], `did not start (${messageOf(cause)}).`, cause)
        return
      }
      if (thread.tasks.length >= TASKS_PER_THREAD) return
      const task = this.queue.shift()!
      if (thread.tasks.push(task) === 1) thread.worker.ref()
      thread.worker.postMessage(task.message)
    }
  }

  private leastBusy(): Thread<Message> {
    const [best] = this.threads.toSorted((a, b) => a.tasks.length - b.tasks.length)
    return best && (best.tasks.length === 0 || this.threads.length === this.size) ? best : this.spawn()
  }

  private spawn(): Thread<Message> {
    // The app's own flags (loaders, --input-type, --inspect) are not meant for this script.
    const worker = new Worker(this.script, { workerData: this.workerData, execArgv: [] })
    const thread: Thread<Message> = { worker, tasks: [], silentChecks: 0 }
    worker.on('message', (output: Uint8Array) => {
      thread.silentChecks = 0
      this.hasAnswered = true
      thread.tasks.shift()?.resolve(output)
      if (thread.tasks.length === 0) worker.unref()
      this.dispatch()
    })
    const watch = setInterval(() => {
      if (thread.tasks.length === 0 || ++thread.silentChecks <= CHECKS) return
      this.retire(thread, `gave no answer for ${this.silenceMs} ms. Check that the machine has CPU time to spare.`)
      void worker.terminate()
    }, this.silenceMs / CHECKS).unref()
    worker.once('error', (cause) => {
      this.retire(thread, `failed (${messageOf(cause)}).`, cause)
    })
    worker.once('exit', (code) => {
      clearInterval(watch)
      this.retire(thread, `exited with code ${code}. Try again.`)
    })
    this.threads.push(thread)
    return thread
  }

  private retire(thread: Thread<Message>, fault: string, cause?: unknown): void {
    if (!this.threads.includes(thread)) return
    this.threads.splice(this.threads.indexOf(thread), 1)
    this.fail(thread.tasks.splice(0), fault, cause)
  }

  /** Fails these tasks, and also those that wait, since a new thread may well end the same way. */
  private fail(tasks: Task<Message>[], fault: string, cause: unknown): void {
    this.hasFailed = true
    const error = new BambooError('BAMBOO_BACKEND_FAILED', `A worker thread ${fault}`, { cause })
    for (const task of [...tasks, ...this.queue.splice(0)]) task.reject(error)
  }
}
