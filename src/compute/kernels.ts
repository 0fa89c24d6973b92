import { ELEMENT_BYTES as E, InvalidElement, type Element, type Group } from '../group/group.js'
import type { Scalar } from '../group/scalar.js'
import * as bamboo from '../scheme/algorithms.js'
import type { Entry, Token } from '../scheme/algorithms.js'
import type { Payload } from '../scheme/payload.js'
import { PAYLOAD_BYTES as P, TOKEN_BYTES as T } from '../scheme/sizes.js'

/**
 * A step of the scheme, with inputs and outputs of fixed sizes so that many can be packed into one buffer for a worker
 * thread. `input` and `output` give the size of each part in bytes.
 */
export interface Kernel<Keys extends Scalar[], Input extends Uint8Array[], Output extends Uint8Array[]> {
  input: { [Part in keyof Input]: number }
  output: { [Part in keyof Output]: number }
  /** The rough time for one input, counted in scalar multiplications. */
  cost: number
  run(g: Group, keys: Keys, input: Input): Output
}

function kernel<Keys extends Scalar[], Input extends Uint8Array[], Output extends Uint8Array[]>(
  definition: Kernel<Keys, Input, Output>,
): Kernel<Keys, Input, Output> {
  return definition
}

export const KERNELS = {
  /** Computes L and C, the parts of an entry that do not depend on State. */
  body: kernel({
    input: [T, P],
    output: [E, E],
    cost: 4,
    run: (g, [K1, K2]: [Scalar, Scalar], [tk, payload]: [Token, Payload]): [Element, Element] => [
      bamboo.label(g, K1, tk),
      bamboo.encryptPayload(g, K1, K2, payload, tk),
    ],
  }),

  /** Computes D, which links an entry to the previous one of its keyword. */
  link: kernel({
    input: [T, T],
    output: [E],
    cost: 2,
    run: (g, [K1]: [Scalar], [tkPrevious, tk]: [Token, Token]): [Element] => [
      bamboo.encryptToken(g, K1, tkPrevious, tk),
    ],
  }),

  /** Computes L, Msk_D and Msk_C for the newest entry of a segment. */
  trapdoor: kernel({
    input: [T],
    output: [E, E, E],
    cost: 4,
    run: (g, [K1]: [Scalar], [tk]: [Token]): [Element, Element, Element] => [
      bamboo.label(g, K1, tk),
      bamboo.maskD(g, K1, tk),
      bamboo.maskC(g, K1, tk),
    ],
  }),

  /** Given the entry that a trapdoor points at, computes the token and the label of the previous entry. */
  firstStep: kernel({
    input: [E, E],
    output: [T, E],
    cost: 3,
    run: (g, [K1, K1Inverse]: [Scalar, Scalar], [D, MskD]: [Element, Element]): [Token, Element] => {
      const previous = bamboo.decryptTokenByMask(g, K1Inverse, D, MskD)
      return [previous, bamboo.label(g, K1, previous)]
    },
  }),

  /** Does the same for any later entry of a walk, whose own token is known. */
  nextStep: kernel({
    input: [E, T],
    output: [T, E],
    cost: 3,
    run: (g, [K1, K1Inverse]: [Scalar, Scalar], [D, tk]: [Element, Token]): [Token, Element] => {
      const previous = bamboo.decryptToken(g, K1Inverse, D, tk)
      return [previous, bamboo.label(g, K1, previous)]
    },
  }),

  /** Computes C′ for the entry that a trapdoor points at. */
  unmaskByMask: kernel({
    input: [E, E],
    output: [E],
    cost: 0.3,
    run: (g, _keys: [], [C, MskC]: [Element, Element]): [Element] => [bamboo.unmask(g, C, MskC)],
  }),

  /** Computes C′ for any later entry of a walk. */
  unmask: kernel({
    input: [E, T],
    output: [E],
    cost: 1.5,
    run: (g, [K1]: [Scalar], [C, tk]: [Element, Token]): [Element] => [bamboo.unmask(g, C, bamboo.maskC(g, K1, tk))],
  }),

  /** Recovers op‖id from C′. */
  decrypt: kernel({
    input: [E],
    output: [P],
    cost: 1,
    run: (g, [K2Inverse]: [Scalar], [CPrime]: [Element]): [Payload] => [bamboo.decryptPayload(g, K2Inverse, CPrime)],
  }),

  /** Moves an entry to the next key. */
  keyUpdate: kernel({
    input: [E, E, E],
    output: [E, E, E],
    cost: 3,
    run: (g, [Δ]: [Scalar], entry: Entry): Entry => bamboo.updateEntry(g, Δ, entry),
  }),

  /** Raises one element, such as a label or a key's check value, to a scalar. */
  power: kernel({
    input: [E],
    output: [E],
    cost: 1,
    run: (g, [k]: [Scalar], [a]: [Element]): [Element] => [g.pow(a, k)],
  }),

  /** Fails for bytes that are not a group element. */
  validate: kernel({
    input: [E],
    output: [],
    cost: 0.1,
    run: (g, _keys: [], [bytes]: [Uint8Array]): [] => {
      if (!g.isElement(bytes)) throw new InvalidElement()
      return []
    },
  }),
}

export type KernelName = keyof typeof KERNELS
