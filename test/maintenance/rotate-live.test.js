// The short forms of `npm run soak:rotation`.
import { startPostgres } from '#dev/postgres.js'
import { runSoak } from '../soak/rotation/run.js'
import { closing } from '../support/index.js'
import { PGBOUNCER } from '../support/optional.js'
import { startPgBouncer } from '../support/pgbouncer.js'

test.each([
  ['single-database', false],
  ['split', true],
])('in the %s deployment, two apps lose no request and miss no row during a rotation', async (_, split) => {
  const outcome = await runSoak({ split, users: 60, rotations: 1 })
  expect(outcome).toMatchObject({ faults: [], failures: [], epoch: 2, keyring: [2] })
})

const withPgBouncer = PGBOUNCER ? test : test.skip
withPgBouncer('the same holds with every database behind PgBouncer in transaction mode', async () => {
  const { through, stop } = await startPgBouncer()
  closing({ close: stop })
  const outcome = await runSoak({ split: true, users: 30, rotations: 1, through })
  expect(outcome).toMatchObject({ faults: [], failures: [], epoch: 2, keyring: [2] })
})

test('every acknowledged write outlives kill -9 of an app, the server and PostgreSQL in a rotation', async () => {
  const postgres = await startPostgres()
  closing({ close: () => postgres.stop() })
  const outcome = await runSoak({ seed: 4, split: true, users: 60, rotations: 1, kills: 3, graceMs: 300, postgres })
  expect(outcome).toMatchObject({ faults: [], epoch: 2, keyring: [2] })
  expect(outcome.killed.map(({ victim }) => victim)).toEqual(['rotating app', 'server', 'postgres'])
})
