import type * as experiments from '../experiments/writers.js'
import { experiment } from '../harness/child.js'
import { generateClients } from '../prisma/schemas.js'
import { duration, factor, figure, verdict } from '../report/format.js'
import type { Report } from '../report/report.js'
import type { Run } from './section.js'

const call = experiment<typeof experiments>('writers')

const WRITERS = 32
const LEAST_RATIO = 0.5

export async function writers({ lab, runtime, scaled }: Run, report: Report): Promise<void> {
  await generateClients()
  const { plain, bamboo, m } = await call(runtime, 'contend', lab, WRITERS, scaled(20))
  const ratio = ({ shared, distinct }: experiments.Rates): number => shared / distinct
  report.table(`${WRITERS} concurrent writers in one process`, 'Plain Prisma', 'prisma-bamboo', 'Target')
  report.row('On distinct keywords, rows per second', figure(plain.distinct), figure(bamboo.distinct), '')
  report.row('On one keyword, rows per second', figure(plain.shared), figure(bamboo.shared), '')
  report.row(
    'One against distinct',
    factor(ratio(plain)),
    `${factor(ratio(bamboo))}, ${verdict(ratio(bamboo) >= LEAST_RATIO)}`,
    `at least ${factor(LEAST_RATIO)}`,
  )
  report.text(`M was ${duration(m)}.`)
}
