/*
 * PGlite is a single session that all its connections share. While one has a transaction open the others wait, and
 * pglite-socket then mixes up the messages of those that have waited together.
 *
 * So in this process Prisma's statements and ours take turns. Work that has a turn hands out turns of its own. If it has
 * a transaction open, our statements run in that, since no other connection would be served.
 */
import { Deadline } from '../../base/deadline.js'
import { entryOf } from '../../base/memo.js'
import { currentSeclusion, secluded, type Seclusion } from '../../base/seclusion.js'
import { PLACE } from '../place.js'
import { Connection, type Owner } from './connection.js'
import type { PgClient, Protocol } from './driver.js'
import { noTurn } from './failures.js'

const SAVEPOINT = '"bamboo_turn"'

/** The client of an open transaction. */
export type Host = Pick<PgClient, 'query'> & { connection?: Protocol }

export class Turn implements Seclusion {
  isOver = false
  private last: Promise<unknown> = Promise.resolve()

  constructor(
    readonly server: Pglite,
    /** The transaction that is open in this turn, if there is one. */
    public host: Host | undefined,
  ) {}

  /** Runs `work` once all that was given before has ended. With `ms`, it fails if that takes longer. */
  take<Result>(work: (turn: Turn) => Promise<Result>, ms?: number): Promise<Result> {
    return new Promise((resolve, reject) => {
      let isLate = false
      const giveUp = (): void => {
        isLate = true
        reject(noTurn(ms!))
      }
      const deadline = ms === undefined ? undefined : new Deadline(ms, giveUp).unref()
      this.last = this.last.then(async () => {
        deadline?.clear()
        if (isLate) return
        const turn = new Turn(this.server, this.host)
        await secluded(turn, () => work(turn)).then(resolve, reject)
        await turn.last
      })
    })
  }
}

/** One PGlite, for all the clients and pools of this process. */
export class Pglite {
  readonly turns = new Turn(this, undefined)
  /** The turn of the app's transaction, while one is open. */
  appTransaction: Turn | undefined

  /** Where the code that is running has to ask for a turn. */
  turnsOfCaller(): Turn {
    const seclusion = currentSeclusion()
    if (seclusion instanceof Turn) return seclusion.server === this ? seclusion : this.turns
    return (seclusion && this.appTransaction) ?? this.turns
  }
}

const servers = new Map<string, Pglite>()

/** Whether this process has met a PGlite. Until then nothing takes turns. */
export const usesPglite = (): boolean => servers.size > 0

/** The PGlite on which `valueOf` runs its statement, or `null` for PostgreSQL. */
export async function findPglite(valueOf: (statement: string) => Promise<unknown>): Promise<Pglite | null> {
  if (!/emscripten|wasm32|pglite/i.test(String(await valueOf('SELECT version() AS value')))) return null
  return entryOf(servers, String(await valueOf(`SELECT ${PLACE} AS value`)), () => new Pglite())
}

/** Runs work that belongs to the app's open transaction. */
export function inAppTransaction<Result>(work: () => Promise<Result>): Promise<Result> {
  return secluded({ isOver: false }, work)
}

/** Lends `use` the host's connection. If it fails, its statements are undone and the transaction can go on. */
export async function underSavepoint<Result>(
  host: Host,
  owner: Owner,
  use: (connection: Connection) => Promise<Result>,
): Promise<Result> {
  // The client's errors and its end are its owner's business.
  const ignore = (): void => undefined
  const client = { query: host.query.bind(host), connection: host.connection, on: ignore, off: ignore, release: ignore }
  const connection = new Connection(client, owner)
  try {
    await connection.query(`SAVEPOINT ${SAVEPOINT}`)
    const result = await use(connection).catch(async (error: unknown) => {
      await connection.query(`ROLLBACK TO ${SAVEPOINT}; RELEASE ${SAVEPOINT}`).catch(ignore)
      throw error
    })
    await connection.query(`RELEASE ${SAVEPOINT}`)
    return result
  } finally {
    connection.release()
  }
}
