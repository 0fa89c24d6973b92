/** The rules for the fields of views. */
import { refNameOf, taggedUniques } from '../read/refs.js'
import { identityOf, type ParsedField, type ParsedModel, type ParsedSchema, type TaggedField } from '../read/schema.js'
import { isView, refInView, sourceOfField, storedFields } from '../read/views.js'

const isUnique = (model: ParsedModel, { name }: ParsedField): boolean =>
  taggedUniques(model).some(({ fields }) => fields.includes(name))

/** The tags that would suit a field of a view, going by its name and type. */
function likelyTags(schema: ParsedSchema, { name, column, type, list }: ParsedField): string[] {
  return storedFields(schema)
    .filter(
      ({ field }) => field.type === type && field.list === list && (field.name === name || field.column === column),
    )
    .map(({ model, field }) => `\`/// @encrypted(name: ${JSON.stringify(identityOf(model, field))})\``)
}

/** The problems that a tagged field can have only in a view. */
export function* viewFieldProblems(schema: ParsedSchema, view: ParsedModel, field: TaggedField): Generator<string> {
  const source = sourceOfField(schema, view, field)
  if (!source) {
    const [example = '`/// @encrypted(name: "Model.field")`'] = likelyTags(schema, field)
    yield `it is in a view, so its tag must name the tagged field of a model that it shows, as in ${example}.`
    return
  }
  const label = `${source.model.name}.${source.field.name}`
  if (source.field.list !== field.list) yield `it must have the type of ${label}, which it shows. Change its type.`
  if (!isUnique(view, field)) return
  if (!isUnique(source.model, source.field)) {
    yield `it can be unique only if ${label} is. Remove the unique constraint, and use findFirst.`
  } else if (!refInView(view, field, source)) {
    yield (
      `a unique value is found by its ref. Have the view select the ref column of ${label} too, tag the field ` +
      `@searchable, add \`${refNameOf(field) ?? `${field.name}Ref`} String?\` and run \`init\`. Or remove the unique constraint.`
    )
  }
}

/** Warnings for the untagged fields of views that are named like a tagged one. */
export function viewWarnings(schema: ParsedSchema): string[] {
  return schema.models
    .filter((model) => isView(model) && !model.ignored)
    .flatMap((view) =>
      view.fields.flatMap((field) => {
        const tags = field.tag !== null || field.attributes.has('@ignore') ? [] : likelyTags(schema, field)
        return tags.length === 0
          ? []
          : `${view.name}.${field.name}: if the view takes it from a tagged column, calls that use it are refused. ` +
              `Tag it ${tags.join(' or ')}.`
      }),
    )
}
