import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { CLI } from '#dev/paths.js'
import { SCHEMA } from '../support/app.js'
import { epochsIn, openSeeded } from './rotate-support.js'

/** Runs `prisma-bamboo rotate` through `wrap`, which turns its command line into another. */
async function rotate(wrap) {
  const { url, options } = await openSeeded()
  const env = { ...process.env, DATABASE_URL: url, BAMBOO_KEYS_FILE: options.keysFile, BAMBOO_GRACE_MS: '0' }
  const [command, ...args] = wrap([process.execPath, CLI, 'rotate', '--schema', SCHEMA])
  const output = await promisify(execFile)(command, args, { env })
  expect(await epochsIn(url)).toEqual([2])
  return output
}

// The `script` of util-linux lends a command a terminal.
const onLinux = process.platform === 'linux' ? test : test.skip
onLinux('on a terminal, rotate draws a bar for each phase', async () => {
  const { stdout } = await rotate((words) => [
    'script',
    '-qec',
    words.map((word) => `'${word}'`).join(' '),
    '/dev/null',
  ])
  for (const phase of ['index', 'state', 'values Note.kind']) {
    expect(stdout).toMatch(new RegExp(`█{10,} 100% (\\d+)/\\1, .*? left {2}${phase}`))
  }
  expect(stdout).toContain('epoch 2')
})

test('elsewhere it prints plain lines, and only its result on standard output', async () => {
  const { stdout, stderr } = await rotate((words) => [...words, '--json'])
  expect(JSON.parse(stdout)).toEqual({ epoch: 2 })
  expect(stderr).toMatch(/^index: (\d+)\/\1$/m)
  expect(stderr).not.toContain('\x1b')
})
