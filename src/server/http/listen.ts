import { once } from 'node:events'
import { createServer, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { BambooError, messageOf } from '../../base/errors.js'
import { createIndexServer, type IndexServerOptions } from './app.js'

const MAX_CONNECTIONS = 1024
/** Below the 30 s that Kubernetes and ECS allow between SIGTERM and SIGKILL. */
const SHUTDOWN_GRACE_MS = 25_000
const TIMEOUTS = {
  headersTimeout: 10_000,
  requestTimeout: 30_000,
  // Above the 60 s of common load balancers, which must be the ones to hang up.
  keepAliveTimeout: 65_000,
  connectionsCheckingInterval: 2000,
}

/** Settings of an index server that listens by itself. */
export interface ServeOptions extends IndexServerOptions {
  /** Default 7700. With 0 the system picks one. */
  port?: number
  /** Default 127.0.0.1, which only this machine can reach. */
  host?: string
}

/** An index server that is listening. */
export interface RunningServer {
  url: string
  /** Stops listening, lets running requests finish for up to 25 s, then closes the database connections. */
  close(): Promise<void>
}

/** Starts an index server. Resolves once its tables are ready and it is listening. */
export async function serve(options: ServeOptions = {}): Promise<RunningServer> {
  const { port = 7700 } = options
  // Node takes an empty host to mean every interface.
  const host = options.host || '127.0.0.1'
  const app = createIndexServer(options)
  const server = createServer(TIMEOUTS)
  server.maxConnections = MAX_CONNECTIONS
  const drain = drainable(server)
  server.on('request', app)

  try {
    await app.ready()
    await listen(server, port, host)
  } catch (error) {
    await app.close()
    throw error
  }

  const bound = server.address() as AddressInfo
  const url = `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`
  let closed: Promise<void> | undefined
  return { url, close: () => (closed ??= drain().then(() => app.close())) }
}

async function listen(server: Server, port: number, host: string): Promise<void> {
  try {
    await once(server.listen(port, host), 'listening')
  } catch (cause) {
    const message = `The index server cannot listen on ${host}:${port} (${messageOf(cause)}). Choose another port or host.`
    throw new BambooError('BAMBOO_CONFIG_INVALID', message, { cause })
  }
}

/**
 * Returns a function that stops the server once its running requests have ended. Node's own `close` would also wait for
 * connections that are kept alive after their last reply, or that never sent a request.
 */
function drainable(server: Server): () => Promise<void> {
  let running = 0
  const hangUpIfDrained = (): void => {
    if (!server.listening && running === 0) server.closeAllConnections()
  }
  server.on('request', (_request, response: ServerResponse) => {
    running++
    if (!server.listening) response.setHeader('connection', 'close')
    response.once('close', () => {
      running--
      hangUpIfDrained()
    })
  })

  return async () => {
    const closed = once(server.close(), 'close')
    const timer = setTimeout(() => server.closeAllConnections(), SHUTDOWN_GRACE_MS)
    hangUpIfDrained()
    await closed
    clearTimeout(timer)
  }
}
