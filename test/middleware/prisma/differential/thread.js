import { Worker } from 'node:worker_threads'

/**
 * Runs `trial.js` on a thread of its own. That also escapes Jest's sandbox, which slows Prisma down. `onProgress` hears
 * how many calls have been made.
 */
export function runTrial(options, onProgress) {
  return new Promise((resolve, reject) => {
    new Worker(new URL('trial.js', import.meta.url), { workerData: options })
      .on('message', ({ calls, trial }) => (trial ? resolve(trial) : onProgress?.(calls)))
      .on('error', reject)
  })
}
