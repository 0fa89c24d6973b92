// An app that esbuild has made into one file, run where there is no node_modules.
import { execFile } from 'node:child_process'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { appDatabase, newKeys } from '../support/app.js'

const APP = `
  import { PrismaPg } from '@prisma/adapter-pg'
  import { PrismaClient } from '../support/app/generated/client/index.js'
  import { bamboo } from '../support/app/generated/bamboo/index.js'

  async function main() {
    const adapter = new PrismaPg({ connectionString: process.env.DATABASE_URL })
    const prisma = new PrismaClient({ adapter }).$extends(bamboo({ plan: 'index', rawSql: 'error' }))
    const text = Array.from({ length: 300 }, (_, at) => 'word' + at).join(' ') + ' common'
    await prisma.note.createMany({ data: [{ text }, ...Array(50).fill({ text: 'common' })] })
    const found = await prisma.note.searchEncrypted('word299')
    const common = await prisma.note.searchEncrypted('common')
    const isShort = await prisma.$bamboo.raw.where('Note', { text: 'common' })
    const rows = await prisma.$queryRaw\`SELECT text FROM "Note" WHERE \${isShort} LIMIT 1\`
    const opened = await prisma.$bamboo.raw.open(rows, { text: 'Note.text' })
    console.log(JSON.stringify({ isSame: found[0].text === text, common: common.length, opened }))
    await prisma.$disconnect()
  }
  main()`

/** Any ES module bundle with node-postgres or Prisma's client in it needs this. */
const REQUIRE = `import { createRequire as bundleRequire } from 'node:module'
  const require = bundleRequire(import.meta.url)`

const folder = fs.mkdtempSync(join(tmpdir(), 'bamboo-bundle-'))
fs.mkdirSync(join(folder, 'src'))
fs.writeFileSync(join(folder, 'src/package.json'), '{ "type": "module" }')
afterAll(() => fs.rmSync(folder, { recursive: true }))

test.each([
  ['esm', 'app.mjs'],
  ['cjs', 'app.cjs'],
  // Under this name the library takes itself to be unbundled, and finds its worker file missing only when it starts it.
  ['esm', 'src/compute/compute.js'],
])('as %s in %s, it writes many words, searches, and runs raw SQL', async (format, file) => {
  await build({
    stdin: { contents: APP, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    ...{ bundle: true, platform: 'node', format, outfile: join(folder, file), logLevel: 'error' },
    banner: { js: format === 'esm' ? REQUIRE : '' },
  })
  // The app's own, which the library must not take for its file of that name.
  fs.writeFileSync(join(folder, 'worker.js'), `require('node:fs').writeFileSync('started', '')`)
  const env = { DATABASE_URL: await appDatabase(), BAMBOO_KEYS: newKeys() }
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [file], { cwd: folder, env })

  expect(JSON.parse(stdout)).toEqual({ isSame: true, common: 51, opened: [{ text: 'common' }] })
  expect(stderr).toMatch('libpg-query did not load')
  expect(fs.existsSync(join(folder, 'started'))).toBe(false)
})
