import type { Chart } from './chart.js'
import { figure } from './format.js'

/** The bound that a figure should keep to, in the figure's own unit. */
export type Target = { atMost: number } | { atLeast: number }

/** One section's Markdown, which is printed as it grows, its charts, and how its figures compare with their targets. */
export class Report {
  markdown = ''
  readonly charts: Chart[] = []
  /** For the console only. The manual gives figures and leaves judging them to the reader. */
  readonly verdicts: string[] = []

  text(paragraph: string): void {
    this.add(`\n${paragraph}\n`)
  }

  /** Starts a table. `row` adds to it. */
  table(...head: string[]): void {
    this.add('\n')
    this.row(...head)
    this.row(...head.map(() => '---'))
  }

  row(...cells: string[]): void {
    this.add(`| ${cells.join(' | ')} |\n`)
  }

  chart(chart: Chart): void {
    this.charts.push(chart)
    this.markdown += `\n![${chart.title}](charts/${chart.name}.svg)\n`
  }

  judge(what: string, value: number, target: Target): void {
    const [met, bound] =
      'atMost' in target
        ? [value <= target.atMost, `at most ${figure(target.atMost)}`]
        : [value >= target.atLeast, `at least ${figure(target.atLeast)}`]
    this.verdicts.push(`${met ? 'met   ' : 'MISSED'}  ${what}: ${figure(value)}, target ${bound}`)
  }

  private add(text: string): void {
    this.markdown += text
    process.stdout.write(text)
  }
}
