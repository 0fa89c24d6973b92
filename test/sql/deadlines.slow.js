// Statements that take too long, and connections that stop answering.
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { patiently } from '#src/base/patience.js'
import { Database } from '#src/sql/database.js'
import { isMaintenanceRunning, withMaintenanceLock, withSchemaLock } from '#src/sql/locks.js'
import { freshDatabase, runSql } from '../support/database.js'
import { additions, closing, openIndex, openSplit } from '../support/index.js'
import { begin, coded, countOf } from '../support/jobs.js'
import { PGBOUNCER } from '../support/optional.js'
import { startPgBouncer } from '../support/pgbouncer.js'
import { startStallingProxy } from '../support/stalling-proxy.js'

const NEVER = new AbortController().signal
const TOO_LATE = coded('BAMBOO_DATABASE_UNAVAILABLE', 'timeoutMs')
const WAITING = `pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`

const open = (source, options) => closing(new Database(source, { timeoutMs: 700, ...options }))
const proxied = async (url) => closing(await startStallingProxy(url ?? (await freshDatabase())))

/** Starts a call. `outcome` resolves to its error or result, and `isOver` tells whether it has. */
function started(promise) {
  const call = { isOver: false }
  call.outcome = promise.catch((error) => error).finally(() => (call.isOver = true))
  return call
}

function ownPool(url, max) {
  const pool = new pg.Pool({ connectionString: url, max })
  closing({ close: () => pool.end() })
  return pool
}

describe.each([
  ["the user's pool", (url) => ownPool(url)],
  ...(PGBOUNCER ? [['PgBouncer', async (url) => closing(await startPgBouncer()).through(url)]] : []),
])('through %s', (_, sourceOf) => {
  test('a statement fails at its deadline and leaves no session behind, unless it is patient', async () => {
    const url = await freshDatabase({ sql: 'CREATE TABLE t (n int)' })
    const database = open(await sourceOf(url))
    await database.query('TABLE t')
    const lock = await begin(url, 'LOCK t')
    await expect(database.query('TABLE t')).rejects.toMatchObject(TOO_LATE)
    while ((await countOf(url, WAITING)) > 0) await sleep(20)

    const patient = started(patiently(() => database.query('TABLE t')))
    await expect(database.transaction((sql) => sql.query('TABLE t'))).rejects.toMatchObject(TOO_LATE)
    await sleep(3000)
    await lock.end()
    expect(await patient.outcome).toEqual([])
  })
})

test('the wait for a connection has the deadline too, and the connection that comes late is not lost', async () => {
  const pool = ownPool(await freshDatabase(), 1)
  const database = open(pool)
  const taken = await pool.connect()
  await expect(database.query('SELECT')).rejects.toMatchObject(TOO_LATE)
  taken.release()
  expect(await database.query('SELECT')).toEqual([{}])
})

test('an answer that came in time counts, even if the event loop was blocked beyond the deadline', async () => {
  const database = open(await freshDatabase())
  await database.query('SELECT')
  const answer = database.query('SELECT FROM pg_sleep(0.1)')
  await sleep(30)
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 900)
  expect(await answer).toEqual([{}])
})

test('on a stalled connection, a statement, a patient statement and a rollback all end, and destroy it', async () => {
  const proxy = await proxied()
  const database = open(proxy.url)
  await database.query('SELECT')
  const stalls = [/plain/, /patient/, /ROLLBACK/].map((pattern) => proxy.stallAt(pattern))
  const own = new Error('the work failed')
  await Promise.all([
    expect(database.query('SELECT 1 AS plain')).rejects.toMatchObject(TOO_LATE),
    expect(patiently(() => database.query('SELECT 1 AS patient'))).rejects.toMatchObject(TOO_LATE),
    expect(database.transaction(() => Promise.reject(own))).rejects.toBe(own),
  ])
  for (const stall of stalls) await (await stall).closed
})

test('while nothing answers, calls fail and close returns; afterwards all works again', async () => {
  const proxy = await proxied()
  const database = open(proxy.url)
  await database.query('SELECT')
  proxy.stallAll()
  const calls = [1, 2, 3].map(() => started(database.query('SELECT')).outcome)
  await database.close()
  expect(await Promise.all(calls)).toMatchObject([TOO_LATE, TOO_LATE, TOO_LATE])
  proxy.recover()
  expect(await database.query('SELECT')).toEqual([{}])
})

test('a job that is told to stop gets no more time for its statement', async () => {
  const database = open(await freshDatabase())
  const stop = new AbortController()
  const job = withMaintenanceLock(database, stop.signal, () => {
    stop.abort()
    return database.query('SELECT pg_sleep(1000)')
  })
  await expect(job).rejects.toMatchObject(TOO_LATE)
})

test('a job whose lock has stalled is told to stop before PostgreSQL releases that lock', async () => {
  const url = await freshDatabase()
  const proxy = await proxied(url)
  const [database, other] = [open(proxy.url), open(url)]
  const job = withMaintenanceLock(database, NEVER, async (signal) => {
    proxy.stallAll()
    while (!signal.aborted) await sleep(20)
    expect(await isMaintenanceRunning(other)).toBe(true)
  })
  await expect(job).rejects.toMatchObject(TOO_LATE)
  expect(await withMaintenanceLock(other, NEVER, async () => 'next')).toBe('next')
})

test('a change of the schema keeps its locks while it is slow, and loses them when it has stalled', async () => {
  const url = await freshDatabase({ sql: 'CREATE TABLE t (n int)' })
  const proxy = await proxied(url)
  const stall = proxy.stallAt(/COMMIT\0/)
  let attempts = 0
  const stalled = started(
    withSchemaLock(open(proxy.url), async (sql) => {
      attempts++
      await sql.query('LOCK t')
      await sleep(1500)
      await sql.query('INSERT INTO t VALUES (1)')
    }),
  )
  await stall
  expect(await withSchemaLock(open(url), (sql) => sql.query('TABLE t'))).toEqual([])
  expect([await stalled.outcome, attempts]).toMatchObject([TOO_LATE, 1])
})

describe('the keyword index', () => {
  const timeoutMs = 3000

  async function behindProxy(deployment) {
    const proxy = await proxied()
    const where = deployment === 'single' ? { databaseUrl: proxy.url } : { stateUrl: proxy.url }
    const { index } = await openIndex(deployment, { ...where, timeoutMs, cacheBytes: 0 })
    await index.dataUpdate(additions('word', ['first']))
    return { proxy, index }
  }

  test.each([
    ['single', 'its read of State', /FROM bamboo\.state/, false, false],
    ['single', 'its write, which arrives much later', /state_write/, false, false],
    ['single', 'the answer to its write', /state_write/, true, true],
    ['split', 'its commit, holding row locks', /COMMIT\0/, false, false],
    ['split', 'the answer to its commit', /COMMIT\0/, true, true],
  ])('%s: others go on while a writer stalls at %s', async (deployment, _, pattern, delivered, isStored) => {
    const { proxy, index } = await behindProxy(deployment)
    const stall = proxy.stallAt(pattern, { delivered })
    const stalled = started(index.dataUpdate(additions('word', ['stalled'])))
    const { resume } = await stall
    await index.dataUpdate([...additions('word', ['other']), ...additions('another', ['other'])])
    expect(await index.search('another')).toEqual(['other'])
    expect(stalled.isOver).toBe(false)

    expect(await stalled.outcome).toMatchObject(TOO_LATE)
    resume()
    await index.dataUpdate(additions('word', ['last']))
    expect((await index.search('word')).sort()).toEqual(['first', 'last', 'other', ...(isStored ? ['stalled'] : [])])
  })

  test('an insert whose request to the index server has stalled is sent again, and stored once', async () => {
    const split = await openSplit()
    const proxy = await proxied(split.server.url)
    const { index } = await openIndex('single', { ...split.options, serverUrl: proxy.url, timeoutMs })
    await index.dataUpdate(additions('word', ['first']))
    const stall = proxy.stallAt(/^POST/, { delivered: true })
    await Promise.all([index.dataUpdate(additions('word', ['stalled'])), stall])
    expect(await index.search('word')).toEqual(['first', 'stalled'])
    expect(await countOf(split.edbUrl, 'bamboo.edb')).toBe(2)
  })

  test('a write that commits after its deadline leaves a chain that the next write extends', async () => {
    const url = await freshDatabase()
    const proxy = await proxied(url)
    const { index } = await openIndex('single', { databaseUrl: proxy.url, timeoutMs: 1000 })
    await index.dataUpdate(additions('word', ['first']))
    const stall = proxy.stallAt(/state_write/)
    await expect(index.dataUpdate(additions('word', ['late']))).rejects.toMatchObject(TOO_LATE)
    const { closed, resume } = await stall
    await closed
    resume()
    while ((await countOf(url, 'bamboo.edb')) < 2) await sleep(20)
    await index.dataUpdate(additions('word', ['last']))
    expect(await index.search('word')).toEqual(['first', 'late', 'last'])
  })

  test("the index server has the deadline too, and is healthy again after one probe's connection has stalled", async () => {
    const proxy = await proxied()
    const { server, options } = await openSplit({ databaseUrl: proxy.url, timeoutMs: 3000 })
    const { index } = await openIndex('single', options)
    await index.dataUpdate(additions('word', ['first']))
    const stall = proxy.stallAt(/label = ANY/)
    const search = started(index.search('word'))
    await stall
    void proxy.stallAt(/FROM bamboo\.edb_key/)
    const health = async () => (await fetch(`${server.url}/healthz`)).status
    expect([await health(), await health()]).toEqual([503, 200])
    expect(await search.outcome).toMatchObject({ code: 'BAMBOO_DATABASE_UNAVAILABLE' })
    expect(await index.search('word')).toEqual(['first'])
  })

  test('a rotation outlasts the deadline, in the app and in the index server', async () => {
    const split = await openSplit({ timeoutMs: 700 })
    const { index } = await openIndex('single', { ...split.options, timeoutMs: 700 })
    await index.dataUpdate(additions('word', ['first']))
    const lock = await begin(split.edbUrl, 'LOCK bamboo.edb')
    const rotation = started(index.keyUpdate())
    while ((await countOf(split.edbUrl, WAITING)) === 0) await sleep(20)
    await sleep(1200)
    await lock.end()
    expect(await rotation.outcome).toBe(2)
    expect(await runSql(split.edbUrl, 'SELECT epoch FROM bamboo.edb')).toEqual([{ epoch: 2 }])
  })
})
