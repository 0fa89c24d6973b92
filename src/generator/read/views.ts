/* A view stores nothing. A tagged field in one shows the field of a table whose identity the tag names. */
import { refNameOf } from './refs.js'
import {
  fieldNamed,
  identityOf,
  taggedFields,
  type ParsedField,
  type ParsedModel,
  type ParsedSchema,
  type TaggedField,
} from './schema.js'

/** A tagged field, and the model that has it. */
export interface FieldOfModel {
  model: ParsedModel
  field: TaggedField
}

export function isView({ block }: ParsedModel): boolean {
  return block.keyword === 'view'
}

/** The tagged fields of tables. */
export function storedFields({ models }: ParsedSchema): FieldOfModel[] {
  return models.flatMap((model) => (isView(model) ? [] : taggedFields(model).map((field) => ({ model, field }))))
}

/** The field of a table that a tagged field of a view shows. */
export function sourceOfField(schema: ParsedSchema, view: ParsedModel, shown: TaggedField): FieldOfModel | undefined {
  return storedFields(schema).find(({ model, field }) => identityOf(model, field) === identityOf(view, shown))
}

/** The ref field of a view's field. A view need not have one, and is then filtered by a scan. */
export function refInView(view: ParsedModel, shown: TaggedField, source: FieldOfModel): ParsedField | undefined {
  return refNameOf(source.field) === null ? undefined : fieldNamed(view, refNameOf(shown))
}
