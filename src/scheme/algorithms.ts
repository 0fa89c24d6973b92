/*
 * The arithmetic of Bamboo's Algorithms 1 to 3 (Chen et al., NDSS 2023), for one entry, with the paper's names and
 * step numbers. `g` is the group. Storage and loops are in `client/` and `server/`.
 */
import { drawBytes, type Bytes } from '../base/bytes.js'
import type { Element, Group } from '../group/group.js'
import { oracle } from '../group/hash.js'
import { pi, piInverse } from '../group/pi.js'
import type { Scalar } from '../group/scalar.js'
import type { Payload } from './payload.js'
import { TOKEN_BYTES } from './sizes.js'

export type Token = Bytes<'token'>

// Setup, step 2
const H1 = oracle('H1')
const H2 = oracle('H2')
const G = oracle('G')
const CHECK = oracle('check')

/** DataUpdate, steps 3 and 6. */
export function drawToken(): Token {
  return drawBytes(TOKEN_BYTES) as Uint8Array as Token
}

/** DataUpdate, step 7; Search, steps 4 and 12. */
export function label(g: Group, K1: Scalar, tk: Token): Element {
  return g.pow(H1(g, tk), K1)
}

/** DataUpdate, step 8: D holds the token of the entry before. */
export function encryptToken(g: Group, K1: Scalar, tkPrevious: Token, tk: Token): Element {
  return g.pow(g.mul(pi(g, tkPrevious), H2(g, tk)), K1)
}

/** DataUpdate, step 9: C holds op‖id. */
export function encryptPayload(g: Group, K1: Scalar, K2: Scalar, payload: Payload, tk: Token): Element {
  return g.mul(g.pow(pi(g, payload), K2), maskC(g, K1, tk))
}

/** Search, step 5. */
export function maskD(g: Group, K1: Scalar, tk: Token): Element {
  return g.pow(H2(g, tk), K1)
}

/** Search, steps 5 and 12. */
export function maskC(g: Group, K1: Scalar, tk: Token): Element {
  return g.pow(G(g, tk), K1)
}

/** Search, step 10, for the entry that a trapdoor points at. */
export function decryptTokenByMask(g: Group, K1Inverse: Scalar, D: Element, MskD: Element): Token {
  return piInverse(g.pow(g.div(D, MskD), K1Inverse)) as Token
}

/** Search, step 10, for later entries. Dividing after the power saves the multiplication that makes Msk_D. */
export function decryptToken(g: Group, K1Inverse: Scalar, D: Element, tk: Token): Token {
  return piInverse(g.div(g.pow(D, K1Inverse), H2(g, tk))) as Token
}

/** Search, step 11: C′. */
export function unmask(g: Group, C: Element, MskC: Element): Element {
  return g.div(C, MskC)
}

/** Search, step 20. */
export function decryptPayload(g: Group, K2Inverse: Scalar, CPrime: Element): Payload {
  return piInverse(g.pow(CPrime, K2Inverse)) as Payload
}

/** Not in the paper: a label that belongs to no entry. It identifies K1, and KeyUpdate moves it like any other. */
export function keyCheck(g: Group, K1: Scalar): Element {
  return g.pow(CHECK(g, new Uint8Array()), K1)
}
