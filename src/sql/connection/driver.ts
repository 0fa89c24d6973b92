/* What the library uses of node-postgres. */
import { once, type EventEmitter } from 'node:events'
import { connect } from 'node:net'
import { within } from '../../base/deadline.js'

export interface PgClient {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>
  on(event: 'error', listener: (error: Error) => void): unknown
  off(event: 'error', listener: (error: Error) => void): unknown
  release(destroy?: boolean): void
}

/** What is needed of a `pg.Pool`. It must not be the one that Prisma uses, or the two could wait for each other. */
export interface PgPool {
  query: PgClient['query']
  connect(): Promise<PgClient>
}

/** Where a `pg.Client` is connected, and what the server told it at login. Another kind of client has none of it. */
type Session = Partial<{ host: string; port: number; processID: number; secretKey: number }>

/** The part of a `pg.Client` that speaks the protocol. */
export interface Protocol extends EventEmitter {
  close(target: { type: 'P'; name: string }): void
  flush(): void
}

const CANCEL_REQUEST_CODE = 80877102
const SSL_REQUEST_CODE = 80877103
const CANCEL_MS = 1000

/** The process id that the client was told at login. A pooler makes one up. */
export function announcedPid(client: PgClient): number | undefined {
  return (client as Session).processID
}

/**
 * Waits until all that the server has to say about a failed statement has arrived. PGlite says twice that it is ready,
 * and node-postgres would take the second time for an empty answer to the next statement. Closing a portal that does not
 * exist has a reply that node-postgres ignores.
 */
export async function awaitQuiet(client: object): Promise<void> {
  const { connection } = client as { connection?: Protocol }
  if (!connection) return
  const closed = once(connection, 'closeComplete')
  connection.close({ type: 'P', name: 'bamboo_none' })
  connection.flush()
  await closed.catch(() => undefined)
}

/**
 * Asks the server to cancel the client's statement, with the protocol's CancelRequest, and never fails. PostgreSQL does
 * not notice that a client has hung up while it runs a statement, so sessions would pile up behind a lock.
 */
export async function cancelStatement(client: PgClient): Promise<void> {
  const { processID, secretKey } = client as Session
  if (typeof processID !== 'number' || typeof secretKey !== 'number') return
  // The server hangs up once it has acted. PgBouncer drops the request if we hang up first.
  await knock(client, [CANCEL_REQUEST_CODE, processID, secretKey], 'close', CANCEL_MS)
}

/** Whether the client's server answers an SSLRequest within `ms`. A pooler does that without asking PostgreSQL. */
export function isServerResponsive(client: PgClient, ms: number): Promise<boolean> {
  return knock(client, [SSL_REQUEST_CODE], 'data', ms)
}

/** Sends a request that needs no login on a socket of its own, and tells whether `reply` followed within `ms`. */
async function knock(client: PgClient, words: number[], reply: 'data' | 'close', ms: number): Promise<boolean> {
  const { host, port } = client as Session
  if (!host || !port) return false
  const request = Buffer.alloc(4 + 4 * words.length)
  for (const [at, word] of [request.length, ...words].entries()) request.writeInt32BE(word, 4 * at)
  const socket = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host)
  socket.resume().write(request)
  const replied = await within(once(socket, reply), ms)
  socket.destroy()
  return replied !== undefined
}
