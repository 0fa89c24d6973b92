import { jest } from '@jest/globals'
import { DrainTimer } from '#src/columns/write/drain-timer.js'

const HOUR = 3_600_000
let drain, logger, timer

beforeEach(() => {
  jest.useFakeTimers()
  drain = jest.fn().mockResolvedValue(false)
  logger = { warn: jest.fn() }
  timer = new DrainTimer(drain, logger)
})
afterEach(() => jest.useRealTimers())

async function drainsWithin(ms) {
  drain.mockClear()
  await jest.advanceTimersByTimeAsync(ms)
  return drain.mock.calls.length
}

test('an app that has written drains once, and then leaves the database alone', async () => {
  timer.schedule()
  expect(await drainsWithin(HOUR)).toBe(1)
  expect(jest.getTimerCount()).toBe(0)
})

test('a drain that expects more is repeated until it no longer does', async () => {
  for (let time = 0; time < 8; time++) drain.mockResolvedValueOnce(true)
  timer.schedule()
  expect(await drainsWithin(HOUR)).toBe(9)
})

test('a drain that keeps failing is given up', async () => {
  drain.mockRejectedValue(new Error('down'))
  timer.schedule()
  expect(await drainsWithin(HOUR)).toBe(5)
  expect(logger.warn).toHaveBeenCalledTimes(5)
})

test('use starts a drain if the app has written, and has not drained lately', async () => {
  timer.noticeUse()
  expect(await drainsWithin(HOUR)).toBe(0)
  timer.schedule()
  expect(await drainsWithin(2000)).toBe(1)
  timer.noticeUse()
  expect(await drainsWithin(HOUR)).toBe(0)
  timer.noticeUse()
  expect(await drainsWithin(HOUR)).toBe(1)
})
