import { bucketOf, paddingValAdj } from '#src/scheme/padding.js'

/** Two outcomes of even chance both turn up in 64 draws, but for once in 2^63 runs. */
const outcomes = (...args) => new Set(Array.from({ length: 64 }, () => paddingValAdj(...args)))

test.each([
  [1, 2, 1],
  [16, 2, 16],
  [17, 2, 32],
  [1000, 10, 1000],
  [1001, 10, 10_000],
  [3 ** 20, 3, 3 ** 20],
])('%d entries fall into the power of %d that is %d', (count, x, bucket) => {
  expect(bucketOf(count, x)).toBe(bucket)
})

describe('Algorithm 4', () => {
  test('gives a_max to a keyword that is alone in its bucket', () => {
    expect(outcomes(1000, 2, 20, new Map([[32, 1]]).set(16, 50))).toEqual(new Set([1000]))
  })

  test('gives a_max where the bucket is larger', () => {
    expect(outcomes(1000, 2, 600, new Map([[1024, 2]]))).toEqual(new Set([1000]))
  })

  test('otherwise draws between the bucket and a_max', () => {
    expect(outcomes(1000, 2, 20, new Map([[32, 2]]))).toEqual(new Set([32, 1000]))
  })
})
