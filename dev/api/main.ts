/* Writes the reports in api/ and docs/api.md from the build. With `--check` it writes nothing, and fails on a difference. */
import * as fs from 'node:fs'
import { join } from 'node:path'
import { createPatch } from 'diff'
import { format, resolveConfig } from 'prettier'
import { ROOT } from '#dev/paths.js'
import { readEntryPoints } from './declarations.js'
import { referencePage } from './reference.js'
import { vocabularyReport } from './vocabulary.js'

const REFERENCE = 'docs/api.md'

const entryPoints = readEntryPoints()
const style = await resolveConfig(join(ROOT, REFERENCE))
const wanted = new Map([
  ...entryPoints.map(({ specifier, report }) => [`api/${specifier.replace('/', '-')}.md`, report] as const),
  ['api/vocabulary.md', vocabularyReport()],
  [REFERENCE, await format(referencePage(entryPoints), { ...style, parser: 'markdown' })],
])

fs.mkdirSync(join(ROOT, 'api'), { recursive: true })
const present = fs.readdirSync(join(ROOT, 'api')).map((name) => `api/${name}`)
for (const file of new Set([...wanted.keys(), ...present])) {
  const path = join(ROOT, file)
  const [before, after] = [fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : '', wanted.get(file) ?? '']
  if (before === after) continue
  if (process.argv.includes('--check')) {
    console.error(createPatch(file, before, after, 'committed', 'built'))
    process.exitCode = 1
  } else if (after) {
    fs.writeFileSync(path, after)
  } else {
    fs.rmSync(path)
  }
}
if (process.exitCode) console.error('The public API or its TSDoc has changed. If you meant that, run `npm run api`.')
