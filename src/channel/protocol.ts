import type { Element } from '../group/group.js'
import type { Scalar } from '../group/scalar.js'

/** Most entries in one `insert`. */
export const MAX_INSERT_ENTRIES = 8192
/** Most segments in one `search` or `erase`, padding included. */
export const MAX_SEGMENTS = 2048

/** Names an index key without revealing it. The server stores the tag of the key that its EDB is under. */
export interface KeyTag {
  epoch: number
  /** A fixed element raised to K1. Raised to Δ it gives the next epoch's, which is how the server checks a Δ. */
  check: Element
}

export interface InsertRequest {
  key: KeyTag
  /** (L, D, C) after one another, `ENTRY_BYTES` each. */
  entries: Uint8Array
}

export interface WalkRequest {
  key: KeyTag
  k1: Scalar
  /** The K1 before this one, while entries may still be under it. */
  previousK1: Scalar | null
  /** (L, Msk_D, Msk_C) of each segment's newest entry, `TRAPDOOR_BYTES` each. */
  trapdoors: Uint8Array
  /** How many entries to walk from each trapdoor: 1 to `SEGMENT_LENGTH`. */
  lengths: number[]
  /** On a wire, request and reply take the room of this many full segments. At least `lengths.length`. */
  slots: number
}

export interface SearchReply {
  /** How many entries each walk found. Fewer than asked for means that one is missing or damaged. */
  found: number[]
  /** The partly decrypted C of every entry found: segment after segment, newest first within each. */
  elements: Uint8Array
}

export interface KeyUpdateRequest {
  /** The tag of the new key. */
  key: KeyTag
  delta: Scalar
  /** 0 at first, then the last reply's. `null` only switches the EDB to the new key and moves no entry. */
  cursor: number | null
}

export interface KeyUpdateReply {
  /** Where to go on, or `null` once no entry is under the old key. */
  cursor: number | null
  /** Entries that this call raised to Δ. */
  moved: number
}

export interface EdbStatus {
  /** `null` until the first request binds the EDB to a key. */
  epoch: number | null
  entries: number
  /** Entries under an older key than `epoch`. */
  oldEntries: number
}

/** What the keyword index asks of the index server, in-process or over the channel. Every call is idempotent. */
export interface IndexService {
  insert(request: InsertRequest): Promise<void>
  search(request: WalkRequest): Promise<SearchReply>
  /** Deletes the entries that `search` would find. */
  erase(request: WalkRequest): Promise<void>
  /** Does about a second of KeyUpdate. */
  keyUpdate(request: KeyUpdateRequest): Promise<KeyUpdateReply>
  /** Empties the EDB and binds it to this key. */
  reset(key: KeyTag): Promise<void>
  status(): Promise<EdbStatus>
}
