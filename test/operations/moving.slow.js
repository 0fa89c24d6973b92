// Follows "Moving" in docs/operations.md.
import { runSql } from '../support/database.js'
import { coded, countOf } from '../support/jobs.js'
import { blocksUnder } from './page.js'
import { addRows, deleteRows, expectReads, expectServing, expectSound } from './rows.js'
import { emptyDatabase, serverOn, Site, startCluster, until } from './site.js'

const [COPY_DATABASE, ATTACH] = blocksUnder('With a dump')
const [SUBSCRIBE, CUT_OVER] = blocksUnder('With logical replication')

const IDS = [1, 2, 3]

describe('a move to another cluster', () => {
  let from, to
  beforeAll(async () => {
    ;[from, to] = await Promise.all([
      startCluster({ settings: { wal_level: 'logical' } }),
      // The default makes a subscription wait five seconds before each step of its first copy.
      startCluster({ settings: { wal_retrieve_retry_interval: '50ms' } }),
    ])
  })

  describe('of a split deployment', () => {
    async function splitSite() {
      const site = await Site.create(from, { split: true })
      await site.use((prisma) => addRows(prisma, IDS))
      return site
    }

    async function move(site, variable) {
      const NEW_URL = await emptyDatabase(to)
      await site.with({ OLD_URL: site.env[variable], NEW_URL }).run(COPY_DATABASE)
      return site.with(variable === 'EDB_URL' ? await serverOn(NEW_URL) : { [variable]: NEW_URL })
    }

    test('is refused until `attach`, and then needs no reindex', async () => {
      let site = await splitSite()
      for (const variable of ['DATABASE_URL', 'BAMBOO_STATE_URL', 'EDB_URL']) site = await move(site, variable)
      await expect(site.use((prisma) => addRows(prisma, [4]))).rejects.toMatchObject(
        coded('BAMBOO_DATABASE_COPIED', 'attach'),
      )
      await site.run(ATTACH)
      await site.run('npx prisma-bamboo rotate && npx prisma-bamboo prune --destroy')
      await expectSound(site, IDS)
    })

    test('can go one database at a time, and locks the old app database out of the index', async () => {
      const old = await splitSite()
      let site = await move(old, 'DATABASE_URL')
      await site.run(ATTACH)
      await expect(old.use((prisma) => addRows(prisma, [4]))).rejects.toMatchObject({ code: 'BAMBOO_INDEX_FOREIGN' })
      for (const variable of ['BAMBOO_STATE_URL', 'EDB_URL']) {
        site = await move(site, variable)
        await site.run(ATTACH)
      }
      await expectSound(site, IDS)
    })
  })

  describe('by logical replication', () => {
    async function caughtUp(publisher, subscriber) {
      await until(async () => (await countOf(subscriber.url, `pg_subscription_rel WHERE srsubstate <> 'r'`)) === 0)
      const [{ lsn }] = await runSql(publisher.url, 'SELECT pg_current_wal_lsn() AS lsn')
      await until(() => countOf(publisher.url, `pg_stat_replication WHERE write_lsn >= '${lsn}'`))
    }

    /** Replicates while the app writes and runs jobs, and another reads the subscriber. Leaves the rows 3, 4 and 5. */
    async function replicated(subscribe) {
      const old = await Site.create(from)
      const site = old.with({ DATABASE_URL: await emptyDatabase(to) })
      await old.use(async (prisma) => {
        await addRows(prisma, IDS)
        await old.with({ NEW_URL: site.url }).run(subscribe)
        await caughtUp(old, site)
        await site.use(async (early) => {
          await expectReads(early, IDS)
          await expect(early.$bamboo.vacuum()).rejects.toMatchObject(coded('BAMBOO_CONFIG_INVALID', 'publisher'))
        })
        await deleteRows(prisma, [1])
        await prisma.$bamboo.rotateKeys()
        await prisma.$bamboo.vacuum()
        await addRows(prisma, [4, 5])
        await deleteRows(prisma, [2])
      })
      await caughtUp(old, site)
      await site.use((early) => expectReads(early, [3, 4, 5]))
      return site
    }

    test.each([
      ['all tables', SUBSCRIBE],
      ["only the app's tables", SUBSCRIBE.replace('ALL TABLES', 'TABLES IN SCHEMA public')],
    ])('of %s serves although its sequences were reset, and is whole after the cut-over', async (_, subscribe) => {
      const site = await replicated(subscribe)
      const [unsubscribe, ...remedies] = CUT_OVER.split('\n')
      await site.run(unsubscribe)
      await site.use((prisma) => expectServing(prisma, [3, 4, 5]))
      await site.run(remedies.join('\n'))
      await site.run('npx prisma-bamboo rotate && npx prisma-bamboo prune --destroy')
      await expectSound(site, [3, 4, 5])
    })
  })
})
