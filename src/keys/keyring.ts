import { setTimeout as sleep } from 'node:timers/promises'
import { BambooError, messageOf } from '../base/errors.js'
import { successorOf, type Key } from './key.js'
import { formatKeyring, parseKeyring } from './keyring-text.js'
import type { KeyProvider } from './provider.js'

/**
 * Once the provider has been read this often within one window, a missing key causes no further read in that window.
 */
const READS_PER_WINDOW = 5
const WINDOW_MS = 1000
const STORE_ATTEMPTS = 5

/** The keys of one database: held in memory, read from a provider, and changed only through it. */
export class Keyring {
  // These are #private, because the provider or the text would show the keys to anyone who logs a client.
  readonly #provider: KeyProvider
  #text = ''
  /** By epoch, oldest first. */
  #keys = new Map<number, Key>()
  #lastRead: Promise<unknown> = Promise.resolve()
  #nextRead: Promise<void> | undefined
  #window = { endsAt: 0, reads: 0, missed: new Set<string>() }

  constructor(provider: KeyProvider) {
    this.#provider = provider
  }

  /**
   * Reads the provider again. Concurrent calls share a read, but never one that began before the call.
   * After a failure the keys in memory stay as they were.
   */
  load(): Promise<void> {
    if (!this.#nextRead) {
      this.#nextRead = this.#lastRead.then(() => {
        this.#nextRead = undefined
        return this.#read()
      })
      this.#lastRead = this.#nextRead.catch(() => undefined)
    }
    return this.#nextRead
  }

  /** The key of the highest epoch, which a database need not have switched to yet. */
  newest(): Key {
    const key = [...this.#keys.values()].at(-1)
    if (!key) throw new BambooError('BAMBOO_KEY_MISSING', 'The keyring has not been loaded. Await load() first.')
    return key
  }

  /** In ascending order. */
  epochs(): number[] {
    return [...this.#keys.keys()]
  }

  /** Looks in memory only. A key stays the same object across reloads, so it can index a `WeakMap`. */
  find(epoch: number, fingerprint: string): Key | undefined {
    const key = this.#keys.get(epoch)
    return key?.fingerprint === fingerprint ? key : undefined
  }

  /** Like `find`, but reloads once for a key that is absent, and then fails. */
  async require(epoch: number, fingerprint: string): Promise<Key> {
    if (!this.find(epoch, fingerprint)) await this.#reloadFor(`${epoch}.${fingerprint}`)
    return this.#getOrThrow(epoch, fingerprint)
  }

  /**
   * Returns the key that follows `key`. If the keyring has none, creates one and stores it durably first. Callers that
   * race all get the same key.
   */
  async successor(key: Key): Promise<Key> {
    const epoch = key.epoch + 1
    await this.#change(
      (keys) => {
        this.#getOrThrow(key.epoch, key.fingerprint)
        return this.#keys.has(epoch) ? null : [...keys, successorOf(key)].sort((a, b) => a.epoch - b.epoch)
      },
      () =>
        `it has no key of epoch ${epoch}. Run \`prisma-bamboo keygen --next\`, ` +
        'deploy the longer keyring to every instance, then rotate again.',
    )
    return this.#keys.get(epoch)!
  }

  /**
   * Removes the keys of epochs below `oldestKept` and returns those epochs. The caller must have checked that nothing
   * needs them.
   */
  async prune(oldestKept: number): Promise<number[]> {
    let removed: number[] = []
    await this.#change(
      (keys) => {
        const kept = keys.filter((key) => key.epoch >= oldestKept)
        if (kept.length === 0) {
          throw new BambooError(
            'BAMBOO_ARGUMENT_INVALID',
            `Pruning below epoch ${oldestKept} would leave no key. Keep at least epoch ${this.newest().epoch}.`,
          )
        }
        if (kept.length === keys.length) return null
        removed = this.epochs().filter((epoch) => epoch < oldestKept)
        return kept
      },
      () => `it cannot be pruned from here. The keys of these epochs may be removed by hand: ${removed.join(', ')}.`,
    )
    return removed
  }

  async #read(): Promise<void> {
    if (performance.now() >= this.#window.endsAt) {
      this.#window = { endsAt: performance.now() + WINDOW_MS, reads: 0, missed: new Set() }
    }
    this.#window.reads++
    const text: unknown = await callProvider('load', () => this.#provider.load())
    if (typeof text !== 'string') throw providerFailure('load', 'load() must resolve to a string')
    const keys = parseKeyring(text).map((key) => this.find(key.epoch, key.fingerprint) ?? key)
    this.#keys = new Map(keys.map((key) => [key.epoch, key]))
    this.#text = text
  }

  /**
   * Reloads for a missing key, within the rate limit. Past the limit, a key that was already sought in this window is
   * not sought again. Any other key may come from a rotation, so it waits for the next window.
   */
  async #reloadFor(name: string): Promise<void> {
    const { endsAt, reads, missed } = this.#window
    if (reads >= READS_PER_WINDOW && performance.now() < endsAt) {
      if (missed.has(name)) return
      await sleep(endsAt - performance.now())
    }
    await this.load()
    this.#window.missed.add(name)
  }

  #getOrThrow(epoch: number, fingerprint: string): Key {
    const key = this.#keys.get(epoch)
    if (!key) {
      throw new BambooError(
        'BAMBOO_KEY_MISSING',
        `The key of epoch ${epoch} (fingerprint ${fingerprint}) is needed, and the keyring has only epochs ` +
          `${this.epochs().join(', ')}. Add that key to this instance's keyring.`,
      )
    }
    if (key.fingerprint !== fingerprint) {
      throw new BambooError(
        'BAMBOO_KEY_MISMATCH',
        `The key of epoch ${epoch} with fingerprint ${fingerprint} is needed, and the keyring's has ${key.fingerprint}. ` +
          'Use the keyring that belongs to this database.',
      )
    }
    return key
  }

  /**
   * Loads the keys, applies `edit` and stores the result. Repeats until `edit` returns `null` for freshly loaded keys,
   * which confirms that the change is stored.
   */
  async #change(edit: (keys: Key[]) => Key[] | null, whenReadOnly: () => string): Promise<void> {
    const store = this.#provider.store?.bind(this.#provider)
    let stored = false
    for (let attempt = 0; ; attempt++) {
      await this.load()
      const next = edit([...this.#keys.values()])
      if (!next) return
      if (!store)
        throw new BambooError('BAMBOO_KEY_PROVIDER_READ_ONLY', `The keyring is read-only, and ${whenReadOnly()}`)
      if (stored) throw providerFailure('store', 'store() reported success, but load() does not show the change')
      if (attempt === STORE_ATTEMPTS) throw providerFailure('store', `store() reported a conflict ${attempt} times`)
      stored = await callProvider('store', () => store(formatKeyring(next), this.#text))
    }
  }
}

/**
 * Calls the provider. Its errors may quote the keyring in any encoding, so long words in the message are redacted and
 * the original error is not attached as `cause`.
 */
async function callProvider<Result>(action: 'load' | 'store', call: () => Promise<Result>): Promise<Result> {
  try {
    return await call()
  } catch (error) {
    if (error instanceof BambooError) throw error
    throw providerFailure(action, messageOf(error).replace(/bamboo-key-v\S*|[\w+/=%-]{32,}/g, '[redacted]'))
  }
}

function providerFailure(action: 'load' | 'store', reason: string): BambooError {
  return new BambooError(
    'BAMBOO_KEY_PROVIDER_FAILED',
    `The key provider could not ${action} the keyring (${reason}). Mend the provider, then try again.`,
  )
}
