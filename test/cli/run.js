import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { CLI } from '#dev/paths.js'

/** Starts the real binary. `result` has its exit `code` or `signal`, `stdout` and `stderr`. */
export function startCli(args, { cwd, env, nodeFlags = [] } = {}) {
  const child = spawn(process.execPath, [...nodeFlags, CLI, ...args], { cwd, env: { ...process.env, ...env } })
  const output = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text))
  const result = once(child, 'close').then(([code, signal]) => ({ code, signal, ...output }))

  /** Resolves once standard error has shown this text. */
  async function shown(text) {
    while (!output.stderr.includes(text)) {
      const ended = await Promise.race([once(child.stderr, 'data').then(() => false), result])
      if (ended) throw new Error(`The command ended without "${text}":\n${output.stderr}`)
    }
  }
  return { child, result, shown }
}

export function runCli(args, options) {
  return startCli(args, options).result
}

/** The JSON result of a command that must succeed. */
export async function cliJson(args, options) {
  const { code, stdout, stderr } = await runCli([...args, '--json'], options)
  if (code !== 0) throw new Error(`prisma-bamboo ${args.join(' ')} exited ${code}:\n${stdout}${stderr}`)
  return JSON.parse(stdout)
}
