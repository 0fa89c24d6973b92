import { asBuffer, type Bytes } from '../base/bytes.js'
import { PAYLOAD_BYTES } from './sizes.js'

/*
 * The paper's op‖id:   op (1) | generation (4, big-endian) | length of id (1) | id, zero-filled (18)
 */
export type Payload = Bytes<'payload'>

const ID_START = 6
export const MAX_ID_BYTES = PAYLOAD_BYTES - ID_START
const OPS = { add: 1, del: 2 } as const

/** The content of one entry: an id is added to the entry's keyword, or deleted from it. */
export interface Posting {
  op: keyof typeof OPS
  /** The paper's file identifier, in base64url. */
  id: string
  /** Not in the paper. It lets vacuum tell an obsolete entry from one whose row has yet to be committed. */
  generation: number
}

export function encodePayload({ op, id, generation }: Posting): Payload {
  const bytes = Buffer.alloc(PAYLOAD_BYTES)
  bytes[0] = OPS[op]
  bytes.writeUInt32BE(generation, 1)
  bytes[5] = bytes.write(id, ID_START, 'base64url')
  return bytes as Uint8Array as Payload
}

/** Whether bytes that came out of π⁻¹ have the layout above. */
export function isPayload(bytes: Uint8Array): bytes is Payload {
  return (bytes[0] === OPS.add || bytes[0] === OPS.del) && bytes[5]! <= MAX_ID_BYTES
}

/** Decodes concatenated payloads. */
export function decodePayloads(payloads: Uint8Array): Posting[] {
  const bytes = asBuffer(payloads)
  const postings: Posting[] = []
  for (let at = 0; at < bytes.length; at += PAYLOAD_BYTES) {
    postings.push({
      op: bytes[at] === OPS.add ? 'add' : 'del',
      id: bytes.toString('base64url', at + ID_START, at + ID_START + bytes[at + 5]!),
      generation: bytes.readUInt32BE(at + 1),
    })
  }
  return postings
}

/**
 * Search, step 21. Returns the ids that remain, each with its highest generation. Postings must come oldest first. In
 * the paper's order, newest first, an `add` would undo the `del` that followed it.
 */
export function replay(postings: Posting[], live = new Map<string, number>()): Map<string, number> {
  for (const { op, id, generation } of postings) {
    if (op === 'add') live.set(id, Math.max(generation, live.get(id) ?? 0))
    else live.delete(id)
  }
  return live
}
