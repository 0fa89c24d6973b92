// Ways to see how a call was answered, and to act in the middle of one.
import { setTimeout as sleep } from 'node:timers/promises'
import { runSql } from '../../support/database.js'
import { QueuedClient } from '../../support/queued-client.js'

/** `make(id)` for the ids from 1 to `count`. */
export const rowsOf = (count, make) => Array.from({ length: count }, (_, at) => ({ id: at + 1, ...make(at + 1) }))

export const kindsOf = (steps) => steps.map(({ kind }) => kind)

export const rowsDecrypted = (steps) => steps.reduce((sum, { rows }) => sum + rows, 0)

/**
 * Watches the statements of Prisma's connections. Pass `client` as the option of that name. `before(pattern, action)`
 * holds back the next statement that matches until the action is done.
 */
export function watchStatements() {
  const sent = []
  let pending
  class Client extends QueuedClient {
    query(...args) {
      const { text = args[0], values = args[1] } = args[0]
      sent.push({ text, values: Array.isArray(values) ? values : [] })
      if (!pending?.pattern.test(text)) return super.query(...args)
      const { action } = pending
      pending = undefined
      return action().then(() => super.query(...args))
    }
  }
  return {
    client: { pool: { Client } },
    before: (pattern, action) => void (pending = { pattern, action: async () => await action() }),
    /** The statements that were sent while `work` ran. */
    async during(work) {
      const start = sent.length
      await work()
      return sent.slice(start)
    },
  }
}

/** Expects the same result from both twins. Returns it with the steps, and says whether a cursor was read. */
export async function compare({ plain, prisma }, watch, call) {
  const expected = await call(plain)
  let explained
  const statements = await watch.during(async () => (explained = await prisma.$bamboo.explain(() => call(prisma))))
  expect(explained.result).toEqual(expected)
  return { ...explained, statements, usedCursor: statements.some(({ text }) => text.startsWith('FETCH')) }
}

/** Resolves once this many sessions of the database wait for a lock. */
export async function untilWaiting(url, sessions = 1) {
  const waiting = "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"
  while ((await runSql(url, waiting)).length < sessions) await sleep(10)
}

/** The result of `work` in a transaction that is then rolled back. */
export async function rolledBack(db, work, options) {
  const undo = new Error('Undo.')
  let result
  const attempt = async (tx) => {
    result = await work(tx)
    throw undo
  }
  await db.$transaction(attempt, { timeout: 100_000, maxWait: 100_000, ...options }).catch((error) => {
    if (error !== undo) throw error
  })
  return result
}
