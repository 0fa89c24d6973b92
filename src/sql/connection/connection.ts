import { randomBytes } from 'node:crypto'
import { Deadline } from '../../base/deadline.js'
import { BambooError, hasCode } from '../../base/errors.js'
import { currentPatience, withPatience, type Patience } from '../../base/patience.js'
import { awaitQuiet, cancelStatement, type PgClient } from './driver.js'
import { IDLE_TOO_LONG, noAnswer, sqlState, translate } from './failures.js'
import type { Sql } from './sql.js'

/** How often within its time a patient statement is looked for. One look may fail without harm. */
const LOOKS = 3
const ARE_YOU_THERE = '-- prisma-bamboo is back'

/** What a connection needs from the `Database` that it belongs to. */
export interface Owner {
  /** The time that a statement gets. */
  timeFor(patience: Patience | undefined): number
  /** Asks on another connection whether PostgreSQL is running the statement that starts with `tag`. */
  isRunning(tag: string): Promise<boolean>
  role(): string | undefined
  isPglite(): boolean
}

/** A statement that has been sent and not answered. */
export interface Unanswered {
  text: string
  since: number
  isPatient: boolean
  fail(error: BambooError): void
}

/** A connection that has been taken from a pool, until it is released. Each statement on it has a deadline. */
export class Connection implements Sql {
  readonly unanswered = new Set<Unanswered>()
  /** Is told when the connection breaks or is given up. */
  onLost: ((error: BambooError) => void) | undefined
  /** Once this is set, every statement fails with it. */
  private failure: BambooError | undefined
  private isReusable = true
  private cancelling: Promise<void> | undefined

  constructor(
    readonly client: PgClient,
    private readonly owner: Owner,
  ) {
    client.on('error', this.onError)
  }

  /** The statement's time counts from `since`. Of several statements in one text, it returns the rows of the last. */
  query<Row>(text: string, values?: unknown[], since = performance.now()): Promise<Row[]> {
    if (this.failure) return Promise.reject(this.failure)
    const patience = currentPatience()
    const ms = this.owner.timeFor(patience)
    const tag = patience ? `/* prisma-bamboo ${randomBytes(6).toString('hex')} */ ` : ''

    return new Promise((resolve, reject) => {
      const answer = this.client.query(tag + text, values)
      // The wait for a connection has a deadline too, so no time is left only if the process was frozen meanwhile.
      const left = since + ms - performance.now()
      const deadline = new Deadline(patience || left <= 0 ? ms : left, () => {
        this.abandon(noAnswer(ms))
      }).unref()
      const looking = patience && this.renewWhileRunning(deadline, tag, patience)
      const end = (): void => {
        deadline.clear()
        clearInterval(looking)
        this.unanswered.delete(statement)
      }
      const fail = (error: BambooError): void => {
        end()
        reject(error)
      }
      const statement = { text, since, isPatient: patience !== undefined, fail }
      this.unanswered.add(statement)
      answer.then(
        (result) => {
          end()
          resolve((Array.isArray(result) ? (result.at(-1) as typeof result) : result).rows as Row[])
        },
        async (cause: unknown) => {
          const error = translate(cause, { text, role: this.owner.role() })
          if (!this.failure && this.owner.isPglite()) await awaitQuiet(this.client)
          // That includes a server that has become a standby: a new connection may lead to the new primary.
          if (hasCode(error, 'BAMBOO_DATABASE_UNAVAILABLE')) this.isReusable = false
          // This statement may be a heartbeat. The next one must learn too that the transaction was rolled back.
          if (sqlState(error) === IDLE_TOO_LONG) this.lose(error)
          fail(error)
        },
      )
    })
  }

  /** Whether the server still has this connection. It is given up if no answer comes within `ms`. */
  async isAlive(ms: number, since: number): Promise<boolean> {
    const silence = noAnswer(ms)
    const deadline = new Deadline(ms, () => {
      this.lose(silence)
    }).unref()
    try {
      await this.query(ARE_YOU_THERE, undefined, since)
      return true
    } catch (error) {
      this.isReusable = false
      // Any other error without a cause is a verdict of ours, such as that the caller's time is up.
      if (error === silence || (error as BambooError).cause) return false
      throw error
    } finally {
      deadline.clear()
    }
  }

  /** Gives the connection up, and fails its statements at once. They may have been carried out, or may yet be. */
  abandon(error: BambooError): void {
    if (!this.failure && this.unanswered.size > 0) this.cancelling = cancelStatement(this.client)
    this.lose(error)
  }

  /** Returns the connection to its pool, or has the pool destroy it. */
  release(): void {
    if (this.isReusable) this.client.off('error', this.onError)
    this.failure ??= ENDED
    // A pooler finds the statement to cancel only while its client is connected.
    if (this.cancelling)
      void this.cancelling.finally(() => {
        this.client.release(true)
      })
    else this.client.release(!this.isReusable)
  }

  private renewWhileRunning(deadline: Deadline, tag: string, patience: Patience): NodeJS.Timeout {
    const look = async (): Promise<void> => {
      if (!patience.signal?.aborted && (await withPatience(undefined, () => this.owner.isRunning(tag))))
        deadline.renew()
    }
    return setInterval(() => void look(), this.owner.timeFor(patience) / LOOKS)
  }

  private readonly onError = (cause: unknown): void => {
    this.lose(translate(cause, {}))
  }

  private lose(error: BambooError): void {
    if (this.failure) return
    this.failure = error
    this.isReusable = false
    for (const statement of this.unanswered) statement.fail(error)
    this.onLost?.(error)
  }
}

const ENDED = new BambooError('BAMBOO_INTERRUPTED', 'A statement came after its transaction had ended. Try again.')
