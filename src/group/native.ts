import { fromSystemSodium } from '../base/libsodium.js'
import type { Sodium } from './sodium.js'

/** The system's libsodium, or `null` if it has no ristretto255 or cannot be loaded. */
export function loadNative(): Sodium | null {
  return fromSystemSodium((bind) => ({
    scalarmult: bind('int crypto_scalarmult_ristretto255(uint8_t *, const uint8_t *, const uint8_t *)'),
    add: bind('int crypto_core_ristretto255_add(uint8_t *, const uint8_t *, const uint8_t *)'),
    sub: bind('int crypto_core_ristretto255_sub(uint8_t *, const uint8_t *, const uint8_t *)'),
    fromHash: bind('int crypto_core_ristretto255_from_hash(uint8_t *, const uint8_t *)'),
    isValidPoint: bind('int crypto_core_ristretto255_is_valid_point(const uint8_t *)'),
  }))
}
