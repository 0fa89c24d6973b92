import { existsSync, readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import pg from 'pg'

export interface CountingPool {
  pool: pg.Pool
  /** Statements sent so far, BEGIN and COMMIT included. */
  roundTrips: () => number
}

export function countingPool(connectionString: string, max: number): CountingPool {
  let count = 0
  const pool = new pg.Pool({ connectionString, max }).on('connect', (client) => {
    const query = client.query.bind(client) as (...args: unknown[]) => unknown
    Object.assign(client, {
      query(...args: unknown[]) {
        count++
        return query(...args)
      },
    })
  })
  return { pool, roundTrips: () => count }
}

/** The longest gap between the ticks of a 1 ms timer while `work` runs, in milliseconds. */
export async function longestStall<Result>(work: () => PromiseLike<Result>): Promise<[ms: number, result: Result]> {
  let longest = 0
  let last = performance.now()
  const tick = (): void => {
    const now = performance.now()
    longest = Math.max(longest, now - last)
    last = now
  }
  const timer = setInterval(tick, 1)
  try {
    const result = await work()
    tick()
    return [longest, result]
  } finally {
    clearInterval(timer)
  }
}

/** Takes samples, one at a time with a pause between, from the start of `work` to its end. */
export async function sampling<Result>(
  sample: () => Promise<number>,
  pauseMs: number,
  work: () => PromiseLike<Result>,
): Promise<[samples: number[], result: Result]> {
  let running = true
  async function collect(): Promise<number[]> {
    const samples: number[] = []
    while (running) {
      samples.push(await sample())
      await sleep(pauseMs)
    }
    return samples
  }
  return Promise.all([collect(), Promise.resolve(work()).finally(() => (running = false))])
}

/** The most that the main thread's live objects and buffers grow while `work` runs, in bytes. It slows `work` down. */
export async function heapGrowth(work: () => PromiseLike<unknown>): Promise<number> {
  setFlagsFromString('--expose-gc')
  const collectGarbage = runInNewContext('gc') as () => void
  const live = (): Promise<number> => {
    collectGarbage()
    const { heapUsed, arrayBuffers } = process.memoryUsage()
    return Promise.resolve(heapUsed + arrayBuffers)
  }
  const [samples] = await sampling(live, 20, work)
  return Math.max(...samples) - samples[0]!
}

/** The most memory that this process, with its threads, has had resident, in bytes. */
export function peakRss(): number {
  // On Linux, `maxRSS` starts at what the parent had when it forked.
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : ''
  return 1024 * Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS)
}
