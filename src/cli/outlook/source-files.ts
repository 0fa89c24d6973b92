/* Finds and reads the files of a project that people wrote. */
import { existsSync } from 'node:fs'
import { readdir, readFile, stat } from 'node:fs/promises'
import { dirname, join, relative, sep } from 'node:path'
import ignore, { type Ignore } from 'ignore'
import { decodeText } from '../../base/text.js'

const SOURCE = /(?<!\.d|\.min)\.([cm]?[jt]sx?|vue|svelte|astro|sql)$/i
const NOT_SOURCES = /^(\..*|node_modules|_*generated_*)$/
/** Build output, if it lies beside a package.json. */
const OUTPUT = /^(dist|build|out|coverage)$/
const GENERATED_HEADER = /^\s*(\/\/|\/?\*|--).*(@generated|\bgenerated\b.*\bdo not edit)/im
const HEADER_CHARACTERS = 500
/** A larger file is a dump or a bundle. */
const MAX_BYTES = 4 << 20

export interface SourceFile {
  path: string
  /** `null` if the file or folder could not be read. */
  text: string | null
}

/** A .gitignore, and the folder that it is in. */
interface IgnoreFile {
  folder: string
  rules: Ignore
}

const readText = async (path: string): Promise<string> => decodeText(await readFile(path))

/** The root of the workspace that a folder belongs to, or else the folder itself. */
export async function workspaceOf(start: string): Promise<string> {
  for (let folder = start; ; folder = dirname(folder)) {
    const manifest = await readText(join(folder, 'package.json')).catch(() => '')
    if (/"workspaces"\s*:/.test(manifest) || existsSync(join(folder, 'pnpm-workspace.yaml'))) return folder
    if (existsSync(join(folder, '.git')) || dirname(folder) === folder) return start
  }
}

/** As in git, the deepest file that has a rule for the path decides. */
function isIgnored(path: string, isFolder: boolean, files: IgnoreFile[]): boolean {
  return files.reduce((verdict, { folder, rules }) => {
    const { ignored, unignored } = rules.test(relative(folder, path).replaceAll(sep, '/') + (isFolder ? '/' : ''))
    return ignored || (verdict && !unignored)
  }, false)
}

async function readSource(path: string): Promise<string | null> {
  return (await stat(path)).size > MAX_BYTES ? null : readText(path)
}

/** The source files below a folder, except those that are generated, ignored by git or in one of the `outputs`. */
export async function* sourceFiles(
  folder: string,
  outputs: string[],
  inherited: IgnoreFile[] = [],
): AsyncGenerator<SourceFile> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => null)
  if (!entries) {
    yield { path: folder, text: null }
    return
  }
  const has = (wanted: string): boolean => entries.some(({ name }) => name === wanted)
  const patterns = has('.gitignore') && (await readText(join(folder, '.gitignore')).catch(() => ''))
  const ignoreFiles = patterns ? [...inherited, { folder, rules: ignore.default().add(patterns) }] : inherited

  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name)
    const isFolder = entry.isDirectory()
    const isWanted = isFolder
      ? !NOT_SOURCES.test(entry.name) && !(OUTPUT.test(entry.name) && has('package.json'))
      : SOURCE.test(entry.name)
    if (!isWanted || outputs.includes(path) || isIgnored(path, isFolder, ignoreFiles)) continue
    if (isFolder) yield* sourceFiles(path, outputs, ignoreFiles)
    else {
      const text = await readSource(path).catch(() => null)
      if (!GENERATED_HEADER.test(text?.slice(0, HEADER_CHARACTERS) ?? '')) yield { path, text }
    }
  }
}
