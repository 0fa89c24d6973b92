import { once } from '../base/memo.js'
import { KeywordIndex } from '../index/keyword-index.js'
import type { Field } from '../fields/schema.js'
import type { Database } from '../sql/database.js'
import { Drain } from './write/drain.js'
import { ControlCache } from './control-snapshot.js'
import { install } from './setup/install.js'
import { ValueOpener } from './read/opener.js'
import { ValueSealer } from './write/sealer.js'
import { columnSettings, type BambooOptions } from './settings.js'

/** The tagged fields of one database, for any adapter or command: sealing, opening and the index behind them. */
export class EncryptedColumns {
  readonly index: KeywordIndex
  readonly database: Database
  readonly controlCache: ControlCache
  readonly sealer: ValueSealer
  readonly opener: ValueOpener
  readonly drain: Drain
  readonly graceMs: number
  /** Resolves once the keyring is loaded and the tables and triggers are in place. */
  readonly ready: () => Promise<void>

  private readonly drains: boolean

  constructor(
    readonly fields: Field[],
    options: BambooOptions,
  ) {
    const { legacyKeys, graceMs, drain, ...settings } = columnSettings(
      options,
      fields.some(({ migrating }) => migrating),
    )
    this.index = new KeywordIndex(settings)
    this.database = this.index.database
    this.controlCache = new ControlCache(this.database)
    this.sealer = new ValueSealer(this.index)
    this.opener = new ValueOpener(this.index.keyring, legacyKeys)
    this.drain = new Drain(this.index, this.opener, fields)
    this.graceMs = graceMs
    this.drains = drain
    this.ready = once(() => install(this.index, fields, settings.autoMigrate))
  }

  /** Installs whatever is missing now, whatever `autoMigrate` says. */
  migrate(): Promise<void> {
    return install(this.index, this.fields, true)
  }

  /** To be called after a statement that may have replaced or deleted tagged values. */
  scheduleDrain(): void {
    if (this.drains) this.drain.schedule()
  }

  async close(): Promise<void> {
    this.drain.stop()
    await this.index.close()
  }
}
