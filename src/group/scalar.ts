import { randomBytes } from 'node:crypto'
import { mapHashToField } from '@noble/curves/abstract/modular.js'
import { ristretto255 } from '@noble/curves/ed25519.js'
import { bytesToNumberLE } from '@noble/curves/utils.js'
import type { Bytes } from '../base/bytes.js'

/** A member of Z*_q: 32 bytes, little-endian, reduced and not zero. */
export type Scalar = Bytes<'scalar'>
export const SCALAR_BYTES = 32

const { Fn } = ristretto255.Point

export function randomScalar(): Scalar {
  return mapHashToField(randomBytes(64), Fn.ORDER, true) as Uint8Array as Scalar
}

export function isScalar(bytes: Uint8Array): bytes is Scalar {
  return bytes.length === SCALAR_BYTES && Fn.isValidNot0(bytesToNumberLE(bytes))
}

export function multiplyScalars(a: Scalar, b: Scalar): Scalar {
  return Fn.toBytes(Fn.mul(Fn.fromBytes(a), Fn.fromBytes(b))) as Scalar
}

export function invertScalar(a: Scalar): Scalar {
  return Fn.toBytes(Fn.inv(Fn.fromBytes(a))) as Scalar
}

/** a / b */
export function divideScalars(a: Scalar, b: Scalar): Scalar {
  return multiplyScalars(a, invertScalar(b))
}
