import { setImmediate as tick, setTimeout as sleep } from 'node:timers/promises'
import { inspect } from 'node:util'
import { encodeKey, generateKey, successorOf } from '#src/keys/key.js'
import { formatKeyring } from '#src/keys/keyring-text.js'
import { Keyring } from '#src/keys/keyring.js'
import { textProvider } from '#src/keys/provider.js'

const first = generateKey()
const second = successorOf(first)
const third = successorOf(second)

function memoryProvider(...keys) {
  return {
    text: formatKeyring(keys),
    reads: 0,
    async load() {
      this.reads++
      const { text } = this
      await tick()
      return text
    },
    async store(next, previous) {
      await tick()
      if (previous !== this.text) return false
      this.text = next
      return true
    },
  }
}

async function loaded(provider) {
  const keyring = new Keyring(provider)
  await keyring.load()
  return keyring
}

describe('loading', () => {
  test('keys keep their identity across reloads', async () => {
    let text = formatKeyring([first])
    const keyring = await loaded(textProvider(() => text))
    const before = keyring.newest()
    text = formatKeyring([first, second])
    await keyring.load()
    expect(keyring.find(1, first.fingerprint)).toBe(before)
    expect(keyring.find(1, second.fingerprint)).toBeUndefined()
    expect(keyring.newest().fingerprint).toBe(second.fingerprint)
  })

  test('concurrent loads share a read, but not one that began before them', async () => {
    const provider = memoryProvider(first)
    const keyring = new Keyring(provider)
    const early = keyring.load()
    while (provider.reads === 0) await Promise.resolve()
    provider.text = formatKeyring([first, second])
    await Promise.race(Array.from({ length: 50 }, () => keyring.load()))
    expect(keyring.epochs()).toEqual([1, 2])
    await early
    expect(provider.reads).toBe(2)
  })

  test('a failed load keeps the keys, and the next one works', async () => {
    const provider = memoryProvider(first)
    const keyring = await loaded(provider)
    provider.text = 'bamboo-key'
    await expect(keyring.load()).rejects.toMatchObject({ code: 'BAMBOO_KEY_INVALID' })
    expect(keyring.epochs()).toEqual([1])
    provider.text = formatKeyring([second])
    await keyring.load()
    expect(keyring.epochs()).toEqual([2])
  })

  test.each(['load', 'store'])('a provider whose %s never answers fails at the deadline', async (method) => {
    const working = memoryProvider(first)
    const provider = { ...working, [method]: () => new Promise(() => {}) }
    const keyring = new Keyring(provider, { timeoutMs: 100 })
    await expect(keyring.successor(first)).rejects.toMatchObject({
      code: 'BAMBOO_KEY_PROVIDER_FAILED',
      message: expect.stringContaining(`could not ${method} the keyring (no answer within 100 ms)`),
    })
    provider[method] = working[method]
    expect((await keyring.successor(first)).epoch).toBe(2)
  })

  test('a load that hangs is overtaken, and its late answer is ignored', async () => {
    const answers = []
    const keyring = new Keyring({ load: () => new Promise((resolve) => answers.push(resolve)) })
    const early = keyring.load()
    while (answers.length < 1) await sleep(5)
    const late = keyring.load()
    while (answers.length < 2) await sleep(5)
    answers[1](formatKeyring([first, second]))
    await late
    answers[0](formatKeyring([first]))
    await early
    expect(keyring.epochs()).toEqual([1, 2])
  })

  test('a provider that gives no string is named', async () => {
    await expect(loaded({ load: async () => undefined })).rejects.toMatchObject({ code: 'BAMBOO_KEY_PROVIDER_FAILED' })
  })

  test('printing a keyring shows no key', async () => {
    expect(inspect(await loaded(memoryProvider(first)), { depth: null })).toBe('Keyring {}')
  })
})

describe('require', () => {
  test('reloads for an absent key only', async () => {
    const provider = memoryProvider(first)
    const keyring = await loaded(provider)
    await keyring.require(1, first.fingerprint)
    expect(provider.reads).toBe(1)
    provider.text = formatKeyring([first, second])
    expect(encodeKey(await keyring.require(2, second.fingerprint))).toBe(encodeKey(second))
  })

  test('tells a missing key from a foreign one', async () => {
    const keyring = await loaded(memoryProvider(first))
    await expect(keyring.require(2, second.fingerprint)).rejects.toMatchObject({ code: 'BAMBOO_KEY_MISSING' })
    await expect(keyring.require(1, second.fingerprint)).rejects.toMatchObject({ code: 'BAMBOO_KEY_MISMATCH' })
  })

  test('a flood of misses causes few reads, and does not hide a new key', async () => {
    const provider = memoryProvider(first)
    const keyring = await loaded(provider)
    await Promise.allSettled(Array.from({ length: 500 }, (_, n) => keyring.require(9, `other${n}`)))
    for (let n = 0; n < 500; n++) await keyring.require(9, 'unknown').catch(() => undefined)
    expect(provider.reads).toBeLessThanOrEqual(10)
    provider.text = formatKeyring([first, second])
    expect((await keyring.require(2, second.fingerprint)).epoch).toBe(2)
  })
})

describe('successor', () => {
  test('racing instances agree on one stored key', async () => {
    const provider = memoryProvider(first)
    const keys = await Promise.all(Array.from({ length: 8 }, () => new Keyring(provider).successor(first)))
    expect(new Set(keys.map(encodeKey)).size).toBe(1)
    expect(provider.text).toBe(formatKeyring([first, keys[0]]))
  })

  test('a read-only keyring gives the key that was deployed, or says how to deploy one', async () => {
    const keyring = new Keyring(textProvider(formatKeyring([first, second])))
    expect((await keyring.successor(first)).fingerprint).toBe(second.fingerprint)
    await expect(keyring.successor(second)).rejects.toMatchObject({
      code: 'BAMBOO_KEY_PROVIDER_READ_ONLY',
      message: expect.stringContaining('keygen --next'),
    })
  })

  test('a foreign key gets none', async () => {
    const keyring = new Keyring(memoryProvider(first, second))
    await expect(keyring.successor(generateKey())).rejects.toMatchObject({ code: 'BAMBOO_KEY_MISMATCH' })
  })

  test.each([
    ['claims success and stores nothing', async () => true],
    ['always reports a conflict', async () => false],
    ['throws with the keys', (next) => Promise.reject(new Error(`cannot put ${JSON.stringify(next)}`))],
    ['throws with the keys in base64', (next) => Promise.reject(new Error(`bad body ${btoa(next)}`))],
  ])('a provider that %s fails without showing or adopting a key', async (_, store) => {
    const keyring = new Keyring({ ...memoryProvider(first), store })
    const error = await keyring.successor(first).catch((thrown) => thrown)
    expect(error.code).toBe('BAMBOO_KEY_PROVIDER_FAILED')
    expect(error.cause).toBeUndefined()
    expect(error.message).not.toMatch(/[\w-]{20}/)
    expect(keyring.epochs()).toEqual([1])
  })
})

describe('prune', () => {
  test('removes the older keys, once', async () => {
    const provider = memoryProvider(first, second, third)
    const keyring = new Keyring(provider)
    expect(await keyring.prune(3)).toEqual({ epochs: [1, 2], archive: null })
    expect(keyring.hasArchive).toBe(false)
    expect(provider.text).toBe(formatKeyring([third]))
    expect(keyring.find(1, first.fingerprint)).toBeUndefined()
    expect(await keyring.prune(3)).toEqual({ epochs: [], archive: null })
  })

  test('keeps a key that another instance adds meanwhile', async () => {
    const provider = memoryProvider(first, second)
    await Promise.all([new Keyring(provider).successor(second), new Keyring(provider).prune(2)])
    expect((await loaded(provider)).epochs()).toEqual([2, 3])
  })

  test('never empties the keyring', async () => {
    await expect(new Keyring(memoryProvider(first)).prune(2)).rejects.toMatchObject({ code: 'BAMBOO_ARGUMENT_INVALID' })
  })

  test('with a read-only provider, says what may be removed by hand', async () => {
    await expect(new Keyring(textProvider(formatKeyring([first, second, third]))).prune(3)).rejects.toMatchObject({
      code: 'BAMBOO_KEY_PROVIDER_READ_ONLY',
      message: expect.stringContaining('by hand: 1, 2.'),
    })
  })
})
