// Follows "Failover" in docs/operations.md.
import { runSql } from '../support/database.js'
import { countOf, interrupt } from '../support/jobs.js'
import { blocksUnder } from './page.js'
import { addRows, deleteRows, expectReads, expectServing, expectSound } from './rows.js'
import { serverOn, Site, startCluster, until } from './site.js'

const [PROMOTE] = blocksUnder('Failover')

const IDS = [1, 2, 3]
const READ_ONLY = { code: expect.stringMatching(/^BAMBOO_/), message: expect.stringContaining('primary') }

describe('a streaming standby', () => {
  let primary, standby, single, split, replica

  const onStandby = (url) => Object.assign(new URL(url), { port: standby.port }).href

  async function caughtUp() {
    const [{ lsn }] = await runSql(primary.url(), 'SELECT pg_current_wal_flush_lsn() AS lsn')
    await until(() => countOf(standby.url(), `pg_last_wal_replay_lsn() AS replayed WHERE replayed >= '${lsn}'`))
  }

  beforeAll(async () => {
    primary = await startCluster()
    standby = await startCluster({ standbyOf: primary })
    ;[single, split] = await Promise.all([Site.create(primary), Site.create(primary, { split: true })])
    for (const site of [single, split]) await site.use((prisma) => addRows(prisma, IDS))
    await caughtUp()
    replica = single.with({ DATABASE_URL: onStandby(single.url) }).start({ plan: 'index' })
  })

  test('answers reads, also after writes and jobs on the primary', async () => {
    await expectReads(replica, IDS)
    await single.use(async (prisma) => {
      await addRows(prisma, [4, 5])
      await deleteRows(prisma, [4])
      await prisma.$bamboo.rotateKeys()
      await prisma.$bamboo.vacuum()
    })
    await caughtUp()
    await expectReads(replica, [...IDS, 5])
    await single.with({ DATABASE_URL: onStandby(single.url) }).use((fresh) => expectReads(fresh, [...IDS, 5]))
  })

  test('refuses writes and jobs, says where they must go, and leaves the keyring alone', async () => {
    await expect(addRows(replica, [9])).rejects.toMatchObject(READ_ONLY)
    for (const job of ['rotateKeys', 'pruneKeys', 'vacuum', 'reindex', 'decrypt']) {
      const outcome = await replica.$bamboo[job]().catch((error) => error)
      expect({ job, code: outcome.code, message: outcome.message }).toEqual({ job, ...READ_ONLY })
    }
    expect(await single.use(({ $bamboo }) => $bamboo.status())).toMatchObject({ epoch: 2, keyring: [1, 2] })
  })

  describe('that is promoted in the middle of a rotation', () => {
    beforeAll(async () => {
      for (const site of [single, split]) {
        await site.use(({ $bamboo }) => interrupt($bamboo.rotateKeys, ({ phase }) => phase === 'state'))
      }
      await caughtUp()
      await primary.kill()
      await single.with({ STANDBY_URL: standby.url() }).run(PROMOTE)
    })

    const FINISH = 'npx prisma-bamboo rotate && npx prisma-bamboo prune --destroy'

    test('is the original, with no `attach`, also for an app that was reading from it', async () => {
      await expectServing(replica, [...IDS, 5])
      const promoted = single.with({ DATABASE_URL: onStandby(single.url) })
      await promoted.run(FINISH)
      await expectSound(promoted, [...IDS, 5])
    })

    test('keeps the State and the EDB of a split deployment', async () => {
      const { DATABASE_URL, BAMBOO_STATE_URL, EDB_URL } = split.env
      const promoted = split.with({
        ...{ DATABASE_URL: onStandby(DATABASE_URL), BAMBOO_STATE_URL: onStandby(BAMBOO_STATE_URL) },
        ...(await serverOn(onStandby(EDB_URL))),
      })
      await promoted.use((prisma) => expectServing(prisma, IDS), { plan: 'index' })
      await promoted.run(FINISH)
      await expectSound(promoted, IDS)
    })
  })
})
