import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { leaksIn } from '../../support/database.js'
import { assertCoverage } from './differential/check.js'

describe('2,000 random operations', () => {
  let trial

  beforeAll(async () => {
    const script = new URL('differential/trial.js', import.meta.url)
    ;[trial] = await once(new Worker(script, { workerData: { seed: 1, count: 2000 } }), 'message')
  }, 600_000)

  test('give the results and error codes of plain Prisma, over every form of query', () => {
    expect(() => assertCoverage(trial.tally)).not.toThrow()
  })

  test('leave no value or search term in any table, while the plain twin is full of them', () => {
    expect(trial.inTables).toEqual([])
    expect(trial.inPlainTables.length).toBeGreaterThan(50)
  })

  test("leave no value or search term in PostgreSQL's statement log, which shows those of plain Prisma", () => {
    expect(trial.secretCount).toBeGreaterThan(1000)
    expect(trial.inLog).toEqual(trial.control)
  })
})

test.each(['hex', 'base64', 'base64url'])('the leak check sees a secret inside %s at any alignment', (encoding) => {
  for (const prefix of ['', 'x', 'xy']) {
    const text = Buffer.from(`${prefix}Журавлик?>~ and more`).toString(encoding)
    expect(leaksIn(text, ['Журавлик?>~', 'marmalade'])).toEqual(['Журавлик?>~'])
  }
})
