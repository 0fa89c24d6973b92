import { availableParallelism } from 'node:os'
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
  pool: WorkerPool<KernelTask>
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
  return { group, threads, pool: new WorkerPool(new URL('./worker.js', import.meta.url), threads, group.backend) }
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
 * Applies a kernel to every input, on worker threads unless there is little to do. The result is `null` for an input
 * that is damaged or under another key.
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
  if (mayRunInline(cost)) return unpackOutputs(name, runTask(group, packTask(name, keys, inputs))) as Outputs

  const tasks = Math.ceil(cost / TASK_COST[group.backend] / threads) * threads
  const deadline = performance.now() + cost * DEADLINE_MS_PER_COST
  const outputs = await Promise.all(
    chunksOf(inputs, Math.ceil(inputs.length / tasks)).map(async (chunk) =>
      unpackOutputs(name, await pool.run(packTask(name, keys, chunk), deadline)),
    ),
  )
  return outputs.flat() as Outputs
}
