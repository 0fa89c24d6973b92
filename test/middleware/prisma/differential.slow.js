import { assertCoverage } from './differential/check.js'
import { runTrialInThread } from './differential/thread.js'

describe('2,000 random operations', () => {
  let trial

  beforeAll(async () => {
    trial = await runTrialInThread({ seed: 1, count: 2000 })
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
