// Work that callers share: a stalled piece of it must not hold up the others.
import { setImmediate as tick, setTimeout as sleep } from 'node:timers/promises'
import { Batcher } from '#src/base/batcher.js'
import { expiring } from '#src/base/memo.js'
import { currentPatience, patiently } from '#src/base/patience.js'

/** A function whose calls are listed in `calls`, and end when the test says so. */
function manual() {
  const calls = []
  const start = (input) => new Promise((resolve, reject) => calls.push({ input, resolve, reject }))
  async function call(number) {
    while (calls.length < number) await sleep(5)
    return calls[number - 1]
  }
  return { calls, start, call }
}

describe('expiring', () => {
  test('shares a read until it is replaced or has failed', async () => {
    const { calls, start } = manual()
    const { current, fresh } = expiring(start, Infinity)
    const failed = Promise.allSettled([current(), current()])
    calls[0].reject('down')
    expect((await failed).map(({ reason }) => reason)).toEqual(['down', 'down'])
    const shared = Promise.all([current(), current()])
    calls[1].resolve('old')
    expect([...(await shared), await current()]).toEqual(['old', 'old', 'old'])
    void fresh()
    calls[2].resolve('new')
    expect(await current()).toBe('new')
    expect(calls).toHaveLength(3)
  })

  test('counts the lifetime from when the read began', async () => {
    let reads = 0
    const { current } = expiring(() => sleep(60, ++reads), 50)
    expect([await current(), await current()]).toEqual([1, 2])
  })

  test('a stalled read holds up only the caller that began it', async () => {
    const { calls, start, call } = manual()
    const { current } = expiring(start, Infinity)
    const [first, ...others] = [current(), current(), current()]
    ;(await call(2)).resolve('value')
    expect(await Promise.all(others)).toEqual(['value', 'value'])
    calls[0].reject('late')
    await expect(first).rejects.toBe('late')
    expect(await current()).toBe('value')
    expect(calls).toHaveLength(2)
  })
})

describe('Batcher', () => {
  const batcherOf = (run) => new Batcher({ run, weigh: () => 1, maxWeight: 1000, concurrency: 1 })

  test('overtakes two stalled batches, and no more', async () => {
    const { calls, start, call } = manual()
    const batcher = batcherOf(start)
    const results = []
    for (const item of [1, 2, 3]) {
      results.push(batcher.submit(item))
      await call(item)
    }
    results.push(batcher.submit(4))
    await sleep(350)
    expect(calls).toHaveLength(3)
    for (const item of [3, 4, 2, 1]) (await call(item)).resolve([item])
    expect(await Promise.all(results)).toEqual([1, 2, 3, 4])
  })

  test('a batch is patient only if all its items are', async () => {
    const batcher = batcherOf(async (items) => items.map(() => currentPatience() !== undefined))
    const ofJob = () => patiently(() => batcher.submit())
    expect(await Promise.all([ofJob(), ofJob()])).toEqual([true, true])
    expect(await Promise.all([ofJob(), batcher.submit()])).toEqual([false, false])
  })
})

test('patience ends with its work, even while other patient work goes on', async () => {
  let later
  await patiently(async () => void (later = tick().then(currentPatience)))
  expect(await patiently(() => later)).toBeUndefined()
})
