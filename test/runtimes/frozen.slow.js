// A process that is frozen in the middle of its work, as by SIGSTOP or between two requests on AWS Lambda.
import { setTimeout } from 'node:timers/promises'
import { countOf, startApp } from '../support/jobs.js'
import { startScript } from '../support/script.js'

/** Runs in a process of its own, which stops itself at the first statement with `freezeAt`, before or after its answer. */
async function workAndFreeze(prisma, { freezeAt, isAnswered = true, work, pgUrl }, parent) {
  const { prototype } = (await import(pgUrl)).default.Client
  const { query } = prototype
  prototype.query = function (text, ...rest) {
    const answer = query.call(this, text, ...rest)
    if (typeof text !== 'string' || !text.includes(freezeAt)) return answer
    prototype.query = query
    const stop = () => {
      parent.send(process.pid)
      process.kill(process.pid, 'SIGSTOP')
    }
    if (!isAnswered) stop()
    return answer.then(async (result) => {
      if (isAnswered) stop()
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
  // The test would run out of time if the locks were held until a deadline.
  const script = startScript({ ...options, timeoutMs: 600_000 }, workAndFreeze, { ...input, pgUrl })
  const pid = await script.next()
  return () => {
    process.kill(pid, 'SIGCONT')
    return script.result
  }
}

test.each([
  ['between statements', true],
  ['before it has read a large result', false],
])('a drain that is frozen %s holds up no vacuum for long, and then finishes', async (_, isAnswered) => {
  const app = await startApp()
  const { note, $bamboo } = app.prisma
  await note.createMany({ data: [{ kind: 'gone', text: ' '.repeat(isAnswered ? 1 : 12e6) }, { kind: 'kept' }] })
  await note.deleteMany({ where: { kind: 'gone' } })

  const thaw = await freeze(app, { work: 'drain', isAnswered, freezeAt: 'DELETE FROM bamboo.queue' })
  while ((await countOf(app.url, 'bamboo.queue')) > 0) await setTimeout(200).then(() => $bamboo.drain())
  await $bamboo.vacuum()
  await thaw()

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
