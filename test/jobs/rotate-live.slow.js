// The short forms of `npm run soak:rotation`.
import { startPostgres } from '#dev/postgres.js'
import { runSoak } from '../soak/rotation/run.js'
import { closing } from '../support/index.js'
import { PGBOUNCER } from '../support/optional.js'
import { startPgBouncer } from '../support/pgbouncer.js'

const UNHARMED = { faults: [], failures: [], epoch: 2, keyring: [2] }

test('on a single database, two apps lose no request and miss no row during a rotation', async () => {
  expect(await runSoak({ split: false, users: 30, rotations: 1 })).toMatchObject(UNHARMED)
})

test(`nor do they in the split deployment${PGBOUNCER ? ', behind PgBouncer in transaction mode' : ''}`, async () => {
  const through = PGBOUNCER && closing(await startPgBouncer()).through
  expect(await runSoak({ split: true, users: 30, rotations: 1, through })).toMatchObject(UNHARMED)
})

test('every acknowledged write outlives kill -9 of an app, the server and PostgreSQL in a rotation', async () => {
  const postgres = await startPostgres()
  closing({ close: () => postgres.stop() })
  const outcome = await runSoak({ seed: 4, split: true, users: 40, rotations: 1, kills: 3, graceMs: 300, postgres })
  expect(outcome).toMatchObject({ faults: [], epoch: 2, keyring: [2] })
  expect(outcome.killed.map(({ victim }) => victim)).toEqual(['rotating app', 'server', 'postgres'])
})
