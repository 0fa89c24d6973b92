import { spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { createInterface } from 'node:readline'
import { CLI } from './paths.js'
import { guard, terminate } from './processes.js'

export interface IndexServerOptions {
  /** The database that holds the EDB. */
  databaseUrl: string
  /** Random by default. */
  token?: string
  /** A free one by default. Give an earlier server's port and token to stand in for it. */
  port?: number
  /** Further arguments of `serve`. */
  args?: string[]
  env?: Record<string, string>
}

export interface IndexServerProcess {
  url: string
  port: number
  token: string
  pid: number
  /** Everything that it has printed so far. */
  output(): string
  /** Shuts it down gracefully. */
  stop(): Promise<void>
  /** `kill -9`. */
  kill(): Promise<void>
}

/** Runs `prisma-bamboo serve` as its own process, which ends with this one at the latest. */
export async function startIndexServer(options: IndexServerOptions): Promise<IndexServerProcess> {
  const { databaseUrl, token = randomBytes(24).toString('base64url'), port = 0, args = [], env } = options
  const child = spawn(process.execPath, [CLI, 'serve', '--port', String(port), ...args], {
    env: { ...process.env, DATABASE_URL: databaseUrl, BAMBOO_SERVER_TOKEN: token, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    // Out of reach of Ctrl-C, so that an application can still use it while shutting down.
    detached: process.platform !== 'win32',
  })
  guard(child, 'SIGTERM')

  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += String(chunk)))
  try {
    const firstLine = await new Promise<string>((resolve, reject) => {
      createInterface(child.stdout).once('line', resolve)
      child.once('error', reject).once('close', () => {
        reject(new Error(`The index server did not start:\n${output}`))
      })
    })
    const { url } = JSON.parse(firstLine) as { url: string }
    return {
      url,
      port: Number(new URL(url).port),
      token,
      pid: child.pid!,
      output: () => output,
      stop: () => terminate(child, 'SIGTERM'),
      kill: () => terminate(child, 'SIGKILL'),
    }
  } catch (error) {
    await terminate(child, 'SIGKILL')
    throw error
  }
}
