import { styleText } from 'node:util'
import { Presets, SingleBar } from 'cli-progress'

const INDENT = '   '
const WIDTH = 80
const { stdout } = process

export class ClaimFailed extends Error {}

let steps = 0
let claims = 0

export function paint(style: Parameters<typeof styleText>[0], text: string): string {
  return stdout.isTTY && stdout.hasColors() ? styleText(style, text) : text
}

export function count(value: number): string {
  return value.toLocaleString('en-US')
}

export function step(title: string): void {
  console.log(`\n${paint('bold', `${++steps}. ${title}`)}`)
}

export function say(line = ''): void {
  console.log(line && INDENT + line)
}

export function code(line: string): void {
  say(paint('cyan', line))
}

/** A name and its value. Prose is wrapped, and what has no spaces is cut. */
export function pair(name: string, value: string): void {
  const room = WIDTH - INDENT.length - 14
  const lines = value.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S+`, 'g')) ?? []
  for (const [at, line] of lines.entries()) {
    const label = paint('dim', (at === 0 ? name : '').padEnd(12))
    say(`  ${label}${line.length > room ? `${line.slice(0, room - 1)}…` : line}`)
  }
}

/** Prints a statement with its verdict, and ends the demo if it does not hold. */
export function claim(holds: boolean, statement: string): void {
  say(holds ? `${paint('green', '✓')} ${statement}` : paint('red', `✗ Not true: ${statement}`))
  if (!holds) throw new ClaimFailed(statement)
  claims++
}

export function conclude(): void {
  console.log(`\n${paint(['bold', 'green'], `All ${claims} checks hold`)} (${Math.round(process.uptime())} s).`)
  console.log('Next: `npm start` runs the example app and its web page.')
}

export interface Bar {
  update(done: number, total: number): void
  stop(): void
}

/** Redrawn in place on a terminal. Elsewhere it is a new line every few seconds. */
export function bar(label: string): Bar {
  const format = `${INDENT}{bar} {percentage}%  ${label}`
  const options = { format, stream: stdout, barsize: 30, noTTYOutput: true, notTTYSchedule: 5000, linewrap: true }
  const drawn = new SingleBar(options, Presets.shades_classic)
  drawn.start(1, 0)
  return {
    update(done, total) {
      drawn.setTotal(total)
      drawn.update(done)
    },
    stop: () => drawn.stop(),
  }
}
