import { createRequire } from 'node:module'
import { getPriority, setPriority } from 'node:os'
import { parentPort, workerData } from 'node:worker_threads'
import { loadGroup, type Backend } from '../group/group.js'
import { runTask, type KernelTask } from './task.js'

// On Linux each thread has its own priority. Lowering this one lets the event loop and PostgreSQL go first when all
// cores are busy.
if (process.platform === 'linux') {
  try {
    setPriority(Math.min(getPriority() + 5, 19))
  } catch {
    // A sandbox may forbid it.
  }
}

// This is where tools that trace a deployment's files learn of koffi. Elsewhere it is hidden, for the sake of bundlers.
if (workerData === 'native') createRequire(import.meta.url)('koffi')

// Messages wait in the port until there is a listener. A failure is unhandled on purpose: the pool reports it.
void loadGroup(workerData as Backend).then((group) => {
  parentPort?.on('message', (task: KernelTask) => {
    parentPort?.postMessage(runTask(group, task))
  })
})
