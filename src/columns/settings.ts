import { indexSettings, setting, wholeNumber, type IndexOptions, type IndexSettings } from '../index/settings.js'
import { parseLegacyKeys } from '../fields/legacy.js'

/** The options of `bamboo()`. Each that names a variable takes its default from it. */
export interface BambooOptions extends IndexOptions {
  /** The PostgreSQL schema of models without `@@schema`. The default is the adapter's, or the URL's `?schema=`. */
  schema?: string
  /** `BAMBOO_GRACE_MS`. How long a job lets writes that are under way finish before it refuses them. Default 3,000. */
  graceMs?: number
  /** `PRISMA_FIELD_ENCRYPTION_KEY` and `PRISMA_FIELD_DECRYPTION_KEYS`. Keys that open `migrating` values of that library. */
  legacyKeys?: string[]
  /** Whether this instance turns deleted values into index deletions in the background. The default is true. */
  drain?: boolean
}

export interface ColumnSettings extends IndexSettings {
  graceMs: number
  legacyKeys: Buffer[]
  drain: boolean
}

export function schemaSetting({ schema, databaseUrl }: BambooOptions): string {
  const query = setting(databaseUrl, 'DATABASE_URL')?.split('?')[1]
  return schema ?? new URLSearchParams(query).get('schema') ?? 'public'
}

export function columnSettings(options: BambooOptions, anyMigrating: boolean): ColumnSettings {
  const fromEnvironment = ['PRISMA_FIELD_ENCRYPTION_KEY', 'PRISMA_FIELD_DECRYPTION_KEYS'].flatMap(
    (variable) => setting(undefined, variable)?.split(/[\s,]+/) ?? [],
  )
  return {
    ...indexSettings(options),
    graceMs: wholeNumber('graceMs', options.graceMs ?? Number(setting(undefined, 'BAMBOO_GRACE_MS') ?? 3000), 0),
    legacyKeys: anyMigrating ? parseLegacyKeys(options.legacyKeys ?? fromEnvironment) : [],
    drain: options.drain ?? true,
  }
}
