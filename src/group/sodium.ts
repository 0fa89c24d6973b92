/** The five ristretto255 functions of libsodium that the scheme needs, with their C signatures and return codes. */
export interface Sodium {
  scalarmult: (out: Uint8Array, scalar: Uint8Array, element: Uint8Array) => number
  add: (out: Uint8Array, a: Uint8Array, b: Uint8Array) => number
  sub: (out: Uint8Array, a: Uint8Array, b: Uint8Array) => number
  fromHash: (out: Uint8Array, digest: Uint8Array) => number
  isValidPoint: (element: Uint8Array) => number
}
