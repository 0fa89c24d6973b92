import { createHash } from 'node:crypto'
import { ristretto255, ristretto255_hasher } from '@noble/curves/ed25519.js'
import { InvalidElement, loadGroup } from '#src/group/group.js'
import { pi, piInverse } from '#src/group/pi.js'
import { divideScalars, invertScalar, isScalar, multiplyScalars, randomScalar } from '#src/group/scalar.js'
import { BACKENDS } from '../support/optional.js'

const { Point } = ristretto255
const { Fn } = Point
const hex = (bytes) => Buffer.from(bytes).toString('hex')
const digest = (seed) => Uint8Array.from(createHash('sha512').update(String(seed)).digest())
const littleEndian = (number) => Buffer.from(number.toString(16).padStart(64, '0'), 'hex').reverse()
const FIELD_ORDER = 2n ** 255n - 19n

describe.each(BACKENDS)('the %s backend', (backend) => {
  let group
  beforeAll(async () => (group = await loadGroup(backend)))

  test("gives noble's bytes for every operation", () => {
    for (const [seed, k] of [1n, 2n, Fn.ORDER - 1n, 2n ** 252n, Fn.create(3n ** 200n)].entries()) {
      const [a, b] = [digest(seed), digest(-1 - seed)].map((bytes) => ristretto255_hasher.deriveToCurve(bytes))
      expect(hex(group.fromHash(digest(seed)))).toBe(a.toHex())
      expect(hex(group.pow(a.toBytes(), Fn.toBytes(k)))).toBe(a.multiply(k).toHex())
      expect(hex(group.mul(a.toBytes(), b.toBytes()))).toBe(a.add(b).toHex())
      expect(hex(group.div(a.toBytes(), b.toBytes()))).toBe(a.subtract(b).toHex())
    }
  })

  test('agrees with noble on which bytes are an element', () => {
    const candidates = Array.from({ length: 400 }, (_, seed) => digest(seed).slice(0, 32))
    const accepted = candidates.filter((bytes) => {
      try {
        return Point.fromBytes(bytes)
      } catch {
        return false
      }
    })
    expect(accepted.length).toBeGreaterThan(10)
    expect(candidates.filter((bytes) => group.isElement(bytes))).toEqual(accepted)
  })

  test.each([
    ['an element with its top bit set', Point.BASE.toBytes().map((byte, at) => (at === 31 ? byte | 0x80 : byte))],
    ['a field element that is not reduced', littleEndian(FIELD_ORDER + 5n)],
    ['a negative field element', littleEndian(1n)],
    ['too few bytes', Point.BASE.toBytes().subarray(1)],
    ['too many bytes', Buffer.concat([Point.BASE.toBytes()], 33)],
  ])('refuses %s in every operation', (_, bytes) => {
    expect(group.isElement(bytes)).toBe(false)
    expect(() => group.pow(bytes, randomScalar())).toThrow(InvalidElement)
    expect(() => group.mul(Point.BASE.toBytes(), bytes)).toThrow(InvalidElement)
    expect(() => group.div(bytes, Point.BASE.toBytes())).toThrow(InvalidElement)
  })

  test('refuses the identity, and a power that would give it', () => {
    expect(group.isElement(new Uint8Array(32))).toBe(false)
    expect(() => group.pow(new Uint8Array(32), randomScalar())).toThrow(InvalidElement)
    expect(() => group.pow(Point.BASE.toBytes(), new Uint8Array(32))).toThrow(InvalidElement)
  })

  test('π maps any message to many elements, and its inverse refuses all others', () => {
    for (const message of [Buffer.alloc(24), Buffer.alloc(24, 0xff), digest(0).subarray(0, 24)]) {
      const images = Array.from({ length: 8 }, () => pi(group, message))
      expect(new Set(images.map(hex)).size).toBeGreaterThan(1)
      for (const image of images) expect(hex(piInverse(Point.fromHex(hex(image)).toBytes()))).toBe(hex(message))
    }
    expect(() => piInverse(group.fromHash(digest(0)))).toThrow(InvalidElement)
  })
})

test('a scalar is 32 bytes, reduced and not zero', () => {
  expect([0n, 1n, Fn.ORDER - 1n, Fn.ORDER].map(littleEndian).map(isScalar)).toEqual([false, true, true, false])
  expect(isScalar(Uint8Array.of(1))).toBe(false)
})

test('scalars divide as they multiply', () => {
  const [a, b] = [randomScalar(), randomScalar()]
  expect(hex(divideScalars(multiplyScalars(a, b), b))).toBe(hex(a))
  expect(hex(multiplyScalars(a, invertScalar(a)))).toBe(hex(littleEndian(1n)))
})
