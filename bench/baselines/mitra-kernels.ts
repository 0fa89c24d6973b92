/*
 * The arithmetic of MITRA^KU: MITRA with the key-updatable PRF F(K, x) = H(x)^K, and op‖id mapped into the group by π.
 *
 *   address = H(w ‖ count ‖ 0)^K      value = (π(op‖id) · H(w ‖ count ‖ 1))^K
 *
 * The paper describes it without listing it. This form takes two multiplications in each protocol.
 */
import { recordsOf } from '#src/base/bytes.js'
import { ELEMENT_BYTES, type Group } from '#src/group/group.js'
import { oracle } from '#src/group/hash.js'
import { pi, piInverse } from '#src/group/pi.js'
import type { Scalar } from '#src/group/scalar.js'
import { PAYLOAD_BYTES } from '#src/scheme/sizes.js'

/** w ‖ count: a digest of the keyword, then four bytes. */
export const NAME_BYTES = 36

const H0 = oracle('mitra/address')
const H1 = oracle('mitra/value')

interface Kernel {
  inputBytes: number
  run(g: Group, key: Scalar, input: Uint8Array): Uint8Array[]
}

const split = (input: Uint8Array): [Uint8Array, Uint8Array] => [
  input.subarray(0, NAME_BYTES),
  input.subarray(NAME_BYTES),
]

const KERNELS = {
  encrypt: {
    inputBytes: NAME_BYTES + PAYLOAD_BYTES,
    run(g, K, input) {
      const [name, payload] = split(input)
      return [g.pow(H0(g, name), K), g.pow(g.mul(pi(g, payload), H1(g, name)), K)]
    },
  },
  address: { inputBytes: NAME_BYTES, run: (g, K, name) => [g.pow(H0(g, name), K)] },
  decrypt: {
    inputBytes: NAME_BYTES + ELEMENT_BYTES,
    run(g, KInverse, input) {
      const [name, value] = split(input)
      return [piInverse(g.div(g.pow(value, KInverse), H1(g, name)))]
    },
  },
  raise: { inputBytes: ELEMENT_BYTES, run: (g, Δ, element) => [g.pow(element, Δ)] },
} satisfies Record<string, Kernel>

export interface Job {
  kernel: keyof typeof KERNELS
  key: Uint8Array
  inputs: Uint8Array
}

export function runJob(group: Group, { kernel, key, inputs }: Job): Uint8Array {
  const chosen: Kernel = KERNELS[kernel]
  const outputs = recordsOf(inputs, chosen.inputBytes).flatMap((input) => chosen.run(group, key as Scalar, input))
  // Copied, because posting a view to a thread would send the whole buffer under it.
  return new Uint8Array(Buffer.concat(outputs))
}
