import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '#dev/paths.js'

const PAGE = readFileSync(join(ROOT, 'docs/operations.md'), 'utf8')

/** The shell blocks of the page that stand directly under a heading, in order. */
export function blocksUnder(heading) {
  const section = PAGE.split(/^#{2,3} /m).find((text) => text.startsWith(`${heading}\n`))
  if (!section) throw new Error(`docs/operations.md has no section "${heading}".`)
  return [...section.matchAll(/^```sh\n(.*?)^```$/gms)].map(([, script]) => script)
}
