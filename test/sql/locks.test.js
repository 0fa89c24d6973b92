import { setTimeout as sleep } from 'node:timers/promises'
import { startPostgres } from '#dev/postgres.js'
import { Database } from '#src/sql/database.js'
import { isMaintenanceRunning, withMaintenanceLock, withTableLocks } from '#src/sql/locks.js'
import { freshDatabase } from '../support/database.js'
import { closing, coded } from '../support/index.js'

const NEVER = new AbortController().signal
const open = async (sql) => closing(new Database(await freshDatabase({ sql })))
const lockTable = (database) => withTableLocks(database, (sql) => sql.query('LOCK t IN EXCLUSIVE MODE'))

async function untilFound(database, query) {
  while ((await database.query(query)).length === 0) await sleep(10)
}

test('while a table lock is awaited, the statements that queue behind it still get through', async () => {
  const database = await open('CREATE TABLE t (n int)')
  let locking
  await database.transaction(async (sql) => {
    await sql.query('INSERT INTO t VALUES (1)')
    locking = lockTable(database)
    await untilFound(database, `SELECT FROM pg_locks WHERE relation = 't'::regclass AND NOT granted`)
    await database.query('INSERT INTO t VALUES (2)')
  })
  await locking
  expect(await database.query('SELECT n FROM t ORDER BY n')).toEqual([{ n: 1 }, { n: 2 }])
})

test('a table lock is won against a slow autovacuum, as follows the re-sealing of a large State', async () => {
  const settings = { fsync: 'off', autovacuum_naptime: 1, autovacuum_vacuum_cost_delay: 100 }
  const postgres = await startPostgres({ settings })
  closing({ close: () => postgres.stop() })
  const database = closing(new Database(postgres.url()))
  await database.query(
    `CREATE TABLE t WITH (fillfactor = 10, autovacuum_vacuum_cost_limit = 1) AS SELECT generate_series(1, 30000);
     DELETE FROM t; SELECT pg_stat_force_next_flush()`,
  )
  await untilFound(database, `SELECT FROM pg_stat_progress_vacuum WHERE relid = 't'::regclass`)
  await expect(lockTable(database)).resolves.toEqual([])
})

test('maintenance jobs run one at a time in a database, and beside those of another', async () => {
  const [database, other] = [await open(), await open()]
  const events = []
  let second
  await withMaintenanceLock(database, NEVER, async () => {
    second = withMaintenanceLock(database, NEVER, async () => events.push('second'))
    expect([await isMaintenanceRunning(database), await isMaintenanceRunning(other)]).toEqual([true, false])
    await withMaintenanceLock(other, NEVER, async () => events.push('other'))
    events.push('first')
  })
  await second
  expect(events).toEqual(['other', 'first', 'second'])
  expect(await isMaintenanceRunning(database)).toBe(false)
})

test('a job that loses its lock is told to stop', async () => {
  const database = await open()
  const job = withMaintenanceLock(database, NEVER, async (signal) => {
    await database.query(
      `SELECT pg_terminate_backend(pid) FROM pg_locks JOIN pg_database d ON d.oid = database
       WHERE locktype = 'advisory' AND datname = current_database()`,
    )
    while (!signal.aborted) await sleep(5)
    signal.throwIfAborted()
  })
  await expect(job).rejects.toMatchObject(coded('BAMBOO_DATABASE_UNAVAILABLE'))
  expect(await withMaintenanceLock(database, NEVER, async () => 'again')).toBe('again')
})

test("a server's limit on idle transactions does not end a job", async () => {
  const url = await freshDatabase()
  const database = closing(new Database(`${url}?options=-c%20idle_in_transaction_session_timeout%3D1000`))
  const job = (signal) => sleep(1100).then(() => signal.aborted)
  expect(await withMaintenanceLock(database, NEVER, job)).toBe(false)
})
