// What the tests of maintenance jobs share: other versions of the app, paused jobs and open transactions.
import pg from 'pg'
import { createExtension } from '#middleware/prisma/index.js'
import { baseClient, newSpec, strictly } from './app.js'
import { runSql } from './database.js'
import { openApp } from './open.js'

const closers = []
afterAll(async () => {
  for (const close of closers.reverse()) await close()
})

/** As `openApp`, closed after the file's tests. It drains only when told to, and never scans in place of the index. */
export async function startApp(options) {
  const app = await openApp({ drain: false, plan: 'index', ...options })
  closers.push(app.close)
  return app
}

/** A client of the same database without the extension. */
export function unextended({ url }) {
  const client = baseClient(url)
  closers.push(() => client.$disconnect())
  return client
}

/**
 * Another instance of an app, as if generated from other tags. `tags` maps `Model.field`, or `*` for all, to changes
 * of the field's spec; `null` removes the tag.
 */
export function instanceOf({ options }, tags = {}, overrides = {}) {
  const spec = newSpec()
  for (const [model, { fields }] of Object.entries(spec.models)) {
    for (const name of Object.keys(fields)) {
      const own = tags[`${model}.${name}`]
      if (own === null) delete fields[name]
      else Object.assign(fields[name], tags['*'], own)
    }
  }
  const settings = { ...options, ...overrides }
  const client = baseClient(settings.databaseUrl).$extends(createExtension(spec, strictly(settings)))
  closers.push(() => client.$disconnect())
  return client
}

export const MIGRATING = { '*': { migrating: true } }

/** Job options that run `action` once, at the first report that passes `test`, while the job waits. */
export function during(test, action) {
  const options = {
    reached: false,
    async onProgress(progress) {
      if (options.reached || !(await test(progress))) return
      options.reached = true
      await action()
    },
  }
  return options
}

/** Runs a job, given as a function of its options, and stops it at the first report that passes `test`. */
export async function interrupt(job, test) {
  const stop = new Error('stopped by the test')
  await expect(job(during(test, () => Promise.reject(stop)))).rejects.toBe(stop)
}

/** Begins a transaction with these statements on a connection of its own. */
export async function begin(url, statements) {
  const client = new pg.Client({ connectionString: url })
  await client.connect()
  await client.query(`BEGIN; ${statements}`)
  return { end: (verb = 'COMMIT') => client.query(verb).finally(() => client.end()) }
}

/** Begins an interactive transaction, and keeps it open until `commit` or `rollBack`. */
export async function hold(prisma, options) {
  const undo = new Error('rolled back by the test')
  let outcome
  const { tx, resolve, reject } = await new Promise((begun, failed) => {
    outcome = prisma.$transaction((tx) => new Promise((resolve, reject) => begun({ tx, resolve, reject })), {
      timeout: 120_000,
      maxWait: 60_000,
      ...options,
    })
    outcome.catch(failed)
  })
  return {
    tx,
    commit: () => (resolve(), outcome),
    rollBack: () => (reject(undo), expect(outcome).rejects.toBe(undo)),
  }
}

/** The number of rows of a table, or of any other `FROM` clause. */
export async function countOf(url, from) {
  return (await runSql(url, `SELECT count(*)::integer FROM ${from}`))[0].count
}

/** The ids of the rows that a filter finds, in order. */
export async function idsOf(delegate, where) {
  return (await delegate.findMany({ where, select: { id: true }, orderBy: { id: 'asc' } })).map(({ id }) => id)
}

/** Matches an error with this code, and a message that has this text. */
export function coded(code, text = '') {
  return { code, message: expect.stringContaining(text) }
}
