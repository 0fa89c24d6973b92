import type { Runtime } from '../harness/child.js'
import type { Lab } from '../harness/lab.js'
import type { Report } from '../report/report.js'

export interface Run {
  lab: Lab
  runtime: Runtime
  /** A default size at this run's scale. */
  scaled: (count: number) => number
  /** Whether the run at the paper's size searches for all of its keywords. */
  allKeywords: boolean
}

/** Chooses sizes, has experiments run in processes of their own, and reports the figures against their targets. */
export type Section = (run: Run, report: Report) => Promise<void>
