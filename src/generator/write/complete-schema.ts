/** What `init` does to a schema. */
import { posix } from 'node:path'
import { applyEdits, endOfLine, indentOf, type Edit, type EditedFile } from './edits.js'
import { DEFAULT_OUTPUT } from './emit.js'
import { trimNextIndex } from './trim-indexes.js'
import type { MissingPart } from '../check/missing-parts.js'
import { generatorOf, readSchema, type ParsedField, type ParsedModel, type ParsedSchema } from '../read/schema.js'
import { settingOf, type SchemaFile } from '../read/syntax.js'
import { assertValid, addableParts } from '../check/validate.js'

/**
 * Returns the files, in the same order, with the generator block and everything that their tags need added, and without
 * indexes over ciphertext. Throws if a problem remains that only the schema's author can fix.
 */
export function completeSchema(given: SchemaFile[]): EditedFile[] {
  let files = given.map((file): EditedFile => ({ ...file, additions: [], removals: [] }))
  const apply = (step: (schema: ParsedSchema) => Edit[]): boolean => {
    const edits = step(readSchema(files))
    files = files.map((file) => applyEdits(file, edits))
    return edits.length > 0
  }
  while (apply(trimNextIndex));
  apply((schema) => (generatorOf(schema) ? [] : [generatorBlock(schema, files[0]!)]))
  apply(addMissingParts)
  assertValid(readSchema(files))
  return files
}

function addMissingParts(schema: ParsedSchema): Edit[] {
  const parts = addableParts(schema)
  return [
    ...parts.flatMap((part) => (part.kind === 'ref' || part.kind === 'ref-attribute' ? [fieldInsertion(part)] : [])),
    ...schema.models.flatMap((model) => blockAttributes(model, parts)),
  ]
}

/** Our generator block. It is inserted after that of Prisma Client, and its output folder is next to the client's. */
function generatorBlock({ blocks }: ParsedSchema, firstFile: SchemaFile): Edit {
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
    added: 'generator bamboo',
  }
}

function fieldInsertion(part: Extract<MissingPart, { kind: 'ref' | 'ref-attribute' }>): Edit {
  const { model, field } = part
  const { file } = model.block
  if (part.kind === 'ref-attribute') {
    const at = part.ref.statement.tokens.at(-1)!.end
    return { file, at, text: ` ${part.attribute}`, added: `${model.name}.${part.ref.name}: ${part.attribute}` }
  }
  const line = alignedWith(field, [part.name, part.type, part.attributes.join(' ')])
  return {
    file,
    at: endOfLine(file, field.statement.end),
    text: `\n${indentOf(file, field.statement)}${line}`,
    added: `${model.name}: ${[part.name, part.type, ...part.attributes].join(' ')}`,
  }
}

function blockAttributes(model: ParsedModel, parts: MissingPart[]): Edit[] {
  const { file, statements } = model.block
  const attributes = (['twin', 'index'] as const).flatMap((kind) =>
    parts.flatMap((part) => (part.model === model && part.kind === kind ? [part.attribute] : [])),
  )
  return attributes.map((attribute, index) => {
    const last = statements.at(-1)!
    const gap = index === 0 && last === model.fields.at(-1)?.statement ? '\n' : ''
    const text = `${gap}\n${indentOf(file, last)}${attribute}`
    return { file, at: endOfLine(file, last.end), text, added: `${model.name}: ${attribute}` }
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
