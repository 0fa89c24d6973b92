import { once } from 'node:events'
import { connect, createServer } from 'node:net'

/**
 * A TCP proxy on loopback before the server of `url`. A connection that it stalls passes nothing on in either direction,
 * not even that one side has hung up, as when a network drops its packets.
 *
 * - `url` leads through the proxy.
 * - `stallAt(pattern)` stalls the next connection to send matching bytes, and resolves once it has. With `delivered`,
 *   the server still gets those bytes. It resolves to `{ closed, resume }`: a promise of the client hanging up, and a
 *   function that delivers what the client had sent.
 * - `stallAll()` stalls every connection, also new ones, until `recover()`. Those stay stalled after it.
 * - `sent` lists all that clients have sent, as Latin-1 text.
 */
export async function startStallingProxy(url) {
  const { hostname, port } = new URL(url)
  const links = new Set()
  const traps = []
  const sent = []
  let isDown = false

  const server = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    const upstream = connect({ host: hostname, port, noDelay: true })
    const link = { client, upstream, isStalled: isDown }
    const held = []
    const closed = new Promise((resolve) => client.once('end', resolve).once('close', resolve))
    const resume = () => upstream.write(Buffer.concat(held.splice(0)))
    links.add(link)

    client.on('data', (bytes) => {
      const text = bytes.toString('latin1')
      sent.push(text)
      const at = link.isStalled ? -1 : traps.findIndex(({ pattern }) => pattern.test(text))
      const [trap] = at < 0 ? [] : traps.splice(at, 1)
      link.isStalled ||= trap !== undefined
      if (!link.isStalled || trap?.delivered) upstream.write(bytes)
      else held.push(bytes)
      trap?.resolve({ closed, resume })
    })
    upstream.on('data', (bytes) => link.isStalled || client.write(bytes))
    void closed.then(() => link.isStalled || upstream.end())
    upstream.on('close', () => link.isStalled || client.end())
    for (const socket of [client, upstream]) socket.on('error', () => undefined)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  return {
    url: Object.assign(new URL(url), { port: server.address().port }).href,
    sent,
    stallAt: (pattern, { delivered = false } = {}) =>
      new Promise((resolve) => traps.push({ pattern, delivered, resolve })),
    stallAll() {
      isDown = true
      for (const link of links) link.isStalled = true
    },
    recover() {
      isDown = false
    },
    async close() {
      for (const { client, upstream } of links) for (const socket of [client, upstream]) socket.destroy()
      await once(server.close(), 'close')
    },
  }
}
