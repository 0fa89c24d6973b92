import type { Command } from 'commander'
import { EXIT, printResult } from '../output.js'
import { appCommand, withAdmin } from '../session.js'

/** `prisma-bamboo verify`. */
export function verifyCommand(): Command {
  return appCommand(
    'verify',
    `check that every value is encrypted and opens, and every row is findable; exits ${EXIT.problemsFound} if not`,
  )
    .option('--repair', 'reindex the fields whose index is at fault')
    .action(async ({ repair }: { repair?: boolean }, command: Command) => {
      const report = await withAdmin(command, (admin, job) => admin.verify({ ...job, repair }))
      printResult(command, report, [
        ...report.repaired.map((field) => `${field}: reindexed`),
        ...report.problems.map(({ field, row, kind }) => `${field}${row ? ` ${JSON.stringify(row)}` : ''}: ${kind}`),
        `${report.checked} values checked, ${report.problemCount} problems.`,
      ])
      if (!report.ok) process.exitCode = EXIT.problemsFound
    })
}

/** `prisma-bamboo vacuum`. */
export function vacuumCommand(): Command {
  return appCommand('vacuum', 'erase what the index holds of deleted and replaced values').action(
    async (_options, command: Command) => {
      const report = await withAdmin(command, (admin, job) => admin.vacuum(job))
      printResult(command, report, [
        ...report.skipped.map((field) => `${field}: skipped until its backfill is done`),
        `The EDB had ${report.entriesBefore} entries and has ${report.entriesAfter}.`,
      ])
    },
  )
}
