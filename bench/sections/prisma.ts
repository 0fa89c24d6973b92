import type * as lookups from '../experiments/lookups.js'
import type * as queries from '../experiments/queries.js'
import { experiment } from '../harness/child.js'
import type { Site } from '../harness/lab.js'
import { newApp } from '../prisma/clients.js'
import { generateClients } from '../prisma/schemas.js'
import { duration, factor, figure, spanOfM } from '../report/format.js'
import { versionOf } from '../report/machine.js'
import type { Report } from '../report/report.js'
import type { Run } from './section.js'

const callQueries = experiment<typeof queries>('queries')
const callLookups = experiment<typeof lookups>('lookups')

type Sites = Record<'plain' | 'bamboo', Site>

/** Concurrent calls count as sharing their round trips if there is at most one for this many. */
const CALLS_PER_ROUND_TRIP = 10
const ROUNDS = 200

export async function prisma(run: Run, report: Report): Promise<void> {
  const { lab, runtime, scaled } = run
  await generateClients()
  const accounts = scaled(100_000)
  const sizes = { accounts, page: Math.min(1000, accounts), rounds: Math.max(6, Math.min(ROUNDS, scaled(ROUNDS))) }
  const sites = { plain: await newApp(lab, 'plain'), bamboo: await newApp(lab, 'bamboo') }
  const results = await callQueries(runtime, 'compare', lab, sites, sizes)

  const row = (work: string, name: queries.QueryName, against: 'plain' | 'fieldEncryption', limit: number): void => {
    const { plain, fieldEncryption, bamboo } = results[name]
    const ratio = results[name].against[against]
    const peer = against === 'plain' ? 'plain Prisma' : 'blind index'
    report.row(work, ...[plain, fieldEncryption, bamboo].map(duration), `${factor(ratio)} ${peer}`)
    report.judge(`${work}, against ${peer}`, ratio, { atMost: limit })
  }
  report.table('Work', 'Plain Prisma', 'Blind index', 'prisma-bamboo', 'Ratio')
  row(`findUnique by email in ${figure(accounts)} rows, another each time`, 'findUnique', 'fieldEncryption', 1.6)
  row('create, unique searchable field (no index entry)', 'createUnique', 'fieldEncryption', 2)
  row('create, non-unique searchable field (one index entry)', 'createShared', 'fieldEncryption', 2)
  row(`findMany of ${figure(sizes.page)} emails`, 'findManyEmails', 'fieldEncryption', 0.7)
  row(`findMany of ${figure(sizes.page)} paragraphs`, 'findManyParagraphs', 'fieldEncryption', 0.7)
  row('Untagged model: findUnique', 'untaggedFindUnique', 'plain', 1.05)
  row('Untagged model: findMany of 20 rows', 'untaggedFindMany', 'plain', 1.05)
  row('Untagged model: create', 'untaggedCreate', 'plain', 1.05)
  await reportLookups(run, report, sites, accounts)
  report.text(
    `Rows with a ratio are medians of ${sizes.rounds} interleaved rounds after a warm-up, and the ratio is the median of the rounds' ratios. ` +
      `Prisma ${versionOf('@prisma/client')}; prisma-field-encryption ${versionOf('prisma-field-encryption')} with its hash columns. ` +
      `M was ${spanOfM(Object.values(results).map(({ bamboo, m }) => ({ ms: bamboo, m })))}.`,
  )
}

async function reportLookups({ runtime }: Run, report: Report, sites: Sites, accounts: number): Promise<void> {
  const calls = Math.min(2000, accounts)
  const row = (work: string, plain: string, bamboo: string): void => report.row(work, plain, '', bamboo, '')
  const plainBurst = await callLookups(runtime, 'burst', sites.plain, 'plain', accounts, calls)
  const burst = await callLookups(runtime, 'burst', sites.bamboo, 'bamboo', accounts, calls)
  const trips = `${figure(calls)} concurrent findUnique calls, round trips`
  row(trips, figure(plainBurst.roundTrips), figure(burst.roundTrips))
  row('… time for all', duration(plainBurst.ms), duration(burst.ms))
  report.judge(trips, burst.roundTrips, { atMost: calls / CALLS_PER_ROUND_TRIP })

  const plainScan = await callLookups(runtime, 'contains', sites.plain, 'plain', accounts)
  const scan = await callLookups(runtime, 'contains', sites.bamboo, 'bamboo', accounts)
  const work = `\`contains\` over ${figure(accounts)} distinct emails (${figure(scan.matches)} match), from the index, first`
  row(work, duration(plainScan.first), duration(scan.first))
  row('… repeated', duration(plainScan.again), duration(scan.again))
}
