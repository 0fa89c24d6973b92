import { parentPort, workerData } from 'node:worker_threads'
import { dumpTables, leaksIn } from '../../../support/database.js'
import { openTwins } from '../../../support/open.js'
import { startLoggedCluster } from './check.js'
import { runDifferential } from './run.js'

/**
 * A differential run on a cluster that logs every statement, followed by a hunt for its values and search terms.
 * Takes the `seed`, `count` and `onProgress` of `runDifferential`, and throws as it does.
 */
export async function runTrial(options) {
  const cluster = await startLoggedCluster()
  const twins = await openTwins({ cluster: cluster.url })
  try {
    const { tally, secrets } = await runDifferential({ ...twins, stepsPerMaintenance: 300, ...options })
    const control = ['control-value', 'control-term', 'control-bytes']
    await cluster.leak(control)
    return {
      tally,
      control,
      secretCount: secrets.length,
      logBytes: cluster.logBytes(),
      inLog: await cluster.leaks([...control, ...secrets]),
      inTables: leaksIn(await dumpTables(twins.url), secrets),
      inPlainTables: leaksIn(await dumpTables(twins.plainUrl), secrets),
    }
  } finally {
    await twins.close()
    await cluster.stop()
  }
}

parentPort?.postMessage(await runTrial(workerData))
