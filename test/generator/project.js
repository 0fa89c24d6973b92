import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { ROOT } from '#dev/paths.js'

export const DATASOURCE = 'datasource db {\n  provider = "postgresql"\n}\n'
export const GENERATOR = 'generator bamboo {\n  provider = "prisma-bamboo"\n  output   = "../generated/bamboo"\n}\n'

const folders = []
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })))

/** Writes files, given by their relative paths, into a folder. */
export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
}

/** A temporary app folder with these files, and links to these packages of the checkout. */
export function project(files, packages = []) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'bamboo-project-')))
  folders.push(folder)
  writeFiles(folder, files)
  for (const name of packages) {
    const link = join(folder, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(name === 'prisma-bamboo' ? ROOT : join(ROOT, 'node_modules', name), link, 'junction')
  }
  return folder
}
