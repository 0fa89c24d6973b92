import { openGcm, sealGcm } from '../base/gcm.js'

/*
 * A box is   nonce (12) | AES-256-GCM of (plaintext | 0x80 | zeros) | tag (16)
 */
const END_MARK = 0x80

/**
 * The padded size, which hides a plaintext's exact length. It is a multiple of 32 up to 512 bytes. Above that, there
 * are eight sizes between one power of two and the next.
 */
function paddedLength(length: number): number {
  const step = Math.max(32, 2 ** (28 - Math.clz32(length)))
  return (Math.floor(length / step) + 1) * step
}

/** Pads and encrypts. `associated` is authenticated but not stored. */
export function sealBox(key: Uint8Array, associated: Uint8Array, plaintext: Uint8Array): Buffer {
  const padded = Buffer.allocUnsafe(paddedLength(plaintext.length)).fill(0, plaintext.length)
  padded.set(plaintext)
  padded[plaintext.length] = END_MARK
  return sealGcm(key, associated, padded)
}

/** The plaintext, or `null` if the key, the associated data or any byte of the box differs. */
export function openBox(key: Uint8Array, associated: Uint8Array, box: Uint8Array): Buffer | null {
  const padded = openGcm(key, associated, box)
  return padded?.length ? padded.subarray(0, padded.lastIndexOf(END_MARK)) : null
}
