import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { serverAccount } from '#dev/postgres-binaries.js'
import { freePort, guard, isRunning, terminate } from '#dev/processes.js'
import { runSql } from './database.js'
import { PGBOUNCER } from './optional.js'

/** PgBouncer in transaction mode before a cluster. `through(url)` is the way to that database through it. */
export async function startPgBouncer(cluster = process.env.TEST_CLUSTER_URL, { poolSize = 20 } = {}) {
  const { hostname, port: clusterPort, username, password } = new URL(cluster)
  const port = await freePort()
  const folder = mkdtempSync(join(tmpdir(), 'bamboo-pgbouncer-'))
  chmodSync(folder, 0o755)
  writeFileSync(join(folder, 'users'), `"${username}" "${password}"\n`)
  writeFileSync(
    join(folder, 'pgbouncer.ini'),
    `[databases]
* = host=${hostname} port=${clusterPort}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = plain
auth_file = users
pool_mode = transaction
max_client_conn = 200
default_pool_size = ${poolSize}
; Whatever relies on a session fails at once, not now and then.
server_round_robin = 1
server_reset_query = DISCARD ALL
server_reset_query_always = 1
`,
  )
  const child = spawn(PGBOUNCER, ['--quiet', 'pgbouncer.ini'], { ...serverAccount(), cwd: folder, stdio: 'ignore' })
  await once(child, 'spawn')
  guard(child, 'SIGKILL', folder)

  const through = (url) => Object.assign(new URL(url), { port }).href
  while (!(await runSql(through(cluster), 'SELECT').catch(() => null))) {
    if (!isRunning(child)) throw new Error('PgBouncer did not start.')
    await sleep(25)
  }
  async function close() {
    await terminate(child, 'SIGKILL')
    rmSync(folder, { recursive: true, force: true })
  }
  return { through, close }
}
