import type { Chart } from './chart.js'

/** One section's Markdown, which is printed as it grows, and its charts. */
export class Report {
  markdown = ''
  readonly charts: Chart[] = []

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

  private add(text: string): void {
    this.markdown += text
    process.stdout.write(text)
  }
}
