import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { ROOT } from '#dev/paths.js'
import { renderChart } from './chart.js'
import type { Report } from './report.js'

const PAGES = ['performance.md', 'paper-experiments.md'].map((name) => join(ROOT, 'docs', name))

const markersOf = (section: string): [open: string, close: string] => [
  `<!-- bench:${section} -->`,
  `<!-- /bench:${section} -->`,
]

/** The page of the manual that has this section's block. A section that has none yet belongs on the first. */
export function pageOf(section: string): string {
  return PAGES.find((page) => readFileSync(page, 'utf8').includes(markersOf(section)[0])) ?? PAGES[0]!
}

/** The page's text before and after a section's block, markers included. Fails if there is no such block. */
export function aroundBlock(page: string, section: string): [before: string, after: string] {
  const text = readFileSync(page, 'utf8')
  const [open, close] = markersOf(section)
  const [start, end] = [text.indexOf(open), text.indexOf(close)]
  if (start < 0 || end < start) throw new Error(`${page} needs the lines ${open} and ${close}.`)
  return [text.slice(0, start + open.length), text.slice(end)]
}

/** Replaces a section's block, and its charts in `charts/` beside the page. */
export async function writeBlock(page: string, section: string, { markdown, charts }: Report): Promise<void> {
  const block = await format(markdown, { ...(await resolveConfig(page)), parser: 'markdown' })
  const [before, after] = aroundBlock(page, section)
  writeFileSync(page, `${before}\n\n${block}\n${after}`)
  const folder = join(dirname(page), 'charts')
  for (const chart of charts) {
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, `${chart.name}.svg`), renderChart(chart))
  }
}
