// An app with nothing to do, on a database that scales to zero.
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { jest } from '@jest/globals'
import { appDatabase } from '../support/app.js'
import { closing } from '../support/index.js'
import { countOf, startApp } from '../support/jobs.js'

/** The message with which a client says goodbye. */
const TERMINATE = 'X\0\0\0\x04'

/** A proxy that can lose its connections unnoticed. A client finds out when it next sends: by a reset, or by silence. */
async function startForgetfulProxy(url) {
  const { hostname, port } = new URL(url)
  const links = new Set()
  const received = []
  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ host: hostname, port, noDelay: true })
    links.add({ client, upstream })
    client.pipe(upstream).pipe(client)
    client.on('data', (bytes) => received.push(bytes.toString('latin1')))
    for (const socket of [client, upstream]) socket.on('error', () => undefined)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return closing({
    url: Object.assign(new URL(url), { port: server.address().port }).href,
    received,
    openLinks: () => [...links].filter(({ client }) => !client.destroyed).length,
    forget(answer) {
      for (const { client, upstream } of links) {
        upstream.unpipe().destroy()
        client.unpipe().resume()
        if (answer === 'a reset') client.once('data', () => client.resetAndDestroy())
      }
    },
    close() {
      for (const { client, upstream } of links) for (const socket of [client, upstream]) socket.destroy()
      server.close()
    },
  })
}

test.each(['a reset', 'silence'])('dropped connections, which answer with %s, cost no error', async (answer) => {
  const url = await appDatabase()
  const proxy = await startForgetfulProxy(url)
  // Only the library's connections pass the proxy.
  const client = { pool: { connectionString: url } }
  const { prisma } = await startApp({ databaseUrl: proxy.url, timeoutMs: 6000, client })
  const notes = ['a', 'b', 'c'].map((kind) => ({ kind }))
  await Promise.all(notes.map((data) => prisma.note.create({ data })))
  await Promise.all(notes.map(() => prisma.$bamboo.status()))
  proxy.forget(answer)
  await setTimeout(600)

  await Promise.all(notes.map((data) => prisma.note.create({ data })))
  expect(await prisma.note.count({ where: { kind: 'a' } })).toBe(2)
})

test('a delete that commits after its drain has run is drained without a further call', async () => {
  const { prisma, url } = await startApp({ drain: true })
  await prisma.note.create({ data: { id: 1, kind: 'a' } })
  await prisma.$transaction(
    async (tx) => {
      await tx.note.delete({ where: { id: 1 } })
      await setTimeout(2000)
    },
    { timeout: 60_000 },
  )
  while ((await countOf(url, 'bamboo.queue')) > 0) await setTimeout(100)
  expect(await countOf(url, 'bamboo.edb')).toBe(2)
})

test('an app that has written and drained sends nothing for an hour, and closes its connections', async () => {
  const url = await appDatabase()
  const proxy = await startForgetfulProxy(url)
  // The clock runs as usual until the test puts it forward.
  jest.useFakeTimers({ advanceTimers: true, doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] })
  try {
    const { prisma } = await startApp({ databaseUrl: proxy.url, drain: true })
    await prisma.note.create({ data: { id: 1, kind: 'a' } })
    await prisma.note.update({ where: { id: 1 }, data: { kind: 'b' } })
    while ((await countOf(url, 'bamboo.queue')) > 0) await setTimeout(100)
    // The drain ends with a few more statements.
    while (proxy.received.splice(0).length > 0) await setTimeout(500)

    for (let minute = 0; minute < 60; minute++) {
      jest.advanceTimersByTime(60_000)
      await setTimeout(10)
    }
    await setTimeout(500)
    expect(proxy.received.filter((message) => message !== TERMINATE)).toEqual([])
    expect(proxy.openLinks()).toBe(0)
    expect(await prisma.note.count({ where: { kind: 'b' } })).toBe(1)
  } finally {
    jest.useRealTimers()
  }
})
