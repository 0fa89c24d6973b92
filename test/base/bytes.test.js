import { drawBytes } from '#src/base/bytes.js'

test.each([0, 1, 4095, 4096, 4097, 8192, 100_000])('%i drawn bytes are random to their end', (length) => {
  const [first, second] = [drawBytes(length), drawBytes(length)]
  expect([first.length, second.length]).toEqual([length, length])
  for (let end = length; end >= 16; end -= 16) {
    expect(first.compare(second, end - 16, end, end - 16, end)).not.toBe(0)
  }
})
