import { randomFillSync } from 'node:crypto'

declare const kind: unique symbol

/** Bytes of one meaning, which the compiler keeps apart from bytes of another. */
export type Bytes<Kind extends string> = Uint8Array & { readonly [kind]: Kind }

/** A `Buffer` over the same memory. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
}

/** One character for each byte, for maps and caches. Unlike a small `Buffer`, it keeps no slab of memory alive. */
export function asLatin1(bytes: Uint8Array): string {
  return asBuffer(bytes).toString('latin1')
}

/** Record number `index` of a run of `size`-byte records, as a view. */
export function recordAt(run: Uint8Array, size: number, index: number): Uint8Array {
  return run.subarray(index * size, (index + 1) * size)
}

/** Every record of a run of `size`-byte records, as views. */
export function recordsOf(run: Uint8Array, size: number): Uint8Array[] {
  return Array.from({ length: run.length / size }, (_, index) => recordAt(run, size, index))
}

/** Orders random bytes of one length. They nearly always differ at once, where a call into C++ would cost far more. */
export function compareBytes(a: Uint8Array, b: Uint8Array): number {
  let at = 0
  while (at < a.length - 1 && a[at] === b[at]) at++
  return a[at]! - b[at]!
}

const reservoir = Buffer.alloc(4096)
let drawn = reservoir.length

/**
 * Up to 4,096 bytes from the system's generator. One call into OpenSSL costs a tenth of a scalar multiplication, so
 * small draws share one. Bytes are wiped from the reservoir as they are handed out.
 */
export function drawBytes(length: number): Buffer {
  if (drawn + length > reservoir.length) {
    randomFillSync(reservoir)
    drawn = 0
  }
  const bytes = Buffer.allocUnsafe(length)
  for (let at = 0; at < length; at++) {
    bytes[at] = reservoir[drawn]!
    reservoir[drawn++] = 0
  }
  return bytes
}
