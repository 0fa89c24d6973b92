import type { Command } from 'commander'
import { printResult } from '../output.js'
import { appCommand, withAdmin } from '../session.js'

const JOBS = [
  {
    name: 'backfill',
    description: 'encrypt and index the existing rows of `migrating` fields',
    verb: 'encrypted',
    after: 'Done. `migrating` can be removed from the tags.',
  },
  {
    name: 'reindex',
    description: 'rebuild the index from the rows; filters on a field fail until it is done',
    verb: 'indexed',
    after: 'Done.',
  },
  {
    name: 'decrypt',
    description: 'turn fields back into plaintext, and remove their triggers and index',
    verb: 'decrypted',
    after: 'Done. Remove the tags and the ref columns.',
  },
] as const

/** `prisma-bamboo backfill`, `reindex` and `decrypt`: the jobs that rewrite every row of some fields. */
export function convertCommands(): Command[] {
  return JOBS.map(({ name, description, verb, after }) =>
    appCommand(name, description)
      .argument('[fields...]', 'as Model.field; by default all')
      .action(async (fields: string[], _options, command: Command) => {
        const rows = await withAdmin(command, (admin, job) => admin[name]({ ...job, fields }))
        printResult(command, { rows }, [
          ...Object.entries(rows).map(([field, count]) => `${field}: ${count} rows ${verb}`),
          after,
        ])
      }),
  )
}
