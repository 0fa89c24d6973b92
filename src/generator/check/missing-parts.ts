/** What a searchable field needs beside it. The generator reports what is missing, and `init` adds it. */
import { STRATEGIES } from '../../fields/strategies/by-mode.js'
import {
  fieldNamed,
  taggedFields,
  type ParsedField,
  type ParsedIndex,
  type ParsedModel,
  type TaggedField,
} from '../read/schema.js'

/** Something to add to a model for the sake of `field`. */
export type MissingPart = { model: ParsedModel; field: TaggedField } & (
  | { kind: 'ref'; name: string; type: string; attributes: string[] }
  | { kind: 'ref-attribute'; ref: ParsedField; attribute: string }
  | { kind: 'twin' | 'index'; attribute: string }
)

/** The name of a field's ref column in Prisma, or `null` if it is not searchable. */
export function refNameOf({ name, tag }: ParsedField): string | null {
  return tag && STRATEGIES[tag.mode] ? (tag.ref ?? `${name}Ref`) : null
}

/** The type that a field's ref column must have. */
export function refTypeOf(field: ParsedField): string {
  return field.list ? 'String[]' : 'String?'
}

/** Whether equal values of a field can share one ref, which is what a unique constraint over refs relies on. */
export function canBeUnique({ tag, list }: TaggedField): boolean {
  return !list && STRATEGIES[tag.mode]?.canBeUnique === true
}

/** The unique constraints of a model that cover a tagged field. */
export function taggedUniques(model: ParsedModel): ParsedIndex[] {
  return model.indexes.filter(
    ({ kind, fields }) => kind === 'unique' && fields.some((name) => fieldNamed(model, name)?.tag),
  )
}

/** The constraint that does the work of `unique`: the same, with each tagged field replaced by its ref. */
export function twinOf(model: ParsedModel, unique: ParsedIndex): ParsedIndex | undefined {
  const shape = (fields: string[], { selector, where }: ParsedIndex): string =>
    JSON.stringify([fields.toSorted(), selector === null, where?.replace(/\s/g, '')])
  const wanted = shape(twinFields(model, unique), unique)
  return model.indexes.find((index) => index.kind === 'unique' && shape(index.fields, index) === wanted)
}

/** What a model lacks. It assumes nothing about whether its tags are otherwise valid. */
export function needsOf(model: ParsedModel): MissingPart[] {
  const searchable = taggedFields(model).filter((field) => refNameOf(field) !== null)
  const uniques = taggedUniques(model).filter(({ fields }) =>
    taggedFields(model).every((field) => !fields.includes(field.name) || canBeUnique(field)),
  )
  const lacking = uniques.filter((unique) => !twinOf(model, unique))
  const needs: MissingPart[] = []

  for (const field of searchable) {
    const name = refNameOf(field)!
    const ref = fieldNamed(model, name)
    const own = lacking.filter(({ fields }) => searchable.find((other) => fields.includes(other.name)) === field)
    const attributes = own.filter(({ selector }) => selector === null).map(uniqueAttribute)
    if (field.list && field.attributes.has('@default') && !ref?.attributes.has('@default')) {
      attributes.push('@default([])')
    }

    if (ref)
      needs.push(...attributes.map((attribute) => ({ model, field, kind: 'ref-attribute' as const, ref, attribute })))
    else {
      const column = refColumnOf(model, field)
      if (column !== name) attributes.push(`@map(${JSON.stringify(column)})`)
      needs.push({ model, field, kind: 'ref', name, type: refTypeOf(field), attributes })
    }

    for (const unique of own.filter(({ selector }) => selector !== null)) {
      needs.push({ model, field, kind: 'twin', attribute: twinAttribute(model, unique) })
    }

    const planned = lacking.map((unique) => ({ ...unique, fields: twinFields(model, unique) }))
    const serves = ({ fields, algorithm, where }: ParsedIndex): boolean =>
      fields[0] === name && where === null && (algorithm === 'Gin') === field.list
    if (![...model.indexes, ...planned].some(serves)) {
      needs.push({ model, field, kind: 'index', attribute: `@@index([${name}]${field.list ? ', type: Gin' : ''})` })
    }
  }
  return needs
}

function twinFields(model: ParsedModel, unique: ParsedIndex): string[] {
  return unique.fields.map((name) => {
    const field = fieldNamed(model, name)
    return (field && refNameOf(field)) ?? name
  })
}

function uniqueAttribute({ where }: ParsedIndex): string {
  return where === null ? '@unique' : `@unique(where: ${where})`
}

function twinAttribute(model: ParsedModel, unique: ParsedIndex): string {
  const args = [`[${twinFields(model, unique).join(', ')}]`]
  // Over one field, only a name makes Prisma take the nested selector that the original has.
  if (unique.fields.length === 1) args.push(`name: "${unique.selector!}Ref"`)
  if (unique.where !== null) args.push(`where: ${unique.where}`)
  return `@@unique(${args.join(', ')})`
}

/**
 * Follows the field's `@map`: `last_name` gives `last_name_ref`, `LastName` gives `LastNameRef`. A one-word field
 * needs no `@map` in a model whose columns are in snake case, so there the other fields show the convention.
 */
function refColumnOf(model: ParsedModel, field: ParsedField): string {
  const { name, column } = field
  const snakeCase = (text: string): string => text.replace(/([a-z\d])([A-Z])/g, '$1_$2').toLowerCase()
  if (column === name) {
    const isSnake = model.fields.some((other) => other.column !== other.name && other.column === snakeCase(other.name))
    return isSnake ? snakeCase(refNameOf(field)!) : refNameOf(field)!
  }
  if (column === column.toLowerCase()) return `${column}_ref`
  return column === column.toUpperCase() ? `${column}_REF` : `${column}Ref`
}
