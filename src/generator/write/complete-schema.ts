/** Completes a schema by inserting text only, so that comments, layout and line ends stay as they are. */
import { posix } from 'node:path'
import { DEFAULT_OUTPUT } from './emit.js'
import type { MissingPart } from '../check/missing-parts.js'
import { generatorOf, readSchema, type ParsedField, type ParsedModel, type ParsedSchema } from '../read/schema.js'
import { settingOf, type SchemaFile, type BlockLine } from '../read/syntax.js'
import { assertValid, addableParts } from '../check/validate.js'

/** A schema file's new text, and a one-line description of each addition. */
export interface CompletedFile extends SchemaFile {
  additions: string[]
}

interface Insertion {
  file: SchemaFile
  at: number
  /** The text to insert. Each `\n` is replaced by the line ending that the file uses. */
  text: string
  summary: string
}

/**
 * Returns the files, in the same order, with the generator block and everything that their tags need added. Throws if a
 * problem remains that only the schema's author can fix.
 */
export function completeSchema(files: SchemaFile[]): CompletedFile[] {
  const schema = readSchema(files)
  const parts = addableParts(schema)
  const insertions = [
    ...(generatorOf(schema) ? [] : [generatorBlock(schema, files[0]!)]),
    ...parts.flatMap((part) => (part.kind === 'ref' || part.kind === 'ref-attribute' ? [fieldInsertion(part)] : [])),
    ...schema.models.flatMap((model) => blockAttributes(model, parts)),
  ]
  const completed = files.map((file) => insert(file, insertions))
  assertValid(readSchema(completed))
  return completed
}

function insert(file: SchemaFile, insertions: Insertion[]): CompletedFile {
  const own = insertions.filter((insertion) => insertion.file === file).sort((a, b) => a.at - b.at)
  const lineEnd = /\r\n?|\n/.exec(file.text)?.[0] ?? '\n'
  let text = ''
  let copied = 0
  for (const insertion of own) {
    text += file.text.slice(copied, insertion.at) + insertion.text.replace(/\r?\n/g, lineEnd)
    copied = insertion.at
  }
  return { path: file.path, text: text + file.text.slice(copied), additions: own.map(({ summary }) => summary) }
}

/** Our generator block. It is inserted after that of Prisma Client, and its output folder is next to the client's. */
function generatorBlock({ blocks }: ParsedSchema, firstFile: SchemaFile): Insertion {
  const generators = blocks.filter(({ keyword }) => keyword === 'generator')
  const client = generators.find((block) => settingOf(block, 'provider')?.startsWith('prisma-client'))
  const anchor = client ?? generators.at(-1) ?? blocks.find(({ keyword }) => keyword === 'datasource')
  const beside = client && settingOf(client, 'output')
  const output = beside && !beside.includes('node_modules') ? `${posix.dirname(beside)}/bamboo` : DEFAULT_OUTPUT
  const file = anchor?.file ?? firstFile
  const indent = anchor?.statements[0] ? indentOf(file, anchor.statements[0]) : '  '
  return {
    file,
    at: anchor ? endOfLine(file, anchor.end) : file.text.trimEnd().length,
    text: `\n\ngenerator bamboo {\n${indent}provider = "prisma-bamboo"\n${indent}output   = "${output}"\n}`,
    summary: 'generator bamboo',
  }
}

function fieldInsertion(part: Extract<MissingPart, { kind: 'ref' | 'ref-attribute' }>): Insertion {
  const { model, field } = part
  const { file } = model.block
  if (part.kind === 'ref-attribute') {
    const at = part.ref.statement.tokens.at(-1)!.end
    return { file, at, text: ` ${part.attribute}`, summary: `${model.name}.${part.ref.name}: ${part.attribute}` }
  }
  const line = alignedWith(field, [part.name, part.type, part.attributes.join(' ')])
  return {
    file,
    at: endOfLine(file, field.statement.end),
    text: `\n${indentOf(file, field.statement)}${line}`,
    summary: `${model.name}: ${[part.name, part.type, ...part.attributes].join(' ')}`,
  }
}

function blockAttributes(model: ParsedModel, parts: MissingPart[]): Insertion[] {
  const { file, statements } = model.block
  const attributes = (['twin', 'index'] as const).flatMap((kind) =>
    parts.flatMap((part) => (part.model === model && part.kind === kind ? [part.attribute] : [])),
  )
  return attributes.map((attribute, index) => {
    const last = statements.at(-1)!
    const gap = index === 0 && last === model.fields.at(-1)?.statement ? '\n' : ''
    const text = `${gap}\n${indentOf(file, last)}${attribute}`
    return { file, at: endOfLine(file, last.end), text, summary: `${model.name}: ${attribute}` }
  })
}

/** Formats a new field so that its type and attributes line up with those of `field`, if its name is short enough. */
function alignedWith(field: ParsedField, [name, type, attributes]: [string, string, string]): string {
  const { tokens } = field.statement
  const columnOf = (start = 0): number => start - tokens[0]!.start
  const head = `${`${name} `.padEnd(columnOf(tokens[1]?.start))}${type} `
  const attributeColumn = columnOf(tokens.find(({ text }) => text.startsWith('@'))?.start)
  return (head.padEnd(attributeColumn) + attributes).trimEnd()
}

function indentOf({ text }: SchemaFile, { tokens }: BlockLine): string {
  let start = tokens[0]!.start
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--
  return text.slice(start, tokens[0]!.start)
}

/** The position after any spaces and comment that follow `offset` on its line. */
function endOfLine({ text }: SchemaFile, offset: number): number {
  return offset + /^[ \t]*(\/\/.*)?/.exec(text.slice(offset))![0].length
}
