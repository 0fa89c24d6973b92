import { parentPort, workerData } from 'node:worker_threads'
import { loadGroup, type Backend } from '../group/group.js'
import { runJob, type Job } from './job.js'

// Messages wait in the port until there is a listener. A failure is unhandled on purpose: the pool reports it.
void loadGroup(workerData as Backend).then((group) => {
  parentPort?.on('message', (job: Job) => {
    parentPort?.postMessage(runJob(group, job))
  })
})
