import { createInterface } from 'node:readline'
import type { Command } from 'commander'
import { BambooError } from '../base/errors.js'

/** Asks the person at the terminal, and throws unless the answer is yes. A script, or `--yes`, is not asked. */
export async function confirm(command: Command, question: string): Promise<void> {
  if (command.opts<{ yes?: boolean }>().yes || !process.stdin.isTTY) return
  const terminal = createInterface({ input: process.stdin, output: process.stderr })
  const answer = await new Promise<string>((resolve) => {
    // Ctrl-C and Ctrl-D close it without an answer.
    terminal.once('close', () => resolve('')).question(`${question} [y/N] `, resolve)
  })
  terminal.close()
  if (!/^y(es)?$/i.test(answer.trim())) throw new BambooError('BAMBOO_INTERRUPTED', 'Nothing was changed.')
}
