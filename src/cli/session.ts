import { Command } from 'commander'
import { BambooError } from '../base/errors.js'
import { linkSchema } from '../fields/schema.js'
import { loadSpec } from '../generator/locate.js'
import { indexSettings } from '../index/settings.js'
import { adminOf, type BambooAdmin, type JobOptions } from '../jobs/admin.js'
import { EncryptedColumns } from '../columns/encrypted-columns.js'
import { progressDisplay } from './progress.js'
import { tableSchema } from './table-schema.js'

/** Creates a command that works on the app's tables, and therefore takes `--schema`. */
export function appCommand(name: string, description: string): Command {
  return new Command(name).description(description).option('--schema <path>', 'the Prisma schema, a file or a folder')
}

/**
 * Connects to the app's database and runs `work`, showing its progress. SIGINT or SIGTERM stops the job after its
 * current batch, and the same signal again ends the process at once.
 */
export async function withAdmin<Result>(
  command: Command,
  work: (admin: BambooAdmin, job: JobOptions) => Promise<Result>,
): Promise<Result> {
  const spec = await loadSpec(command.opts<{ schema?: string }>().schema)
  const { database } = indexSettings({})
  const schema = linkSchema(spec, typeof database === 'string' ? await tableSchema(spec, database) : 'public')
  const columns = new EncryptedColumns(schema, { drain: false }, { isCommand: true })
  const display = progressDisplay()
  const stop = new AbortController()
  const onSignal = (): void => {
    stop.abort(new BambooError('BAMBOO_INTERRUPTED', 'Stopped. Run the command again to go on.'))
  }
  process.once('SIGINT', onSignal).once('SIGTERM', onSignal)
  try {
    return await work(
      adminOf(
        () => Promise.resolve(columns),
        () => columns.close(),
      ),
      { signal: stop.signal, onProgress: display.show },
    )
  } finally {
    display.end()
    await columns.close()
  }
}
