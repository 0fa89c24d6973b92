// A process that is frozen in the middle of its work, as by SIGSTOP or between two requests on AWS Lambda.
import { setTimeout } from 'node:timers/promises'
import { countOf, startApp } from '../support/jobs.js'
import { startScript } from '../support/script.js'

/** Runs in a process of its own, which stops itself once it has the answer to the first statement with `freezeAt`. */
async function workAndFreeze(prisma, { freezeAt, work, pgUrl }, parent) {
  const { prototype } = (await import(pgUrl)).default.Client
  const { query } = prototype
  prototype.query = function (text, ...rest) {
    const answer = query.call(this, text, ...rest)
    if (typeof text !== 'string' || !text.includes(freezeAt)) return answer
    prototype.query = query
    return answer.then(async (result) => {
      parent.send(process.pid)
      process.kill(process.pid, 'SIGSTOP')
      // As if it had been computing: the overdue heartbeat comes before the next statement.
      await new Promise((resolve) => globalThis.setTimeout(resolve, 50))
      return result
    })
  }
  if (work === 'drain') return prisma.$bamboo.drain()
  // The test writes the same keyword, so that sooner or later a write has to lock the keyword's record.
  while (prototype.query !== query) await prisma.note.create({ data: { kind: 'shared' } })
}

/** Starts that process, and returns once it is frozen. The returned function thaws it, and gives its result. */
async function freeze({ options }, input) {
  const pgUrl = import.meta.resolve('pg')
  const script = startScript({ ...options, timeoutMs: 3000 }, workAndFreeze, { ...input, pgUrl })
  const pid = await script.next()
  return () => {
    process.kill(pid, 'SIGCONT')
    return script.result
  }
}

test('a drain holds up no vacuum for long, and finishes once it is thawed', async () => {
  const app = await startApp()
  const { note, $bamboo } = app.prisma
  await note.createMany({ data: [{ kind: 'gone' }, { kind: 'kept' }] })
  await note.deleteMany({ where: { kind: 'gone' } })

  const thaw = await freeze(app, { work: 'drain', freezeAt: 'DELETE FROM bamboo.queue' })
  await setTimeout(4500)
  const open = await countOf(app.url, `pg_stat_activity WHERE datname = current_database() AND state ~ 'transaction'`)
  await $bamboo.vacuum()
  await thaw()

  expect(open).toBe(0)
  expect(await countOf(app.url, 'bamboo.queue')).toBe(0)
  expect(await note.count({ where: { kind: { in: ['gone', 'kept'] } } })).toBe(1)
  expect(await $bamboo.verify()).toMatchObject({ ok: true })
})

test('a write holds up no other writer of its keyword for long, and is stored once it is thawed', async () => {
  const app = await startApp()
  const { note, $bamboo } = app.prisma
  let thaw
  const freezing = freeze(app, { work: 'write', freezeAt: 'DO UPDATE SET epoch = excluded.epoch RETURNING' })
  void freezing.then((given) => (thaw = given))
  while (!thaw) await note.create({ data: { kind: 'shared' } })
  await note.create({ data: { kind: 'shared' } })
  const before = await note.count()
  await thaw()

  expect(await note.count({ where: { kind: 'shared' } })).toBe(before + 1)
  expect(await $bamboo.verify()).toMatchObject({ ok: true })
})
