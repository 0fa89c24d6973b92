import type { Backend } from '#src/group/group.js'
import type * as experiments from '../experiments/index.js'
import { experiment } from '../harness/child.js'
import { inM, per, type Timing } from '../harness/clock.js'
import type { Rotation } from '../harness/core.js'
import { clearLab, newSite } from '../harness/lab.js'
import { sizedKeywords } from '../harness/text.js'
import { cost, factor, figure, spanOfM, verdict } from '../report/format.js'
import type { Report } from '../report/report.js'
import type { Run } from './section.js'

const call = experiment<typeof experiments>('index')

interface Result extends experiments.Loaded {
  /** The first rotation, on two threads. */
  two: Rotation
  /** The second, on one. */
  one: Rotation
}

type Cell = (result: Result) => string

const raise = ({ edb, entries }: Rotation): Timing => per(edb, entries)

function costAtMost(limit: number, pick: (result: Result) => Timing): [string, Cell] {
  return [`at most ${limit} M`, (result) => `${cost(pick(result))}, ${verdict(inM(pick(result)) <= limit)}`]
}

function countAtMost(limit: number, pick: (result: Result) => number): [string, Cell] {
  return [`at most ${limit}`, (result) => `${figure(pick(result))}, ${verdict(pick(result) <= limit)}`]
}

function gainAtLeast(limit: number, pick: (result: Result) => [slow: Timing, fast: Timing]): [string, Cell] {
  return [
    `at least ${factor(limit)}`,
    (result) => {
      const [slow, fast] = pick(result)
      return `${factor(inM(slow) / inM(fast))}, ${verdict(inM(slow) >= limit * inM(fast))}`
    },
  ]
}

function notDoubled(pick: (result: Result) => number): [string, Cell] {
  return [
    'under 2× fresh',
    (result) => {
      const bytes = pick(result) / result.two.entries
      return `${figure(bytes)} (${factor(bytes / result.bytesPerEntry)}), ${verdict(bytes < 2 * result.bytesPerEntry)}`
    },
  ]
}

const ROWS: [work: string, target: string, cell: Cell, paper?: string][] = [
  ['M', '', (r) => spanOfM([r.text, r.oneKeyword, r.first, r.again, r.two.edb, r.one.edb])],
  ['Bulk DataUpdate of running text, per entry', ...costAtMost(4.5, (r) => r.text), '1,960 µs'],
  ['Bulk DataUpdate of one keyword, per entry', ...costAtMost(4.5, (r) => r.oneKeyword), '1,960 µs'],
  ['First search, per match', ...costAtMost(3.8, (r) => r.first), 'about 4,100 µs (300 ms link)'],
  ['The same search again, speed-up', ...gainAtLeast(10, (r) => [r.first, r.again])],
  ['Database round trips of the first search', ...countAtMost(40, (r) => r.roundTrips), 'one per match'],
  ['KeyUpdate of the EDB on 2 threads, per entry', ...costAtMost(2.4, (r) => raise(r.two))],
  ['KeyUpdate of the EDB on 1 thread, per entry', '', (r) => cost(raise(r.one)), '1,854 µs'],
  ['KeyUpdate, 2 threads against 1', ...gainAtLeast(1.7, (r) => [raise(r.one), raise(r.two)])],
  ['EDB bytes per entry, freshly loaded', ...countAtMost(215, (r) => r.bytesPerEntry), '128'],
  ['… at the peak of a rotation', ...notDoubled((r) => r.two.peakBytes)],
  ['… after it', ...notDoubled((r) => r.two.finalBytes)],
  ['… after a second rotation', ...notDoubled((r) => r.one.finalBytes)],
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
  report.table('Work', 'Target', ...names, 'Paper (C++, P-256, other hardware)')
  for (const [work, target, cell, paper = ''] of ROWS) report.row(work, target, ...results.map(cell), paper)
  report.text(
    `The index holds ${figure(entries)} entries of running text, and the searched keyword with ${figure(large.ids.length)} matches.`,
  )
}
