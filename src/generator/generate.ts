import { mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { GeneratorOptions } from '@prisma/generator-helper'
import { BambooError } from '../base/errors.js'
import type { SchemaSpec } from '../fields/spec.js'
import { mentionedTag } from '../fields/tags.js'
import { buildSpec } from './write/build-spec.js'
import { correctClientTypes } from './write/client-types.js'
import { HEADER, outputFiles, SPEC_FILE } from './write/emit.js'
import { readSchema } from './read/schema.js'
import { assertValid, warningsOf } from './check/validate.js'

/** Checks the schema and writes the output folder. Returns the warnings. */
export async function generate(options: GeneratorOptions): Promise<string[]> {
  const { generator, otherGenerators } = options
  const schema = readSchema([{ path: options.schemaPath, text: options.datamodel }])
  assertValid(schema)
  const spec = buildSpec(schema)
  assertPrismaAgrees(spec, options.dmmf.datamodel.models)

  const folder = generator.output!.value!
  const files = outputFiles(spec, generator, otherGenerators)
  for (const name of ['index.js', 'index.ts']) {
    const existing = await readFile(join(folder, name), 'utf8').catch(() => HEADER)
    const isShared = otherGenerators.some(({ output }) => output?.value === folder)
    if (isShared || !existing.includes(HEADER.split('\n')[0]!)) {
      throw new BambooError(
        'BAMBOO_SCHEMA_INVALID',
        `generator ${generator.name}: ${folder} is in use for other files. Set output to a folder of its own.`,
      )
    }
  }
  await mkdir(folder, { recursive: true })
  if (!files.has('index.ts')) await rm(join(folder, 'index.ts'), { force: true })
  for (const [name, text] of files) await writeFile(join(folder, name), text)
  return [...warningsOf(schema), ...(await correctClientTypes(schema, generator, otherGenerators))]
}

/**
 * We parse the schema ourselves, and a later Prisma may accept syntax that we misread. This fails if Prisma sees a tag
 * or a relation that we missed.
 */
function assertPrismaAgrees(spec: SchemaSpec, models: GeneratorOptions['dmmf']['datamodel']['models']): void {
  for (const { name: model, fields } of models) {
    const ours = spec.models[model]
    const missed = fields.find(({ name, kind, documentation }) => {
      if (kind === 'object') return !ours?.relations[name]
      return mentionedTag(documentation?.replaceAll('\\n', '\n') ?? '') !== null && !ours?.fields[name]
    })
    if (!missed) continue
    throw new BambooError(
      'BAMBOO_PRISMA_UNSUPPORTED',
      `Prisma reads ${model}.${missed.name} differently from prisma-bamboo, so ${SPEC_FILE} would be wrong. ` +
        'Run `prisma format`, and put its tag on a `///` line right above it. If that does not help, upgrade prisma-bamboo.',
    )
  }
}
