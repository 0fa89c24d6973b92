import { BambooError } from '../../base/errors.js'

/** One keyword space of the index. */
export interface IndexField {
  name: string
  /** Says how values become keywords. An index that was built under one rule answers nothing under another. */
  rule: string
}

export interface KeyName {
  epoch: number
  fingerprint: string
}

/** The one row of State that is not sealed, stored as JSON. */
export interface StateHeader {
  version: 1
  key: KeyName
  /** Set during a rotation, while records and entries may be under either key. */
  previous: KeyName | null
  /** `complete` is false while the field's index is being rebuilt. */
  fields: Partial<Record<string, { rule: string; complete: boolean }>>
}

export function newHeader({ epoch, fingerprint }: KeyName): StateHeader {
  return { version: 1, key: { epoch, fingerprint }, previous: null, fields: {} }
}

export function encodeHeader(header: StateHeader): Buffer {
  return Buffer.from(JSON.stringify(header))
}

export function decodeHeader(bytes: Buffer): StateHeader {
  const { version, key, previous, fields } = parseObject(bytes)
  if (typeof version === 'number' && version > 1) {
    throw new BambooError('BAMBOO_VERSION_UNSUPPORTED', 'State was written by a later release. Upgrade prisma-bamboo.')
  }
  if (version === 1 && isKeyName(key) && (previous === null || isKeyName(previous)) && fields) {
    return { version, key, previous, fields }
  }
  throw new BambooError('BAMBOO_INDEX_CORRUPT', 'The header of State is damaged. Run `prisma-bamboo reindex`.')
}

function parseObject(bytes: Buffer): Record<string, unknown> {
  try {
    return Object(JSON.parse(bytes.toString())) as Record<string, unknown>
  } catch {
    return {}
  }
}

function isKeyName(value: unknown): value is KeyName {
  const { epoch, fingerprint } = Object(value) as Partial<KeyName>
  return typeof epoch === 'number' && typeof fingerprint === 'string'
}

export function stateMissing(): BambooError {
  return new BambooError('BAMBOO_INDEX_STALE', 'The index has lost its State. Run `prisma-bamboo reindex`.')
}

/** Why the index cannot serve this field, if it cannot. One that is being rebuilt can take entries but not answer. */
export function staleness(header: StateHeader, { name, rule }: IndexField, mustBeComplete = true): BambooError | null {
  const built = header.fields[name]
  if (built?.rule === rule && (built.complete || !mustBeComplete)) return null
  const cause = !built
    ? 'has no index'
    : built.rule === rule
      ? 'is being reindexed, or a reindex was interrupted'
      : `was indexed as ${built.rule} and is now tagged ${rule}`
  return new BambooError('BAMBOO_INDEX_STALE', `${name} ${cause}. Run \`prisma-bamboo reindex ${name}\`.`)
}
