/* Each job runs in a process of its own, so that the peak of memory is that job's. */
import { runSql } from '#dev/postgres.js'
import { check } from '../harness/check.js'
import { per, timed, typical, type Timing } from '../harness/clock.js'
import { EDB } from '../harness/core.js'
import { peakRss } from '../harness/gauges.js'
import { rowCount, type Lab, type Site } from '../harness/lab.js'
import { email, range, texts } from '../harness/text.js'
import { checkWordSearches } from '../prisma/answers.js'
import * as app from '../prisma/clients.js'

/** Paragraphs cost by their EDB entries. Unique emails have none, and cost by their rows. */
export type Workload = 'paragraphs' | 'emails'
export type Job = 'load' | 'backfill' | 'rotation'

export interface Measured {
  /** Per unit: an entry or a row. */
  timing: Timing
  units: number
  /** Of the warmed-up process, before the job and after it. */
  peakRss: [before: number, after: number]
}

const MODELS = {
  paragraphs: { tagged: 'note', migrating: 'oldNote', table: '"OldNote"', warmUpRows: 50 },
  emails: { tagged: 'account', migrating: 'oldAccount', table: '"OldAccount"', warmUpRows: 1000 },
} as const

const SEARCH_ROUNDS = 5

/** Makes emails as they are asked for. Paragraphs are slices of a corpus of at most 11 MB. */
function* batchesOf(workload: Workload, rows: number): Generator<string[]> {
  const paragraphs = workload === 'paragraphs' ? texts(rows) : null
  for (let start = 0; start < rows; start += app.BATCH_ROWS) {
    yield range(Math.min(app.BATCH_ROWS, rows - start), start).map((at) => paragraphs?.[at] ?? email(at))
  }
}

async function checkRows(model: app.Searchable, workload: Workload, rows: number): Promise<void> {
  check((await model.count()) === rows, 'the number of rows')
  if (workload === 'paragraphs') return checkWordSearches(model, texts(rows))
  for (const at of [0, rows >> 1, rows - 1]) {
    const row = await model.findUnique({ where: { value: email(at) } })
    check(row?.id === at + 1 && row.value === email(at), 'findUnique')
  }
}

async function perform(site: Site, job: Job, workload: Workload, rows: number): Promise<Measured> {
  const { tagged, migrating, table } = MODELS[workload]
  const client = await app.bambooClient(site, { plan: 'index' })
  if (job === 'backfill') {
    for (const values of batchesOf(workload, rows)) {
      await runSql(site.databaseUrl, `INSERT INTO ${table} (value) SELECT unnest($1::text[])`, [values])
    }
  }

  const before = peakRss()
  const [timing] = await timed(async () => {
    if (job === 'load') for (const values of batchesOf(workload, rows)) await app.createAll(client[tagged], values)
    else if (job === 'rotation') await client.$bamboo.rotateKeys()
    else check(Object.values(await client.$bamboo.backfill()).includes(rows), 'the number of rows backfilled')
  })
  const after = peakRss()

  await checkRows(client[job === 'backfill' ? migrating : tagged], workload, rows)
  await client.$disconnect()
  const units = workload === 'emails' ? rows : await rowCount(site, EDB)
  return { timing: per(timing, units), units, peakRss: [before, after] }
}

/** A rotation needs a site that was loaded, the other jobs an empty one. */
export async function measure(lab: Lab, site: Site, job: Job, workload: Workload, rows: number): Promise<Measured> {
  // A cold JIT would add more to the small run's cost per entry than to the large one's, and so hide growth.
  const scratch = await app.newApp(lab, 'bamboo')
  const rehearsal: Job[] = job === 'rotation' ? ['load', job] : [job]
  for (const step of rehearsal) await perform(scratch, step, workload, MODELS[workload].warmUpRows)
  return perform(site, job, workload, rows)
}

/** Adds a keyword with this many matches to the site, and gives the uncached cost of each. */
export async function search(site: Site, matches: number): Promise<Timing> {
  const client = await app.bambooClient(site, { cacheBytes: 0, plan: 'index' })
  const value = email(0)
  await app.load(
    client.ticket,
    range(matches).map(() => value),
  )
  const timings: Timing[] = []
  for (let round = 0; round <= SEARCH_ROUNDS; round++) {
    const [timing, rows] = await timed(() => client.ticket.findMany({ where: { value } }))
    check(rows.length === matches && rows.every((row) => row.value === value), 'the search')
    if (round > 0) timings.push(per(timing, matches))
  }
  await client.$disconnect()
  return typical(timings)
}
