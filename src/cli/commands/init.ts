import { existsSync } from 'node:fs'
import { appendFile, readFile, writeFile } from 'node:fs/promises'
import { relative } from 'node:path'
import { Command } from 'commander'
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'
import { parse } from 'dotenv'
import { BambooError, messageOf } from '../../base/errors.js'
import { completeSchema, type CompletedFile } from '../../generator/write/complete-schema.js'
import { findSchema } from '../../generator/locate.js'
import { refNameOf } from '../../generator/check/missing-parts.js'
import { fieldNamed, generatorOf, readSchema, taggedFields, type ParsedSchema } from '../../generator/read/schema.js'
import type { SchemaFile } from '../../generator/read/syntax.js'
import { createKeyFile } from '../../keys/file.js'
import { encodeKey, generateKey } from '../../keys/key.js'

/** A rotation writes drafts beside the key file, so a whole folder is kept out of git. */
const KEY_FOLDER = '.bamboo'
const KEY_FILE = `${KEY_FOLDER}/keys`

/** A change to one file. Its diff never shows a key, nor a line that `.env` already had. */
interface Change {
  path: string
  additions: string[]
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
    ...after.flatMap((file, index) => (file.additions.length > 0 ? [schemaChange(before[index]!, file)] : [])),
    ...(settings.BAMBOO_KEYS || settings.BAMBOO_KEYS_FILE ? [] : await keyChanges()),
  ]
  if (!dryRun) for (const change of changes) await applyChange(change)

  const steps = nextSteps(readSchema(before), settings.BAMBOO_KEYS ? undefined : settings.BAMBOO_KEYS_FILE)
  if (json) {
    const listed = changes.map(({ path, additions, diff }) => ({ path, additions, diff }))
    process.stdout.write(`${JSON.stringify({ dryRun, changes: listed, nextSteps: steps })}\n`)
    return
  }
  const lines = changes.flatMap(({ path, additions, diff }) =>
    dryRun && diff ? [diff] : [path, ...additions.map((addition) => `  + ${addition}`)],
  )
  if (changes.length === 0) lines.push('Nothing to change.')
  if (dryRun) lines.push('', 'This was a dry run: no file was written.')
  else lines.push('', 'Next steps:', ...steps.map((step, index) => `  ${index + 1}. ${step}`))
  process.stdout.write(`${lines.join('\n')}\n`)
}

function schemaChange(before: SchemaFile, { text, additions }: CompletedFile): Change {
  const path = relative('.', before.path)
  return { path, additions, diff: diffOf(path, before.text, text), apply: () => writeFile(path, text) }
}

/** In this order, an interrupted run leaves no key open to git, and the next run finishes its work. */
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

/** On a first run, a column that already has a ref's default name may be the app's own, such as `paymentRef`. */
function adoptedColumns(schema: ParsedSchema): string[] {
  if (generatorOf(schema)) return []
  return schema.models.flatMap((model) =>
    taggedFields(model)
      .filter((field) => field.tag.ref === undefined && fieldNamed(model, refNameOf(field)))
      .map((field) => `${model.name}.${refNameOf(field)!}`),
  )
}

function nextSteps(schema: ParsedSchema, configuredKeyFile: string | undefined): string[] {
  const tags = schema.models.flatMap((model) => taggedFields(model).map(({ tag }) => tag))
  const adopted = adoptedColumns(schema)
  const steps: [applies: boolean, step: string][] = [
    [
      adopted.length > 0,
      `These columns now hold refs, and will be overwritten: ${adopted.join(', ')}. ` +
        'If one has data of your own, give its field another with `@searchable(ref: "...")`, and run init again.',
    ],
    [
      Boolean(configuredKeyFile) && !existsSync(configuredKeyFile!),
      'BAMBOO_KEYS_FILE names a file that does not exist. Restore it, or, if nothing is encrypted yet, ' +
        'make one with `npx prisma-bamboo keygen --out FILE`.',
    ],
    [true, 'Back up the keys, apart from the database. Without them the data is lost.'],
    [
      tags.length === 0,
      'Put `/// @searchable`, `/// @searchable(words)` or `/// @encrypted` above a String field, and run init again.',
    ],
    [
      tags.some(({ migrating }) => !migrating),
      'If a tagged column already holds plaintext, add `migrating` to its tag: `/// @searchable(migrating)`.',
    ],
    [true, 'Run `npx prisma migrate dev`, then `npx prisma generate`.'],
    [
      true,
      "Import `bamboo` from the generator's output, and use `new PrismaClient({ adapter }).$extends(bamboo())`. " +
        'The app must load .env, or get its settings in another way.',
    ],
    [
      tags.some(({ migrating }) => migrating),
      'Once every instance of the app runs that code, run `npx prisma-bamboo backfill`, then remove `migrating`.',
    ],
  ]
  return steps.filter(([applies]) => applies).map(([, step]) => step)
}
