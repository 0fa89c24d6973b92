import { once } from '../base/memo.js'
import type { Field } from '../fields/schema.js'
import { KeywordIndex } from '../index/keyword-index.js'
import { Savings } from '../query/plan/savings.js'
import type { Database } from '../sql/database.js'
import { ControlCache } from './control-snapshot.js'
import { catalogCache, type Catalog } from './read/catalog.js'
import { ValueOpener } from './read/opener.js'
import type { QueryTools } from './read/query-runner.js'
import { columnSettings, type BambooOptions, type ColumnSettings } from './settings.js'
import { install } from './setup/install.js'
import { DrainTimer } from './write/drain-timer.js'
import { Drain } from './write/drain.js'
import { ValueSealer } from './write/sealer.js'

/**
 * Builds and owns the parts that serve the tagged fields of one database. An adapter or a command creates one, and
 * hands each piece of code the parts that it uses.
 */
export class EncryptedColumns {
  readonly settings: Omit<ColumnSettings, 'legacyKeys'>
  readonly index: KeywordIndex
  /** The app's database, on connections of our own. */
  readonly database: Database
  readonly controlCache: ControlCache
  readonly sealer: ValueSealer
  readonly opener: ValueOpener
  readonly drain: Drain
  readonly queryTools: QueryTools
  readonly catalog: () => Promise<Catalog>
  /** How long a job lets writes that are under way finish before it refuses them. */
  readonly graceMs: number
  /** Resolves once the keyring is loaded and the tables and triggers are in place. */
  readonly ready: () => Promise<void>

  /** Absent if the option `drain` is false. */
  private readonly drainTimer: DrainTimer | undefined

  constructor(
    readonly fields: Field[],
    options: BambooOptions,
  ) {
    const anyMigrating = fields.some(({ migrating }) => migrating)
    const { legacyKeys, ...settings } = columnSettings(options, anyMigrating)
    this.settings = settings
    const { graceMs, drain, plan, maxScanRows } = settings
    this.index = new KeywordIndex(settings)
    const { database, keyring, state, writer, reader, vocabulary } = this.index
    this.database = database
    this.controlCache = new ControlCache(database)
    this.sealer = new ValueSealer(keyring, writer)
    this.opener = new ValueOpener(keyring, legacyKeys)
    this.catalog = catalogCache(database, fields)
    this.queryTools = {
      ...{ reader, vocabulary, plan, maxScanRows },
      savings: settings.cacheBytes > 0 ? new Savings() : null,
      opener: this.opener,
      logger: settings.logger,
      sealer: async () => this.sealer.envelopeMaker(await this.controlCache.current()),
    }
    this.drain = new Drain({ database, state, writer, opener: this.opener }, fields)
    this.drainTimer = drain ? new DrainTimer(() => this.drainInBackground(), settings.logger) : undefined
    this.graceMs = graceMs
    this.ready = once(() => this.prepare(settings.autoMigrate))
  }

  /** Installs missing tables and triggers now, even if `autoMigrate` is false. */
  migrate(): Promise<void> {
    return this.prepare(true)
  }

  /** Call this after a statement that may have replaced or deleted tagged values. */
  scheduleDrain(): void {
    this.drainTimer?.schedule()
  }

  /** Stops background work and running jobs, and closes our connections. */
  async close(): Promise<void> {
    this.drainTimer?.stop()
    await this.index.close()
  }

  private async prepare(mayMigrate: boolean): Promise<void> {
    const { database, keyring, state } = this.index
    await this.index.prepare(mayMigrate)
    await install({ database, keyring, state }, this.fields, mayMigrate)
  }

  private drainInBackground(): Promise<number> {
    return this.index.track((signal) => this.drain.run({ signal, background: true }))
  }
}
