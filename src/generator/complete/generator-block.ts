import { dirname, join, posix, relative, resolve, sep } from 'node:path'
import { isWithin, packageRootOf, sourceRootOf } from '../read/app-package.js'
import { generatorOf, type ParsedSchema } from '../read/schema.js'
import { settingOf, type SchemaFile } from '../read/syntax.js'
import { endOfLine, indentOf, type Edit } from './edits.js'
import { DEFAULT_OUTPUT } from '../write/emit.js'

/** Adds our generator block, if the schema has none. It goes after those of Prisma Client, whose types it corrects. */
export function addGeneratorBlock(schema: ParsedSchema, firstFile: SchemaFile): Edit[] {
  if (generatorOf(schema)) return []
  const generators = schema.blocks.filter(({ keyword }) => keyword === 'generator')
  const clients = generators.filter((block) => settingOf(block, 'provider')?.startsWith('prisma-client'))
  const anchor = clients.at(-1) ?? generators.at(-1) ?? schema.blocks.find(({ keyword }) => keyword === 'datasource')
  const file = anchor?.file ?? firstFile
  const beside = clients.find((client) => client.file === file)
  const output = outputFor(file, beside && settingOf(beside, 'output'))
  const indent = anchor?.statements[0] ? indentOf(file, anchor.statements[0]) : '  '
  return [
    {
      file,
      at: anchor ? endOfLine(file, anchor.end) : file.text.trimEnd().length,
      text: `\n\ngenerator bamboo {\n${indent}provider = "prisma-bamboo"\n${indent}output   = "${output}"\n}`,
      added: 'generator bamboo',
    },
  ]
}

/** Beside the client if that is among the app's files. Otherwise in the package, where its build will pick it up. */
function outputFor(file: SchemaFile, clientOutput: string | undefined): string {
  if (clientOutput && !clientOutput.includes('node_modules')) return `${posix.dirname(clientOutput)}/bamboo`
  const folder = dirname(resolve(file.path))
  const root = packageRootOf(folder) ?? (isWithin('.', folder) ? process.cwd() : undefined)
  if (!root) return DEFAULT_OUTPUT
  const sources = sourceRootOf(root)
  const path = relative(folder, join(sources && isWithin(root, sources) ? sources : root, 'generated/bamboo'))
  return path.replaceAll(sep, '/').replace(/^(?!\.\.\/)/, './')
}
