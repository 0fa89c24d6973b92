/* Look-ups in the accounts that `queries.ts` has loaded. */
import { check, checkSame } from '../harness/check.js'
import { median, stopwatch } from '../harness/clock.js'
import { countingPool } from '../harness/gauges.js'
import type { Site } from '../harness/lab.js'
import { email, range, shuffled } from '../harness/text.js'
import { bambooClient, baseClient, type Client } from '../prisma/clients.js'

const ROUNDS = 3
/** The defaults of the adapter and of the library. */
const POOL_SIZES = { prisma: 10, bamboo: 8 }

export interface Burst {
  ms: number
  /** On Prisma's connections and the library's together. */
  roundTrips: number
}

export interface Scan {
  first: number
  again: number
  matches: number
}

/** `calls` findUnique calls at once, for other emails in each round. */
export async function burst(site: Site, library: 'plain' | 'bamboo', accounts: number, calls: number): Promise<Burst> {
  const prisma = countingPool(site.databaseUrl, POOL_SIZES.prisma)
  const own = countingPool(site.databaseUrl, POOL_SIZES.bamboo)
  const roundTrips = (): number => prisma.roundTrips() + own.roundTrips()
  const client =
    library === 'plain' ? baseClient(library, prisma.pool) : await bambooClient(site, { pool: own.pool }, prisma.pool)
  const order = shuffled(range(accounts))
  const bursts: Burst[] = []
  for (let round = 0; round <= ROUNDS; round++) {
    const values = range(calls, round * calls).map((at) => email(order[at % accounts]!))
    const before = roundTrips()
    const [ms, rows] = await stopwatch(() =>
      Promise.all(values.map((value) => client.account.findUnique({ where: { value } }))),
    )
    check(
      rows.every((row, at) => row?.value === values[at]),
      'a concurrent findUnique',
    )
    if (round > 0) bursts.push({ ms, roundTrips: roundTrips() - before })
  }
  await client.$disconnect()
  return { ms: median(bursts.map(({ ms }) => ms)), roundTrips: Math.max(...bursts.map((one) => one.roundTrips)) }
}

/** `contains` over all emails from the index, twice on each of several new clients. */
export async function contains(site: Site, library: 'plain' | 'bamboo', accounts: number): Promise<Scan> {
  const pattern = /@\w+\./.exec(email(0))![0]
  const expected = range(accounts)
    .map(email)
    .filter((value) => value.includes(pattern))
  async function scan(client: Client): Promise<number> {
    const where = { value: { contains: pattern }, id: { lte: accounts } }
    const [ms, rows] = await stopwatch(() => client.account.findMany({ where }))
    checkSame(
      rows.map(({ value }) => value),
      expected,
      'contains',
    )
    return ms
  }

  const [first, again]: [number[], number[]] = [[], []]
  for (let round = 0; round < ROUNDS; round++) {
    const client =
      library === 'plain' ? baseClient(library, site.databaseUrl) : await bambooClient(site, { plan: 'index' })
    await client.account.findUnique({ where: { value: email(0) } })
    first.push(await scan(client))
    again.push(await scan(client))
    await client.$disconnect()
  }
  return { first: median(first), again: median(again), matches: expected.length }
}
