import { setTimeout as sleep } from 'node:timers/promises'
import type { RotationStatus } from 'prisma-bamboo'
import type { Stack } from './stack.js'
import { bar, claim, code } from './terminal.js'

const POLL_MS = 400

/** Rotates over HTTP, and calls `meanwhile` between the polls. Returns the last status. */
export async function rotate({ url, token }: Stack['admin'], meanwhile: () => Promise<void>): Promise<RotationStatus> {
  const call = (method: string, headers = {}): Promise<Response> => fetch(`${url}/key-update`, { method, headers })
  const authorized = { Authorization: `Bearer ${token}` }

  code('POST /admin/key-update')
  claim((await call('POST')).status === 401, 'Without the admin token: 401.')
  const started = await call('POST', authorized)
  claim(started.status === 202, 'With it: 202. The rotation runs in the background.')

  let status = (await started.json()) as RotationStatus
  const progress = bar('index, then State, then values')
  try {
    while (status.state === 'running') {
      progress.update(shareOf(status), 100)
      await Promise.all([meanwhile(), sleep(POLL_MS)])
      status = (await (await call('GET', authorized)).json()) as RotationStatus
    }
    if (status.state === 'idle') progress.update(100, 100)
  } finally {
    progress.stop()
  }
  return status
}

/** The index takes most of the time, so the phases after it share the last tenth of the bar. */
function shareOf({ phase, done, total }: RotationStatus): number {
  if (phase !== 'starting' && phase !== 'index') return 90
  return total ? (90 * done) / total : 0
}
