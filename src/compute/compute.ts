import { availableParallelism } from 'node:os'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { BambooError } from '../base/errors.js'
import { once } from '../base/memo.js'
import { chunksOf } from '../base/pacing.js'
import { loadGroup, type Backend, type Group } from '../group/group.js'
import { WorkerPool } from './pool.js'
import { packTask, runTask, unpackOutputs, type KernelTask } from './task.js'
import { KERNELS, type KernelName } from './kernels.js'

// Costs are counted in scalar multiplications.
/** How much the main thread may compute itself per turn of the event loop. Handing so little to a worker is slower. */
const INLINE_COST = 32
/** The largest task that a worker thread gets. It limits how long urgent work waits behind bulk work. */
const TASK_COST: Record<Backend, number> = { native: 160, wasm: 64 }
/** A call's deadline grows with its cost. Small calls therefore overtake bulk work, but cannot delay it for ever. */
const DEADLINE_MS_PER_COST = 0.5

interface Engine {
  group: Group
  threads: number
  /** `null` if threads cannot be started here. */
  pool: WorkerPool<KernelTask> | null
}

/** In a bundle this module has another URL or none, and a `worker.js` beside it would be the app's own. */
function workerScript(): URL | null {
  const isUnbundled = /\/src\/compute\/compute\.[jt]s(\?|$)/.test(import.meta.url)
  return isUnbundled ? new URL('./worker.js', import.meta.url) : null
}

/**
 * The group backend and the worker threads. All clients in a process share them, as they keep no keys between tasks.
 */
export const engine = once(async (): Promise<Engine> => {
  const { BAMBOO_BACKEND: backend = '', BAMBOO_THREADS: count = '' } = process.env
  if (backend !== '' && backend !== 'native' && backend !== 'wasm') {
    throw new BambooError('BAMBOO_CONFIG_INVALID', 'BAMBOO_BACKEND must be "native", "wasm" or unset.')
  }
  if (!/^([1-9]\d{0,2})?$/.test(count)) {
    throw new BambooError('BAMBOO_CONFIG_INVALID', 'BAMBOO_THREADS must be a whole number from 1 to 999, or unset.')
  }
  const group = await loadGroup(backend || undefined)
  const threads = Number(count) || Math.min(availableParallelism(), 8)
  const script = workerScript()
  return { group, threads, pool: script && new WorkerPool(script, threads, group.backend) }
})

let spentInline = 0

function mayRunInline(cost: number): boolean {
  if (spentInline + cost > INLINE_COST) return false
  if (spentInline === 0) setImmediate(() => (spentInline = 0))
  spentInline += cost
  return true
}

type Run<Name extends KernelName> = (typeof KERNELS)[Name]['run']

/**
 * Applies a kernel to every input, on worker threads unless there is little to do or they are not to be had. The result
 * is `null` for an input that is damaged or under another key.
 */
export async function compute<Name extends KernelName>(
  name: Name,
  keys: Parameters<Run<Name>>[1],
  inputs: Parameters<Run<Name>>[2][],
): Promise<(ReturnType<Run<Name>> | null)[]> {
  type Outputs = (ReturnType<Run<Name>> | null)[]
  if (inputs.length === 0) return []
  const { group, threads, pool } = await engine()
  const cost = KERNELS[name].cost * inputs.length
  const here = (some: typeof inputs): Outputs =>
    unpackOutputs(name, runTask(group, packTask(name, keys, some))) as Outputs
  if (mayRunInline(cost)) return here(inputs)

  if (pool?.isUsable) {
    const tasks = Math.ceil(cost / TASK_COST[group.backend] / threads) * threads
    const deadline = performance.now() + cost * DEADLINE_MS_PER_COST
    const onThreads = chunksOf(inputs, Math.ceil(inputs.length / tasks)).map(async (chunk) =>
      unpackOutputs(name, await pool.run(packTask(name, keys, chunk), deadline)),
    )
    const outputs = await Promise.all(onThreads).catch(() => null)
    if (outputs) return outputs.flat() as Outputs
  }
  const outputs: Outputs = []
  for (const chunk of chunksOf(inputs, Math.ceil(INLINE_COST / KERNELS[name].cost))) {
    await nextTurn()
    outputs.push(...here(chunk))
  }
  return outputs
}
