import type { Command } from 'commander'
import { confirm } from '../confirm.js'
import { printResult } from '../output.js'
import { appCommand, withAdmin } from '../session.js'

/** `prisma-bamboo rotate`. */
export function rotateCommand(): Command {
  return appCommand('rotate', 'replace every key, or resume doing so').action(async (_options, command: Command) => {
    const result = await withAdmin(command, (admin, job) => admin.rotateKeys(job), { onKeys: true })
    printResult(command, result, [
      `Every value and the index are under the key of epoch ${result.epoch}. Back up the keyring.`,
    ])
  })
}

/** `prisma-bamboo prune`. */
export function pruneCommand(): Command {
  return appCommand('prune', 'remove the old keys from the keyring; those of a key file move to an archive beside it')
    .option('--destroy', 'keep no copy, and empty the archive of them too; older backups then no longer open')
    .option('--yes', 'do not ask before destroying keys')
    .action(async ({ destroy }: { destroy?: boolean }, command: Command) => {
      if (destroy) await confirm(command, 'Is it certain that no backup and no other database needs the old keys?')
      let archive = null as string | null
      const pruned = await withAdmin(
        command,
        (admin, job) => admin.pruneKeys({ ...job, destroy, onArchive: (path) => (archive = path) }),
        { onKeys: true },
      )
      const fate =
        archive === null ? 'They are destroyed.' : `They are kept in ${archive}; \`prune --destroy\` destroys them.`
      printResult(command, { pruned, ...(archive !== null && { archive }) }, [
        pruned.length > 0 ? `Removed epochs ${pruned.join(', ')}. ${fate}` : 'There is no old key.',
      ])
    })
}
