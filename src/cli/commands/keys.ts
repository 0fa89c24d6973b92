import type { Command } from 'commander'
import { printResult } from '../output.js'
import { appCommand, withAdmin } from '../session.js'

/** `prisma-bamboo rotate`. */
export function rotateCommand(): Command {
  return appCommand('rotate', 'replace every key, or resume doing so').action(async (_options, command: Command) => {
    const result = await withAdmin(command, (admin, job) => admin.rotateKeys(job))
    printResult(command, result, [
      `Every value and the index are under the key of epoch ${result.epoch}. Back up the keyring.`,
    ])
  })
}

/** `prisma-bamboo prune`. */
export function pruneCommand(): Command {
  return appCommand('prune', 'remove the old keys from the keyring; older backups then no longer open').action(
    async (_options, command: Command) => {
      const pruned = await withAdmin(command, (admin) => admin.pruneKeys())
      printResult(command, { pruned }, [
        pruned.length > 0 ? `Removed epochs ${pruned.join(', ')}.` : 'There is no old key.',
      ])
    },
  )
}
