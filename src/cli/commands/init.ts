import { existsSync } from 'node:fs'
import { appendFile, readFile, writeFile } from 'node:fs/promises'
import { relative } from 'node:path'
import { Command } from 'commander'
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'
import { parse } from 'dotenv'
import { BambooError, messageOf } from '../../base/errors.js'
import { completeSchema } from '../../generator/complete/complete-schema.js'
import type { EditedFile } from '../../generator/complete/edits.js'
import { findSchema } from '../../generator/locate.js'
import { readSchema } from '../../generator/read/schema.js'
import type { SchemaFile } from '../../generator/read/syntax.js'
import { createKeyFile } from '../../keys/file.js'
import { encodeKey, generateKey } from '../../keys/key.js'
import { nextSteps, overwriteWarning } from '../next-steps.js'
import { describeOutlook, outlookOf } from '../outlook/outlook.js'

/** A rotation writes temporary files beside the key file, so git must ignore the whole folder. */
const KEY_FOLDER = '.bamboo'
const KEY_FILE = `${KEY_FOLDER}/keys`

/** A change to one file. Its diff never shows a key, nor a line that `.env` already had. */
interface Change {
  path: string
  additions: string[]
  removals?: string[]
  diff: string
  apply(): Promise<void>
}

interface Options {
  schema?: string
  dryRun?: boolean
  json?: boolean
}

/** `prisma-bamboo init`. */
export function initCommand(): Command {
  return new Command('init')
    .description('add what the tagged fields need to the Prisma schema, and make a key file')
    .option('--schema <path>', 'the Prisma schema, a file or a folder')
    .option('--dry-run', 'show the changes as a diff, and make none')
    .action(async (_options, command: Command) => init(command.optsWithGlobals<Options>()))
}

async function init({ schema, dryRun = false, json = false }: Options): Promise<void> {
  const before = await findSchema(schema)
  const after = completeSchema(before)
  const settings = { ...parse(await readSettings('.env')), ...process.env }
  const changes = [
    ...after.flatMap((file, index) => (file.text === before[index]!.text ? [] : [schemaChange(before[index]!, file)])),
    ...(settings.BAMBOO_KEYS || settings.BAMBOO_KEYS_FILE ? [] : await keyChanges()),
  ]
  if (!dryRun) for (const change of changes) await applyChange(change)

  const outlook = await outlookOf(readSchema(after))
  const steps = nextSteps(readSchema(before), {
    configuredKeyFile: settings.BAMBOO_KEYS ? undefined : settings.BAMBOO_KEYS_FILE,
    hasRawSql: outlook.fields.some(({ rawSql }) => rawSql.length > 0),
  })
  if (json) {
    const listed = changes.map(({ path, additions, removals = [], diff }) => ({ path, additions, removals, diff }))
    process.stdout.write(`${JSON.stringify({ dryRun, changes: listed, ...outlook, nextSteps: steps })}\n`)
    return
  }
  const lines = changes.flatMap(({ path, additions, removals = [], diff }) =>
    dryRun && diff
      ? [diff]
      : [path, ...removals.map((line) => `  - ${line}`), ...additions.map((line) => `  + ${line}`)],
  )
  if (changes.length === 0) lines.push('Nothing to change.')
  lines.push(...describeOutlook(outlook))
  const warning = overwriteWarning(readSchema(before))
  if (dryRun) lines.push(...(warning ? ['', warning] : []), '', 'This was a dry run: no file was written.')
  else lines.push('', 'Next steps:', ...steps.map((step, index) => `  ${index + 1}. ${step}`))
  process.stdout.write(`${lines.join('\n')}\n`)
}

function schemaChange(before: SchemaFile, { text, additions, removals }: EditedFile): Change {
  const path = relative('.', before.path)
  return { path, additions, removals, diff: diffOf(path, before.text, text), apply: () => writeFile(path, text) }
}

/**
 * The changes that set up a key file. Their order matters: git ignores the folder before the key exists, and `.env`
 * comes last so that the next run finishes an interrupted one.
 */
async function keyChanges(): Promise<Change[]> {
  const ignored = await readSettings('.gitignore')
  const isIgnored = ignored.split('\n').some((line) => line.trim().replace(/^\/|\/$/g, '') === KEY_FOLDER)
  const keyFile: Change = {
    path: KEY_FILE,
    additions: ['a new key'],
    diff: '',
    apply: () => createKeyFile(KEY_FILE, `${encodeKey(generateKey())}\n`),
  }
  return [
    ...(isIgnored ? [] : [appendLine('.gitignore', ignored, `${KEY_FOLDER}/`)]),
    ...(existsSync(KEY_FILE) ? [] : [keyFile]),
    appendLine('.env', await readSettings('.env'), `BAMBOO_KEYS_FILE=${KEY_FILE}`),
  ]
}

function appendLine(path: string, existing: string, line: string): Change {
  const lineEnd = existing.includes('\r\n') ? '\r\n' : '\n'
  const text = `${existing === '' || existing.endsWith('\n') ? '' : lineEnd}${line}${lineEnd}`
  return { path, additions: [line], diff: diffOf(path, '', `${line}\n`), apply: () => appendFile(path, text) }
}

async function readSettings(path: string): Promise<string> {
  const text = existsSync(path) ? await readFile(path, 'utf8') : ''
  if (!text.includes('\0')) return text
  throw new BambooError('BAMBOO_CONFIG_INVALID', `${path} is not UTF-8 text. Save it as UTF-8.`)
}

async function applyChange(change: Change): Promise<void> {
  try {
    await change.apply()
  } catch (cause) {
    if (cause instanceof BambooError) throw cause
    const message = `Could not write ${change.path} (${messageOf(cause)}). Make it writable, and run init again.`
    throw new BambooError('BAMBOO_CONFIG_INVALID', message, { cause })
  }
}

function diffOf(path: string, before: string, after: string): string {
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY }
  return createTwoFilesPatch(path, path, before, after, undefined, undefined, options)
}
