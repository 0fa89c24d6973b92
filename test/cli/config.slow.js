// `bamboo.config.ts`.
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { loadConfig } from '#src/cli/config.js'
import { project } from '../generator/project.js'
import { newKeys, SCHEMA } from '../support/app.js'
import { freshDatabase } from '../support/database.js'
import { startApp } from '../support/jobs.js'
import { cliJson, runCli, startCli } from './run.js'

const PG = JSON.stringify(createRequire(import.meta.url).resolve('pg'))
const keys = newKeys()

function folderWith(files) {
  const cwd = project({})
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content)
  return cwd
}

test("commands use the file's pool and key provider before the environment's, and then exit", async () => {
  const app = await startApp()
  await app.prisma.note.create({ data: { kind: 'a' } })
  const cwd = folderWith({
    '.env': `APP_URL=${app.url}\nDATABASE_URL=${app.url}_absent\nBAMBOO_KEYS=${keys}\n`,
    'provider.ts': `
      import { readFile, writeFile } from 'node:fs/promises'
      const file: string = ${JSON.stringify(app.options.keysFile)}
      export const keys = { load: () => readFile(file, 'utf8'), store: (next: string) => writeFile(file, next).then(() => true) }`,
    'bamboo.config.ts': `
      import pg from ${PG}
      import type { BambooOptions } from 'prisma-bamboo'
      import { keys } from './provider.js'
      setInterval(() => {}, 1000)
      const pool = new pg.Pool({ connectionString: process.env.APP_URL, idleTimeoutMillis: 0 })
      export default { pool, keys, graceMs: 0, rawSql: 'error' } satisfies BambooOptions`,
  })
  expect(await cliJson(['rotate', '--schema', SCHEMA], { cwd })).toEqual({ epoch: 2 })
  expect(readFileSync(app.options.keysFile, 'utf8').match(/bamboo-key/g)).toHaveLength(2)
  expect((await runCli(['decrypt', 'Note.knd', '--schema', SCHEMA], { cwd })).code).toBe(2)
})

const options = `{ keys: '${keys}' }`
const NEXT = ['keygen', '--next']

test.each([
  ['a byte-order mark and CRLF', { 'bamboo.config.ts': `\ufeff// Zoë\r\nexport default ${options}\r\n` }, []],
  ['top-level await', { 'bamboo.config.mjs': `export default await Promise.resolve(${options})` }, []],
  ['CommonJS', { 'bamboo.config.cjs': `module.exports = ${options}` }, []],
  ['--config', { 'bamboo.config.ts': 'throw 1', 'b.ts': `export default ${options}` }, ['--config', 'b.ts']],
])('it loads with %s', async (_, files, flags) => {
  expect((await cliJson([...NEXT, ...flags], { cwd: folderWith(files) })).keys).toContain(`${keys},`)
})

test.each([
  ['an import that fails', `import './absent.js'\nexport default {}`, /could not be run.*absent/],
  ['no default export', `export const options = ${options}`, /no default export/],
  ['nothing in it', '', /no default export/],
  ['the extension in place of its options', 'export default (client) => client', /must be an object/],
  ['an unknown option', 'export default { keyFile: "k" }', /"keyFile".*Did you mean keysFile/],
  ['an option of the wrong type', `export default { keys: ['${keys}'] }`, /keys must be a string or/],
  ['UTF-16', Buffer.from(`\ufeffexport default ${options}`, 'utf16le'), /UTF-16.*Save it as UTF-8/],
])('a file with %s is refused', async (_, content, message) => {
  const config = join(folderWith({ 'bamboo.config.ts': content }), 'bamboo.config.ts')
  const error = await loadConfig({ opts: () => ({ config }) }).catch((error) => error)
  expect(error).toMatchObject({ code: 'BAMBOO_CONFIG_INVALID', message: expect.stringMatching(message) })
  expect(error.message).not.toContain(keys)
})

test('a syntax error ends the command, and its line is not shown', async () => {
  const cwd = folderWith({ 'bamboo.config.ts': `export default { keys: '${keys}' drain: true }` })
  const { code, stderr } = await runCli(NEXT, { cwd })
  expect([code, stderr]).toEqual([2, expect.stringMatching(/could not be run.*bamboo\.config\.ts:1/)])
  expect(stderr).not.toContain(keys)
})

test('a --config that does not exist is refused', async () => {
  const { code, stderr } = await runCli([...NEXT, '--config', 'absent.ts'], { cwd: project({}) })
  expect([code, stderr]).toEqual([2, expect.stringContaining('Could not read absent.ts')])
})

test("the index server's commands never run the file", async () => {
  const env = { DATABASE_URL: await freshDatabase(), BAMBOO_SERVER_TOKEN: newKeys() }
  const settings = { cwd: folderWith({ 'bamboo.config.ts': 'process.exit(9)' }), env }
  expect(await cliJson(['migrate', '--server'], settings)).toEqual({ migrated: true })
  const { child, result } = startCli(['serve', '--port', '0'], settings)
  child.stdout.on('data', (text) => text.includes('listening') && child.kill())
  expect((await result).code).toBe(0)
})
