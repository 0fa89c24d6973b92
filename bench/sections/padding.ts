import type { PaddingMode } from '#src/index/search/padding.js'
import type * as experiments from '../experiments/padding.js'
import { experiment } from '../harness/child.js'
import { sizedKeywords } from '../harness/text.js'
import { duration, figure, size, spanOfM } from '../report/format.js'
import type { Report } from '../report/report.js'
import type { Run } from './section.js'

const call = experiment<typeof experiments>('padding')

const MODES: [PaddingMode, string][] = [
  ['max', 'Bamboo (max)'],
  ['adjustable', 'Bamboo* (adjustable)'],
  ['bucket', 'bucket'],
]
const ROUNDS = 7

export async function padding({ lab, runtime, scaled }: Run, report: Report): Promise<void> {
  const sizes = [25, 100, 400, 1600, 6400].map(scaled)
  // Algorithm 4 pads to a bucket only if two keywords lie in it, so each keyword has a twin of its size.
  const keywords = sizedKeywords([...sizes, ...sizes])
  const [searched, twins] = [keywords.slice(0, sizes.length), keywords.slice(sizes.length)]
  const modes = MODES.map(([mode]) => mode)
  const results = await call(runtime, 'compare', lab, modes, searched, twins, ROUNDS)

  report.table('Matches', ...MODES.map(([, name]) => name.replace('*', '\\*')))
  results.forEach((row, at) => {
    const cells = row.map(({ time, meanBytes, leastBytes }, mode) => {
      const least = modes[mode] === 'adjustable' ? ` (least ${size(leastBytes)})` : ''
      return `${duration(time.ms)}, ${size(meanBytes)}${least}`
    })
    report.row(figure(sizes[at]!), ...cells)
  })
  report.text(
    `Median time and mean bytes in both directions of ${ROUNDS} uncached searches, through a server process on loopback. ` +
      'Bamboo\\* tosses a coin for each search; the paper reports its best case, which is the least here. ' +
      `M was ${spanOfM(results.flat().map(({ time }) => time))}.`,
  )
  report.chart({
    name: 'padding-bytes',
    title: 'Bytes on the wire against result size',
    x: 'Matches',
    y: 'kB per search',
    steps: true,
    series: MODES.map(([, name], mode) => ({
      // The mean of so few tosses would draw chance.
      name: modes[mode] === 'adjustable' ? `${name}, best case` : name,
      points: results.map((row, at) => [sizes[at]!, row[mode]!.leastBytes / 1e3]),
    })),
  })
}
