import type { Backend } from '#src/group/group.js'
import type * as experiments from '../experiments/index.js'
import { experiment } from '../harness/child.js'
import { inM, per, type Timing } from '../harness/clock.js'
import type { Rotation } from '../harness/core.js'
import { clearLab, newSite } from '../harness/lab.js'
import { sizedKeywords } from '../harness/text.js'
import { cost, factor, figure, spanOfM } from '../report/format.js'
import type { Report, Target } from '../report/report.js'
import type { Run } from './section.js'

const call = experiment<typeof experiments>('index')

interface Result extends experiments.Loaded {
  /** The first rotation, on two threads. */
  two: Rotation
  /** The second, on one. */
  one: Rotation
}

/** A table cell, and the number in it that a target applies to. */
type Reading = [text: string, value: number]

interface Row {
  work: string
  read: (result: Result) => Reading
  target?: Target
  paper?: string
}

const raise = ({ edb, entries }: Rotation): Timing => per(edb, entries)
const costOf = (timing: Timing): Reading => [cost(timing), inM(timing)]
const countOf = (count: number): Reading => [figure(count), count]
const gainOf = (slow: Timing, fast: Timing): Reading => [factor(inM(slow) / inM(fast)), inM(slow) / inM(fast)]

function bytesRow(work: string, pick: (result: Result) => number): Row {
  const read = (result: Result): Reading => {
    const bytes = pick(result) / result.two.entries
    return [`${figure(bytes)} (${factor(bytes / result.bytesPerEntry)})`, bytes / result.bytesPerEntry]
  }
  return { work, read, target: { atMost: 2 } }
}

const ROWS: Row[] = [
  {
    work: 'Bulk write of running text, per entry',
    read: (r) => costOf(r.text),
    target: { atMost: 4.5 },
    paper: '1,960 µs',
  },
  {
    work: 'Bulk write of one keyword, per entry',
    read: (r) => costOf(r.oneKeyword),
    target: { atMost: 4.5 },
    paper: '1,960 µs',
  },
  {
    work: 'First search, per match',
    read: (r) => costOf(r.first),
    target: { atMost: 3.8 },
    paper: 'about 4,100 µs (300 ms link)',
  },
  { work: 'The same search again, speed-up', read: (r) => gainOf(r.first, r.again), target: { atLeast: 10 } },
  {
    work: 'Database round trips of the first search',
    read: (r) => countOf(r.roundTrips),
    target: { atMost: 40 },
    paper: 'one per match',
  },
  { work: 'Rotation on 2 threads, per entry', read: (r) => costOf(raise(r.two)), target: { atMost: 2.4 } },
  { work: 'Rotation on 1 thread, per entry', read: (r) => costOf(raise(r.one)), paper: '1,854 µs' },
  { work: 'Rotation, 2 threads against 1', read: (r) => gainOf(raise(r.one), raise(r.two)), target: { atLeast: 1.7 } },
  {
    work: 'Bytes per entry, freshly loaded',
    read: (r) => countOf(r.bytesPerEntry),
    target: { atMost: 215 },
    paper: '128',
  },
  bytesRow('… at the peak of a rotation', (r) => r.two.peakBytes),
  bytesRow('… after it', (r) => r.two.finalBytes),
  bytesRow('… after a second rotation', (r) => r.one.finalBytes),
]

export async function index({ lab, runtime, scaled }: Run, report: Report): Promise<void> {
  const entries = scaled(30_000)
  const large = sizedKeywords([scaled(10_000)])[0]!
  const backends: Backend[] = runtime.backend === 'native' ? ['native', 'wasm'] : ['wasm']
  const results: Result[] = []
  for (const backend of backends) {
    const site = await newSite(lab)
    results.push({
      ...(await call({ ...runtime, backend }, 'loadAndSearch', lab, site, entries, large)),
      two: await call({ ...runtime, backend, threads: 2 }, 'rotate', lab, site, entries),
      one: await call({ ...runtime, backend, threads: 1 }, 'rotate', lab, site, entries),
    })
    await clearLab(lab)
  }

  const names = backends.map((backend) => (backend === 'native' ? 'Native' : 'WebAssembly'))
  report.table('Work', ...names, 'Paper (C++, P-256, other hardware)')
  report.row('M', ...results.map((r) => spanOfM([r.text, r.oneKeyword, r.first, r.again, r.two.edb, r.one.edb])), '')
  for (const { work, read, target, paper = '' } of ROWS) {
    const readings = results.map(read)
    report.row(work, ...readings.map(([text]) => text), paper)
    if (target) readings.forEach(([, value], at) => report.judge(`${work} (${names[at]!})`, value, target))
  }
  report.text(
    `The index holds ${figure(entries)} entries of running text, and the searched keyword with ${figure(large.ids.length)} matches.`,
  )
}
