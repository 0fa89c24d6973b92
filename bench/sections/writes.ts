/* The paper's experiments on DataUpdate, KeyUpdate and storage. Unsegmented Bamboo has the same EDB, so no column. */
import { availableParallelism } from 'node:os'
import type { Pair } from '../baselines/schemes.js'
import type * as experiments from '../experiments/writes.js'
import { experiment } from '../harness/child.js'
import { inM, type Timing } from '../harness/clock.js'
import { clearLab } from '../harness/lab.js'
import { range } from '../harness/text.js'
import type { Chart } from '../report/chart.js'
import { cost, factor, figure, size, spanOfM } from '../report/format.js'
import type { Report } from '../report/report.js'
import type { Run } from './section.js'

const call = experiment<typeof experiments>('writes')

const NAMES = ['Bamboo', 'MITRA^KU']
const PAPER = 'Paper, Bamboo and MITRA^KU (other hardware)'

export async function update({ lab, runtime, scaled }: Run, report: Report): Promise<void> {
  const entries = scaled(8000)
  const results = await call(runtime, 'update', lab, entries, scaled(200))
  const row = (work: string, key: keyof experiments.Updating, paper = ''): void => {
    const [bamboo, mitra] = [results[0][key], results[1][key]]
    report.row(work, cost(bamboo), cost(mitra), factor(inM(bamboo) / inM(mitra)), paper)
  }
  report.table('DataUpdate, per entry', ...NAMES, 'Ratio', PAPER)
  row(`add, ${figure(entries)} at once`, 'add')
  row(`del, ${figure(entries)} at once`, 'del')
  row('add, one at a time, each durable', 'single', "1,960 µs and 1,080 µs, the client's share only")
  report.text(`M was ${spanOfM(results.flatMap(({ add, del, single }) => [add, del, single]))}.`)
}

export async function threads({ lab, runtime, scaled }: Run, report: Report): Promise<void> {
  const entries = scaled(10_000)
  const counts = [1, 2, 4, 8, 16].filter((count) => count <= Math.max(2, availableParallelism()))
  const results: Pair<Timing>[] = []
  report.table('Threads', 'Bamboo, per entry', 'Speed-up', 'MITRA^KU, per entry', 'Speed-up', PAPER)
  for (const threads of counts) {
    const pair = await call({ ...runtime, threads }, 'keyUpdate', lab, entries)
    results.push(pair)
    const cells = pair.flatMap((timing, at) => [cost(timing), factor(inM(results[0]![at]!) / inM(timing))])
    report.row(String(threads), ...cells, threads === 1 ? '1,854 µs and 1,274 µs' : '')
    await clearLab(lab)
  }
  report.text(`KeyUpdate of an EDB of ${figure(entries)} entries. M was ${spanOfM(results.flat())}.`)
  report.chart({
    name: 'key-update-threads',
    title: 'KeyUpdate against threads',
    x: 'Threads',
    y: 'M per entry',
    steps: true,
    series: NAMES.map((name, at) => ({ name, points: results.map((pair, row) => [counts[row]!, inM(pair[at]!)]) })),
  })
}

export async function storage({ lab, runtime, scaled }: Run, report: Report): Promise<void> {
  const steps = range(5, 1).map((step) => step * scaled(8000))
  const results = await call(runtime, 'storage', lab, steps)
  report.table('Entries', 'Keywords', ...['EDB', 'State'].flatMap((table) => NAMES.map((name) => `${table}, ${name}`)))
  results[0].forEach(({ entries, keywords }, step) => {
    const edb = results.map((list) => list[step]!.edbBytes).map((n) => `${size(n)} (${figure(n / entries)} B each)`)
    const state = results.map((list) => size(list[step]!.stateBytes))
    report.row(figure(entries), figure(keywords), ...edb, ...state)
  })
  report.text(
    "Sizes include PostgreSQL's indexes and dead rows. Bamboo's State is sealed and holds the segment heads. " +
      'The paper, on other hardware, has an EDB of 308 MB for 2,400,000 entries and a State of 164 kB for 3,000 keywords.',
  )

  const series = (point: (stored: experiments.Stored) => [number, number]): Chart['series'] =>
    NAMES.map((name, at) => ({ name, points: results[at]!.map(point) }))
  report.chart({
    name: 'storage-edb',
    title: 'EDB size against entries',
    x: 'Entries',
    y: 'MB',
    series: series(({ entries, edbBytes }) => [entries, edbBytes / 1e6]),
  })
  report.chart({
    name: 'storage-state',
    title: 'State size against keywords',
    x: 'Distinct keywords',
    y: 'MB',
    series: series(({ keywords, stateBytes }) => [keywords, stateBytes / 1e6]),
  })
}
