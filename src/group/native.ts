import { createRequire } from 'node:module'
import type { Sodium } from './sodium.js'

/** The part of koffi that is used, so that the build does not need the optional package. */
interface Koffi {
  load(name: string): { func(signature: string): (...args: Uint8Array[]) => number }
}

const LIBRARY_NAMES: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['/opt/homebrew/lib/libsodium.dylib', '/usr/local/lib/libsodium.dylib'],
  win32: ['libsodium.dll'],
}
const ELF_NAMES = ['libsodium.so.26', 'libsodium.so.23', 'libsodium.so']

/** The system's libsodium, or `null` if it, its ristretto255 functions or koffi are absent. */
export function loadNative(): Sodium | null {
  for (const name of LIBRARY_NAMES[process.platform] ?? ELF_NAMES) {
    try {
      const library = (createRequire(import.meta.url)('koffi') as Koffi).load(name)
      if (library.func('int sodium_init()')() < 0) continue
      return {
        scalarmult: library.func('int crypto_scalarmult_ristretto255(uint8_t *, const uint8_t *, const uint8_t *)'),
        add: library.func('int crypto_core_ristretto255_add(uint8_t *, const uint8_t *, const uint8_t *)'),
        sub: library.func('int crypto_core_ristretto255_sub(uint8_t *, const uint8_t *, const uint8_t *)'),
        fromHash: library.func('int crypto_core_ristretto255_from_hash(uint8_t *, const uint8_t *)'),
        isValidPoint: library.func('int crypto_core_ristretto255_is_valid_point(const uint8_t *)'),
      }
    } catch {
      // Not under this name; WebAssembly stands in if no name works.
    }
  }
  return null
}
