// These need settings and roles that the shared cluster does not have.
import { jest } from '@jest/globals'
import { startPostgres } from '#dev/postgres.js'
import { describeTransactions, progressDisplay } from '#src/cli/progress.js'
import { Fence } from '#src/jobs/steps/fence.js'
import { raiseFloor } from '#src/sql/app/transactions.js'
import { Database } from '#src/sql/database.js'
import { freshDatabase, runSql } from '../support/database.js'
import { begin, during, startApp } from '../support/jobs.js'

let cluster
const databases = []

beforeAll(async () => {
  const settings = { fsync: 'off', synchronous_commit: 'off', wal_writer_delay: '10s', max_prepared_transactions: 2 }
  cluster = await startPostgres({ settings })
})
afterAll(async () => {
  await Promise.all(databases.map((database) => database.close()))
  await cluster.stop()
})

function connect(url) {
  databases.push(new Database(url))
  return databases.at(-1)
}

/** Runs `waitForWriters`, calls `onWait` with the number of each report, and returns what the reports named. */
async function waitForWriters(url, relations, onWait) {
  const lists = []
  const report = ({ waitingFor }) => onWait(lists.push(waitingFor))
  await new Fence(connect(url), 0).waitForWriters(relations, { signal: new AbortController().signal, report })
  return lists
}

const partitioned = () =>
  freshDatabase({
    cluster: cluster.url(),
    sql: `CREATE TABLE whole (id integer) PARTITION BY LIST (id); CREATE TABLE other (id integer);
          CREATE TABLE part PARTITION OF whole DEFAULT PARTITION BY LIST (id); CREATE TABLE leaf PARTITION OF part DEFAULT`,
  })

test("a rotation's status names the transaction that it waits for, and not its statement", async () => {
  const { prisma, url } = await startApp({ cluster: cluster.url() })
  await prisma.note.create({ data: { secret: 's' } })
  const writer = await begin(
    `${url}?application_name=nightly`,
    `INSERT INTO "Note" (secret) SELECT secret FROM "Note"; SELECT pg_sleep(1), 'confidential'`,
  )
  const [{ pid }] = await runSql(url, `SELECT pid FROM pg_stat_activity WHERE application_name = 'nightly'`)
  let status
  await prisma.$bamboo.rotateKeys(
    during(
      ({ waitingFor }) => waitingFor,
      async () => {
        status = await prisma.$bamboo.rotationStatus()
        await writer.end()
      },
    ),
  )
  expect(status.waitingFor).toEqual([{ pid, ageSeconds: expect.any(Number), application: 'nightly', preparedAs: null }])
  expect(status.waitingFor[0].ageSeconds).toBeGreaterThanOrEqual(1)
  expect(JSON.stringify(status)).not.toContain('confidential')
  expect(await prisma.$bamboo.rotationStatus()).not.toHaveProperty('waitingFor')
})

test('the writers of a partition are waited for, also by a role that cannot see their age, and no others', async () => {
  const url = await partitioned()
  await runSql(url, `CREATE ROLE limited LOGIN PASSWORD 'limited'; CREATE SCHEMA bamboo AUTHORIZATION limited`)
  await runSql(url, 'CREATE SEQUENCE bamboo.floor')
  const writer = await begin(`${url}?application_name=writer`, 'INSERT INTO leaf VALUES (1)')
  const bystander = await begin(url, 'SELECT FROM whole FOR UPDATE; INSERT INTO other VALUES (1)')
  const limited = Object.assign(new URL(url), { username: 'limited', password: 'limited' }).href
  const lists = await waitForWriters(limited, ['public.whole', 'public.gone'], (nth) => nth === 1 && writer.end())
  await bystander.end()
  expect(lists[0]).toEqual([{ pid: expect.any(Number), ageSeconds: null, application: 'writer', preparedAs: null }])
})

test('a writer that is prepared for two-phase commit during the wait is still waited for, by name', async () => {
  const url = await partitioned()
  await runSql(url, 'CREATE SCHEMA bamboo; CREATE SEQUENCE bamboo.floor')
  const writer = await begin(url, 'INSERT INTO whole VALUES (1)')
  const steps = { 1: () => writer.end(`PREPARE TRANSACTION 'later'`), 3: () => runSql(url, `COMMIT PREPARED 'later'`) }
  const lists = await waitForWriters(url, ['public.whole'], (nth) => steps[nth]?.())
  expect(lists).toHaveLength(3)
  expect(lists[2]).toEqual([{ pid: null, ageSeconds: expect.any(Number), application: null, preparedAs: 'later' }])
})

test('a raised floor is on disk at once, also where commits are asynchronous', async () => {
  const url = await freshDatabase({ cluster: cluster.url(), sql: 'CREATE SCHEMA bamboo; CREATE SEQUENCE bamboo.floor' })
  const database = connect(url)
  const [{ before }] = await database.query('SELECT pg_current_wal_insert_lsn() AS before')
  await raiseFloor(database, 7)
  expect(await database.query('SELECT pg_current_wal_flush_lsn() > $1 AS flushed', [before])).toEqual([
    { flushed: true },
  ])
})

describe('the command line', () => {
  const transaction = (fields) => ({ pid: 7, ageSeconds: 95, application: null, preparedAs: null, ...fields })

  test('escapes names, and counts the transactions that it leaves out', () => {
    expect(describeTransactions([transaction({ application: '\x1b[2J"\n\x9b\u202e' })])).toBe(
      String.raw`pid 7 (open for 95 s, application "\u001b[2J\"\n\u009b\u202e")`,
    )
    expect(describeTransactions([transaction({ pid: null, preparedAs: 'a' }), transaction({ ageSeconds: null })])).toBe(
      'prepared transaction "a" (open for 95 s), pid 7 (age not visible to this role)',
    )
    expect(describeTransactions(Array(8).fill(transaction()))).toMatch(/^(pid 7 \(.{13}\)(, )?){5} and 3 more$/)
  })

  test('names each transaction once, however long it waits', () => {
    const write = jest.spyOn(process.stderr, 'write').mockReturnValue(true)
    const display = progressDisplay()
    for (const ageSeconds of [1, 2]) {
      display.show({ phase: 'open transactions', done: 0, total: 1, waitingFor: [transaction({ ageSeconds })] })
    }
    const written = write.mock.calls.flat()
    write.mockRestore()
    expect(written).toEqual([expect.stringContaining('open transactions'), 'waiting for pid 7 (open for 1 s)\n'])
  })
})
