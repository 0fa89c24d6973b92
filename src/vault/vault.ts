import { once } from '../base/memo.js'
import { KeywordIndex } from '../client/keyword-index.js'
import type { Field } from '../fields/schema.js'
import type { Database } from '../store/database.js'
import { Drain } from './drain.js'
import { EraCache } from './era.js'
import { install } from './install.js'
import { Opener } from './opener.js'
import { Sealer } from './sealer.js'
import { vaultSettings, type BambooOptions } from './settings.js'

/** The tagged fields of one database, for any adapter or command: sealing, opening and the index behind them. */
export class Vault {
  readonly index: KeywordIndex
  readonly database: Database
  readonly eras: EraCache
  readonly sealer: Sealer
  readonly opener: Opener
  readonly drain: Drain
  readonly graceMs: number
  /** Resolves once the keyring is loaded and the tables and triggers are in place. */
  readonly ready: () => Promise<void>

  private readonly drains: boolean

  constructor(
    readonly fields: Field[],
    options: BambooOptions,
  ) {
    const { legacyKeys, graceMs, drain, ...settings } = vaultSettings(
      options,
      fields.some(({ migrating }) => migrating),
    )
    this.index = new KeywordIndex(settings)
    this.database = this.index.database
    this.eras = new EraCache(this.database)
    this.sealer = new Sealer(this.index)
    this.opener = new Opener(this.index.keyring, legacyKeys)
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
  noteWrite(): void {
    if (this.drains) this.drain.schedule()
  }

  async close(): Promise<void> {
    this.drain.stop()
    await this.index.close()
  }
}
