import type { Command } from 'commander'

/** The process's exit codes. */
export const EXIT = { failed: 1, usage: 2, problemsFound: 3, interrupted: 130 }

/** Prints `result` as one line of JSON if `--json` was given, and otherwise prints `lines`. */
export function printResult(command: Command, result: object, lines: string[]): void {
  const { json } = command.optsWithGlobals<{ json?: boolean }>()
  process.stdout.write(`${json ? JSON.stringify(result) : lines.join('\n')}\n`)
}
