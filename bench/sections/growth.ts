import type * as experiments from '../experiments/growth.js'
import { experiment } from '../harness/child.js'
import { inM, type Timing } from '../harness/clock.js'
import { clearLab } from '../harness/lab.js'
import { newApp } from '../prisma/clients.js'
import { generateClients } from '../prisma/schemas.js'
import { cost, factor, figure, size, verdict } from '../report/format.js'
import type { Report } from '../report/report.js'
import type { Run } from './section.js'

const call = experiment<typeof experiments>('growth')

const MOST_GROWTH = 1.25
const MOST_BYTES = 500e6
const JOBS = ['load', 'backfill', 'rotation'] as const

type Result = Record<experiments.Job, experiments.Measured> & { search: Timing | null }

async function measure({ lab, runtime, scaled }: Run, workload: experiments.Workload, rows: number): Promise<Result> {
  const site = await newApp(lab, 'bamboo')
  const load = await call(runtime, 'measure', lab, site, 'load', workload, rows)
  const rotation = await call(runtime, 'measure', lab, site, 'rotation', workload, rows)
  const search = workload === 'paragraphs' ? await call(runtime, 'search', site, scaled(1000)) : null
  await clearLab(lab)
  const backfill = await call(runtime, 'measure', lab, await newApp(lab, 'bamboo'), 'backfill', workload, rows)
  await clearLab(lab)
  return { load, backfill, rotation, search }
}

function costCells(small: Timing, large: Timing): string[] {
  const growth = inM(large) / inM(small)
  return [cost(small), cost(large), `${factor(growth)}, ${verdict(growth <= MOST_GROWTH)}`]
}

async function compare(run: Run, report: Report, workload: experiments.Workload, rows: number): Promise<void> {
  const small = await measure(run, workload, rows)
  const large = await measure(run, workload, 10 * rows)
  const byEntry = workload === 'paragraphs'
  const heading = (count: number, { load }: Result): string =>
    `${figure(count)} rows${byEntry ? ` (${figure(load.units)} entries)` : ''}`
  report.table(
    byEntry ? 'Paragraphs, per entry' : 'Unique emails, per row',
    heading(rows, small),
    heading(10 * rows, large),
    `Growth, at most ${factor(MOST_GROWTH)}`,
    'Peak RSS, smaller',
    `Peak RSS, larger, under ${size(MOST_BYTES)}`,
  )
  for (const job of JOBS) {
    const [before, peak] = large[job].peakRss
    const memory = `${size(peak)} (${size(before)} before the job), ${verdict(peak < MOST_BYTES)}`
    report.row(job, ...costCells(small[job].timing, large[job].timing), size(small[job].peakRss[1]), memory)
  }
  if (small.search && large.search) {
    report.row(`search with ${figure(run.scaled(1000))} matches`, ...costCells(small.search, large.search), '', '')
  }
}

export async function growth(run: Run, report: Report): Promise<void> {
  await generateClients()
  await compare(run, report, 'paragraphs', run.scaled(250))
  await compare(run, report, 'emails', run.scaled(10_000))
  report.text(
    'Through Prisma, each job in a process of its own, without the grace period. ' +
      "Memory includes Prisma, the threads and the benchmark's TypeScript loader.",
  )
}
