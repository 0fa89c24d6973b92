// npm run soak:kills -- [--seed 1] [--kills 200]
// Every job under traffic and `kill -9`: half of the kills on a single database, and half in a split deployment.
import { parseArgs } from 'node:util'
import { startPostgres } from '#dev/postgres.js'
import { runSoak } from './kills/run.js'

const { values } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, kills: { type: 'string', default: '200' } },
})
const [seed, kills] = [values.seed, values.kills].map(Number)
if (![seed, kills].every(Number.isSafeInteger) || kills < 0) throw new Error('--seed and --kills take whole numbers.')

function tally(names) {
  const counts = {}
  for (const name of names.toSorted()) counts[name] = (counts[name] ?? 0) + 1
  return counts
}

// `kill -9` loses nothing that the kernel has been given, so waiting for the disk would only take time.
const postgres = await startPostgres({ settings: { fsync: 'off' } })
try {
  const runs = []
  for (const split of [false, true]) {
    console.log(split ? 'A split deployment' : 'A single database')
    const share = split ? Math.floor(kills / 2) : Math.ceil(kills / 2)
    runs.push(await runSoak({ seed, split, postgres, kills: share, log: console.log }))
  }
  const all = (key) => runs.flatMap((run) => run[key])
  const total = (key) => all(key).reduce((sum, count) => sum + count)
  const ofJobs = all('killed').filter(({ victim }) => victim === 'job')
  const others = all('killed').filter(({ victim }) => victim !== 'job')
  console.log({
    seed,
    kills: ofJobs.length,
    killsByJob: tally(ofJobs.map(({ job }) => job)),
    killsByPhase: tally(ofJobs.map(({ job, phase }) => `${job}: ${phase}`)),
    furtherKillsDuringJobs: tally(others.map(({ victim }) => victim)),
    requestsServed: total('served'),
    writesAcknowledged: total('acknowledged'),
    excusedFailures: tally(all('excused').map(({ excuse, code }) => `${excuse}: ${code ?? 'no code'}`)),
    seconds: Math.round(process.uptime()),
    faults: all('faults').length,
    faultsByKind: tally(all('faults').map(({ during, what, code }) => `${during}: ${what ?? code}`)),
  })
  for (const fault of all('faults').slice(0, 20)) console.error(JSON.stringify(fault))
  if (all('faults').length > 0) process.exitCode = 1
} finally {
  await postgres.stop()
}
