import { ELEMENT_BYTES } from '../group/group.js'

/** A ciphertext (L, D, C). */
export const ENTRY_BYTES = 3 * ELEMENT_BYTES
/** A search trapdoor (L, Msk_D, Msk_C). */
export const TRAPDOOR_BYTES = 3 * ELEMENT_BYTES
/** Entries in a full segment of a chain. Part of the stored format of State. */
export const SEGMENT_LENGTH = 16
