import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { buffer } from 'node:stream/consumers'

/**
 * An HTTP proxy on loopback that hands requests to `targets` in turn and records them in `exchanges`, each as
 * `{ target, status, sent, received }` with headers and body. Where `loses(exchange)` is true, the reply is lost.
 */
export async function startProxy(targets, { loses = () => false } = {}) {
  const exchanges = []
  let turn = 0
  const whole = ({ rawHeaders }, body) => Buffer.concat([Buffer.from(rawHeaders.join('\n')), body])

  async function forward(incoming, outgoing) {
    const target = targets[turn++ % targets.length]
    const { method, headers, url } = incoming
    const body = await buffer(incoming)
    const [answer] = await once(request(target + url, { method, headers, agent: false }).end(body), 'response')
    const reply = await buffer(answer)
    const status = answer.statusCode
    const exchange = { target, status, sent: whole(incoming, body), received: whole(answer, reply) }
    exchanges.push(exchange)
    if (loses(exchange)) outgoing.destroy()
    else outgoing.writeHead(status).end(reply)
  }

  const server = createServer((incoming, outgoing) => forward(incoming, outgoing).catch(() => outgoing.destroy()))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  async function close() {
    server.close().closeAllConnections()
    await once(server, 'close')
  }
  return { url: `http://127.0.0.1:${server.address().port}`, exchanges, close }
}
