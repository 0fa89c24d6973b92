import { parentPort, workerData } from 'node:worker_threads'
import { plainClient } from '../../../support/app.js'
import { dumpTables, leaksIn } from '../../../support/database.js'
import { openApp } from '../../../support/open.js'
import { startLoggedCluster } from './cluster.js'
import { COLLATIONS } from './collations.js'
import { runDifferential } from './run.js'
import { startSaver } from './saver.js'

/**
 * A differential run beside a second process that saves rows, on a cluster that logs every statement. A hunt for the
 * run's values and search terms follows. Throws as `runDifferential` does.
 */
async function runTrial({ collation, plan, seed, count, stepsPerMaintenance = 300 }) {
  const cluster = await startLoggedCluster(COLLATIONS[collation])
  const plainUrl = await cluster.newUnloggedDatabase()
  const plain = plainClient(plainUrl)
  const app = await openApp({ databaseUrl: await cluster.newDatabase(), plan })
  let saver
  try {
    saver = await startSaver(app.options)
    const { tally, secrets } = await runDifferential(
      { ...app, plain, plainUrl },
      {
        seed,
        count,
        stepsPerMaintenance,
        vocabulary: COLLATIONS[collation].vocabulary,
        async onProgress({ calls }) {
          parentPort.postMessage({ calls })
          // Throws if the second process has failed.
          await Promise.race([saver.result, Promise.resolve()])
        },
      },
    )
    const saves = await saver.stop()
    const control = ['control-value', 'control-term', 'control-bytes']
    await cluster.leak(control)
    return {
      tally,
      saves,
      control,
      secretCount: secrets.length,
      logBytes: cluster.logBytes(),
      inLog: await cluster.leaks([...control, ...secrets]),
      inTables: leaksIn(await dumpTables(app.url), secrets),
      inPlainTables: leaksIn(await dumpTables(plainUrl), secrets),
    }
  } finally {
    await saver?.kill()
    await Promise.all([app.close(), plain.$disconnect()])
    await cluster.stop()
  }
}

parentPort.postMessage({ trial: await runTrial(workerData) })
