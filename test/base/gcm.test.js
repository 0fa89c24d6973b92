import { createCipheriv, createDecipheriv, createHash } from 'node:crypto'
import { jest } from '@jest/globals'
import { BACKENDS } from '../support/optional.js'

const bytes = (length, seed) =>
  createHash('shake256', { outputLength: length + 1 })
    .update(`${seed}`)
    .digest()
    .subarray(1)
const KEY = bytes(32, 'key')
// libsodium takes other paths at 16, 64, 128 and 224 bytes.
const LENGTHS = [...Array(300).keys(), 4096, 65_537, 3_000_001]

describe.each(BACKENDS)('with the %s backend', (backend) => {
  const before = { ...process.env }
  let gcm
  beforeAll(async () => {
    process.env.BAMBOO_BACKEND = backend
    jest.resetModules()
    gcm = await import('#src/base/gcm.js')
  })
  afterAll(() => (process.env = before))

  test('Node opens what it seals, at any length', () => {
    for (const length of LENGTHS) {
      const [plaintext, associated] = [bytes(length, length), bytes((length * 7) % 131, 'associated')]
      const message = gcm.sealGcm(KEY, associated, plaintext)
      const decipher = createDecipheriv('aes-256-gcm', KEY, message.subarray(0, 12))
      decipher.setAAD(associated).setAuthTag(message.subarray(-16))
      expect(Buffer.concat([decipher.update(message.subarray(12, -16)), decipher.final()]).equals(plaintext)).toBe(true)
    }
  })

  test('it opens what Node seals, at any length', () => {
    for (const length of LENGTHS) {
      const [plaintext, associated, nonce] = [bytes(length, length), bytes((length * 7) % 131, 1), bytes(12, length)]
      const cipher = createCipheriv('aes-256-gcm', KEY, nonce).setAAD(associated)
      const message = Buffer.concat([nonce, cipher.update(plaintext), cipher.final(), cipher.getAuthTag()])
      expect(gcm.openGcm(KEY, associated, message).equals(plaintext)).toBe(true)
    }
  })

  test('any changed, missing or added byte is refused', () => {
    const associated = bytes(20, 'associated')
    const parts = [KEY, associated, gcm.sealGcm(KEY, associated, bytes(40, 'text'))]
    for (const [which, part] of parts.entries()) {
      for (const at of part.keys()) {
        expect(gcm.openGcm(...parts.with(which, part.with(at, part[at] ^ 1)))).toBeNull()
        if (which > 0) expect(gcm.openGcm(...parts.with(which, part.subarray(0, at)))).toBeNull()
      }
      if (which > 0) expect(gcm.openGcm(...parts.with(which, Buffer.concat([part, Buffer.of(0)])))).toBeNull()
    }
  })

  test('each message has a nonce of its own, and a short key is never used', () => {
    const seal = (key) => gcm.sealGcm(key, Buffer.alloc(0), Buffer.alloc(1))
    expect(new Set(LENGTHS.map(() => seal(KEY).toString('hex', 0, 12))).size).toBe(LENGTHS.length)
    expect(() => seal(KEY.subarray(1))).toThrow('32 bytes')
  })
})
