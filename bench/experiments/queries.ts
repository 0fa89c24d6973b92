import { runSql } from '#dev/postgres.js'
import { check } from '../harness/check.js'
import { interleave, measureM, median, stopwatch } from '../harness/clock.js'
import type { Lab, Site } from '../harness/lab.js'
import { email, range, shuffled, texts } from '../harness/text.js'
import { bambooClient, baseClient, load, newApp, type Client, type Row } from '../prisma/clients.js'
import { fieldEncryption } from '../prisma/field-encryption.js'

export interface Sizes {
  accounts: number
  /** Rows of a large `findMany`. At most `accounts`. */
  page: number
  rounds: number
}

/** Call number `at` of a query, and the values that it must return. */
interface Query {
  callsPerRound: number
  run(client: Client, at: number): PromiseLike<Row | Row[] | null>
  expected(at: number): string[]
}

export type QueryName = keyof ReturnType<typeof queriesOf>

/** Milliseconds per call. */
export interface Comparison {
  plain: number
  fieldEncryption: number
  bamboo: number
  /** The median over the rounds of our time against the other's in the same round, which drift moves least. */
  against: Record<'plain' | 'fieldEncryption', number>
  m: number
}

const TOPICS = 50

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- The names are inferred.
function queriesOf({ accounts, page }: Sizes, paragraphs: string[]) {
  const order = shuffled(range(accounts))
  const wanted = (at: number): string => email(order[at % accounts]!)
  const topic = (at: number): string => email(at % TOPICS).split('.')[0]!
  const visit = (at: number): number => at % page
  const firstRows = (take: number): object => ({ take, orderBy: { id: 'asc' } })
  const creating = (model: 'account' | 'ticket' | 'visit', value: (at: number) => string): Query => ({
    callsPerRound: 10,
    run: (client, at) => client[model].create({ data: { value: value(at) } }),
    expected: (at) => [value(at)],
  })
  const listing = (model: 'account' | 'memo' | 'visit', values: string[], callsPerRound: number): Query => ({
    callsPerRound,
    run: (client) => client[model].findMany(firstRows(values.length)),
    expected: () => values,
  })
  return {
    findUnique: {
      callsPerRound: 20,
      run: (client, at) => client.account.findUnique({ where: { value: wanted(at) } }),
      expected: (at) => [wanted(at)],
    },
    findManyEmails: listing('account', range(page).map(email), 1),
    findManyParagraphs: listing('memo', paragraphs, 1),
    untaggedFindUnique: {
      callsPerRound: 40,
      run: (client, at) => client.visit.findUnique({ where: { id: visit(at) + 1 } }),
      expected: (at) => [email(visit(at))],
    },
    untaggedFindMany: listing('visit', range(Math.min(page, 20)).map(email), 40),
    untaggedCreate: creating('visit', email),
    createUnique: creating('account', (at) => email(accounts + at)),
    createShared: creating('ticket', topic),
  } satisfies Record<string, Query>
}

async function timeRound(query: Query, client: Client, round: number): Promise<number> {
  let total = 0
  for (const at of range(query.callsPerRound, round * query.callsPerRound)) {
    const [ms, result] = await stopwatch(() => query.run(client, at))
    const [rows, expected] = [[result].flat(), query.expected(at)]
    check(rows.length === expected.length && rows.every((row, n) => row?.value === expected[n]), 'a query')
    total += ms
  }
  return total / query.callsPerRound
}

/** Loads the three apps, and times each query on all of them in turn. The two given sites keep their accounts. */
export async function compare(
  lab: Lab,
  sites: { plain: Site; bamboo: Site },
  sizes: Sizes,
): Promise<Record<QueryName, Comparison>> {
  const other = await newApp(lab, 'field-encryption')
  const clients = [
    baseClient('plain', sites.plain.databaseUrl),
    baseClient('field-encryption', other.databaseUrl).$extends(fieldEncryption()),
    await bambooClient(sites.bamboo),
  ]
  const paragraphs = texts(sizes.page)
  for (const client of clients) {
    await load(client.account, range(sizes.accounts).map(email))
    await load(client.visit, range(sizes.page).map(email))
    await load(client.memo, paragraphs)
  }
  for (const { databaseUrl } of [other, sites.bamboo]) {
    const rows = await runSql(databaseUrl, 'SELECT FROM "Account" WHERE value = $1', [email(0)])
    check(rows.length === 0, 'an email is stored in the clear')
  }
  // Otherwise autovacuum would do it in the middle of some rounds.
  for (const { databaseUrl } of [sites.plain, other, sites.bamboo]) await runSql(databaseUrl, 'VACUUM ANALYZE')

  const warmUp = Math.ceil(sizes.rounds / 3)
  const results: Record<string, Comparison> = {}
  for (const [name, query] of Object.entries<Query>(queriesOf(sizes, paragraphs))) {
    const m = await measureM()
    const rounds = await interleave(clients, warmUp + sizes.rounds, (client, at) => timeRound(query, client, at))
    const [plain, fieldEncryption, bamboo] = rounds.map((times) => times.slice(warmUp)) as [
      number[],
      number[],
      number[],
    ]
    const ratio = (other: number[]): number => median(bamboo.map((ms, round) => ms / other[round]!))
    const against = { plain: ratio(plain), fieldEncryption: ratio(fieldEncryption) }
    results[name] = {
      plain: median(plain),
      fieldEncryption: median(fieldEncryption),
      bamboo: median(bamboo),
      against,
      m,
    }
  }

  for (const client of clients) {
    const { value } = (await client.ticket.findUnique({ where: { id: 1 } }))!
    const holders = (await client.ticket.findMany({})).filter((row) => row.value === value)
    check((await client.ticket.count({ where: { value } })) === holders.length, 'a filter misses created rows')
    await client.$disconnect()
  }
  return results
}
