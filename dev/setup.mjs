// Makes a fresh clone ready: installs what the lockfile names unless it is there, then builds. It runs before any
// dependency exists, so it is plain JavaScript on Node's own modules.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))

function readJson(...path) {
  return JSON.parse(readFileSync(join(root, ...path), 'utf8'))
}

/** Optional packages are mostly those of other platforms, so only their version counts, not their absence. */
function isInstalled() {
  return Object.entries(readJson('package-lock.json').packages).every(([folder, locked]) => {
    if (!folder) return true
    if (!existsSync(join(root, folder, 'package.json'))) return locked.optional || locked.devOptional
    return readJson(folder, 'package.json').version.replace(/^v|\+.*/g, '') === locked.version
  })
}

/** Output goes to stderr, so that the stdout of the script that follows can be piped. */
function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ['inherit', 2, 2], ...options })
  if (error) console.error(error.message)
  if (status !== 0) process.exit(status ?? 1)
}

if (!isInstalled()) {
  console.error('Installing dependencies...')
  // No dependency needs its install script here, and Prisma's would download an engine from outside npm.
  const args = ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']
  run('npm', args, { shell: process.platform === 'win32' })
}
run(process.execPath, [join(root, 'node_modules', 'typescript', 'bin', 'tsc')])
