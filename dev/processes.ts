import { spawn, spawnSync, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'

/**
 * Sends `signal` to `child` and removes `folder` if this process ends first, be it by Ctrl-C or `kill -9`. A separate
 * process does so, which leaves the signal handlers of this one to the application.
 */
export function guard(child: ChildProcess, signal: NodeJS.Signals, folder = ''): void {
  if (child.pid === undefined) return
  const script = fileURLToPath(new URL('watchdog.js', import.meta.url))
  const watchdog = spawn(process.execPath, [script, String(child.pid), signal, folder], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
    windowsHide: true,
  })
  child.once('exit', () => watchdog.kill('SIGKILL'))
}

export function isRunning(child: ChildProcess): boolean {
  return child.exitCode === null && child.signalCode === null
}

/** Signals `child`, unless it has ended already, and waits for its end. */
export async function terminate(child: ChildProcess, signal: NodeJS.Signals): Promise<void> {
  if (!isRunning(child)) return
  const exit = once(child, 'exit')
  child.kill(signal)
  await exit
}

/** `kill -9` of `child` and of its own children, which may have left its process group. */
export async function killFamily(child: ChildProcess): Promise<void> {
  if (isRunning(child) && process.platform !== 'win32') {
    // While stopped, it can neither fork again nor reap a child and so free its id.
    child.kill('SIGSTOP')
    for (const pid of childrenOf(child.pid!)) process.kill(pid, 'SIGKILL')
  }
  await terminate(child, 'SIGKILL')
}

function childrenOf(parent: number): number[] {
  if (!existsSync('/proc/self/status')) {
    const { stdout } = spawnSync('pgrep', ['-P', String(parent)], { encoding: 'utf8' })
    return stdout.split('\n').filter(Boolean).map(Number)
  }
  return readdirSync('/proc')
    .map(Number)
    .filter((pid) => {
      try {
        return readFileSync(`/proc/${pid}/status`, 'utf8').includes(`\nPPid:\t${parent}\n`)
      } catch {
        return false
      }
    })
}

/** A loopback port that was free a moment ago. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}
