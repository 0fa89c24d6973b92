import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, dirname, join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { CLI, ROOT } from './paths.js'

const CACHE = join(ROOT, 'node_modules', '.cache', 'prisma-bamboo')
const PRISMA = dirname(createRequire(import.meta.url).resolve('prisma/package.json'))
const LOCK_EXPIRY_MS = 60_000

/**
 * Runs `prisma generate` for a schema file or folder, unless neither it nor the generator has changed since the last
 * run. Processes may call it at the same time. A failure's message holds Prisma's output.
 */
export async function prismaGenerate(schema: string): Promise<void> {
  const path = resolve(schema)
  const stamp = join(CACHE, digest([path]))
  const inputs = digest(
    [path, join(PRISMA, 'package.json'), join(CLI, '../../generator'), join(CLI, '../../fields')]
      .flatMap((input) => filesOf(input, /\.(prisma|js|json)$/))
      .map((file) => fs.readFileSync(file, 'utf8')),
  )
  const isCurrent = (): boolean =>
    fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === inputs && outputsOf(path).every(fs.existsSync)
  if (isCurrent()) return

  await withLock(`${stamp}.lock`, async () => {
    if (isCurrent()) return
    fs.rmSync(stamp, { force: true })
    await runPrisma(['generate', '--schema', path], dirname(path))
    fs.writeFileSync(stamp, inputs)
  })
}

/** Runs the Prisma CLI, offline and with this checkout as the provider `prisma-bamboo`, and returns its output. */
export async function runPrisma(args: string[], cwd = ROOT): Promise<string> {
  const env = {
    ...process.env,
    PATH: `${providerFolder()}${delimiter}${process.env.PATH ?? ''}`,
    CHECKPOINT_DISABLE: '1',
    PRISMA_HIDE_UPDATE_MESSAGE: '1',
    // `generate` never runs the schema engine, but downloads it unless this names some executable.
    ...(args[0] === 'generate' && { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath }),
  }
  const { stdout } = await promisify(execFile)(process.execPath, [join(PRISMA, 'build/index.js'), ...args], {
    cwd,
    env,
  })
  return stdout
}

/** npm links the binaries of dependencies only, so the package's own needs a stand-in on the path. */
function providerFolder(): string {
  const folder = join(CACHE, `bin-${digest([process.execPath, CLI])}`)
  const [name, script] =
    process.platform === 'win32'
      ? ['prisma-bamboo.cmd', `@"${process.execPath}" "${CLI}" %*\r\n`]
      : ['prisma-bamboo', `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`]
  fs.mkdirSync(folder, { recursive: true })
  if (!fs.existsSync(join(folder, name))) fs.writeFileSync(join(folder, name), script, { mode: 0o755 })
  return folder
}

function filesOf(path: string, pattern: RegExp): string[] {
  if (!fs.existsSync(path)) return []
  if (fs.statSync(path).isFile()) return [path]
  return fs
    .readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((file) => pattern.test(file) && !/(^|[\\/])generated[\\/]/.test(file))
    .sort()
    .map((file) => join(path, file))
}

function outputsOf(schema: string): string[] {
  return filesOf(schema, /\.prisma$/).flatMap((file) =>
    [...fs.readFileSync(file, 'utf8').matchAll(/^\s*output\s*=\s*"(.+)"/gm)].map(([, output]) =>
      resolve(dirname(file), output!),
    ),
  )
}

function digest(parts: string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 24)
}

async function withLock(lock: string, work: () => Promise<void>): Promise<void> {
  fs.mkdirSync(dirname(lock), { recursive: true })
  for (;;) {
    try {
      fs.mkdirSync(lock)
      break
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
      const since = fs.statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()
      if (Date.now() - since > LOCK_EXPIRY_MS) fs.rmSync(lock, { recursive: true, force: true })
      await sleep(100)
    }
  }
  try {
    await work()
  } finally {
    fs.rmSync(lock, { recursive: true, force: true })
  }
}
