// JavaScript, because the library's pool starts its threads without the process's loaders.
import { parentPort, workerData } from 'node:worker_threads'
import { tsImport } from 'tsx/esm/api'
import { loadGroup } from '#src/group/group.js'

const { runJob } = await tsImport('./mitra-kernels.ts', import.meta.url)
const group = await loadGroup(workerData)
parentPort.on('message', (job) => parentPort.postMessage(runJob(group, job)))
