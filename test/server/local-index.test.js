import { indexKeyOf } from '#src/index/state/keys.js'
import { RemoteIndex } from '#src/channel/remote.js'
import { divideScalars, randomScalar } from '#src/group/scalar.js'
import { generateKey, successorOf } from '#src/keys/key.js'
import * as bamboo from '#src/scheme/algorithms.js'
import { engine } from '#src/compute/compute.js'
import { encodePayload } from '#src/scheme/payload.js'
import { dumpTables, runSql } from '../support/database.js'
import { closing, coded, openSplit } from '../support/index.js'

const { group } = await engine()
const first = generateKey()
const second = successorOf(first)
const [one, two, three, rival] = await Promise.all(
  [first, second, successorOf(second), successorOf(first)].map(indexKeyOf),
)
const tokens = Array.from({ length: 4 }, bamboo.drawToken)

function entry({ k1, k2 }, previous, token) {
  const payload = encodePayload({ op: 'add', id: 'AA', generation: 0 })
  return Buffer.concat([
    bamboo.label(group, k1, token),
    bamboo.encryptToken(group, k1, previous, token),
    bamboo.encryptPayload(group, k1, k2, payload, token),
  ])
}

const CHAIN = { key: one.tag, entries: Buffer.concat([1, 2, 3].map((at) => entry(one, tokens[at - 1], tokens[at]))) }

function walk({ tag, k1 }, token, length, previousK1 = null) {
  const trapdoors = Buffer.concat([bamboo.label, bamboo.maskD, bamboo.maskC].map((part) => part(group, k1, token)))
  return { key: tag, k1, previousK1, trapdoors, lengths: [length], slots: 1 }
}

const step = (from, to, cursor) => ({ key: to.tag, delta: divideScalars(to.k1, from.k1), cursor })

/** A server that holds `CHAIN`. `refuses` expects a call to fail with a code and to leave the tables as they were. */
async function openServer() {
  const warnings = []
  const { edbUrl, options } = await openSplit({ logger: { info() {}, warn: (_, message) => warnings.push(message) } })
  const server = closing(new RemoteIndex({ url: options.serverUrl, token: options.serverToken }))
  await server.insert(CHAIN)
  async function refuses(code, ...calls) {
    const before = await dumpTables(edbUrl)
    for (const call of calls) await expect(call()).rejects.toMatchObject(coded(code))
    expect(await dumpTables(edbUrl)).toBe(before)
  }
  return { server, edbUrl, refuses, warnings }
}

test('invalid elements and a zero scalar are refused and change nothing', async () => {
  const { server, refuses } = await openServer()
  const good = entry(one, tokens[3], bamboo.drawToken())
  const search = walk(one, tokens[3], 3)
  const spoilt = (bytes) =>
    [0, 32, 64].flatMap((at) => [0x00, 0x01, 0xff].map((fill) => Buffer.from(bytes).fill(fill, at, at + 32)))
  const zero = new Uint8Array(32)
  await refuses(
    'BAMBOO_MESSAGE_INVALID',
    ...spoilt(good).map((bad) => () => server.insert({ key: one.tag, entries: Buffer.concat([good, bad]) })),
    ...spoilt(search.trapdoors).map((trapdoors) => () => server.search({ ...search, trapdoors })),
    ...spoilt(search.trapdoors).map((trapdoors) => () => server.erase({ ...search, trapdoors })),
    () => server.reset({ epoch: 1, check: zero }),
    () => server.keyUpdate({ ...step(one, two, 0), key: { epoch: 2, check: zero } }),
    () => server.keyUpdate({ ...step(one, two, 0), delta: zero }),
    () => server.search({ ...search, k1: zero }),
  )
})

test('a cyclic chain is refused and changes nothing', async () => {
  const { server, refuses } = await openServer()
  await server.insert({ key: one.tag, entries: entry(one, tokens[3], tokens[0]) })
  const request = walk(one, tokens[3], 16)
  await refuses(
    'BAMBOO_INDEX_CORRUPT',
    () => server.search(request),
    () => server.erase(request),
  )
})

test("a Δ that does not lead to the new key, or differs from the running rotation's, changes nothing", async () => {
  const { server, refuses } = await openServer()
  const wrong = () => server.keyUpdate({ ...step(one, two, 0), delta: randomScalar() })
  const idle = () => server.keyUpdate({ ...step(one, one, 0), key: { ...one.tag, epoch: 2 } })
  await refuses('BAMBOO_DELTA_MISMATCH', wrong, idle)
  await refuses('BAMBOO_EPOCH_MISMATCH', () => server.keyUpdate(step(one, three, 0)))

  await server.keyUpdate(step(one, two, null))
  await refuses('BAMBOO_DELTA_MISMATCH', wrong)
  await refuses(
    'BAMBOO_EPOCH_MISMATCH',
    () => server.keyUpdate(step(one, rival, 0)),
    () => server.keyUpdate(step(two, three, 0)),
    () => server.insert(CHAIN),
    () => server.erase(walk(one, tokens[3], 3)),
  )
})

test('a chain that is half under each key is walked whole, and gives what it gives after the KeyUpdate', async () => {
  const { server } = await openServer()
  await server.keyUpdate(step(one, two, null))
  const newest = bamboo.drawToken()
  await server.insert({ key: two.tag, entries: entry(two, tokens[3], newest) })
  expect(await server.status()).toEqual({ epoch: 2, entries: 4, oldEntries: 3 })
  const during = await server.search(walk(two, newest, 4, one.k1))
  expect(during.found).toEqual([4])

  expect(await server.keyUpdate(step(one, two, 0))).toEqual({ cursor: null, moved: 3 })
  expect(await server.search(walk(two, newest, 4))).toEqual(during)
  await expect(server.search(walk(one, tokens[3], 3))).rejects.toMatchObject(coded('BAMBOO_EPOCH_MISMATCH'))
})

test('each call has the effect of one when it is repeated, even at the same time', async () => {
  const { server } = await openServer()
  const thrice = async (call) => Promise.all([call(), call()]).then(call)
  await thrice(() => server.insert(CHAIN))
  await thrice(() => server.keyUpdate(step(one, two, null)))
  await thrice(() => server.keyUpdate(step(one, two, 0)))
  expect(await server.status()).toEqual({ epoch: 2, entries: 3, oldEntries: 0 })
  expect((await server.search(walk(two, tokens[3], 3))).found).toEqual([3])
  await thrice(() => server.erase(walk(two, tokens[3], 2)))
  expect(await server.status()).toEqual({ epoch: 2, entries: 1, oldEntries: 0 })
})

test('a KeyUpdate drops a damaged entry with a warning, and does not leave it under the old key', async () => {
  const { server, edbUrl, warnings } = await openServer()
  await runSql(
    edbUrl,
    `UPDATE bamboo.edb SET c = decode(repeat('ff', 32), 'hex') WHERE label = (SELECT label FROM bamboo.edb LIMIT 1);
     INSERT INTO bamboo.edb VALUES (1, 'short', '', '')`,
  )
  expect((await server.keyUpdate(step(one, two, 0))).cursor).toBeNull()
  expect(await server.status()).toEqual({ epoch: 2, entries: 2, oldEntries: 0 })
  expect(warnings).toEqual([expect.stringContaining('damaged')])
})
