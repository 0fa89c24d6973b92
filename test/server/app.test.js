import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import express from 'express'
import pg from 'pg'
import request from 'supertest'
import { startPostgres } from '#dev/postgres.js'
import { MAX_INSERT_ENTRIES } from '#src/channel/protocol.js'
import { RemoteIndex } from '#src/channel/remote.js'
import { MAX_SEALED_REQUEST_BYTES, readOffer, ChannelCipher } from '#src/channel/seal.js'
import { decodeReply, encodeRequest } from '#src/channel/wire.js'
import { loadGroup } from '#src/group/group.js'
import { multiplyScalars, randomScalar } from '#src/group/scalar.js'
import { keyCheck } from '#src/index/state/keys.js'
import * as scheme from '#src/scheme/algorithms.js'
import { createIndexServer, serve } from '#src/server/index.js'
import { thrownBy } from '../keys/thrown.js'
import { freshDatabase, leaksIn, runSql } from '../support/database.js'

const token = 'a token of enough length'
const cipher = new ChannelCipher(token)
const group = await loadGroup()
const [k1, k2, delta] = [randomScalar(), randomScalar(), randomScalar()]
const key = { epoch: 1, check: keyCheck(group, k1) }
const nextKey = { epoch: 2, check: group.pow(key.check, delta) }

/** One keyword's entries, and the search for them. */
function chain(length) {
  const tokens = Array.from({ length: length + 1 }, scheme.drawToken)
  const entries = tokens
    .slice(1)
    .flatMap((tk, index) => [
      scheme.label(group, k1, tk),
      scheme.encryptToken(group, k1, tokens[index], tk),
      scheme.encryptPayload(group, k1, k2, scheme.drawToken(), tk),
    ])
  const walk = (k, tag) => ({
    key: tag,
    k1: k,
    previousK1: null,
    trapdoors: Buffer.concat([scheme.label, scheme.maskD, scheme.maskC].map((part) => part(group, k, tokens.at(-1)))),
    lengths: [length],
    slots: 4,
  })
  return {
    insert: { key, entries: Buffer.concat(entries) },
    walk: walk(k1, key),
    nextWalk: walk(multiplyScalars(k1, delta), nextKey),
  }
}

const dummySearch = { key, k1, previousK1: null, trapdoors: new Uint8Array(), lengths: [], slots: 4 }
let databaseUrl, cleanups, logs

beforeAll(async () => {
  databaseUrl = await freshDatabase()
})
beforeEach(() => {
  cleanups = []
  logs = []
  return runSql(databaseUrl, 'DROP SCHEMA IF EXISTS bamboo CASCADE')
})
afterEach(async () => {
  for (const cleanup of cleanups.reverse()) await cleanup()
})

async function start(options) {
  const log = (details, message) => logs.push({ ...details, message })
  const server = await serve({ databaseUrl, token, port: 0, logger: { info: log, warn: log }, ...options })
  cleanups.push(server.close)
  return { ...server, index: new RemoteIndex({ url: server.url, token, retryForMs: 0 }) }
}

async function listening(server) {
  await once(server, 'listening')
  cleanups.push(() => server.close())
  return `http://127.0.0.1:${server.address().port}`
}

const post = (url, { stamp, body = [] }) =>
  request(url).post('/v1/index').set('bamboo-stamp', stamp).responseType('blob').send(Buffer.from(body))

async function sealFor(url, message) {
  return cipher.seal(await readOffer((await post(url, { stamp: cipher.greeting() })).body), message)
}

const metricsOf = async (url) => (await request(url).get('/metrics').expect(200)).text

async function untilInFlight(url, count) {
  while (!(await metricsOf(url)).includes(`bamboo_requests_in_flight ${count}\n`)) await sleep(5)
}

/** Holds up every statement that conflicts with `mode`, until the result is called. */
async function lockEdb(mode = 'ACCESS EXCLUSIVE') {
  const client = new pg.Client(databaseUrl)
  await client.connect()
  cleanups.push(() => client.end())
  await client.query(`BEGIN; LOCK bamboo.edb IN ${mode} MODE`)
  return () => client.query('COMMIT')
}

describe('starting', () => {
  test.each([
    [{ token: undefined }, 'BAMBOO_SERVER_TOKEN'],
    [{ token: 'short' }, 'shorter than 16'],
    [{ databaseUrl: undefined }, 'DATABASE_URL'],
    [{ maxConcurrent: 0 }, 'maxConcurrent'],
  ])('is refused with %p', (options, text) => {
    expect(thrownBy(() => createIndexServer({ databaseUrl, token, ...options }))).toMatchObject({
      code: 'BAMBOO_CONFIG_INVALID',
      message: expect.stringContaining(text),
    })
  })

  test('listens on loopback, and names a port that is taken', async () => {
    const { hostname, port } = new URL((await start()).url)
    expect(hostname).toBe('127.0.0.1')
    await expect(start({ port: Number(port) })).rejects.toMatchObject({
      code: 'BAMBOO_CONFIG_INVALID',
      message: expect.stringContaining(port),
    })
  })

  test('installs nothing without autoMigrate', async () => {
    await expect(start({ autoMigrate: false })).rejects.toMatchObject({ code: 'BAMBOO_MIGRATION_NEEDED' })
  })

  test('the app can be mounted in another, and installs its tables at first use', async () => {
    const app = createIndexServer({ databaseUrl, token })
    cleanups.push(app.close)
    const url = await listening(express().use(express.json()).use('/bamboo', app).listen(0, '127.0.0.1'))
    const index = new RemoteIndex({ url: `${url}/bamboo`, token })
    expect(await index.status()).toEqual({ epoch: null, entries: 0, oldEntries: 0 })
  })
})

describe('the sealed route', () => {
  test('carries every operation', async () => {
    const { index } = await start()
    const [kept, erased] = [chain(16), chain(2)]
    for (const { insert } of [kept, kept, erased]) await index.insert(insert)
    await index.erase(erased.walk)
    expect((await index.search(kept.walk)).found).toEqual([16])
    expect((await index.search(dummySearch)).found).toEqual([])

    expect(await index.keyUpdate({ key: nextKey, delta, cursor: 0 })).toEqual({ cursor: null, moved: 16 })
    expect((await index.search(kept.nextWalk)).found).toEqual([16])
    await expect(index.insert(erased.insert)).rejects.toMatchObject({ code: 'BAMBOO_EPOCH_MISMATCH' })
    expect(await index.status()).toEqual({ epoch: 2, entries: 16, oldEntries: 0 })

    await runSql(databaseUrl, 'DROP SCHEMA bamboo CASCADE')
    await index.reset(key)
    expect(await index.status()).toEqual({ epoch: 1, entries: 0, oldEntries: 0 })
  })

  test('a capture shows equal sizes for a rare, a common and an unknown word, and no secret', async () => {
    const { url } = await start()
    let sent = []
    let received = []
    const tap = createServer((client) => {
      const server = connect(new URL(url).port, '127.0.0.1').on('error', () => client.destroy())
      client.on('data', (chunk) => sent.push(chunk)).on('error', () => server.destroy())
      server.on('data', (chunk) => received.push(chunk))
      client.pipe(server).pipe(client)
    })
    const index = new RemoteIndex({ url: await listening(tap.listen(0, '127.0.0.1')), token })
    const captured = async (call) => {
      ;[sent, received] = [[], []]
      await call()
      return [Buffer.concat(sent), Buffer.concat(received)]
    }

    const [rare, common] = [chain(1), chain(16)]
    for (const { insert } of [rare, common]) await index.insert(insert)
    const searches = []
    for (const walk of [rare.walk, common.walk, dummySearch]) searches.push(await captured(() => index.search(walk)))
    expect(new Set(searches.map(([up, down]) => `${up.length} ${down.length}`)).size).toBe(1)

    const rotation = await captured(() => index.keyUpdate({ key: nextKey, delta, cursor: 0 }))
    const capture = Buffer.concat([...searches.flat(), ...rotation])
    const secrets = [k1, delta, token, common.walk.trapdoors.subarray(0, 32)]
    expect(leaksIn(capture.toString('hex') + capture.toString('latin1'), secrets)).toEqual([])
  })

  test('a replayed request changes nothing', async () => {
    const { url, index } = await start()
    const reset = await sealFor(url, encodeRequest({ operation: 'reset', request: key }))
    await post(url, reset).expect(200)
    await index.insert(chain(3).insert)
    await post(url, reset).expect(409)
    expect((await index.status()).entries).toBe(3)
    expect(await metricsOf(url)).toContain('bamboo_refusals_total{reason="replayed"} 1')
  })

  test('strangers are refused before they have sent a body, and logged once', async () => {
    const { url } = await start()
    const socket = connect(new URL(url).port, '127.0.0.1')
    socket.write('POST /v1/index HTTP/1.1\r\nHost: test\r\nContent-Length: 500000\r\n\r\n')
    expect((await socket.toArray()).join('')).toMatch(/^HTTP\/1.1 401/)
    await expect(new RemoteIndex({ url, token: `not ${token}` }).status()).rejects.toMatchObject({
      code: 'BAMBOO_SERVER_UNAUTHORIZED',
    })
    expect(logs).toEqual([{ message: 'request refused', reason: 'unauthorized', peer: '127.0.0.1' }])
  })

  test('the longest request outlasts a restart of the server, and learns of a changed token', async () => {
    const first = await start()
    const port = Number(new URL(first.url).port)
    const index = new RemoteIndex({ url: first.url, token })
    const longest = { key, entries: Buffer.alloc(96 * MAX_INSERT_ENTRIES, chain(1).insert.entries) }
    await index.status()
    await first.close()

    const second = await start({ port })
    await index.insert(longest)
    expect((await index.status()).entries).toBe(1)
    await second.close()

    await start({ port, token: `not ${token}` })
    await expect(index.insert(longest)).rejects.toMatchObject({ code: 'BAMBOO_SERVER_UNAUTHORIZED' })
  })

  test('bad input from a holder of the token is refused and changes nothing', async () => {
    const { url, index } = await start()
    const send = async (body) => post(url, { ...(await sealFor(url, Buffer.alloc(1))), body })
    expect((await send(Buffer.alloc(MAX_SEALED_REQUEST_BYTES + 1))).status).toBe(413)
    expect((await send(Buffer.alloc(MAX_SEALED_REQUEST_BYTES))).status).toBe(400)
    expect((await send(Buffer.alloc(0))).status).toBe(400)

    const call = { operation: 'keyUpdate', request: { key, delta, cursor: 0 } }
    const zeroDelta = await sealFor(url, encodeRequest(call).fill(0, 38, 70))
    const reply = zeroDelta.openReply((await post(url, zeroDelta)).body)
    expect(thrownBy(() => decodeReply(call, reply)).code).toBe('BAMBOO_MESSAGE_INVALID')
    await expect(index.insert({ key, entries: Buffer.alloc(96, 0xff) })).rejects.toMatchObject({
      code: 'BAMBOO_MESSAGE_INVALID',
    })
    expect(await index.status()).toEqual({ epoch: null, entries: 0, oldEntries: 0 })
  })
})

describe('under load', () => {
  test('a full queue gives 503, which a patient client outlasts', async () => {
    const { url, index } = await start({ maxConcurrent: 1, maxQueued: 1 })
    const unlock = await lockEdb()
    const admitted = [index.status(), index.status()]
    await untilInFlight(url, 2)
    await expect(index.status()).rejects.toMatchObject({
      code: 'BAMBOO_SERVER_UNAVAILABLE',
      message: expect.stringContaining('503'),
    })
    const patient = new RemoteIndex({ url, token, retryForMs: 30_000 }).status()
    while (!/reason="overloaded"} [^1]/.test(await metricsOf(url))) await sleep(5)
    await unlock()
    expect((await Promise.all([...admitted, patient])).map(({ entries }) => entries)).toEqual([0, 0, 0])
  })

  test('a small search does not wait behind bulk requests', async () => {
    const { url, index } = await start({ maxConcurrent: 1, maxConcurrentBulk: 1 })
    const { insert, walk } = chain(1)
    await index.insert(insert)
    const unlock = await lockEdb('SHARE')
    const bulk = [1, 2].map(() => index.insert({ key, entries: Buffer.alloc(96 * 513, insert.entries) }))
    await untilInFlight(url, 2)
    expect((await index.search(walk)).found).toEqual([1])
    await unlock()
    await Promise.all(bulk)
  })

  test('a request whose sender has gone is not carried out', async () => {
    const { url, index } = await start({ maxConcurrent: 1 })
    const unlock = await lockEdb()
    const blocker = index.status()
    await untilInFlight(url, 1)
    const abandoned = index.insert(chain(1).insert).catch(() => undefined)
    await untilInFlight(url, 2)
    index.close()
    await Promise.allSettled([blocker, abandoned, metricsOf(url)])
    await unlock()
    expect((await index.status()).entries).toBe(0)
  })
})

describe('operating', () => {
  test('metrics and logs count requests and show neither secrets nor the size of a result', async () => {
    const { url, index } = await start()
    const { insert, walk } = chain(13)
    await index.insert(insert)
    const before = (await metricsOf(url)).split('\n')
    await index.search(walk)
    expect((await metricsOf(url)).split('\n').filter((line) => !before.includes(line))).toEqual([
      'bamboo_requests_total{operation="search",outcome="ok"} 1',
    ])

    await index.keyUpdate({ key: nextKey, delta: k2, cursor: 0 }).catch(() => undefined)
    expect(logs).toMatchObject([{ operation: 'keyUpdate', code: 'BAMBOO_DELTA_MISMATCH' }])
    expect(leaksIn(JSON.stringify(logs) + (await metricsOf(url)), [token, k1, k2])).toEqual([])
  })

  test('the server reports a crash of PostgreSQL and outlives it', async () => {
    const postgres = await startPostgres({ settings: { fsync: 'off' } })
    cleanups.push(() => postgres.stop())
    const { url, index } = await start({ databaseUrl: postgres.url() })
    await index.insert(chain(2).insert)
    await request(url).get('/healthz').expect(200, { status: 'ok' })

    await postgres.kill()
    await request(url).get('/healthz').expect(503, { status: 'unavailable', code: 'BAMBOO_DATABASE_UNAVAILABLE' })
    await expect(index.status()).rejects.toMatchObject({ code: 'BAMBOO_DATABASE_UNAVAILABLE' })

    await postgres.restart()
    await request(url).get('/healthz').expect(200)
    expect((await index.status()).entries).toBe(2)
  })

  test('close finishes a running request, and does not wait for idle connections', async () => {
    const { url, index, close } = await start()
    const silent = connect(new URL(url).port, '127.0.0.1').resume()
    const unlock = await lockEdb()
    const running = index.insert(chain(2).insert)
    await untilInFlight(url, 1)

    const closed = close()
    await expect(request(url).get('/healthz')).rejects.toMatchObject({ code: 'ECONNREFUSED' })
    await unlock()
    const started = performance.now()
    await Promise.all([running, closed, once(silent, 'close')])
    expect(performance.now() - started).toBeLessThan(5000)
    expect(await runSql(databaseUrl, 'SELECT count(*)::int FROM bamboo.edb')).toEqual([{ count: 2 }])
  })

  test.each(['SIGTERM', 'SIGINT'])('the command logs its URL, and on %s exits with 0', async (signal) => {
    const script = `import { serveCommand } from '#src/cli/commands/serve.js'
      await serveCommand().parseAsync([], { from: 'user' })`
    const env = { ...process.env, DATABASE_URL: databaseUrl, BAMBOO_SERVER_TOKEN: token, PORT: '0' }
    const child = spawn(process.execPath, ['--input-type=module', '-e', script], { env })
    cleanups.push(() => child.kill('SIGKILL'))
    const lines = createInterface(child.stdout).on('line', (line) => logs.push(JSON.parse(line)))
    await once(lines, 'line')
    await new RemoteIndex({ url: logs[0].url, token }).insert(chain(16).insert)

    child.kill(signal)
    expect(await once(child, 'close')).toEqual([0, null])
    expect(logs.map(({ message }) => message)).toEqual(['listening', 'stopping', 'stopped'])
  })
})
