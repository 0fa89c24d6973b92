const BYTEA_OID = 17

/**
 * Encodes a `bytea[]` parameter in PostgreSQL's binary format, which `pg` sends unchanged. Left to itself, `pg` would
 * send hexadecimal text.
 */
export function byteaArray(items: readonly (Uint8Array | null)[]): Buffer {
  const bytes = Buffer.allocUnsafe(items.reduce((size, item) => size + 4 + (item?.length ?? 0), 20))
  let at = 0
  for (const word of [1, Number(items.includes(null)), BYTEA_OID, items.length, 1]) at = bytes.writeInt32BE(word, at)
  for (const item of items) {
    at = bytes.writeInt32BE(item?.length ?? -1, at)
    if (item) bytes.set(item, at)
    at += item?.length ?? 0
  }
  return bytes
}
