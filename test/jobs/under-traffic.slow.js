// The short forms of `npm run soak:kills`.
import { startPostgres } from '#dev/postgres.js'
import { runSoak } from '../soak/kills/run.js'
import { closing } from '../support/index.js'
import { PGBOUNCER } from '../support/optional.js'
import { startPgBouncer } from '../support/pgbouncer.js'

const TIMEOUT_MS = 400_000
const POOLER = PGBOUNCER ? ', behind PgBouncer in transaction mode' : ''

test(
  `two apps lose no request and miss no row during any job of a split deployment${POOLER}`,
  async () => {
    const through = PGBOUNCER && closing(await startPgBouncer()).through
    expect((await runSoak({ split: true, seed: 2, through })).faults).toEqual([])
  },
  TIMEOUT_MS,
)

test(
  'every acknowledged write outlives kill -9 of the jobs, an app and PostgreSQL',
  async () => {
    const postgres = await startPostgres({ settings: { fsync: 'off' } })
    closing({ close: () => postgres.stop() })
    const { faults, killed } = await runSoak({ split: false, postgres, kills: 8, killsPerRound: 1, othersEvery: 4 })
    expect(faults).toEqual([])
    expect(new Set(killed.map(({ victim }) => victim))).toEqual(new Set(['job', 'app', 'postgres']))
  },
  TIMEOUT_MS,
)
