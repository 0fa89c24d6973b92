import { once } from 'node:events'
import { connect, createServer, type AddressInfo } from 'node:net'
import { pipeline } from 'node:stream'

export interface Tap {
  url: string
  /** So far, in both directions, HTTP headers included. */
  bytes: () => number
}

/** A relay to an HTTP server on a loopback port. It does not keep the process alive. */
export async function tap(port: number): Promise<Tap> {
  let bytes = 0
  const relay = createServer({ noDelay: true }, (client) => {
    const server = connect({ host: '127.0.0.1', port, noDelay: true })
    for (const socket of [client, server]) socket.on('data', (chunk) => (bytes += chunk.length))
    // A broken connection closes both ends, and the client reports it.
    pipeline(client, server, client, () => undefined)
  })
  await once(relay.listen(0, '127.0.0.1').unref(), 'listening')
  return { url: `http://127.0.0.1:${(relay.address() as AddressInfo).port}`, bytes: () => bytes }
}
