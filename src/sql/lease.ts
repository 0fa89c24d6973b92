/*
 * The maintenance lock on PGlite. Its one session can neither keep a transaction open beside a job nor be refused a lock
 * that it holds. But all processes see that session's settings, so one of them names the job and when its lease ends.
 */
import { randomUUID } from 'node:crypto'
import { BambooError } from '../base/errors.js'
import type { Sql } from './connection/sql.js'

const LEASE_SECONDS = 15
const RENEW_MS = 2000

const part = (number: number): string => `nullif(split_part(current_setting('bamboo.job', true), ' ', ${number}), '')`
const NOW = 'extract(epoch FROM clock_timestamp())'

/** SQL for whether a job has the lease. */
export const IS_LEASED = `coalesce(${part(2)}::numeric > ${NOW}, false)`

/** Runs `work` with the lease, or gives `null` if another job has it. `lost` fires if it passes to another job. */
export async function withLease<Result>(
  sql: Sql,
  work: (lost: AbortSignal) => Promise<Result>,
): Promise<Result | null> {
  const id = randomUUID()
  const extend = async (seconds: number, condition = `${part(1)} = '${id}'`): Promise<boolean> => {
    const lease = `'${id} ' || (${NOW} + ${seconds})`
    return (await sql.query(`SELECT set_config('bamboo.job', ${lease}, false) WHERE ${condition}`)).length > 0
  }
  if (!(await extend(LEASE_SECONDS, `NOT ${IS_LEASED}`))) return null

  const lost = new AbortController()
  const renew = async (): Promise<void> => {
    if (await extend(LEASE_SECONDS)) return
    lost.abort(new BambooError('BAMBOO_INTERRUPTED', 'The job lost its lock on PGlite. Start it again; it resumes.'))
  }
  // A renewal that fails is made up for by the next, and a lease that is not given back runs out.
  const renewing = setInterval(() => void renew().catch(() => undefined), RENEW_MS).unref()
  try {
    return await work(lost.signal)
  } finally {
    clearInterval(renewing)
    await extend(0).catch(() => undefined)
  }
}
