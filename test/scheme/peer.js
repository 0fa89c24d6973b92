// The library's index in a process of its own, since a process has one backend. It runs the calls that it is sent.
import { createIndex } from '#src/core/index.js'
import { engine } from '#src/compute/compute.js'

let answersFromThreads = 0
process.on('worker', (worker) => worker.on('message', () => answersFromThreads++))

const index = {
  ...createIndex({ cacheBytes: 0 }),
  describe: async () => ({ backend: (await engine()).group.backend, usedThreads: answersFromThreads > 0 }),
}

process.on('message', ([method, argument]) =>
  index[method](argument ?? undefined).then(
    (result) => process.send({ result }),
    (error) => process.send({ error: error.stack }),
  ),
)
process.on('disconnect', () => process.exit())
