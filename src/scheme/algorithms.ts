/*
 * The arithmetic of Bamboo's Algorithms 1 to 3 (Chen et al., NDSS 2023), for one entry at a time, with the paper's
 * names and step numbers. `g` is the group. README.md in this folder says where the other steps are.
 */
import { drawBytes, type Bytes } from '../base/bytes.js'
import type { Element, Group } from '../group/group.js'
import { oracle } from '../group/hash.js'
import { pi, piInverse } from '../group/pi.js'
import { multiplyScalars, randomScalar, type Scalar } from '../group/scalar.js'
import type { Payload } from './payload.js'
import { TOKEN_BYTES } from './sizes.js'

/** A search token tk. */
export type Token = Bytes<'token'>
/** The paper's ciphertext: one entry of the EDB. */
export type Entry = [L: Element, D: Element, C: Element]
/** The paper's K_Σ: the search key and the encryption key. */
export type SecretKey = [K1: Scalar, K2: Scalar]

// Setup, step 2
const H1 = oracle('H1')
const H2 = oracle('H2')
const G = oracle('G')

/** Setup, step 5. */
export function drawSecretKey(): SecretKey {
  return [randomScalar(), randomScalar()]
}

/** DataUpdate, steps 3 and 6. */
export function drawToken(): Token {
  return drawBytes(TOKEN_BYTES) as Uint8Array as Token
}

/** DataUpdate, step 7; Search, steps 4 and 12. */
export function label(g: Group, K1: Scalar, tk: Token): Element {
  return g.pow(H1(g, tk), K1)
}

/** DataUpdate, step 8. D hides the token of the keyword's previous entry. */
export function encryptToken(g: Group, K1: Scalar, tkPrevious: Token, tk: Token): Element {
  return g.pow(g.mul(pi(g, tkPrevious), H2(g, tk)), K1)
}

/** DataUpdate, step 9. C hides op‖id. */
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

/**
 * Search, step 10, for later entries. Dividing by H2(tk) after the power gives the same token as dividing by Msk_D
 * before it, and saves the exponentiation that makes Msk_D in step 12.
 */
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

/** KeyUpdate, step 2. */
export function drawDelta(): Scalar {
  return randomScalar()
}

/** KeyUpdate, step 3. */
export function updateSecretKey([K1, K2]: SecretKey, Δ: Scalar): SecretKey {
  return [multiplyScalars(K1, Δ), multiplyScalars(K2, Δ)]
}

/** KeyUpdate, steps 6 to 8. */
export function updateEntry(g: Group, Δ: Scalar, [L, D, C]: Entry): Entry {
  return [g.pow(L, Δ), g.pow(D, Δ), g.pow(C, Δ)]
}
