import type { Bytes } from '../base/bytes.js'
import { BambooError } from '../base/errors.js'
import { loadNative } from './native.js'
import type { Scalar } from './scalar.js'
import type { Sodium } from './sodium.js'
import { loadWasm } from './wasm.js'

/** The canonical encoding of a ristretto255 element other than the identity. */
export type Element = Bytes<'element'>
export const ELEMENT_BYTES = 32

export type Backend = 'native' | 'wasm'

/** Thrown for bytes that encode no element. The caller reports it as a damaged entry or as a bad request. */
export class InvalidElement extends Error {}

/** ristretto255 in the paper's multiplicative notation. Both backends give the same bytes. */
export class Group {
  constructor(
    readonly backend: Backend,
    private readonly sodium: Sodium,
  ) {}

  /** a^k */
  pow(a: Uint8Array, k: Scalar): Element {
    return this.apply(this.sodium.scalarmult, k, canonical(a))
  }

  /** a · b */
  mul(a: Uint8Array, b: Uint8Array): Element {
    return this.apply(this.sodium.add, canonical(a), canonical(b))
  }

  /** a / b */
  div(a: Uint8Array, b: Uint8Array): Element {
    return this.apply(this.sodium.sub, canonical(a), canonical(b))
  }

  /** Maps a 64-byte digest to an element whose discrete logarithm nobody knows. */
  fromHash(digest: Uint8Array): Element {
    const out = Buffer.allocUnsafe(ELEMENT_BYTES)
    this.sodium.fromHash(out, digest)
    return out as Uint8Array as Element
  }

  isElement(bytes: Uint8Array): bytes is Element {
    return isCanonical(bytes) && this.sodium.isValidPoint(bytes) === 1 && bytes.some((byte) => byte !== 0)
  }

  private apply(operation: Sodium['add'], a: Uint8Array, b: Uint8Array): Element {
    const out = Buffer.allocUnsafe(ELEMENT_BYTES)
    if (operation(out, a, b) !== 0) throw new InvalidElement()
    return out as Uint8Array as Element
  }
}

/** libsodium 1.0.18, which many systems ship, ignores the top bit; later versions refuse it. */
function isCanonical(bytes: Uint8Array): boolean {
  return bytes.length === ELEMENT_BYTES && bytes[ELEMENT_BYTES - 1]! < 0x80
}

function canonical(bytes: Uint8Array): Uint8Array {
  if (!isCanonical(bytes)) throw new InvalidElement()
  return bytes
}

/** Loads the given backend. By default that is the system's libsodium, or its WebAssembly build if there is none. */
export async function loadGroup(backend?: Backend): Promise<Group> {
  const native = backend === 'wasm' ? null : loadNative()
  if (native) return new Group('native', native)
  if (backend === 'native') {
    throw new BambooError(
      'BAMBOO_BACKEND_FAILED',
      'The native backend needs libsodium 1.0.18 or later and the optional package koffi. Install both, or unset BAMBOO_BACKEND.',
    )
  }
  return new Group('wasm', await loadWasm())
}
