/*
 * A stored value:   bmb1.<epoch>.<key fingerprint>.<generation>.<ref>.<box, in base64url>
 *
 * The ref is empty for a field that is not searchable. The box is sealed with a key derived from the epoch's data key
 * and the field's identity, and is bound to all the text before it. `bamboo.is_envelope` in SQL mirrors `HEADER`.
 */
import { drawBytes } from '../base/bytes.js'
import { entryOf, memoize } from '../base/memo.js'
import { openBox, sealBox } from '../keys/aead.js'
import { deriveKey, type Key } from '../keys/key.js'

const HEADER = /^bmb1\.(\d{1,9})\.([\w-]{8})\.(\d{1,9})\.([\w-]{0,22})\./

export interface Envelope {
  epoch: number
  fingerprint: string
  generation: number
  ref: string
  header: string
  box: string
}

/** A fresh ref: 16 bytes in base64url, which are random after the `mark` that they begin with. */
export function drawRef(mark = ''): string {
  return mark + drawBytes(16).toString('base64url').slice(mark.length)
}

/** A ref that no row has. An empty `in` would do for that, were it not false, and so not unknown, for NULL. */
export const NO_REF = '-'

const fieldKeysOf = memoize<Key, Map<string, Uint8Array>>(() => new Map())

function fieldKey(key: Key, identity: string): Uint8Array {
  return entryOf(fieldKeysOf(key), identity, () => deriveKey(key.dataKey, `prisma-bamboo/1/value/${identity}`))
}

export function sealEnvelope(key: Key, identity: string, generation: number, ref: string, value: string): string {
  const header = `bmb1.${key.epoch}.${key.fingerprint}.${generation}.${ref}.`
  return header + sealBox(fieldKey(key, identity), Buffer.from(header), Buffer.from(value)).toString('base64url')
}

/** `null` for text that does not begin as an envelope does. */
export function parseEnvelope(stored: string): Envelope | null {
  const match = HEADER.exec(stored)
  if (!match) return null
  const [header, epoch, fingerprint, generation, ref] = match
  return {
    epoch: Number(epoch),
    fingerprint: fingerprint!,
    generation: Number(generation),
    ref: ref!,
    header,
    box: stored.slice(header.length),
  }
}

const HEADER_ANYWHERE = new RegExp(HEADER.source.slice(1), 'i')

/** Whether SQL has built this text from an envelope, as by joining it with other text or changing its case. */
export function containsEnvelope(text: string): boolean {
  return HEADER_ANYWHERE.test(text)
}

/** The value, or `null` if the envelope was altered in any way or belongs to another field. */
export function openEnvelope(key: Key, identity: string, { header, box }: Envelope): string | null {
  const bytes = Buffer.from(box, 'base64url')
  // The decoder skips foreign characters and spare bits, which would let altered text pass.
  if (bytes.toString('base64url') !== box) return null
  return openBox(fieldKey(key, identity), Buffer.from(header), bytes)?.toString() ?? null
}
