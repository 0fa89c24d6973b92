/*
 * AES-256-GCM as   nonce (12) | ciphertext | tag (16)
 *
 * Node sets up an OpenSSL context for each message. For a short message, that alone takes several times as long as
 * libsodium needs to encrypt it, so libsodium is used where it is available. Both give the same bytes.
 */
import { createCipheriv, createDecipheriv } from 'node:crypto'
import { drawBytes } from './bytes.js'
import { fromSystemSodium } from './libsodium.js'

const KEY_BYTES = 32
const NONCE_BYTES = 12
const TAG_BYTES = 16
/** How much longer a message is than its plaintext. */
export const GCM_OVERHEAD = NONCE_BYTES + TAG_BYTES

/** In both methods, `sealed` is the ciphertext followed by the tag. */
interface Cipher {
  encrypt(key: Uint8Array, nonce: Uint8Array, associated: Uint8Array, plaintext: Uint8Array, sealed: Uint8Array): void
  decrypt(key: Uint8Array, nonce: Uint8Array, associated: Uint8Array, sealed: Uint8Array): Buffer | null
}

const openssl: Cipher = {
  encrypt(key, nonce, associated, plaintext, sealed) {
    const cipher = createCipheriv('aes-256-gcm', key, nonce).setAAD(associated)
    sealed.set(cipher.update(plaintext))
    cipher.final()
    sealed.set(cipher.getAuthTag(), plaintext.length)
  },
  decrypt(key, nonce, associated, sealed) {
    const decipher = createDecipheriv('aes-256-gcm', key, nonce)
    decipher.setAAD(associated).setAuthTag(sealed.subarray(-TAG_BYTES))
    const plaintext = decipher.update(sealed.subarray(0, -TAG_BYTES))
    try {
      decipher.final()
    } catch {
      return null
    }
    return plaintext
  },
}

/** `null` without libsodium, and also on a processor without AES instructions, where libsodium offers no AES. */
function loadSodium(): Cipher | null {
  return fromSystemSodium((bind): Cipher | null => {
    if (bind('int crypto_aead_aes256gcm_is_available()')() !== 1) return null
    const encrypt = bind(`int crypto_aead_aes256gcm_encrypt(uint8_t *c, void *clen, const uint8_t *m, uint64_t mlen,
      const uint8_t *ad, uint64_t adlen, void *nsec, const uint8_t *npub, const uint8_t *k)`)
    const decrypt = bind(`int crypto_aead_aes256gcm_decrypt(uint8_t *m, void *mlen, void *nsec, const uint8_t *c,
      uint64_t clen, const uint8_t *ad, uint64_t adlen, const uint8_t *npub, const uint8_t *k)`)
    return {
      encrypt(key, nonce, ad, plaintext, sealed) {
        const status = encrypt(sealed, null, plaintext, plaintext.length, ad, ad.length, null, nonce, key)
        if (status !== 0) throw new Error('libsodium refused to encrypt.')
      },
      decrypt(key, nonce, ad, sealed) {
        const plaintext = Buffer.allocUnsafe(sealed.length - TAG_BYTES)
        return decrypt(plaintext, null, null, sealed, sealed.length, ad, ad.length, nonce, key) === 0 ? plaintext : null
      },
    }
  })
}

let chosen: Cipher | undefined

function cipherFor(key: Uint8Array): Cipher {
  // libsodium would read 32 bytes even from a shorter buffer.
  if (key.length !== KEY_BYTES) throw new RangeError(`An AES-256 key has ${KEY_BYTES} bytes.`)
  return (chosen ??= (process.env.BAMBOO_BACKEND === 'wasm' ? null : loadSodium()) ?? openssl)
}

/** Encrypts under a fresh random nonce. */
export function sealGcm(key: Uint8Array, associated: Uint8Array, plaintext: Uint8Array): Buffer {
  const nonce = drawBytes(NONCE_BYTES)
  const message = Buffer.allocUnsafe(plaintext.length + GCM_OVERHEAD)
  message.set(nonce)
  cipherFor(key).encrypt(key, nonce, associated, plaintext, message.subarray(NONCE_BYTES))
  return message
}

/** The plaintext, or `null` if the key, the associated data or any byte of the message differs. */
export function openGcm(key: Uint8Array, associated: Uint8Array, message: Uint8Array): Buffer | null {
  if (message.length < GCM_OVERHEAD) return null
  return cipherFor(key).decrypt(key, message.subarray(0, NONCE_BYTES), associated, message.subarray(NONCE_BYTES))
}
