import type { ColumnSpec, FieldSpec, ModelSpec, SchemaSpec } from '../../fields/spec.js'
import { refNameOf, taggedUniques, twinOf } from '../check/missing-parts.js'
import {
  fieldNamed,
  taggedFields,
  type ParsedField,
  type ParsedModel,
  type ParsedSchema,
  type TaggedField,
} from '../read/schema.js'

/** The spec of a schema that has passed `assertValid`. */
export function buildSpec(schema: ParsedSchema): SchemaSpec {
  const models = schema.models.filter(({ ignored }) => !ignored)
  const names = new Set(models.map(({ name }) => name))
  return { version: 1, models: Object.fromEntries(models.map((model) => [model.name, modelSpec(model, names)])) }
}

/** What a field's ciphertexts are bound to. */
export function identityOf(model: ParsedModel, field: TaggedField): string {
  return field.tag.name ?? `${model.name}.${field.name}`
}

/** The fields that identify a row to our own SQL; none if the model has no such fields. */
export function keyOf(model: ParsedModel): ParsedField[] {
  const isPlain = (field: ParsedField | undefined): field is ParsedField =>
    field !== undefined && !field.tag && !field.optional && !field.list
  const candidates = ['id', 'unique']
    .flatMap((wanted) => model.indexes.filter(({ kind, where }) => kind === wanted && where === null))
    .map(({ fields }) => fields.map((name) => fieldNamed(model, name)))
  return candidates.find((fields) => fields.every(isPlain)) ?? []
}

function modelSpec(model: ParsedModel, modelNames: Set<string>): ModelSpec {
  const relations = model.fields.filter(({ type, attributes }) => modelNames.has(type) && !attributes.has('@ignore'))
  const compounds = taggedUniques(model).filter(({ selector }) => selector !== null)
  const clocks = model.fields.filter(isClock).map(({ name }) => name)
  return {
    schema: model.schema,
    table: model.table,
    key: keyOf(model).map(columnSpec),
    relations: Object.fromEntries(relations.map(({ name, type }) => [name, type])),
    fields: Object.fromEntries(taggedFields(model).map((field) => [field.name, fieldSpec(model, field)])),
    compounds: Object.fromEntries(compounds.map((unique) => [unique.selector!, twinOf(model, unique)!.selector!])),
    ...(clocks.length > 0 && { clocks }),
  }
}

function isClock({ type, attributes }: ParsedField): boolean {
  if (type !== 'DateTime' || attributes.has('@ignore')) return false
  const args = attributes.get('@default')?.args
  const source = (args?.get('') ?? args?.get('value'))?.[0]?.text
  return source === 'now' || (attributes.has('@updatedAt') && (source === undefined || source === 'dbgenerated'))
}

function fieldSpec(model: ParsedModel, field: TaggedField): FieldSpec {
  const ref = fieldNamed(model, refNameOf(field))
  return {
    identity: identityOf(model, field),
    column: field.column,
    list: field.list,
    mode: field.tag.mode,
    unique: taggedUniques(model).some(({ fields }) => fields.includes(field.name)),
    migrating: field.tag.migrating,
    ref: ref ? columnSpec(ref) : null,
  }
}

function columnSpec({ name, column }: ParsedField): ColumnSpec {
  return { field: name, column }
}
