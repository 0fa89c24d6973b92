// npm run soak:rotation -- [seed] [users]
// Three rotations under traffic, with ten kills in each, on a PostgreSQL with its default durability.
import { startPostgres } from '#dev/postgres.js'
import { runSoak } from './rotation/run.js'

const [seed = 1, users = 3000] = process.argv.slice(2).map(Number)

function tally(items, nameOf) {
  const counts = {}
  for (const item of items) counts[nameOf(item)] = (counts[nameOf(item)] ?? 0) + 1
  return counts
}

const postgres = await startPostgres()
try {
  const settings = { seed, users, postgres, split: true, rotations: 3, kills: 10, lanes: 3, pauseMs: 10 }
  const { faults, failures, killed, peakRss, ...figures } = await runSoak({ ...settings, log: console.log })
  console.log({
    seed,
    ...figures,
    kills: tally(killed, ({ victim }) => victim),
    killsByPhase: tally(killed, ({ phase }) => phase),
    failedWhileDown: tally(failures, ({ code, message }) => code ?? message),
    peakAppMegabytes: Math.round(peakRss / 2 ** 20),
    seconds: Math.round(process.uptime()),
    faults: faults.length,
  })
  for (const fault of faults.slice(0, 20)) console.error(JSON.stringify(fault))
  if (faults.length > 0) process.exitCode = 1
} finally {
  await postgres.stop()
}
