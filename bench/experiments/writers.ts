import { check } from '../harness/check.js'
import { interleave, measureM, median, stopwatch } from '../harness/clock.js'
import type { Lab } from '../harness/lab.js'
import { email, range } from '../harness/text.js'
import { bambooClient, baseClient, newApp, type Client } from '../prisma/clients.js'

const ROUNDS = 5

/** Rows per second. */
export interface Rates {
  shared: number
  distinct: number
}

/** `writers` loops in one process, each creating `rows` rows per round, under one value or under one each. */
export async function contend(
  lab: Lab,
  writers: number,
  rows: number,
): Promise<{ plain: Rates; bamboo: Rates; m: number }> {
  const plain = baseClient('plain', (await newApp(lab, 'plain')).databaseUrl)
  const bamboo = await bambooClient(await newApp(lab, 'bamboo'), { plan: 'index' })
  const [shared, ...distinct] = range(writers + 1).map(email)
  const contenders = [plain, bamboo].flatMap((client): [Client, string[]][] => [
    [client, distinct.map(() => shared!)],
    [client, distinct],
  ])

  const m = await measureM()
  const results = await interleave(contenders, 1 + ROUNDS, async ([client, values]) => {
    const write = async (value: string): Promise<void> => {
      for (let row = 0; row < rows; row++) await client.ticket.create({ data: { value } })
    }
    const [ms] = await stopwatch(() => Promise.all(values.map(write)))
    return (1000 * writers * rows) / ms
  })

  for (const client of [plain, bamboo]) {
    for (const value of [shared, ...distinct]) {
      const expected = (1 + ROUNDS) * rows * (value === shared ? writers : 1)
      check((await client.ticket.count({ where: { value } })) === expected, 'a filter misses concurrent writes')
    }
    await client.$disconnect()
  }
  // The first round is the warm-up.
  const rate = (at: number): number => median(results[at]!.slice(1))
  return { plain: { shared: rate(0), distinct: rate(1) }, bamboo: { shared: rate(2), distinct: rate(3) }, m }
}
