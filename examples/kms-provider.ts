import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto'
import type { KeyProvider } from 'prisma-bamboo'

/** The two calls that every cloud KMS has. They take a few kilobytes at most, so they wrap a key, not the keyring. */
export interface Kms {
  encrypt(plaintext: Uint8Array): Promise<Uint8Array>
  decrypt(ciphertext: Uint8Array): Promise<Uint8Array>
}

/**
 * One object in a store with conditional writes, such as S3 with `If-Match`. It must not be the database that holds
 * the index: whoever stole the right to unwrap would then follow every rotation.
 */
export interface BlobStore {
  read(): Promise<{ body: string; version: string }>
  /** Resolves to `false`, and writes nothing, unless the object is still at `version`. */
  write(body: string, version: string): Promise<boolean>
}

/** Keeps the keyring in `blob`, wrapped by `kms`. Put `await wrapKeyring(kms, firstKey)` there before the first start. */
export function kmsProvider(kms: Kms, blob: BlobStore): KeyProvider {
  return {
    async load() {
      return unwrapKeyring(kms, (await blob.read()).body)
    },
    async store(next, previous) {
      const { body, version } = await blob.read()
      if ((await unwrapKeyring(kms, body)) !== previous) return false
      return blob.write(await wrapKeyring(kms, next), version)
    },
  }
}

/** Envelope encryption: AES-256-GCM under a fresh key, which the KMS wraps. */
export async function wrapKeyring(kms: Kms, keyring: string): Promise<string> {
  const key = randomBytes(32)
  const nonce = randomBytes(12)
  const cipher = createCipheriv('aes-256-gcm', key, nonce)
  const ciphertext = Buffer.concat([cipher.update(keyring), cipher.final()])
  const parts = [await kms.encrypt(key), nonce, ciphertext, cipher.getAuthTag()]
  return parts.map((part) => Buffer.from(part).toString('base64url')).join('.')
}

async function unwrapKeyring(kms: Kms, body: string): Promise<string> {
  const [wrappedKey, nonce, ciphertext, tag] = body.split('.').map((part) => Buffer.from(part, 'base64url'))
  if (!wrappedKey || !nonce || !ciphertext || !tag) throw new Error('The stored object is not a wrapped keyring')
  const decipher = createDecipheriv('aes-256-gcm', await kms.decrypt(wrappedKey), nonce, { authTagLength: 16 })
  decipher.setAuthTag(tag)
  return Buffer.concat([decipher.update(ciphertext), decipher.final()]).toString()
}
