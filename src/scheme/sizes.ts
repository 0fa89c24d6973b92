import { ELEMENT_BYTES } from '../group/group.js'
import { MESSAGE_BYTES } from '../group/pi.js'

/** A ciphertext (L, D, C). */
export const ENTRY_BYTES = 3 * ELEMENT_BYTES
/** A search trapdoor (L, Msk_D, Msk_C). */
export const TRAPDOOR_BYTES = 3 * ELEMENT_BYTES
/** A search token tk. */
export const TOKEN_BYTES = MESSAGE_BYTES
/** op‖id, as `payload.ts` lays it out. */
export const PAYLOAD_BYTES = MESSAGE_BYTES
