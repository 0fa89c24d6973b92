import type * as experiments from '../experiments/writers.js'
import { experiment } from '../harness/child.js'
import { generateClients } from '../prisma/schemas.js'
import { duration, factor, figure } from '../report/format.js'
import type { Report } from '../report/report.js'
import type { Run } from './section.js'

const call = experiment<typeof experiments>('writers')

const WRITERS = 32
const LEAST_RATIO = 0.5

export async function writers({ lab, runtime, scaled }: Run, report: Report): Promise<void> {
  await generateClients()
  const { plain, bamboo, m } = await call(runtime, 'contend', lab, WRITERS, scaled(20))
  const ratio = ({ shared, distinct }: experiments.Rates): number => shared / distinct
  const row = (client: string, rates: experiments.Rates): void =>
    report.row(client, figure(rates.distinct), figure(rates.shared), factor(ratio(rates)))
  report.table(`Rows per second, ${WRITERS} writers in one process`, 'Distinct keywords', 'One keyword', 'Ratio')
  row('Plain Prisma', plain)
  row('prisma-bamboo', bamboo)
  report.judge('One keyword against distinct ones', ratio(bamboo), { atLeast: LEAST_RATIO })
  report.text(`M was ${duration(m)}.`)
}
