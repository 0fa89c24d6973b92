// `npm run soak:queries`: the differential test at length. SEED and COUNT come from the environment.
import assert from 'node:assert/strict'
import { randomInt } from 'node:crypto'
import { assertCoverage, startLoggedCluster } from '../prisma/differential/check.js'
import { runDifferential } from '../prisma/differential/run.js'
import { dumpTables, leaksIn } from '../support/database.js'
import globalSetup from '../support/global-setup.js'
import globalTeardown from '../support/global-teardown.js'
import { openTwins } from '../support/open.js'

const seed = process.env.SEED ?? randomInt(2 ** 32)
const count = Number(process.env.COUNT ?? 100_000)
const started = Date.now()
const log = (line) => console.log(`${String(Math.round((Date.now() - started) / 1000)).padStart(5)} s  ${line}`)

let nextReport = 0
function onProgress({ calls, readsWithRows, writesWithRows }) {
  if (calls < nextReport) return
  nextReport += count / 50
  log(`${calls} of ${count} operations: ${readsWithRows} reads found rows, ${writesWithRows} writes changed rows`)
}

log(`SEED=${seed} COUNT=${count}`)
await globalSetup()
const cluster = await startLoggedCluster()
const twins = await openTwins({ cluster: cluster.url })
try {
  const { tally, secrets } = await runDifferential({ ...twins, seed, count, stepsPerMaintenance: 300, onProgress })
  log(`No difference: ${JSON.stringify({ ...tally, forms: undefined })}`)
  assertCoverage(tally)

  const control = ['control-value', 'control-term', 'control-bytes']
  await cluster.leak(control)
  assert.deepEqual(leaksIn(await dumpTables(twins.url), secrets), [])
  assert.deepEqual((await cluster.leaks([...control, ...secrets])).sort(), control.sort())
  log(
    `None of ${secrets.length} values and terms is in a table or in ${Math.round(cluster.logBytes() / 1e6)} MB of log`,
  )
} finally {
  await twins.close()
  await Promise.all([cluster.stop(), globalTeardown()])
}
