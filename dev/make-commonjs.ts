/*
 * Writes dist/cjs from the build, for loaders that cannot `require` an ES module, such as Jest's, and for TypeScript's
 * view of CommonJS files. Node itself never loads it: the `module-sync` condition gives it the ES modules both ways.
 */
import * as fs from 'node:fs'
import { dirname, join, posix, relative, sep } from 'node:path'
import { build, type Plugin } from 'esbuild'
import { ROOT } from './paths.js'

const DIST = join(ROOT, 'dist')
const OUT = join(DIST, 'cjs')
/** These have no CommonJS build of the same shape, so the bundle holds them. */
const INLINED = ['@noble/curves', '@noble/hashes', 'hpke', 'libsodium-sumo']

const manifest = JSON.parse(fs.readFileSync(join(ROOT, 'package.json'), 'utf8')) as {
  dependencies: Record<string, string>
  exports: Record<string, { default?: string }>
}
const entries = Object.values(manifest.exports).flatMap((entry) =>
  entry.default ? [posix.relative('dist', entry.default)] : [],
)

/** Each module keeps the URL of its original, so that worker threads start from the ES modules. */
const originalUrls: Plugin = {
  name: 'original-urls',
  setup(bundler) {
    bundler.onLoad({ filter: /\.m?js$/ }, ({ path }) => {
      const original = JSON.stringify(relative(OUT, path).replaceAll(sep, '/'))
      const url = `new URL(${original}, require('node:url').pathToFileURL(__filename)).href`
      return { contents: fs.readFileSync(path, 'utf8').replaceAll('import.meta.url', url) }
    })
  },
}

function write(file: string, text: string): void {
  fs.mkdirSync(dirname(join(OUT, file)), { recursive: true })
  fs.writeFileSync(join(OUT, file), text)
}

function licenceOf(name: string): string {
  const folder = join(ROOT, 'node_modules', name)
  const file = fs.readdirSync(folder).find((candidate) => candidate.startsWith('LICENSE'))!
  return `${name}\n\n${fs.readFileSync(join(folder, file), 'utf8')}`
}

fs.rmSync(OUT, { recursive: true, force: true })
write('package.json', '{ "type": "commonjs" }\n')
write('LICENSES.txt', INLINED.map(licenceOf).join('\n'))

for (const folder of ['src', 'middleware']) {
  const filter = (path: string): boolean => !path.endsWith('.js')
  fs.cpSync(join(DIST, folder), join(OUT, folder), { recursive: true, filter })
}

// One bundle, so that the entry points share their classes. Each is evaluated when it is first required.
for (const entry of entries) {
  write(entry, `module.exports = require('${posix.relative(posix.dirname(entry), 'bundle.js')}')['${entry}']()\n`)
}
await build({
  stdin: {
    contents: entries.map((entry) => `exports['${entry}'] = () => require('./${entry}')`).join('\n'),
    resolveDir: DIST,
  },
  outfile: join(OUT, 'bundle.js'),
  absWorkingDir: ROOT,
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20.19',
  supported: { 'dynamic-import': false },
  external: Object.keys(manifest.dependencies).filter((name) => !INLINED.includes(name)),
  plugins: [originalUrls],
})
