// Run as `watchdog.js PID SIGNAL [FOLDER]` by `guard`. Its input closes when its parent ends, in whatever way.
import { rm } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'

const [pid, signal, folder] = process.argv.slice(2)

function send(what: string | number): boolean {
  try {
    return process.kill(Number(pid), what)
  } catch {
    return false
  }
}

async function cleanUp(): Promise<void> {
  send(signal!)
  for (let waited = 0; waited < 5000 && send(0); waited += 20) await sleep(20)
  if (folder) await rm(folder, { recursive: true, force: true, maxRetries: 5 })
}

process.stdin.resume().on('close', () => void cleanUp())
