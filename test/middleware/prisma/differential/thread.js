import { once } from 'node:events'
import { Worker } from 'node:worker_threads'

/** `runTrial` on a thread of its own. That also escapes Jest's sandbox, which slows Prisma down. */
export async function runTrialInThread(options) {
  const [trial] = await once(new Worker(new URL('trial.js', import.meta.url), { workerData: options }), 'message')
  return trial
}
