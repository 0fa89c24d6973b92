import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { ROOT } from '#dev/paths.js'
import { freePort, guard, isRunning, terminate } from '#dev/processes.js'

const COMMAND_TIMEOUT_MS = 900_000
const START_TIMEOUT_MS = 120_000

/** A folder outside the checkout, with the environment that its commands run in. */
export class Project {
  constructor(folder, env) {
    this.folder = folder
    this.env = env
    fs.mkdirSync(folder, { recursive: true })
  }

  has(file) {
    return fs.existsSync(join(this.folder, file))
  }

  read(file) {
    return fs.readFileSync(join(this.folder, file), 'utf8')
  }

  /** Writes each file: a string as it is, anything else as JSON. */
  write(files) {
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(join(this.folder, file)), { recursive: true })
      fs.writeFileSync(join(this.folder, file), typeof content === 'string' ? content : JSON.stringify(content))
    }
  }

  /** Copies in the files of a folder of `fixtures`. A `.txt` ending hides a file from the checkout's own tools. */
  copyFixture(name) {
    const source = join(ROOT, 'test/package/fixtures', name)
    for (const file of fs.readdirSync(source, { recursive: true })) {
      if (!fs.statSync(join(source, file)).isFile()) continue
      this.write({ [file.replace(/\.txt$/, '')]: fs.readFileSync(join(source, file), 'utf8') })
    }
  }

  /** Runs shell commands, which must succeed and end by themselves, and returns their standard output. */
  async sh(script, env) {
    const { child, output } = this.#spawn(script, env)
    const [status, signal] = await once(child, 'close')
    assert.equal(status, 0, `${script}\nended with ${status ?? signal}:\n${output.stdout}${output.stderr}`)
    return output.stdout
  }

  /** Runs a command of the installed CLI and returns its result. */
  async cli(command) {
    return JSON.parse(await this.sh(`node_modules/.bin/prisma-bamboo ${command} --json`))
  }

  /** Keeps a server running on `PORT` while `work` uses its URL. */
  async serving(command, work) {
    const port = await freePort()
    const url = `http://127.0.0.1:${port}`
    const { child, output } = this.#spawn(`exec ${command}`, { PORT: String(port) })
    guard(child, 'SIGKILL')
    try {
      const deadline = Date.now() + START_TIMEOUT_MS
      while (!(await fetch(url).catch(() => null))) {
        assert.ok(isRunning(child) && Date.now() < deadline, `${command} did not start`)
        await sleep(200)
      }
      await work(url)
    } catch (cause) {
      throw new Error(`${cause.message}\n${output.stdout}${output.stderr}`, { cause })
    } finally {
      await terminate(child, 'SIGTERM')
    }
  }

  versionsOf(...packages) {
    return packages
      .map((name) => `${name} ${JSON.parse(this.read(`node_modules/${name}/package.json`)).version}`)
      .join(', ')
  }

  #spawn(script, env) {
    const child = spawn('sh', ['-ec', script], {
      cwd: this.folder,
      env: { ...this.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
      timeout: COMMAND_TIMEOUT_MS,
    })
    const output = { stdout: '', stderr: '' }
    for (const name of Object.keys(output)) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text))
    return { child, output }
  }
}

/** This process's environment without the checkout's tools and settings, and with all telemetry off. */
export function userEnvironment() {
  const isOurs = /^(BAMBOO_|DATABASE_URL$|NODE_(ENV|PATH)$|npm_(package|lifecycle|config_local_prefix))/
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs.test(name))),
    PATH: process.env.PATH.split(delimiter)
      .filter((folder) => !folder.endsWith('node_modules/.bin'))
      .join(delimiter),
    BAMBOO_GRACE_MS: '100',
    CHECKPOINT_DISABLE: '1',
    NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
    NEXT_TELEMETRY_DISABLED: '1',
    NO_COLOR: '1',
    SCARF_ANALYTICS: 'false',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_prefer_offline: 'true',
    npm_config_update_notifier: 'false',
  }
}
