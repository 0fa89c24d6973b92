import { readFileSync } from 'node:fs'
import { defaultPostgres } from '#dev/postgres-binaries.js'
import { startPostgres } from '#dev/postgres.js'
import { freshDatabase, runSql } from './database.js'

/** One cluster for the run. A test that crashes PostgreSQL or reads its log starts its own. */
export default async function globalSetup() {
  // The developer's own settings must not reach the code under test.
  for (const name of Object.keys(process.env))
    if (/^(BAMBOO_(KEYS|SERVER|STATE)|DATABASE_URL$)/.test(name)) delete process.env[name]

  globalThis.postgres = await startPostgres({
    settings: {
      fsync: 'off',
      synchronous_commit: 'off',
      full_page_writes: 'off',
      max_connections: 400,
      // It would visit each of the hundreds of databases that finished tests leave behind, once a minute.
      autovacuum: 'off',
    },
  })
  const url = globalThis.postgres.url()
  // The tests open thousands of connections, and a random password needs no stretching.
  if (defaultPostgres().major >= 16)
    await runSql(url, `SET scram_iterations = 1; ALTER ROLE postgres PASSWORD '${new URL(url).password}'`)
  process.env.TEST_CLUSTER_URL = url
  const sql = readFileSync(new URL('app/schema.sql', import.meta.url), 'utf8')
  process.env.TEST_APP_TEMPLATE_URL = await freshDatabase({ sql })
}
