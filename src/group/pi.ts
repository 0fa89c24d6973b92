import { drawBytes } from '../base/bytes.js'
import { ELEMENT_BYTES, InvalidElement, type Element, type Group } from './group.js'

/*
 * The paper's invertible mapping. The encoding of π(m) is
 *
 *   byte 0    1 … 24    25 … 28    29 … 31
 *   random    m         zero       random
 *
 * with the lowest and the highest bit clear, as ristretto255 demands. About one in four random choices is a valid element.
 */
export const MESSAGE_BYTES = 24
const CHECK_START = 1 + MESSAGE_BYTES
const CHECK_END = CHECK_START + 4

/** π: embeds a message in a group element. */
export function pi(group: Group, message: Uint8Array): Element {
  const candidate: Uint8Array = Buffer.alloc(ELEMENT_BYTES)
  candidate.set(message, 1)
  do {
    const random = drawBytes(4)
    candidate[0] = random[0]! & 0xfe
    random[3]! &= 0x7f
    candidate.set(random.subarray(1), CHECK_END)
  } while (!group.isElement(candidate))
  return candidate
}

/** π⁻¹. Throws if the four zero bytes are not zero, which is what a wrong key or a damaged entry leads to. */
export function piInverse(element: Element): Uint8Array {
  if (element.subarray(CHECK_START, CHECK_END).some((byte) => byte !== 0)) throw new InvalidElement()
  return element.subarray(1, CHECK_START)
}
