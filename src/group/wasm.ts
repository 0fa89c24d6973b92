import { randomBytes } from 'node:crypto'
import type { Sodium } from './sodium.js'

type Call = (...pointers: number[]) => number

/** The Emscripten module. Its wrapper package is not used: that allocates and frees on every call. */
interface Module {
  HEAPU8: Uint8Array
  _malloc: Call
  _sodium_init: Call
  _crypto_scalarmult_ristretto255: Call
  _crypto_core_ristretto255_add: Call
  _crypto_core_ristretto255_sub: Call
  _crypto_core_ristretto255_from_hash: Call
  _crypto_core_ristretto255_is_valid_point: Call
}

/** libsodium's WebAssembly build. */
export async function loadWasm(): Promise<Sodium> {
  // @ts-expect-error The package ships no types.
  const { default: instantiate } = (await import('libsodium-sumo')) as { default: (env: object) => Promise<Module> }
  const wasm = await instantiate({ getRandomValue: () => randomBytes(4).readUInt32LE() })
  wasm._sodium_init()

  const result = wasm._malloc(128)
  const first = result + 32
  const second = result + 96
  const bind =
    (call: Call) =>
    (out: Uint8Array, a: Uint8Array, b?: Uint8Array): number => {
      wasm.HEAPU8.set(a, first)
      if (b) wasm.HEAPU8.set(b, second)
      const status = call(result, first, second)
      out.set(wasm.HEAPU8.subarray(result, first))
      return status
    }

  return {
    scalarmult: bind(wasm._crypto_scalarmult_ristretto255),
    add: bind(wasm._crypto_core_ristretto255_add),
    sub: bind(wasm._crypto_core_ristretto255_sub),
    fromHash: bind(wasm._crypto_core_ristretto255_from_hash),
    isValidPoint(element) {
      wasm.HEAPU8.set(element, first)
      return wasm._crypto_core_ristretto255_is_valid_point(first)
    },
  }
}
