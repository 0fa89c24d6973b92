// The soak's side of the processes that it starts and kills. Each ends by itself if the soak does.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { terminate } from '#dev/processes.js'

/** How long nothing may happen before the run counts as stuck. */
const PATIENCE_MS = 100_000

function start(file, input) {
  const child = fork(new URL(file, import.meta.url), [JSON.stringify(input)], { execArgv: [] })
  return { child, closed: once(child, 'close') }
}

/** Two instances of the app, which report to the ledger. One lets the planner choose, and one insists on the index. */
export class Apps {
  #running = []
  #started = 0

  constructor(options, anchors, ledger) {
    Object.assign(this, { options, anchors, ledger })
    for (const slot of [0, 1]) this.#start(slot)
  }

  #start(slot) {
    const options = { ...this.options, plan: ['auto', 'index'][slot] }
    const app = { ...start('app-process.js', { options, anchors: this.anchors, actor: this.#started++ }), served: 0 }
    this.#running[slot] = app
    app.child.on('message', (message) => {
      this.ledger.record(message)
      if (message.served) app.served++
    })
    app.child.on('exit', (code) => this.ledger.check("an app's exit code", code ?? 0, 0))
  }

  async killAndRestart(slot) {
    await terminate(this.#running[slot].child, 'SIGKILL')
    await this.#running[slot].closed
    this.#start(slot)
  }

  /** Resolves once each app has served another request. */
  async serving() {
    const before = this.#running.map(({ served }) => served)
    const deadline = performance.now() + PATIENCE_MS
    while (this.#running.some(({ served }, slot) => served === before[slot])) {
      if (performance.now() > deadline) throw new Error('An app has stopped serving.')
      await sleep(10)
    }
  }

  /** Lets the apps finish their requests. */
  async stop() {
    for (const { child } of this.#running) child.send('stop')
    await Promise.all(this.#running.map(({ closed }) => closed))
  }

  kill() {
    return Promise.all(this.#running.map(({ child }) => terminate(child, 'SIGKILL')))
  }
}

/** Runs jobs in another process. A second one stands by, so that a killed job is resumed at once. */
export class JobRunner {
  #queue

  constructor(options) {
    this.options = options
    this.#queue = [this.#start(), this.#start()]
  }

  #start() {
    const started = start('job-process.js', this.options)
    return { ...started, ready: Promise.race([once(started.child, 'message'), started.closed]) }
  }

  /**
   * Runs a job once, and passes its messages to `listen`. Returns `{ statements }` if it finished, `{ error }` if it
   * failed, and `{ signal }` if its process died.
   */
  async run(order, listen) {
    const { child, closed, ready } = this.#queue[0]
    await ready
    let timer
    const outcome = await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`${order.method} is stuck.`)), PATIENCE_MS)
      child.on('message', (message) => (message.ended ? resolve(message.ended) : listen(message)))
      closed.then(([code, signal]) => resolve({ signal: signal ?? `exit ${code}` }), reject)
      child.send(order)
    }).finally(() => clearTimeout(timer))
    child.removeAllListeners('message')
    if (outcome.signal) this.#queue = [this.#queue[1], this.#start()]
    return outcome
  }

  kill() {
    return Promise.all(this.#queue.map(({ child }) => terminate(child, 'SIGKILL')))
  }
}
