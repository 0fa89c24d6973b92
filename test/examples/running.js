// The example as `npm start` runs it, in a process of its own.
import { spawn } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ROOT } from '#dev/paths.js'
import { guard, terminate } from '#dev/processes.js'

const OWN_SETTINGS = /^(BAMBOO_(KEYS|SERVER|STATE)|(DATABASE_URL|ADMIN_TOKEN|HOST)$)/

/** A stand-in for `.data/`. */
export function dataFolder() {
  const path = mkdtempSync(join(tmpdir(), 'bamboo-example-'))
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) }
}

/** Resolves once it listens, and rejects with its output if it ends first. `stop` resolves to its exit code. */
export async function startExample(data, settings = {}) {
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OWN_SETTINGS.test(name)))
  const env = { ...inherited, DATA_DIR: data.path, PORT: '0', ...settings }
  const child = spawn(process.execPath, ['--import', 'tsx', 'examples/start.ts'], { cwd: ROOT, env })
  guard(child, 'SIGTERM')

  let output = ''
  const url = await new Promise((resolve, reject) => {
    const collect = (chunk) => {
      output += chunk
      const [, url] = /^Listening on (\S+)\n/m.exec(output) ?? []
      if (url) resolve(url)
    }
    child.stdout.on('data', collect)
    child.stderr.on('data', collect)
    child.once('close', (code) => reject(new Error(`The example ended with ${code}:\n${output}`)))
  })
  return {
    url,
    token: settings.ADMIN_TOKEN ?? readFileSync(join(data.path, 'admin-token'), 'utf8'),
    output: () => output,
    stop: () => terminate(child, 'SIGTERM').then(() => child.exitCode),
  }
}
