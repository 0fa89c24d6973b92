import { createCipheriv, createDecipheriv } from 'node:crypto'
import { drawBytes } from '../base/bytes.js'

/*
 * A box is   nonce (12) | AES-256-GCM of (plaintext | 0x80 | zeros) | tag (16)
 */
const NONCE_BYTES = 12
const TAG_BYTES = 16
const END_MARK = 0x80

/** A multiple of 32 up to 512 bytes; above that, one of eight sizes between one power of two and the next. */
function paddedLength(length: number): number {
  const step = Math.max(32, 2 ** (28 - Math.clz32(length)))
  return (Math.floor(length / step) + 1) * step
}

export function sealBox(key: Uint8Array, associated: Uint8Array, plaintext: Uint8Array): Buffer {
  const padded = Buffer.allocUnsafe(paddedLength(plaintext.length)).fill(0, plaintext.length)
  padded.set(plaintext)
  padded[plaintext.length] = END_MARK
  const nonce = drawBytes(NONCE_BYTES)
  const cipher = createCipheriv('aes-256-gcm', key, nonce).setAAD(associated)
  return Buffer.concat([nonce, cipher.update(padded), cipher.final(), cipher.getAuthTag()])
}

/** The plaintext, or `null` if the key, the associated data or any byte of the box differs. */
export function openBox(key: Uint8Array, associated: Uint8Array, box: Uint8Array): Buffer | null {
  if (box.length <= NONCE_BYTES + TAG_BYTES) return null
  const decipher = createDecipheriv('aes-256-gcm', key, box.subarray(0, NONCE_BYTES))
  decipher.setAAD(associated).setAuthTag(box.subarray(-TAG_BYTES))
  const padded = decipher.update(box.subarray(NONCE_BYTES, -TAG_BYTES))
  try {
    decipher.final()
  } catch {
    return null
  }
  return padded.subarray(0, padded.lastIndexOf(END_MARK))
}
