/*
 * Prisma leaves an `@ignore`d field out of its types, but not a unique constraint over one. That stays among the keys of
 * which a `WhereUniqueInput` needs at least one, and a key that the type does not have lets any object pass:
 * `findUnique({ where: {} })` would compile. So these are taken out of the types that Prisma has just written.
 */
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { GeneratorConfig } from '@prisma/generator-helper'
import { entryOf } from '../../base/memo.js'
import { hiddenSelectors } from '../read/helper-fields.js'
import { fieldNamed, type ParsedModel, type ParsedSchema } from '../read/schema.js'

/** Whether a generator is one of those that write Prisma Client. */
export function isClient({ provider }: GeneratorConfig): boolean {
  return /^prisma-client(-js|-ts)?$/.test(provider.value ?? '')
}

/** Corrects the types of each client among `others`. Returns a warning for each that it could not correct. */
export async function correctClientTypes(
  schema: ParsedSchema,
  own: GeneratorConfig,
  others: GeneratorConfig[],
): Promise<string[]> {
  const order = schema.blocks.filter(({ keyword }) => keyword === 'generator').map(({ name }) => name)
  const clients = others.filter(isClient)
  // Prisma tells other generators of compound selectors, and their output may refer to the client's types for those.
  const keepsCompounds = order.length > clients.length + 1
  const selectors = new Map(
    schema.models
      .map(
        (model) =>
          [model, hiddenSelectors(model).filter((name) => !keepsCompounds || fieldNamed(model, name))] as const,
      )
      .filter(([, names]) => names.length > 0),
  )
  if (selectors.size === 0) return []

  const warnings: string[] = []
  for (const client of clients) {
    const problem = `generator ${client.name}: its WhereUniqueInput types accept filters that are not unique.`
    if (order.indexOf(client.name) > order.indexOf(own.name)) {
      warnings.push(`${problem} Move \`generator ${own.name}\` below it, so that prisma-bamboo can correct them.`)
    } else if (!(await correct(client, selectors))) {
      warnings.push(`${problem} This release cannot correct them. Upgrade prisma-bamboo.`)
    }
  }
  return warnings
}

/** Returns whether every model's type was found. */
async function correct(client: GeneratorConfig, selectors: Map<ParsedModel, string[]>): Promise<boolean> {
  const byFile = new Map<string, ParsedModel[]>()
  for (const model of selectors.keys()) entryOf(byFile, typesFileOf(client, model), () => []).push(model)
  for (const [file, models] of byFile) {
    let text = await readFile(file, 'utf8').catch(() => null)
    for (const model of models) text &&= withoutSelectors(text, model.name, selectors.get(model)!)
    if (!text) return false
    await writeFile(file, text)
  }
  return true
}

function typesFileOf({ provider, output, isCustomOutput, config }: GeneratorConfig, { name }: ParsedModel): string {
  const folder = output!.value!
  if (provider.value === 'prisma-client-js')
    return join(folder, isCustomOutput ? '.' : '../../.prisma/client', 'index.d.ts')
  return join(folder, 'models', `${name}.${String(config.generatedFileExtension ?? 'ts')}`)
}

/** Gives `null` if the text does not declare the model's `WhereUniqueInput` in the form that we know. */
function withoutSelectors(text: string, model: string, selectors: string[]): string | null {
  const declaration = new RegExp(`(export type ${model}WhereUniqueInput = Prisma\\.AtLeast<\\{[^}]*\\}, )([^>]*)`)
  const [whole, members, keys] = declaration.exec(text) ?? []
  if (!whole) return null

  const compound = new RegExp(`^ *(?:${selectors.join('|')})\\?: (?:Prisma\\.)?(\\S+)\\n`, 'gm')
  const visibleKeys = keys!.split(' | ').filter((key) => !selectors.includes(key.slice(1, -1)))
  return [...members!.matchAll(compound)].reduce(
    (rest, [, input]) => rest.replace(new RegExp(`^ *export type ${input!} = \\{[^}]*\\}\\n\\n`, 'm'), ''),
    text.replace(whole, () => members!.replace(compound, '') + visibleKeys.join(' | ')),
  )
}
