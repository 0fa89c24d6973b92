// @prisma/extension-read-replicas, with a streaming standby whose replay is paused.
import { readReplicas } from '@prisma/extension-read-replicas'
import { startCluster, until } from '../../operations/site.js'
import { appDatabase, bamboo, baseClient, newKeys } from '../../support/app.js'
import { runSql } from '../../support/database.js'
import { closing } from '../../support/index.js'
import { idsOf } from '../../support/jobs.js'
import { bambooError } from './twins.js'

const keys = newKeys()
const byId = { orderBy: { id: 'asc' } }
const kindsIn = async (db) => (await db.note.findMany(byId)).map(({ kind }) => kind)
/** When the standby stopped, and on the primary since. */
const [THEN, NOW] = [
  ['old', 'old', 'same'],
  ['new', 'old', 'same', 'new'],
]

describe('with a replica that lags', () => {
  let primaryUrl, standbyUrl, standby

  const asRole = (url, username) => Object.assign(new URL(url), { username, password: 'secret' }).href

  function forThisTest(prisma) {
    closing({ close: () => prisma.$disconnect() })
    return prisma
  }

  /** `replicaOptions` are those of the replica's own `bamboo()`, if it has one. */
  function arranged(order, replicaOptions, { url = standbyUrl, ...options } = {}) {
    const ours = (more) => bamboo({ keys, plan: 'index', ...options, ...more })
    const replica = replicaOptions ? baseClient(url).$extends(ours(replicaOptions())) : baseClient(url)
    const both = [readReplicas({ replicas: [replica] }), ours()]
    const [first, second] = order === 'before' ? both : both.reverse()
    return forThisTest(baseClient(primaryUrl).$extends(first).$extends(second))
  }

  beforeAll(async () => {
    const primary = await startCluster()
    primaryUrl = await appDatabase({ cluster: primary.url() })
    const prisma = baseClient(primaryUrl).$extends(bamboo({ keys, graceMs: 0 }))
    await prisma.note.createMany({ data: THEN.map((kind) => ({ kind, text: `${kind} words` })) })
    await prisma.user.create({ data: { email: 'old', name: 'Ada', profile: { create: { handle: 'ada' } } } })
    await runSql(
      primaryUrl,
      `CREATE ROLE tenant LOGIN PASSWORD 'secret' IN ROLE pg_read_all_data;
       ALTER TABLE "Note" ENABLE ROW LEVEL SECURITY; CREATE POLICY second ON "Note" USING (id = 2);
       ALTER TABLE "User" ENABLE ROW LEVEL SECURITY`,
    )
    standby = await startCluster({ standbyOf: primary })
    standbyUrl = Object.assign(new URL(primaryUrl), { port: standby.port }).href
    await runSql(standbyUrl, 'SELECT pg_wal_replay_pause()')
    await until(
      async () => (await runSql(standbyUrl, `SELECT WHERE pg_get_wal_replay_pause_state() = 'paused'`)).length,
    )

    await prisma.note.update({ where: { id: 1 }, data: { kind: 'new', text: 'new words' } })
    await prisma.note.create({ data: { kind: 'new', text: 'new words' } })
    await prisma.user.update({ where: { id: 1 }, data: { email: 'new' } })
    // The index now knows nothing of the values that the standby still has in those rows.
    await prisma.$bamboo.vacuum()
    await prisma.$disconnect()
  })

  describe.each(['before', 'after'])('applied %s ours', (order) => {
    describe.each([
      ['without bamboo()', null],
      ['with bamboo()', () => ({})],
      ["with bamboo() and the primary's URL", () => ({ databaseUrl: primaryUrl })],
    ])('%s', (_, replicaOptions) => {
      test('plain reads come from the replica, and tagged filters from the primary', async () => {
        const db = arranged(order, replicaOptions)
        expect(await kindsIn(db)).toEqual(THEN)
        expect(await db.user.findUnique({ where: { id: 1 }, include: { profile: true } })).toMatchObject({
          email: 'old',
          profile: { handle: 'ada' },
        })
        expect(await idsOf(db.note, { kind: 'old' })).toEqual([2])
        expect(await idsOf(db.note, { kind: { not: 'old' } })).toEqual([1, 3, 4])
        expect(await db.note.count({ where: { kind: 'new' } })).toBe(2)
        expect(await db.note.searchEncrypted('new', byId)).toMatchObject([{ id: 1 }, { id: 4 }])
        expect(await db.user.findUnique({ where: { email: 'new' } })).toMatchObject({ name: 'Ada' })
        const { steps } = await db.$bamboo.explain(() => db.note.count({ where: { kind: 'new' } }))
        expect(steps.map(({ kind }) => kind)).toContain('index')
      })

      test('writes, transactions and $primary() use the primary', async () => {
        const db = arranged(order, replicaOptions)
        const { name } = await db.user.findFirst()
        await db.user.update({ where: { email: 'new' }, data: { name } })
        expect(await db.$primary().user.findMany({ where: { name: 'Ada' } })).toMatchObject([{ email: 'new' }])
        expect(await kindsIn(db.$primary())).toEqual(NOW)
        expect(await db.$transaction(kindsIn)).toEqual(NOW)
        expect(await db.$transaction([db.note.count({ where: { kind: 'new' } })])).toEqual([2])
      })

      test("$replica() answers by the replica's own rows, and refuses what needs the primary", async () => {
        const db = arranged(order, replicaOptions)
        const replica = db.$replica()
        const reads = async (on) => [
          await kindsIn(on),
          await idsOf(on.note, { kind: 'old' }),
          await idsOf(on.note, { kind: { not: 'old' } }),
          (await on.note.searchEncrypted('old')).length,
          await on.note.aggregate({ _max: { kind: true } }),
          (await on.user.findUnique({ where: { email: 'old' } })).name,
          await on.user.findUnique({ where: { email: 'new' } }),
        ]
        const expected = [THEN, [1, 2], [3], 2, { _max: { kind: 'same' } }, 'Ada', null]
        await expect(replica.note.create({ data: { kind: 'x' } })).rejects.toMatchObject(
          bambooError('BAMBOO_DATABASE_UNAVAILABLE', 'primary'),
        )
        expect(await reads(replica)).toEqual(expected)
        expect(await replica.$transaction(reads)).toEqual(expected)
        const condition = await db.$bamboo.raw.where('Note', { kind: 'old' })
        expect(await db.$queryRaw`SELECT id FROM "Note" WHERE ${condition}`).toEqual([{ id: 2 }])
        expect(await replica.$queryRaw`SELECT 'delete' AS action`).toEqual([{ action: 'delete' }])
        await expect(replica.$queryRaw`SELECT id FROM "Note" WHERE ${condition}`).rejects.toMatchObject(
          bambooError('BAMBOO_DATABASE_UNAVAILABLE', 'primary'),
        )
      })
    })

    test("a replica's row-level security is not escaped by way of the primary", async () => {
      const db = arranged(order, null, { url: asRole(standbyUrl, 'tenant') })
      expect(await idsOf(db.note, { kind: { in: ['old', 'new', 'same'] } })).toEqual([2])
      await expect(db.user.findUnique({ where: { email: 'new' } })).rejects.toMatchObject(
        bambooError('BAMBOO_QUERY_UNSUPPORTED', '$primary()'),
      )
    })
  })

  test('a scan of the replica that would be too large names the primary', async () => {
    const db = arranged('after', null, { maxScanRows: 1 })
    await expect(db.$replica().note.count({ where: { kind: 'old' } })).rejects.toMatchObject(
      bambooError('BAMBOO_LIMIT_EXCEEDED', '$primary()'),
    )
    expect(await db.note.count({ where: { kind: 'old' } })).toBe(1)
  })

  test("a replica that is the primary's own database uses the index", async () => {
    const db = arranged('after', null, { url: primaryUrl })
    const { result, steps } = await db.$bamboo.explain(() => idsOf(db.$replica().note, { kind: 'new' }))
    expect([result, steps.map(({ kind }) => kind)]).toEqual([[1, 4], expect.arrayContaining(['index'])])
  })

  test("no call has read the standby's State", async () => {
    const reads = async (url) => {
      const rows = await runSql(
        url,
        `SELECT relname, seq_scan + coalesce(idx_scan, 0) > 0 AS read FROM pg_stat_user_tables WHERE schemaname = 'bamboo'`,
      )
      return rows.filter(({ read }) => read).map(({ relname }) => relname)
    }
    // A connection reports its reads as it ends, at the latest.
    await until(
      async () =>
        (await runSql(standbyUrl, `SELECT FROM pg_stat_activity WHERE datname = current_database()`)).length === 1,
    )
    expect((await reads(standbyUrl)).sort()).toEqual(['control', 'fields', 'home'])
  })
})
