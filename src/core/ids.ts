import { BambooError } from '../base/errors.js'
import { MAX_ID_BYTES } from '../scheme/payload.js'

/* A caller's id as the index stores it: a byte for its form, then UTF-8 text or the 16 bytes of a UUID. */
const TEXT = 0
const UUID = 1
const UUID_TEXT = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/

export function encodeId(id: string): string {
  if (typeof id === 'string' && id.isWellFormed()) {
    const uuid = UUID_TEXT.test(id)
    const bytes = uuid ? Buffer.from(id.replaceAll('-', ''), 'hex') : Buffer.from(id.slice(0, MAX_ID_BYTES))
    if (bytes.length < MAX_ID_BYTES) return Buffer.concat([Buffer.of(uuid ? UUID : TEXT), bytes]).toString('base64url')
  }
  throw new BambooError(
    'BAMBOO_ARGUMENT_INVALID',
    `An id must be a lower-case UUID or a string of at most ${MAX_ID_BYTES - 1} bytes. Map longer ids to short ones.`,
  )
}

export function decodeId(stored: string): string {
  const bytes = Buffer.from(stored, 'base64url')
  if (bytes[0] === TEXT) return bytes.toString('utf8', 1)
  return bytes.toString('hex', 1).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
}
