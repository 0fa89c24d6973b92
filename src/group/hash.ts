import { hash } from 'node:crypto'
import type { Element, Group } from './group.js'

/**
 * Returns a hash function into the group. Each `domain` gives an independent one: it takes the SHA-512 of a prefix and
 * the input, and maps that with libsodium's `from_hash`.
 */
export function oracle(domain: string): (group: Group, input: Uint8Array) => Element {
  const prefix = Buffer.from(`prisma-bamboo/1/${domain}\0`)
  return (group, input) => group.fromHash(hash('sha512', Buffer.concat([prefix, input]), 'buffer'))
}
