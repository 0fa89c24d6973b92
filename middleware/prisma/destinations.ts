/* Finds out whether the client that makes a call leads to the app's database, to a standby of it, or elsewhere. */
import { expiring, memoize } from '../../src/base/memo.js'
import type { Sql } from '../../src/sql/database.js'
import { readDestination, type Destination } from '../../src/sql/destination.js'
import { adapterSchema, prismaSql, type Engine } from './internals.js'

/** How long it may take to notice that a standby has been promoted, or that a table has got row-level security. */
const LIFETIME_MS = 10_000

/** How a client's database relates to that of the library's own pool. */
export type DestinationKind = 'primary' | 'standby' | 'elsewhere'

const ofClient = memoize((origin: object) => expiring(() => readDestination(prismaSql(origin)), LIFETIME_MS))

/** A transaction stays on its server, so its first answer holds. */
const ofTransaction = new WeakMap<object, Destination>()

/** Calls share one read, but one in a transaction cannot wait for a connection that it may itself be holding. */
async function ofEngine({ origin, sql, transaction }: Engine, isFresh = false): Promise<Destination> {
  if (transaction?.kind !== 'itx') return isFresh ? ofClient(origin).fresh() : ofClient(origin).current()
  if (!ofTransaction.has(transaction)) ofTransaction.set(transaction, await readDestination(sql))
  return ofTransaction.get(transaction)!
}

const sameSchema = (one: object, other: object): boolean =>
  (adapterSchema(one) ?? 'public') === (adapterSchema(other) ?? 'public')

/** Whether the call was made on a client that lacks the extension, by the code of another extension. */
export const isGuest = ({ origin, route }: Engine): boolean => origin !== route.home

/**
 * Whether the client that has passed a read on to this standby is its primary, and would give the same answer but for
 * the lag. In a transaction or under row-level security, the answer depends on the connection.
 */
export async function mayReturnToCaller(engine: Engine): Promise<boolean> {
  const { caller } = engine.route
  if (!caller || engine.transaction || !sameSchema(engine.origin, caller.origin)) return false
  const [standby, other] = await Promise.all([ofEngine(engine), ofClient(caller.origin).current()])
  return other.place === standby.place && !other.isStandby && !standby.hidesRows && !other.hidesRows
}

export class Destinations {
  /** Where the library's own pool leads. */
  readonly own: () => Promise<Destination>

  constructor(pool: () => Sql) {
    this.own = expiring(() => readDestination(pool()), LIFETIME_MS).current
  }

  /** A write is not refused on old news, because the standby may just have been promoted. */
  async kindOf(engine: Engine, isWrite: boolean): Promise<DestinationKind> {
    let theirs = await ofEngine(engine)
    if (theirs.isStandby && isWrite) theirs = await ofEngine(engine, true)
    // The client with the extension is compared more strictly, by the interceptor.
    if (!theirs.isStandby && !isGuest(engine)) return 'primary'
    if ((await this.own()).place !== theirs.place || !sameSchema(engine.origin, engine.route.home)) return 'elsewhere'
    return theirs.isStandby ? 'standby' : 'primary'
  }
}
