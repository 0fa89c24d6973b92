import { ELEMENT_BYTES as E, InvalidElement, type Element, type Group } from '../group/group.js'
import type { Scalar } from '../group/scalar.js'
import * as bamboo from '../scheme/algorithms.js'
import type { Token } from '../scheme/algorithms.js'
import type { Payload } from '../scheme/payload.js'
import { PAYLOAD_BYTES as P, TOKEN_BYTES as T } from '../scheme/sizes.js'

/** One step of the algorithms as a function from fixed-size parts to fixed-size parts, which threads can share out. */
export interface Kernel<Keys extends Scalar[], Input extends Uint8Array[], Output extends Uint8Array[]> {
  input: { [Part in keyof Input]: number }
  output: { [Part in keyof Output]: number }
  /** In scalar multiplications, roughly. */
  cost: number
  run(g: Group, keys: Keys, input: Input): Output
}

function kernel<Keys extends Scalar[], Input extends Uint8Array[], Output extends Uint8Array[]>(
  definition: Kernel<Keys, Input, Output>,
): Kernel<Keys, Input, Output> {
  return definition
}

export const KERNELS = {
  /** (L, C): the parts of an entry that do not depend on State. */
  body: kernel({
    input: [T, P],
    output: [E, E],
    cost: 4,
    run: (g, [K1, K2]: [Scalar, Scalar], [tk, payload]: [Token, Payload]): [Element, Element] => [
      bamboo.label(g, K1, tk),
      bamboo.encryptPayload(g, K1, K2, payload, tk),
    ],
  }),

  link: kernel({
    input: [T, T],
    output: [E],
    cost: 2,
    run: (g, [K1]: [Scalar], [tkPrevious, tk]: [Token, Token]): [Element] => [
      bamboo.encryptToken(g, K1, tkPrevious, tk),
    ],
  }),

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

  /** From the entry under a trapdoor to the token and label of the one before. */
  enter: kernel({
    input: [E, E],
    output: [T, E],
    cost: 3,
    run: (g, [K1, K1Inverse]: [Scalar, Scalar], [D, MskD]: [Element, Element]): [Token, Element] => {
      const previous = bamboo.decryptTokenByMask(g, K1Inverse, D, MskD)
      return [previous, bamboo.label(g, K1, previous)]
    },
  }),

  /** The same from any later entry, whose own token is known. */
  follow: kernel({
    input: [E, T],
    output: [T, E],
    cost: 3,
    run: (g, [K1, K1Inverse]: [Scalar, Scalar], [D, tk]: [Element, Token]): [Token, Element] => {
      const previous = bamboo.decryptToken(g, K1Inverse, D, tk)
      return [previous, bamboo.label(g, K1, previous)]
    },
  }),

  unmaskByMask: kernel({
    input: [E, E],
    output: [E],
    cost: 0.3,
    run: (g, _keys: [], [C, MskC]: [Element, Element]): [Element] => [bamboo.unmask(g, C, MskC)],
  }),

  unmask: kernel({
    input: [E, T],
    output: [E],
    cost: 1.5,
    run: (g, [K1]: [Scalar], [C, tk]: [Element, Token]): [Element] => [bamboo.unmask(g, C, bamboo.maskC(g, K1, tk))],
  }),

  decrypt: kernel({
    input: [E],
    output: [P],
    cost: 1,
    run: (g, [K2Inverse]: [Scalar], [CPrime]: [Element]): [Payload] => [bamboo.decryptPayload(g, K2Inverse, CPrime)],
  }),

  /** KeyUpdate, steps 6 to 8. */
  keyUpdate: kernel({
    input: [E, E, E],
    output: [E, E, E],
    cost: 3,
    run: (g, [Δ]: [Scalar], [L, D, C]: [Element, Element, Element]): [Element, Element, Element] => [
      g.pow(L, Δ),
      g.pow(D, Δ),
      g.pow(C, Δ),
    ],
  }),

  power: kernel({
    input: [E],
    output: [E],
    cost: 1,
    run: (g, [k]: [Scalar], [a]: [Element]): [Element] => [g.pow(a, k)],
  }),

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
