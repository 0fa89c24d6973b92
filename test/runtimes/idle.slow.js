// An app with nothing to do, on a database that scales to zero.
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { appDatabase } from '../support/app.js'
import { closing } from '../support/index.js'
import { countOf, startApp } from '../support/jobs.js'

/** A proxy that can lose its connections unnoticed. A client finds out when it next sends: by a reset, or by silence. */
async function startForgetfulProxy(url) {
  const { hostname, port } = new URL(url)
  const links = new Set()
  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ host: hostname, port, noDelay: true })
    links.add({ client, upstream })
    client.pipe(upstream).pipe(client)
    for (const socket of [client, upstream]) socket.on('error', () => undefined)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return closing({
    url: Object.assign(new URL(url), { port: server.address().port }).href,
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
