import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** A schema without its tags. */
export const untagged = (text) => text.replace(/^ *\/\/\/ @.*\n/gm, '')

/**
 * Every declaration of a project's two clients, without comments, which repeat the tags. That of `prisma-client` is in
 * `generated/modern`, and that of `prisma-client-js` in `generated/classic`.
 */
export function typesOf({ folder }) {
  const modern = readdirSync(join(folder, 'generated/modern'), { recursive: true })
    .filter((file) => file.endsWith('.ts') && !file.endsWith('class.ts'))
    .map((file) => `modern/${file}`)
  const declarations = (file) =>
    readFileSync(join(folder, 'generated', file), 'utf8').replace(/\s*\/\*\*[^]*?\*\//g, '')
  return Object.fromEntries(['classic/index.d.ts', ...modern].map((file) => [file, declarations(file)]))
}
