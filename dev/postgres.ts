import { spawn, spawnSync, type ChildProcess } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { defaultPostgres, serverAccount, type Account, type Installation } from './postgres-binaries.js'
import { freePort, guard, isRunning, killFamily, terminate } from './processes.js'

export interface PostgresOptions {
  /** Another installation than the default one. */
  installation?: Installation
  /** Keeps the cluster here from one run to the next. By default it is temporary and `stop` removes it. */
  dataDir?: string
  /** Makes it a streaming standby of the cluster at this connection string. */
  standbyOf?: string
  /** Server settings, such as `{ fsync: 'off' }`. Durability is PostgreSQL's default unless changed here. */
  settings?: Record<string, string | number>
}

/** Starts a real PostgreSQL on a free loopback port. It ends with this process at the latest. */
export function startPostgres(options: PostgresOptions = {}): Promise<Postgres> {
  return Postgres.start(options)
}

/** Runs `sql` on a connection of its own and returns the rows. Without `values` it may hold several statements. */
export async function runSql<Row = Record<string, unknown>>(
  url: string,
  sql: string,
  values?: unknown[],
): Promise<Row[]> {
  const client = new pg.Client({ connectionString: url })
  // A lost connection also fails the call in progress, which reports it.
  client.on('error', () => undefined)
  await client.connect()
  try {
    const results = [await client.query(sql, values)].flat()
    return results.at(-1)!.rows as Row[]
  } finally {
    await client.end()
  }
}

export class Postgres {
  /** What the server has logged. It is removed by `stop`. */
  readonly logFile: string
  readonly #scratch = fs.mkdtempSync(join(tmpdir(), 'bamboo-postgres-'))
  readonly #account: Account = serverAccount()
  readonly #data: string
  #password = ''
  #port = 0
  #server: ChildProcess | undefined

  private constructor(private readonly options: PostgresOptions) {
    this.logFile = join(this.#scratch, 'postgres.log')
    this.#data = resolve(options.dataDir ?? join(this.#scratch, 'data'))
  }

  static async start(options: PostgresOptions): Promise<Postgres> {
    const postgres = new Postgres(options)
    try {
      postgres.#prepare()
      await postgres.#launch(freePort)
      return postgres
    } catch (error) {
      await postgres.stop()
      throw error
    }
  }

  get #installation(): Installation {
    return this.options.installation ?? defaultPostgres()
  }

  get port(): number {
    return this.#port
  }

  /** The superuser's connection string for a database. */
  url(database = 'postgres'): string {
    return `postgresql://postgres:${this.#password}@127.0.0.1:${this.#port}/${database}`
  }

  /** Creates the database unless it exists, and returns its connection string. */
  async createDatabase(name: string): Promise<string> {
    const found = await runSql(this.url(), 'SELECT FROM pg_database WHERE datname = $1', [name])
    if (found.length === 0) await runSql(this.url(), `CREATE DATABASE ${pg.escapeIdentifier(name)}`)
    return this.url(name)
  }

  /** `kill -9` of every process of the cluster. The data stays for `restart`. */
  async kill(): Promise<void> {
    if (this.#server) await killFamily(this.#server)
  }

  /** Starts again on the same port, after `kill` or else after a clean shutdown, and waits for recovery. */
  async restart(): Promise<void> {
    if (this.#server) await terminate(this.#server, 'SIGINT')
    await this.#launch(() => Promise.resolve(this.#port))
  }

  async stop(): Promise<void> {
    // Data that is about to be removed needs no checkpoint.
    if (this.#server) await terminate(this.#server, this.options.dataDir ? 'SIGINT' : 'SIGQUIT')
    fs.rmSync(this.#scratch, { recursive: true, force: true, maxRetries: 5 })
  }

  #prepare(): void {
    fs.chmodSync(this.#scratch, 0o755)
    const passwordFile = join(this.#data, 'superuser-password')
    if (!fs.existsSync(passwordFile)) {
      fs.mkdirSync(this.#data, { recursive: true })
      this.#handOver(this.#data)
      const { standbyOf } = this.options
      if (standbyOf) this.#copyPrimary(standbyOf)
      else this.#writePrivate(passwordFile, this.#initialise())
    }
    this.#password = fs.readFileSync(passwordFile, 'utf8')
  }

  /** The copy includes the file with the superuser's password. */
  #copyPrimary(url: string): void {
    this.#fillData('pg_basebackup', [`--dbname=${url}`, '--write-recovery-conf', '--checkpoint=fast', '--no-sync'])
    fs.chmodSync(this.#data, 0o700)
  }

  /** Runs `initdb` and returns the superuser's password. */
  #initialise(): string {
    const password = randomBytes(16).toString('hex')
    const file = join(this.#scratch, 'password')
    this.#writePrivate(file, password)
    this.#fillData('initdb', [
      ...['--username=postgres', `--pwfile=${file}`, '--auth=scram-sha-256', '--encoding=UTF8'],
      // Both sort by code point and know the case of all letters. The built-in provider is new in 17.
      ...(this.#installation.major >= 17
        ? ['--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8']
        : ['--locale=C.UTF-8']),
      ...(this.options.dataDir ? [] : ['--no-sync']),
    ])
    return password
  }

  /** Runs a tool that fills the empty data folder. */
  #fillData(tool: string, flags: string[]): void {
    const { status, stderr, error } = spawnSync(join(this.#installation.bin, tool), [...this.#dataFlag(), ...flags], {
      ...this.#account,
      cwd: this.#data,
      encoding: 'utf8',
    })
    if (status !== 0) throw new Error(`${tool} failed in ${this.#data}: ${error?.message ?? stderr}`)
  }

  #writePrivate(file: string, text: string): void {
    fs.writeFileSync(file, text, { mode: 0o600 })
    this.#handOver(file)
  }

  /** Gives a file or folder to the account that the server runs as. */
  #handOver(path: string): void {
    const { uid, gid } = this.#account
    if (uid !== undefined) fs.chownSync(path, uid, gid!)
  }

  /** A borrowed account may be barred from the folders above the data, but not from its working directory. */
  #dataFlag(): string[] {
    const borrowed = this.#account.uid !== undefined && process.platform === 'linux'
    return ['-D', borrowed ? '/proc/self/cwd' : this.#data]
  }

  /** Tries a few times: another process may take the port first, and killed backends need a moment to let go. */
  async #launch(choosePort: () => Promise<number>): Promise<void> {
    for (let attempt = 0; attempt < 10; attempt++) {
      this.#port = await choosePort()
      this.#server = this.#spawn()
      if (await this.#becomesReady(this.#server)) return
      await sleep(50 * attempt)
    }
    throw new Error(`PostgreSQL did not start:\n${fs.readFileSync(this.logFile, 'utf8').slice(-1000)}`)
  }

  #spawn(): ChildProcess {
    const settings = { listen_addresses: '127.0.0.1', unix_socket_directories: '', ...this.options.settings }
    const flags = Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`])
    const log = fs.openSync(this.logFile, 'a', 0o600)
    const server = spawn(
      join(this.#installation.bin, 'postgres'),
      [...this.#dataFlag(), '-p', String(this.#port), ...flags],
      {
        ...this.#account,
        cwd: this.#data,
        stdio: ['ignore', log, log],
        // Out of reach of Ctrl-C, so that an application can still use it while shutting down.
        detached: process.platform !== 'win32',
      },
    )
    fs.closeSync(log)
    guard(server, 'SIGINT', this.#scratch)
    return server
  }

  async #becomesReady(server: ChildProcess): Promise<boolean> {
    const deadline = Date.now() + 120_000
    while (isRunning(server)) {
      try {
        await runSql(this.url(), 'SELECT')
        return true
      } catch (error) {
        if (Date.now() > deadline) throw error
        await sleep(25)
      }
    }
    return false
  }
}
