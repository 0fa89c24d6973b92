import fc from 'fast-check'
import { matchesLike, parseLike } from '#src/fields/like.js'

const like = (pattern, value) => matchesLike(parseLike(pattern), value)
const textOf = (...parts) => fc.array(fc.constantFrom(...parts), { maxLength: 7 }).map((chosen) => chosen.join(''))

test('a pattern matches what the same regular expression does', () => {
  const letters = ['a', 'b', '🎋', 'a'.repeat(130), 'ab'.repeat(70)]
  const agrees = (pattern, value) => {
    const expression = new RegExp(`^${pattern.replaceAll('_', '.').replace(/%+/g, '.*')}$`, 'u')
    return like(pattern, value) === expression.test(value)
  }
  fc.assert(fc.property(textOf(...letters, '%', '%', '%', '_'), textOf(...letters), agrees), {
    numRuns: 2000,
    seed: 1,
  })
})

test('a long literal that nearly matches everywhere is still decided, and a pattern with `_` is given up', () => {
  const [half, value] = ['a'.repeat(50_000), 'a'.repeat(500_000)]
  expect(like(`%${half}b${half}%`, value)).toBe(false)
  expect(like(`%${half}b${half}%`, `${value}b${value}`)).toBe(true)
  expect(like(`%${'a_'.repeat(5000)}b%`, value)).toBeNull()
})
