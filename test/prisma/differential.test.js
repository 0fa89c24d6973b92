import { dumpTables, leaksIn } from '../support/database.js'
import { openTwins } from '../support/open.js'
import { assertCoverage, startLoggedCluster } from './differential/check.js'
import { runDifferential } from './differential/run.js'

describe('2,000 random operations', () => {
  let cluster, twins, run

  beforeAll(async () => {
    cluster = await startLoggedCluster()
    twins = await openTwins({ cluster: cluster.url })
    run = await runDifferential({ ...twins, seed: 1, count: 2000, stepsPerMaintenance: 300 })
  }, 600_000)

  afterAll(async () => {
    await twins?.close()
    await cluster.stop()
  })

  test('give the results and error codes of plain Prisma, over every form of query', () => {
    expect(() => assertCoverage(run.tally)).not.toThrow()
  })

  test('leave no value or search term in any table, while the plain twin is full of them', async () => {
    expect(leaksIn(await dumpTables(twins.url), run.secrets)).toEqual([])
    expect(leaksIn(await dumpTables(twins.plainUrl), run.secrets).length).toBeGreaterThan(50)
  })

  test("leave no value or search term in PostgreSQL's statement log, which shows those of plain Prisma", async () => {
    const control = ['control-value', 'control-term', 'control-bytes']
    await cluster.leak(control)
    expect(run.secrets.length).toBeGreaterThan(1000)
    expect((await cluster.leaks([...control, ...run.secrets])).sort()).toEqual(control.sort())
  })
})

test.each(['hex', 'base64', 'base64url'])('the leak check sees a secret inside %s at any alignment', (encoding) => {
  for (const prefix of ['', 'x', 'xy']) {
    const text = Buffer.from(`${prefix}Журавлик?>~ and more`).toString(encoding)
    expect(leaksIn(text, ['Журавлик?>~', 'marmalade'])).toEqual(['Журавлик?>~'])
  }
})
