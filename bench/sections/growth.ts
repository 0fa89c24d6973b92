import type * as experiments from '../experiments/growth.js'
import { experiment } from '../harness/child.js'
import { inM, type Timing } from '../harness/clock.js'
import { clearLab } from '../harness/lab.js'
import { newApp } from '../prisma/clients.js'
import { generateClients } from '../prisma/schemas.js'
import { cost, factor, figure, size } from '../report/format.js'
import type { Report } from '../report/report.js'
import type { Run } from './section.js'

const call = experiment<typeof experiments>('growth')

const MOST_GROWTH = 1.25
const MOST_MEGABYTES = 500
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

/** Reports one workload at two sizes, and returns those sizes in words. */
async function compare(run: Run, report: Report, workload: experiments.Workload, rows: number): Promise<string> {
  const small = await measure(run, workload, rows)
  const large = await measure(run, workload, 10 * rows)
  const row = (work: string, less: Timing, more: Timing, memory = ['', '']): void => {
    const growth = inM(more) / inM(less)
    report.row(work, cost(less), cost(more), factor(growth), ...memory)
    report.judge(`${work}, ratio`, growth, { atMost: MOST_GROWTH })
  }

  for (const job of JOBS) {
    const work = workload === 'paragraphs' ? `Paragraphs: ${job}, per entry` : `Unique emails: ${job}, per row`
    const [before, peak] = large[job].peakRss
    const memory = [size(small[job].peakRss[1]), `${size(peak)} (${size(before)} before the job)`]
    row(work, small[job].timing, large[job].timing, memory)
    report.judge(`${work}, peak MB`, peak / 1e6, { atMost: MOST_MEGABYTES })
  }
  if (small.search && large.search) {
    row(`Paragraphs: search with ${figure(run.scaled(1000))} matches, per entry`, small.search, large.search)
  }
  const entries =
    workload === 'paragraphs' ? ` (${figure(small.load.units)} and ${figure(large.load.units)} entries)` : ''
  return `${figure(rows)} and ${figure(10 * rows)} ${workload}${entries}`
}

export async function growth(run: Run, report: Report): Promise<void> {
  await generateClients()
  report.table('Work', 'Small table', 'Large table', 'Ratio', 'Peak RSS, small', 'Peak RSS, large')
  const paragraphs = await compare(run, report, 'paragraphs', run.scaled(250))
  const emails = await compare(run, report, 'emails', run.scaled(10_000))
  report.text(
    `The tables hold ${paragraphs}, or ${emails}. Each job runs through Prisma, in a process of its own. ` +
      "Memory includes Prisma, the threads and the benchmark's TypeScript loader.",
  )
}
