import type * as experiments from '../experiments/paper.js'
import { check } from '../harness/check.js'
import { experiment } from '../harness/child.js'
import { per, sum, type Timing } from '../harness/clock.js'
import { EDB, STATE } from '../harness/core.js'
import { newSite, rowCount, tableBytes } from '../harness/lab.js'
import { keywordsOf, range, textUpdates } from '../harness/text.js'
import { cost, duration, figure, size, spanOfM } from '../report/format.js'
import type { Report } from '../report/report.js'
import type { Run } from './section.js'

const call = experiment<typeof experiments>('paper')

const ENTRIES = 3_257_613
const KEYWORDS = 25
/** By default, every sixth keyword from the rarest to the most frequent. */
const SPREAD = 6

/** The corpus's commonest words, with counts in even steps from about 10,000 to about 250,000. */
function paperKeywords(entries: number): experiments.Counted[] {
  const words = keywordsOf(textUpdates(20_000))
  const weightUpTo = (rank: number): number => sum(range(rank, 1))
  const entriesUpTo = (rank: number): number => Math.round((entries * weightUpTo(rank)) / weightUpTo(KEYWORDS))
  return range(KEYWORDS, 1).map((rank) => ({
    keyword: words[KEYWORDS - rank]!.keyword,
    matches: entriesUpTo(rank) - entriesUpTo(rank - 1),
  }))
}

export async function paper({ lab, runtime, scaled, allKeywords }: Run, report: Report): Promise<void> {
  const entries = scaled(ENTRIES)
  const keywords = paperKeywords(entries)
  const site = await newSite(lab)
  const timings: Timing[] = []
  const row = (work: string, { timing, peakRss }: experiments.Measured, count: number, paper = ''): void => {
    timings.push(timing)
    report.row(work, duration(timing.ms), cost(per(timing, count)), size(peakRss), paper)
  }
  const storage = (what: string, bytes: number, paper = ''): void =>
    report.row(what, size(bytes), `${figure(bytes / entries)} B`, '', paper)

  const head = `${figure(entries)} entries under ${KEYWORDS} keywords`
  report.table(head, 'In all', 'Per entry', 'Peak RSS', 'Paper, per entry (C++, P-256, other hardware)')
  row('DataUpdate', await call(runtime, 'load', lab, site, keywords), entries, "1,960 µs, the client's share only")
  check((await rowCount(site, EDB)) === entries, `the EDB does not have ${entries} entries`)
  storage('EDB, freshly loaded', await tableBytes(site, EDB), '128 B')
  storage('State', await tableBytes(site, STATE))

  const points: [number, number][] = []
  for (const keyword of keywords.filter((_, at) => allKeywords || at % SPREAD === 0)) {
    const measured = await call(runtime, 'search', lab, site, keyword)
    const paper = keyword === keywords.at(-1) ? 'about 4,100 µs (300 ms link)' : ''
    row(`Search, ${figure(keyword.matches)} matches`, measured, keyword.matches, paper)
    points.push([keyword.matches, measured.timing.ms / 1000])
  }

  const { edb, whole, peakBytes, finalBytes, peakRss } = await call(runtime, 'rotate', lab, site, keywords[0]!)
  row('KeyUpdate of the EDB', { timing: edb, peakRss }, entries, '1,854 µs on 1 thread')
  row('… with State', { timing: whole, peakRss }, entries)
  storage('EDB at the peak of that', peakBytes)
  storage('EDB after it', finalBytes)
  report.text(
    'The corpus has too few paragraphs for this size, so the ids are serial numbers. ' +
      `Each step ran in a process of its own. M was ${spanOfM(timings)}.`,
  )
  report.chart({
    name: 'paper-search',
    title: `Search time in an index of ${figure(entries)} entries`,
    x: 'Matches',
    y: 'Seconds',
    series: [{ name: 'Bamboo', points }],
  })
}
