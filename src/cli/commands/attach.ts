import type { Command } from 'commander'
import { confirm } from '../confirm.js'
import { printResult } from '../output.js'
import { appCommand, withAdmin } from '../session.js'

/** `prisma-bamboo attach`. */
export function attachCommand(): Command {
  return appCommand('attach', 'after a move or a restore, declare that this database has replaced the original')
    .option('--yes', 'do not ask first')
    .action(async (_options, command: Command) => {
      await confirm(
        command,
        'This database may then destroy keys, and takes over the configured State and index server. Has it replaced the original for good?',
      )
      const report = await withAdmin(command, (admin) => admin.attach())
      printResult(command, report, [
        `The database ${JSON.stringify(report.database)} is now the original.`,
        ...(report.tookOver
          ? ['It has taken over the index, which may not match its rows. Run `prisma-bamboo reindex`.']
          : []),
      ])
    })
}
