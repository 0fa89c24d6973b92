// `npm run soak:queries`: the differential test at length. SEED and COUNT come from the environment.
import assert from 'node:assert/strict'
import { randomInt } from 'node:crypto'
import { assertCoverage } from '../middleware/prisma/differential/check.js'
import { runTrial } from '../middleware/prisma/differential/trial.js'
import globalSetup from '../support/global-setup.js'
import globalTeardown from '../support/global-teardown.js'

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
try {
  const trial = await runTrial({ seed, count, onProgress })
  log(`No difference: ${JSON.stringify({ ...trial.tally, forms: undefined })}`)
  assertCoverage(trial.tally)
  assert.deepEqual(trial.inTables, [])
  assert.deepEqual(trial.inLog, trial.control)
  log(`None of ${trial.secretCount} values and terms is in a table or in ${Math.round(trial.logBytes / 1e6)} MB of log`)
} finally {
  await globalTeardown()
}
