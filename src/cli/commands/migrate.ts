import type { Command } from 'commander'
import { configError, setting } from '../../index/settings.js'
import { Database } from '../../sql/database.js'
import { prepareSchema } from '../../sql/migrate.js'
import { printResult } from '../output.js'
import { appCommand, withAdmin } from '../session.js'

async function migrateServer(): Promise<void> {
  const url = setting(undefined, 'DATABASE_URL')
  if (url === undefined) throw configError("Set DATABASE_URL to the index server's database.")
  const database = new Database(url)
  await prepareSchema(database, 'edb', true).finally(() => database.close())
}

/** `prisma-bamboo migrate`. */
export function migrateCommand(): Command {
  return appCommand('migrate', "install or update the library's tables and triggers")
    .option('--server', "only the index server's tables, which needs no schema and no keys")
    .action(async ({ server }: { server?: boolean }, command: Command) => {
      await (server ? migrateServer() : withAdmin(command, (admin) => admin.migrate()))
      printResult(command, { migrated: true }, ['The tables and triggers are up to date.'])
    })
}
