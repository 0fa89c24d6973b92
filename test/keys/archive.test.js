import { spawn } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileProvider } from '#src/keys/file.js'
import { encodeKey, generateKey, successorOf } from '#src/keys/key.js'
import { formatKeyring, parseKeyring } from '#src/keys/keyring-text.js'
import { Keyring } from '#src/keys/keyring.js'

const keys = [generateKey()]
while (keys.length < 40) keys.push(successorOf(keys.at(-1)))
const [first, second, third] = keys
let folder, path, archive

beforeEach(() => {
  folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'bamboo-archive-')))
  path = join(folder, 'keys')
  archive = `${path}.archive`
  fs.writeFileSync(path, formatKeyring([first, second, third]))
})
afterEach(() => fs.rmSync(folder, { recursive: true }))

const open = (file = path) => new Keyring(fileProvider(file))
const read = (file) => fs.readFileSync(file, 'utf8')
const errorFor = (key) =>
  open()
    .require(key.epoch, key.fingerprint)
    .catch((error) => error)

test('prune moves keys to a private archive with the owner of the key file', async () => {
  if (process.getuid() === 0) fs.chownSync(path, 1234, 1234)
  expect(open().hasArchive).toBe(true)
  expect(await open().prune(2)).toEqual({ epochs: [1], archive })
  expect(await open().prune(3)).toEqual({ epochs: [2], archive })
  expect(await open().prune(3)).toEqual({ epochs: [], archive: null })
  expect([read(archive), read(path)]).toEqual([formatKeyring([first, second]), formatKeyring([third])])
  expect(fs.statSync(archive)).toMatchObject({ mode: 0o100600, uid: fs.statSync(path).uid })
})

test('the error for an archived key says how to put it back, and that works', async () => {
  await open().prune(3)
  const { code, message } = await errorFor(second)
  expect(code).toBe('BAMBOO_KEY_MISSING')
  expect(message).toContain(`line 2 of ${archive}. Add that line to the key file`)
  fs.appendFileSync(path, read(archive).split('\n')[1])
  expect(encodeKey(await open().require(2, second.fingerprint))).toBe(encodeKey(second))
})

test('an archived key that cannot join the key file is to get its own', async () => {
  await open().prune(3)
  fs.writeFileSync(path, formatKeyring([generateKey()]))
  const message = expect.stringContaining('to a new key file')
  expect(await errorFor(first)).toMatchObject({ code: 'BAMBOO_KEY_MISMATCH', message })
  expect(await errorFor(second)).toMatchObject({ code: 'BAMBOO_KEY_MISSING', message })
})

test('destroy also empties the archive, except of newer and unrelated keys', async () => {
  const stranger = generateKey()
  fs.writeFileSync(archive, formatKeyring([stranger, third]))
  await open().prune(2)
  expect(await open().prune(3, { destroy: true })).toEqual({ epochs: [1, 2], archive: null })
  expect([read(archive), read(path)]).toEqual([formatKeyring([stranger, third]), formatKeyring([third])])
})

test('destroy makes no archive, and removes what a killed prune left', async () => {
  fs.writeFileSync(`${archive}.0123456789abcdef.tmp`, formatKeyring([first]))
  await open().prune(3, { destroy: true })
  expect(fs.readdirSync(folder)).toEqual(['keys'])
})

test.each([
  ['is damaged', () => fs.writeFileSync(archive, encodeKey(first).slice(0, 50)), 'BAMBOO_KEY_INVALID'],
  ['is a folder', () => fs.mkdirSync(archive), 'BAMBOO_KEY_PROVIDER_FAILED'],
  ['is a link to nowhere', () => fs.symlinkSync(join(folder, 'gone', 'keys'), archive), 'BAMBOO_KEY_PROVIDER_FAILED'],
])('no key leaves the key file if the archive %s', async (_, spoil, code) => {
  spoil()
  await expect(open().prune(3)).rejects.toMatchObject({ code, message: expect.stringContaining(archive) })
  expect(read(path)).toBe(formatKeyring([first, second, third]))
  expect((await errorFor(keys[3])).code).toBe('BAMBOO_KEY_MISSING')
})

test('links to the key file and to the archive are followed', async () => {
  const [link, elsewhere] = [join(folder, 'link'), join(folder, 'elsewhere')]
  fs.symlinkSync(path, link)
  fs.writeFileSync(elsewhere, '')
  fs.symlinkSync(elsewhere, archive)
  expect(await open(link).prune(2)).toEqual({ epochs: [1], archive })
  expect(read(elsewhere)).toBe(formatKeyring([first]))
})

test('prunes that race or are killed lose no key', async () => {
  const script = `import { fileProvider } from '#src/keys/file.js'
    import { Keyring } from '#src/keys/keyring.js'
    const keyring = new Keyring(fileProvider(${JSON.stringify(path)}))
    for (let epoch = 2; epoch <= 40; epoch++) console.log(await keyring.prune(epoch))`
  const held = () => formatKeyring(parseKeyring(read(archive) + read(path)))
  fs.writeFileSync(path, formatKeyring(keys))
  for (const delay of [3, 11]) {
    const child = spawn(process.execPath, ['--input-type=module', '--eval', script])
    const closed = once(child, 'close')
    await once(child.stdout, 'data')
    await sleep(delay)
    child.kill('SIGKILL')
    await closed
    expect(held()).toBe(formatKeyring(keys))
  }
  await Promise.all([25, 30, 35, 40].map((epoch) => open().prune(epoch)))
  expect(held()).toBe(formatKeyring(keys))
  expect(read(path)).toBe(formatKeyring([keys[39]]))
})
