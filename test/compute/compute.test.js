import { loadGroup } from '#src/group/group.js'
import { invertScalar, randomScalar } from '#src/group/scalar.js'
import { drawToken } from '#src/scheme/algorithms.js'
import { compute } from '#src/compute/compute.js'
import { KERNELS } from '#src/compute/kernels.js'
import { decodePayloads, encodePayload, replay } from '#src/scheme/payload.js'

const hex = (parts) => parts && parts.map((part) => Buffer.from(part).toString('hex'))
const NO_ELEMENT = Buffer.alloc(32, 0xff)

const group = await loadGroup('wasm')
const [K1, K2] = [randomScalar(), randomScalar()]
const [previous, token] = [drawToken(), drawToken()]
const payload = encodePayload({ op: 'add', id: 'AAEC', generation: 7 })
const run = (name, keys, input) => KERNELS[name].run(group, keys, input)
const [L, C] = run('body', [K1, K2], [token, payload])
const [D] = run('link', [K1], [previous, token])
const [, MskD, MskC] = run('trapdoor', [K1], [token])

test.each([
  ['firstStep', [K1, invertScalar(K1)], [D, MskD]],
  ['nextStep', [K1, invertScalar(K1)], [D, token]],
  ['unmaskByMask', [], [C, MskC]],
  ['unmask', [K1], [C, token]],
  ['decrypt', [invertScalar(K2)], run('unmask', [K1], [C, token])],
  ['keyUpdate', [K2], [L, D, C]],
  ['power', [K2], [L]],
  ['validate', [], [L]],
])('on threads, %s answers in order, with null for a damaged input alone', async (name, keys, input) => {
  const damaged = (at) => at % 7 === 3
  const inputs = Array.from({ length: Math.ceil(40 / KERNELS[name].cost) }, (_, at) =>
    damaged(at) ? [NO_ELEMENT, ...input.slice(1)] : input,
  )
  const wanted = hex(run(name, keys, input))
  expect((await compute(name, keys, inputs)).map(hex)).toEqual(inputs.map((_, at) => (damaged(at) ? null : wanted)))
})

test('an entry gives nothing under another key or token', async () => {
  const other = randomScalar()
  expect(await compute('nextStep', [other, invertScalar(other)], [[D, token]])).toEqual([null])
  expect(await compute('nextStep', [K1, invertScalar(K1)], [[D, previous]])).toEqual([null])
  expect(await compute('decrypt', [invertScalar(other)], [run('unmask', [K1], [C, token])])).toEqual([null])
})

test('postings replay oldest first: a deleted id stays deleted until it is added again', () => {
  const postings = [
    { op: 'add', id: 'AA', generation: 1 },
    { op: 'add', id: 'AQ', generation: 2 ** 32 - 1 },
    { op: 'add', id: 'A'.repeat(24), generation: 5 },
    { op: 'del', id: 'AA', generation: 0 },
    { op: 'del', id: 'AQ', generation: 0 },
    { op: 'add', id: 'AQ', generation: 3 },
  ]
  expect(decodePayloads(Buffer.concat(postings.map(encodePayload)))).toEqual(postings)
  expect(Object.fromEntries(replay(postings))).toEqual({ ['A'.repeat(24)]: 5, AQ: 3 })
})
