import type * as experiments from '../experiments/latency.js'
import { experiment } from '../harness/child.js'
import { quantile } from '../harness/clock.js'
import { sizedKeywords } from '../harness/text.js'
import { generateClients } from '../prisma/schemas.js'
import { duration, figure } from '../report/format.js'
import type { Report } from '../report/report.js'
import type { Run } from './section.js'

const call = experiment<typeof experiments>('latency')

const STALL_MS = 50
/** A search counts as not queueing if bulk work delays it by no more than one stall that is allowed. */
const DELAY_MS = STALL_MS

export async function latency({ lab, runtime, scaled }: Run, report: Report): Promise<void> {
  await generateClients()
  const sizes = { paragraphs: scaled(500), matches: scaled(10_000), smallMatches: 5 }
  const plain = await call(runtime, 'plain', lab, sizes)
  const { stalls, searches, m } = await call(runtime, 'bamboo', lab, sizes)
  const core = await call(runtime, 'core', lab, sizes.matches, sizedKeywords([sizes.matches])[0]!)

  const [paragraphs, matches] = [figure(sizes.paragraphs), figure(sizes.matches)]
  const stall = (work: string, ms: number, plainMs?: number): void => {
    report.row(work, plainMs === undefined ? '' : duration(plainMs), duration(ms))
    report.judge(`${work}, stall in ms`, ms, { atMost: STALL_MS })
  }
  report.table('Longest stall of the event loop', 'Plain Prisma', 'prisma-bamboo, Prisma included')
  report.row('No bulk work', '', duration(stalls.idle))
  stall(`One createMany of ${paragraphs} paragraphs`, stalls.loadParagraphs, plain.loadParagraphs)
  stall(`One createMany of ${matches} short rows`, stalls.loadRows, plain.loadRows)
  stall(`findMany with ${matches} matches`, stalls.search, plain.search)
  stall(`Backfill of ${paragraphs} paragraphs`, stalls.backfill)
  stall('Rotation of all these', stalls.rotation)
  stall(`Without Prisma: one dataUpdate of ${figure(2 * sizes.matches)} entries`, core.load)
  stall(`Without Prisma: search with ${matches} matches`, core.search)

  report.table(`Uncached search with ${sizes.smallMatches} matches`, 'Searches', 'Median', '95th percentile', 'Longest')
  const atMost = quantile(searches.idle, 0.95) + DELAY_MS
  const row = (when: string, times: number[]): void => {
    report.row(when, figure(times.length), ...[0.5, 0.95, 1].map((fraction) => duration(quantile(times, fraction))))
    if (times !== searches.idle) report.judge(`${when}, 95th percentile in ms`, quantile(times, 0.95), { atMost })
  }
  row('Idle', searches.idle)
  row('During the createMany of paragraphs', searches.load)
  row('During the backfill', searches.backfill)
  row('During the rotation', searches.rotation)
  report.text(`M was ${duration(m)}.`)
}
