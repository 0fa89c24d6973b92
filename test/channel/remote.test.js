import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { BambooError } from '#src/base/errors.js'
import { Receiver } from '#src/channel/receiver.js'
import { RemoteIndex } from '#src/channel/remote.js'
import { decodeRequest, encodeFailure, encodeReply } from '#src/channel/wire.js'
import { thrownBy } from '../keys/thrown.js'

const token = 'a token of enough length'
const STATUS = { epoch: 1, entries: 2, oldEntries: 0 }
let server, url, seen, handle

/** The far end of the channel, with no index behind it. */
function peer({ limits, reply = (call) => encodeReply(call, STATUS) } = {}) {
  const receiver = new Receiver(token, limits)
  return async (request, response) => {
    const admission = await receiver.admit(request.headers['bamboo-stamp'])
    if (admission.decision !== 'admitted') return response.writeHead(admission.offer ? 409 : 401).end(admission.offer)
    const opened = await admission.open(await buffer(request))
    response.end(opened.sealReply(reply(decodeRequest(opened.message))))
  }
}

beforeEach(async () => {
  seen = []
  handle = peer()
  server = createServer((request, response) => {
    seen.push({ path: request.url, port: request.socket.remotePort })
    handle(request, response)
  })
  server.keepAliveTimeout = 600_000
  await once(server.listen(0, '127.0.0.1'), 'listening')
  url = `http://127.0.0.1:${server.address().port}`
})
afterEach(() => server.close().closeAllConnections())

const remote = (options) => new RemoteIndex({ url, token, ...options })
const failsWith = (code, text = '') => ({ code, message: expect.stringContaining(text) })

test('calls share one greeting and one connection, below the path of the URL', async () => {
  const index = remote({ url: `${url}/search/bamboo/` })
  for (let n = 0; n < 3; n++) expect(await index.status()).toEqual(STATUS)
  expect(seen.map(({ path }) => path)).toEqual(Array(4).fill('/search/bamboo/v1/index'))
  expect(new Set(seen.map(({ port }) => port)).size).toBe(1)
})

test('a call after close connects again', async () => {
  const index = remote()
  await index.status()
  index.close()
  expect(await index.status()).toEqual(STATUS)
  expect(seen.at(-1).port).not.toBe(seen[0].port)
})

test('a process ends by itself, without close and without a warning', async () => {
  const script = `import { RemoteIndex } from '#src/channel/remote.js'
    console.log((await new RemoteIndex(${JSON.stringify({ url, token })}).status()).entries)`
  const output = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], { timeout: 20_000 })
  expect(output).toEqual({ stdout: '2\n', stderr: '' })
})

test('concurrent calls follow a server that keeps replacing its key', async () => {
  handle = peer({ limits: { lifetimeMs: 60_000, requests: 10 } })
  const index = remote({ retryForMs: 0 })
  expect(await Promise.all(Array.from({ length: 25 }, () => index.status()))).toEqual(Array(25).fill(STATUS))
})

test.each([2, 3])('calls get through a round-robin over %i servers', async (count) => {
  const peers = Array.from({ length: count }, () => peer())
  handle = (request, response) => peers[seen.length % count](request, response)
  const index = remote({ retryForMs: 0 })
  for (let n = 0; n < 10; n++) expect(await index.status()).toEqual(STATUS)
})

test('a busy server and broken connections are retried, each time with a fresh sealing', async () => {
  const index = remote()
  await index.status()
  const healthy = handle
  const faults = [
    (_, response) => response.writeHead(503).end(),
    (request) => request.socket.destroy(),
    (request, response) => response.write('half', () => request.socket.destroy()),
  ]
  const stamps = []
  handle = (request, response) => {
    if (request.headers['content-length'] === '0') return healthy(request, response)
    stamps.push(request.headers['bamboo-stamp'])
    return (faults.shift() ?? healthy)(request, response)
  }
  expect(await index.status()).toEqual(STATUS)
  expect(new Set(stamps).size).toBe(4)
})

test('a server that stays away is named, without the credentials in its URL', async () => {
  server.close()
  const started = performance.now()
  await expect(remote({ url: url.replace('//', '//me:secret@'), retryForMs: 200 }).status()).rejects.toMatchObject(
    failsWith('BAMBOO_SERVER_UNAVAILABLE', `at ${url} is unreachable or overloaded (ECONNREFUSED)`),
  )
  expect(performance.now() - started).toBeGreaterThanOrEqual(200)
})

test('a silent server times out', async () => {
  handle = () => undefined
  await expect(remote({ timeoutMs: 50 }).status()).rejects.toMatchObject(
    failsWith('BAMBOO_SERVER_UNAVAILABLE', '50 ms'),
  )
})

test('a wrong token fails at the first attempt', async () => {
  await expect(remote({ token: `not ${token}` }).status()).rejects.toMatchObject(
    failsWith('BAMBOO_SERVER_UNAUTHORIZED'),
  )
  expect(seen).toHaveLength(1)
})

test("the server's error arrives with its code", async () => {
  handle = peer({ reply: () => encodeFailure(new BambooError('BAMBOO_EPOCH_MISMATCH', 'Reload.')) })
  await expect(remote().status()).rejects.toMatchObject(failsWith('BAMBOO_EPOCH_MISMATCH', 'Reload.'))
})

test.each([
  ['a page that is not sealed', 200, '<html>'.repeat(9), 'BAMBOO_MESSAGE_INVALID'],
  ['an offer that is no key', 409, 'conflict', 'BAMBOO_MESSAGE_INVALID'],
  ['2 MB', 200, Buffer.alloc(2 ** 21), 'BAMBOO_LIMIT_EXCEEDED'],
  ['413', 413, '', 'BAMBOO_LIMIT_EXCEEDED'],
  ['404', 404, '', 'BAMBOO_SERVER_UNAVAILABLE'],
])('an answer of %s gives a coded error', async (_, status, body, code) => {
  const index = remote()
  await index.status()
  handle = (_request, response) => response.writeHead(status).end(body)
  await expect(index.status()).rejects.toMatchObject({ code })
})

test('an https URL is spoken to in TLS', async () => {
  const index = remote({ url: url.replace('http', 'https'), retryForMs: 0 })
  await expect(index.status()).rejects.toMatchObject(failsWith('BAMBOO_SERVER_UNAVAILABLE', 'EPROTO'))
})

test.each(['', 'localhost:7700', 'postgresql://localhost/db'])('the URL %p is refused', (wrong) => {
  expect(thrownBy(() => remote({ url: wrong })).code).toBe('BAMBOO_CONFIG_INVALID')
})
