import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { createKeyFile, fileProvider } from '#src/keys/file.js'
import { encodeKey, generateKey } from '#src/keys/key.js'
import { parseKeyring } from '#src/keys/keyring-text.js'
import { thrownBy } from './thrown.js'

const key = encodeKey(generateKey())
let folder, path

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'bamboo-keys-'))
  path = join(folder, 'keys')
})
afterEach(() => fs.rmSync(folder, { recursive: true }))

const modeOf = (file) => fs.statSync(file).mode & 0o777

/** Arguments for a Node process that adds 1 to the number in the file, `times` times. */
const incrementer = (times) => [
  '--input-type=module',
  '--eval',
  `import { fileProvider } from '#src/keys/file.js'
   const { load, store } = fileProvider(${JSON.stringify(path)})
   for (let done = 0; done < ${times}; ) {
     const text = await load()
     if (await store(String(Number(text) + 1), text)) console.log(++done)
   }`,
]

// In UTF-16, 上 holds the byte of a line feed.
const text = `# clé 上海\r\n\r\n"${key}"\r\n`

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', Buffer.from(text, 'utf16le')],
  ['UTF-16LE with a BOM', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(text, 'utf16le').swap16()],
  ['UTF-16BE with a BOM', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Latin-1', Buffer.from(`# clé\n${key}`, 'latin1')],
  ['UTF-8 that PowerShell appended UTF-16 to', Buffer.concat([Buffer.from('# keys\n'), Buffer.from(key, 'utf16le')])],
])('a file in %s loads and can be replaced', async (_, bytes) => {
  fs.writeFileSync(path, bytes)
  const provider = fileProvider(path)
  const loaded = await provider.load()
  expect(parseKeyring(loaded).map(encodeKey)).toEqual([key])
  expect(await provider.store('next', loaded)).toBe(true)
})

test('createKeyFile makes a private file and never overwrites one', async () => {
  const nested = join(folder, 'secrets', 'keys')
  await createKeyFile(nested, key)
  expect(modeOf(nested)).toBe(0o600)
  await expect(createKeyFile(nested, 'other')).rejects.toMatchObject({ code: 'BAMBOO_ARGUMENT_INVALID' })
  expect(fs.readFileSync(nested, 'utf8')).toBe(key)
})

test('a missing file is named', async () => {
  await expect(fileProvider(path).load()).rejects.toMatchObject({
    code: 'BAMBOO_KEY_PROVIDER_FAILED',
    message: expect.stringContaining(path),
  })
})

test('a key given as the path is not printed', () => {
  const error = thrownBy(() => fileProvider(key))
  expect(error.code).toBe('BAMBOO_CONFIG_INVALID')
  expect(error.message).not.toContain(key.slice(-20))
})

test('store replaces only the text that it was told of, and leaves one private file', async () => {
  fs.writeFileSync(path, 'one', { mode: 0o644 })
  const provider = fileProvider(path)
  expect(await provider.store('three', 'two')).toBe(false)
  expect(await provider.load()).toBe('one')
  expect(await provider.store('two', 'one')).toBe(true)
  expect(await provider.load()).toBe('two')
  expect(modeOf(path)).toBe(0o600)
  expect(fs.readdirSync(folder)).toEqual(['keys'])
})

test('store follows a symbolic link', async () => {
  const link = join(folder, 'link')
  fs.writeFileSync(path, 'one')
  fs.symlinkSync(path, link)
  await fileProvider(link).store('two', 'one')
  expect(fs.lstatSync(link).isSymbolicLink()).toBe(true)
  expect(fs.readFileSync(path, 'utf8')).toBe('two')
})

test('of many stores at once, one wins', async () => {
  fs.writeFileSync(path, 'start')
  const won = await Promise.all(Array.from({ length: 12 }, (_, n) => fileProvider(path).store(String(n), 'start')))
  expect(won.filter(Boolean)).toHaveLength(1)
  expect(fs.readFileSync(path, 'utf8')).toBe(String(won.indexOf(true)))
})

test('racing processes lose no update', async () => {
  fs.writeFileSync(path, '0')
  await Promise.all([1, 2, 3].map(() => promisify(execFile)(process.execPath, incrementer(40))))
  expect(fs.readFileSync(path, 'utf8')).toBe('120')
})

test('a writer killed at any point leaves a whole file, and nothing that holds up the next', async () => {
  fs.writeFileSync(path, '0')
  fs.writeFileSync(`${path}.backup.tmp`, 'not a temporary file of the provider')
  const provider = fileProvider(path)
  for (const delay of [0, 3, 7, 13]) {
    const child = spawn(process.execPath, incrementer(10_000))
    await once(child.stdout, 'data')
    await sleep(delay)
    child.kill('SIGKILL')
    await once(child, 'close')

    const survivor = await provider.load()
    expect(survivor).toMatch(/^[1-9]\d*$/)
    expect(await provider.store('0', survivor)).toBe(true)
    expect(fs.readdirSync(folder).sort()).toEqual(['keys', 'keys.backup.tmp'])
  }
})
