import { asBuffer } from '#src/base/bytes.js'
import { once } from '#src/base/memo.js'
import { chunksOf } from '#src/base/pacing.js'
import { WorkerPool } from '#src/compute/pool.js'
import type { Scalar } from '#src/group/scalar.js'
import { engine } from '#src/compute/compute.js'
import { runJob, type Job } from './mitra-kernels.js'

/** As in the library, little work stays on the main thread and the rest goes out in short tasks. */
const INLINE_INPUTS = 16
const TASK_INPUTS = 128

const workers = once(async () => {
  const { group, threads } = await engine()
  return new WorkerPool<Job>(new URL('mitra-worker.mjs', import.meta.url), threads, group.backend)
})

/** The outputs after one another, computed with the library's backend on as many threads as it has. */
export async function compute(kernel: Job['kernel'], key: Scalar, inputs: Uint8Array[]): Promise<Buffer> {
  const { group, threads } = await engine()
  const jobOf = (chunk: Uint8Array[]): Job => ({ kernel, key, inputs: new Uint8Array(Buffer.concat(chunk)) })
  if (inputs.length <= INLINE_INPUTS) return asBuffer(runJob(group, jobOf(inputs)))
  const pool = await workers()
  const tasks = Math.ceil(inputs.length / TASK_INPUTS / threads) * threads
  const chunks = chunksOf(inputs, Math.ceil(inputs.length / tasks))
  return Buffer.concat(await Promise.all(chunks.map((chunk) => pool.run(jobOf(chunk), 0))))
}
