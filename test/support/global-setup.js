import { startPostgres } from '#dev/postgres.js'

/** One cluster for the run. A test that crashes PostgreSQL or reads its log starts its own. */
export default async function globalSetup() {
  // The developer's own settings must not reach the code under test.
  for (const name of Object.keys(process.env))
    if (/^(BAMBOO_(KEYS|SERVER|STATE)|DATABASE_URL$)/.test(name)) delete process.env[name]

  globalThis.postgres = await startPostgres({
    settings: { fsync: 'off', synchronous_commit: 'off', full_page_writes: 'off', max_connections: 400 },
  })
  process.env.TEST_CLUSTER_URL = globalThis.postgres.url()
}
