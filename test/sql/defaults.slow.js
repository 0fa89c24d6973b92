// Settings that an administrator has given the database or the role.
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { Database } from '#src/sql/database.js'
import { appDatabase } from '../support/app.js'
import { freshDatabase, runSql } from '../support/database.js'
import { closing } from '../support/index.js'
import { begin, countOf, instanceOf, MIGRATING, startApp } from '../support/jobs.js'
import { startStallingProxy } from '../support/stalling-proxy.js'

const WAITING = `pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`

async function withDefault(url, setting) {
  await runSql(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET ${setting}`)
  return url
}

test('under read committed, a statement takes one round trip', async () => {
  const proxy = closing(await startStallingProxy(await freshDatabase()))
  const database = closing(new Database(proxy.url))
  await database.query('SELECT')
  proxy.sent.length = 0
  await database.query('SELECT $1::int', [1])
  expect(proxy.sent).toHaveLength(1)
})

test.each([
  `default_transaction_isolation = 'repeatable read'`,
  `default_transaction_isolation = 'serializable'`,
  'statement_timeout = 200',
  'lock_timeout = 50',
])('a statement waits for a row and updates it when %s is set on a running app', async (setting) => {
  const url = await freshDatabase({ sql: 'CREATE TABLE t AS SELECT 0 AS n' })
  const database = closing(new Database(url))
  await database.query('SELECT')
  await withDefault(url, setting)
  await database.close()

  const other = await begin(url, 'UPDATE t SET n = n + 1')
  const update = database.query('UPDATE t SET n = n + 1 RETURNING n')
  while ((await countOf(url, WAITING)) === 0) await sleep(10)
  await sleep(300)
  await other.end()
  expect(await update).toEqual([{ n: 2 }])
})

test('under repeatable read, a statement that has waited for a rewrite of its table sees the rows', async () => {
  const url = await freshDatabase({ sql: 'CREATE TABLE t AS SELECT 7 AS n' })
  const database = closing(new Database(await withDefault(url, `default_transaction_isolation = 'repeatable read'`)))
  await database.query('SELECT')
  const migration = await begin(url, 'ALTER TABLE t ALTER n TYPE float8')
  const rows = database.query('TABLE t')
  while ((await countOf(url, WAITING)) === 0) await sleep(10)
  await migration.end()
  expect(await rows).toEqual([{ n: 7 }])
})

test("a VACUUM that the role's time-out ends is left to autovacuum", async () => {
  const url = await withDefault(await freshDatabase({ sql: 'CREATE TABLE t (n int)' }), 'statement_timeout = 200')
  const lock = await begin(url, 'LOCK t')
  await expect(closing(new Database(url)).query('VACUUM t')).resolves.toEqual([])
  await lock.end()
})

test.each(['repeatable read', 'serializable'])(
  'under %s, first use, writes and every job work while another session updates the rows',
  async (level) => {
    const databaseUrl = await withDefault(await appDatabase(), `default_transaction_isolation = '${level}'`)
    await runSql(databaseUrl, `INSERT INTO "Note" (kind) SELECT 'old' FROM generate_series(1, 300)`)
    const app = await startApp({ databaseUrl })
    const instances = [instanceOf(app, MIGRATING), instanceOf(app, MIGRATING)]
    const [{ $bamboo, note }] = instances

    const session = new pg.Client({ connectionString: databaseUrl })
    await session.connect()
    let isBusy = true
    const updating = (async () => {
      await session.query(`SET default_transaction_isolation = 'read committed'`)
      for (let rank = 0; isBusy; rank++) {
        await session.query('UPDATE "Note" SET rank = $1 WHERE id = 300 - $1 % 20', [rank])
      }
    })().finally(() => session.end())
    closing({ close: () => ((isBusy = false), updating) })

    const fields = ['Note.kind']
    await Promise.all(instances.map((prisma) => prisma.note.count({ where: { kind: 'old' } })))
    expect(await $bamboo.backfill({ fields })).toEqual({ 'Note.kind': 300 })
    await Promise.all(
      instances.map(async (prisma) => {
        for (let count = 0; count < 15; count++) await prisma.note.create({ data: { kind: 'new' } })
      }),
    )
    await runSql(databaseUrl, 'DELETE FROM "Note" WHERE id <= 200')
    await Promise.all(instances.map((prisma) => prisma.$bamboo.drain()))
    expect(await countOf(databaseUrl, 'bamboo.queue')).toBe(0)
    expect(await $bamboo.rotateKeys()).toEqual({ epoch: 2 })
    await $bamboo.pruneKeys()
    await $bamboo.vacuum()
    await $bamboo.reindex({ fields })
    await $bamboo.verify()
    expect([await note.count({ where: { kind: 'old' } }), await note.count({ where: { kind: 'new' } })]).toEqual([
      100, 30,
    ])
    expect(await $bamboo.decrypt({ fields })).toEqual({ 'Note.kind': 130 })
  },
)
