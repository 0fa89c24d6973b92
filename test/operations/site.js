// An installation of the test app as its operator sees it: a folder, some environment variables and a shell.
import { execFile } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { startIndexServer } from '#dev/index-server.js'
import { CLI } from '#dev/paths.js'
import { defaultPostgres, systemPostgres } from '#dev/postgres-binaries.js'
import { startPostgres } from '#dev/postgres.js'
import { CONTROL_LIFETIME_MS } from '#src/columns/control-snapshot.js'
import { project } from '../generator/project.js'
import { appDatabase, extendedClient, newKeys, SCHEMA } from '../support/app.js'
import { freshDatabase } from '../support/database.js'

/** In CI, the system's version is older than the one that the other tests use, so two versions are covered. */
const installation = systemPostgres() ?? defaultPostgres()

const closers = []
afterAll(async () => {
  for (const close of closers.reverse()) await close()
})

export async function startCluster({ standbyOf, settings } = {}) {
  const cluster = await startPostgres({
    installation,
    standbyOf: standbyOf?.url(),
    settings: { fsync: 'off', autovacuum: 'off', max_connections: 300, ...settings },
  })
  closers.push(() => cluster.stop())
  return cluster
}

export const emptyDatabase = (cluster) => freshDatabase({ cluster: cluster.url() })

/** Starts an index server on this database, and returns the variables that lead to it. */
export async function serverOn(databaseUrl) {
  const server = await startIndexServer({ databaseUrl })
  closers.push(() => server.kill())
  return { BAMBOO_SERVER_URL: server.url, BAMBOO_SERVER_TOKEN: server.token, EDB_URL: databaseUrl }
}

/** Waits for as long as a running app may take to notice a change. */
export const noticed = () => sleep(CONTROL_LIFETIME_MS + 50)

export async function until(condition) {
  while (!(await condition())) await sleep(50)
}

export class Site {
  constructor(folder, env) {
    this.folder = folder
    this.env = env
  }

  /** A new app with empty tables and a key file of its own. */
  static async create(cluster, { split = false } = {}) {
    const folder = project({ keys: `${newKeys()}\n` })
    symlinkSync(dirname(SCHEMA), join(folder, 'prisma'))
    return new Site(folder, {
      DATABASE_URL: await appDatabase({ cluster: cluster?.url() }),
      BAMBOO_KEYS_FILE: join(folder, 'keys'),
      ...(split && {
        BAMBOO_STATE_URL: await emptyDatabase(cluster),
        ...(await serverOn(await emptyDatabase(cluster))),
      }),
    })
  }

  get url() {
    return this.env.DATABASE_URL
  }

  /** The same folder with other variables. */
  with(changes) {
    return new Site(this.folder, { ...this.env, ...changes })
  }

  /** Starts an instance of the app. It drains only when told to. */
  start(options) {
    const { DATABASE_URL, BAMBOO_KEYS_FILE, BAMBOO_STATE_URL, BAMBOO_SERVER_URL, BAMBOO_SERVER_TOKEN } = this.env
    const prisma = extendedClient({
      ...{ databaseUrl: DATABASE_URL, keysFile: BAMBOO_KEYS_FILE, stateUrl: BAMBOO_STATE_URL },
      ...{ serverUrl: BAMBOO_SERVER_URL, serverToken: BAMBOO_SERVER_TOKEN, graceMs: 0, drain: false, ...options },
    })
    closers.push(() => prisma.$disconnect())
    return prisma
  }

  /** Starts an instance, gives it to `work`, and stops it. */
  async use(work, options) {
    const prisma = this.start(options)
    try {
      return await work(prisma)
    } finally {
      await prisma.$disconnect()
    }
  }

  /** Runs a shell script, and returns its output. If a command fails, the error has its exit `code` and its output. */
  run(script) {
    const npx = `npx() { [ "$1" = prisma-bamboo ] && shift && "${process.execPath}" "${CLI}" "$@"; }`
    const PATH = [installation.bin, process.env.PATH].filter(Boolean).join(delimiter)
    const options = { cwd: this.folder, env: { ...process.env, PATH, BAMBOO_GRACE_MS: '0', ...this.env } }
    return new Promise((resolve, reject) => {
      execFile('bash', ['-eu', '-o', 'pipefail', '-c', `${npx}\n${script}`], options, (error, stdout, stderr) => {
        if (error) reject(Object.assign(new Error(`${script}\n${stdout}${stderr}`), { code: error.code }))
        else resolve(stdout)
      })
    })
  }
}
