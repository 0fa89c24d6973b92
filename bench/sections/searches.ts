/* The paper's experiments on Search, with an in-process server and no cache. */
import type * as experiments from '../experiments/searches.js'
import { experiment } from '../harness/child.js'
import { inM } from '../harness/clock.js'
import { range, sizedKeywords } from '../harness/text.js'
import type { Chart } from '../report/chart.js'
import { duration, figure, spanOfM } from '../report/format.js'
import type { Report } from '../report/report.js'
import type { Run } from './section.js'

const call = experiment<typeof experiments>('searches')

const NAMES = ['Bamboo', 'Bamboo, unsegmented', 'MITRA^KU']

function cells(trio: experiments.Trio, entries: number): string[] {
  return trio.map((timing) => `${duration(timing.ms)} (${figure(inM(timing) / entries)} M per entry)`)
}

function seriesOf(xs: number[], results: experiments.Trio[]): Chart['series'] {
  return NAMES.map((name, at) => ({ name, points: results.map((trio, row) => [xs[row]!, trio[at]!.ms]) }))
}

function noteOn(results: experiments.Trio[]): string {
  return `No cache. The unsegmented walk can use one thread; the others decrypt behind it. M was ${spanOfM(results.flat())}.`
}

export async function search({ lab, runtime, scaled }: Run, report: Report): Promise<void> {
  const sizes = [100, 1000, 2500, 5000, 10_000].map(scaled)
  const results = await call(runtime, 'bySize', lab, sizedKeywords(sizes))
  report.table('Matches', ...NAMES)
  results.forEach((trio, at) => report.row(figure(sizes[at]!), ...cells(trio, sizes[at]!)))
  report.text(noteOn(results))
  report.chart({
    name: 'search-size',
    title: 'Search time against result size',
    x: 'Matches',
    y: 'Milliseconds',
    series: seriesOf(sizes, results),
  })
}

export async function deletions({ lab, runtime, scaled }: Run, report: Report): Promise<void> {
  const added = scaled(1000)
  const percents = range(10).map((step) => 10 * step)
  const deleted = percents.map((percent) => Math.floor((added * percent) / 100))
  const results = await call(runtime, 'byDeletions', lab, sizedKeywords([added])[0]!, deleted)
  report.table('Deleted', 'Entries', 'Matches', ...NAMES)
  deleted.forEach((count, at) => {
    report.row(`${percents[at]!}%`, figure(added + count), figure(added - count), ...cells(results[at]!, added + count))
  })
  report.text(`Nothing is vacuumed. ${noteOn(results)}`)
  report.chart({
    name: 'search-deletions',
    title: 'Search time against deletions',
    x: `Per cent deleted, of ${figure(added)} matches`,
    y: 'Milliseconds',
    steps: true,
    series: seriesOf(percents, results),
  })
}
