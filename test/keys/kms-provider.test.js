import { randomUUID } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { encodeKey, generateKey } from '#src/keys/key.js'
import { Keyring } from '#src/keys/keyring.js'
import { leaksIn } from '../support/database.js'

// The example is not part of the build.
const { transpile } = createRequire(import.meta.url)('typescript')
const source = readFileSync(new URL('../../examples/kms-provider.ts', import.meta.url), 'utf8')
const compiled = Buffer.from(transpile(source, { module: 'esnext', target: 'esnext' }))
const { kmsProvider, wrapKeyring } = await import(`data:text/javascript;base64,${compiled.toString('base64')}`)

const first = generateKey()
let kms, blob

beforeEach(async () => {
  const vault = new Map()
  kms = {
    async encrypt(plaintext) {
      const handle = randomUUID()
      vault.set(handle, plaintext)
      return Buffer.from(handle)
    },
    decrypt: async (handle) => vault.get(handle.toString()),
  }
  let stored = { body: await wrapKeyring(kms, encodeKey(first)), version: randomUUID() }
  blob = {
    read: async () => stored,
    async write(body, version) {
      if (version !== stored.version) return false
      stored = { body, version: randomUUID() }
      return true
    },
  }
})

test('racing rotations store one successor, and the blob shows neither key', async () => {
  const keys = await Promise.all([1, 2, 3].map(() => new Keyring(kmsProvider(kms, blob)).successor(first)))
  expect(new Set(keys.map(encodeKey)).size).toBe(1)
  expect(await kmsProvider(kms, blob).load()).toContain(encodeKey(keys[0]))
  expect(leaksIn((await blob.read()).body, [encodeKey(first), encodeKey(keys[0])])).toEqual([])
})

test('a KMS that refuses to wrap leaves the blob as it was', async () => {
  const before = await blob.read()
  kms.encrypt = () => Promise.reject(new Error('AccessDenied'))
  await expect(new Keyring(kmsProvider(kms, blob)).successor(first)).rejects.toMatchObject({
    code: 'BAMBOO_KEY_PROVIDER_FAILED',
    message: expect.stringContaining('AccessDenied'),
  })
  expect(await blob.read()).toBe(before)
})

test('an altered blob does not load', async () => {
  const { body, version } = await blob.read()
  await blob.write(body.replace(/[^.]+$/, 'A'.repeat(22)), version)
  await expect(new Keyring(kmsProvider(kms, blob)).load()).rejects.toMatchObject({ code: 'BAMBOO_KEY_PROVIDER_FAILED' })
})
