import type { Command } from 'commander'

/** The process's exit codes. */
export const EXIT = { failed: 1, usage: 2, problemsFound: 3, interrupted: 130 }

/** Prints a command's result: one line of JSON with `--json`, else the lines. */
export function printResult(command: Command, result: object, lines: string[]): void {
  const { json } = command.optsWithGlobals<{ json?: boolean }>()
  process.stdout.write(`${json ? JSON.stringify(result) : lines.join('\n')}\n`)
}
