// The app's transactions and the library's statements compete for the few server connections of one PgBouncer.
import { setTimeout as sleep } from 'node:timers/promises'
import { watchStatements } from '../columns/read/observe.js'
import { appDatabase } from '../support/app.js'
import { runSql } from '../support/database.js'
import { closing } from '../support/index.js'
import { begin, coded, hold } from '../support/jobs.js'
import { openApp } from '../support/open.js'
import { PGBOUNCER } from '../support/optional.js'
import { startPgBouncer } from '../support/pgbouncer.js'

const POOL_SIZE = 3
const EXHAUSTED = coded('BAMBOO_DATABASE_UNAVAILABLE', 'pool_size')
const where = { kind: 'old' }
const batch = (prisma) => prisma.$transaction([prisma.note.count(), prisma.note.count({ where })])

const watch = watchStatements()

/** The planner notices the write, and looks the keyword up again inside a transaction of its own. */
function searchBusyKeyword(prisma) {
  watch.before(/"Note"/, () => prisma.note.create({ data: where }))
  return prisma.note.findMany({ where })
}

async function openPooled() {
  const url = await appDatabase()
  const pooler = closing(await startPgBouncer(undefined, { poolSize: POOL_SIZE }))
  const options = { databaseUrl: pooler.through(url), drain: false, plan: 'index', client: watch.client }
  const { prisma } = closing(await openApp(options))
  await prisma.note.create({ data: where })
  await prisma.note.count({ where })
  return { url, prisma }
}

/** Takes `count` of the pooler's connections. They are given back after the test. */
async function holdSome(prisma, count) {
  const held = await Promise.all(Array.from({ length: count }, () => hold(prisma)))
  closing({ close: () => Promise.allSettled(held.map(({ commit }) => commit())) })
  return held
}

;(PGBOUNCER ? describe : describe.skip)('behind a small PgBouncer', () => {
  test.each([
    ['a batch', batch],
    ['a search for a keyword that is being written', searchBusyKeyword],
    ['a write in a transaction', (prisma) => prisma.$transaction((tx) => tx.note.create({ data: { kind: 'new' } }))],
    ['a filter in a transaction', (prisma) => prisma.$transaction((tx) => tx.note.count({ where }))],
  ])('%s that takes the last connection fails with the remedy, and works once there is another', async (_, call) => {
    const { prisma } = await openPooled()
    const [held] = await holdSome(prisma, POOL_SIZE - 1)
    await prisma.note.count({ where })
    await expect(call(prisma)).rejects.toMatchObject(EXHAUSTED)
    await held.commit()
    await call(prisma)
  })

  test('as many writing transactions as the pool has connections each finish, or fail with the remedy', async () => {
    const { url, prisma } = await openPooled()
    const held = await holdSome(prisma, POOL_SIZE)
    const write = ({ tx, commit }, at) => tx.note.create({ data: { kind: `kind ${at}` } }).finally(commit)
    const outcomes = await Promise.allSettled(held.map(write))
    const failures = outcomes.filter(({ status }) => status === 'rejected')
    expect(failures.length).toBeGreaterThan(0)
    for (const { reason } of failures) expect(reason).toMatchObject(EXHAUSTED)
    expect(await runSql(url, 'SELECT FROM "Note"')).toHaveLength(1 + POOL_SIZE - failures.length)
    expect(await prisma.$bamboo.verify()).toMatchObject({ ok: true })
  })

  test.each([
    ['waits for a lock on the last connection', POOL_SIZE - 2],
    ['waits for a lock', 0],
  ])('a transaction is not failed because our statement %s', async (_, count) => {
    const { url, prisma } = await openPooled()
    await holdSome(prisma, count)
    const lock = await begin(url, 'LOCK bamboo.state')
    const [found] = await Promise.all([batch(prisma), sleep(2000).then(() => lock.end())])
    expect(found).toEqual([1, 1])
  })

  test('a transaction is not failed because slow queries keep the pool busy', async () => {
    const { prisma } = await openPooled()
    const [{ tx }, ...others] = await holdSome(prisma, POOL_SIZE)
    const slow = others.map((other) => other.tx.$executeRaw`SELECT pg_sleep(2)`.then(other.commit))
    expect(await tx.note.count({ where })).toBe(1)
    await Promise.all(slow)
  })

  test('a write outside any transaction waits for transactions that do not need the library', async () => {
    const { url, prisma } = await openPooled()
    const [held] = await holdSome(prisma, POOL_SIZE)
    await Promise.all([prisma.note.create({ data: where }), sleep(1500).then(held.commit)])
    expect(await runSql(url, 'SELECT FROM "Note"')).toHaveLength(2)
  })
})
