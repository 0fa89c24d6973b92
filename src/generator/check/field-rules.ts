/** The rules for a tagged field and its ref column. Each broken rule gives a message that ends with the remedy. */
import { canBeUnique, refNameOf, refTypeOf, taggedUniques, twinsOf } from '../read/refs.js'
import {
  fieldNamed,
  namesIn,
  type ParsedField,
  type ParsedModel,
  type ParsedSchema,
  type TaggedField,
} from '../read/schema.js'
import { isView } from '../read/views.js'
import { viewFieldProblems } from './view-rules.js'

const PART_OF_ID = 'part of the id'

/** The problems of the tagged field itself. */
export function* fieldProblems(schema: ParsedSchema, model: ParsedModel, field: TaggedField): Generator<string> {
  const { type, list, attributes } = field
  if (model.ignored || attributes.has('@ignore')) {
    yield `Prisma Client never sees it. Remove the tag, or ${model.ignored ? '@@ignore' : '@ignore'}.`
    return
  }
  if (type !== 'String') {
    yield `only String and String[] can be encrypted, and it is ${type}. Change its type to String, or remove the tag.`
    return
  }

  const role = keyRole(schema, model, field)
  if (role) {
    const advice = role === PART_OF_ID ? ' Or make the id a unique constraint, and `init` adds another id.' : ''
    yield `it is ${role}, which PostgreSQL must be able to compare. Use another field there, or remove the tag.${advice}`
  }
  if (attributes.has('@default') && !(list && hasEmptyDefault(field))) {
    yield 'its @default would be stored as plaintext. Remove @default, and set the value in the app.'
  }
  const native = narrowNativeType(field)
  if (native) {
    const advice = native.endsWith('.Citext') ? ' For look-ups in any case, tag it @searchable(insensitive).' : ''
    yield `a ${native} column cannot hold ciphertext, which is text and longer than the value. Remove ${native}.${advice}`
  }

  if (isView(model)) {
    yield* viewFieldProblems(schema, model, field)
    return
  }
  const uniques = taggedUniques(model).filter(({ fields }) => fields.includes(field.name))
  if (uniques.length > 0 && !canBeUnique(field)) {
    yield list
      ? 'a tagged list cannot be unique. Remove the unique constraint.'
      : `a unique constraint has no effect on ${refNameOf(field) ? `@searchable(${field.tag.mode})` : '@encrypted'}, ` +
        'where equal values have different ciphertexts. Change the tag to `/// @searchable`, or remove the constraint.'
  }
  if (model.indexes.some(({ where }) => where !== null && comparesValue(where, field))) {
    yield 'the `where` of a partial index tests its value, but PostgreSQL sees only ciphertext. Test another field.'
  }
}

/** The problems of a field's ref column, if it has one. */
export function* refProblems(schema: ParsedSchema, model: ParsedModel, field: TaggedField): Generator<string> {
  const ref = fieldNamed(model, refNameOf(field))
  if (!ref) return
  const subject = `its ref column ${ref.name}`
  const chooseAnother = `Name another one in the tag: @searchable(ref: "${field.name}BambooRef").`

  const sharer = model.fields.find((other) => other !== field && refNameOf(other) === ref.name)
  const role = ref.tag ? 'tagged itself' : sharer ? `also that of ${sharer.name}` : keyRole(schema, model, ref)
  if (role) {
    yield `${subject} is ${role}. ${chooseAnother}`
    return
  }
  if (`${ref.type}${ref.list ? '[]' : ''}${ref.optional ? '?' : ''}` !== refTypeOf(field)) {
    yield (
      `${subject} has the wrong type. Change it to \`${ref.name} ${refTypeOf(field)}\`. ` +
      `If it holds data of your own, leave it. ${chooseAnother}`
    )
  }
  const mayDefault = field.list && field.attributes.has('@default') && hasEmptyDefault(ref)
  const unwanted = [narrowNativeType(ref), mayDefault ? null : '@default']
  for (const attribute of unwanted) {
    if (attribute && ref.attributes.has(attribute)) yield `${subject} cannot have ${attribute}. Remove it there.`
  }

  const twins = taggedUniques(model).flatMap((unique) => twinsOf(model, unique))
  for (const index of model.indexes) {
    if (index.kind !== 'unique' || !index.fields.includes(ref.name) || twins.includes(index)) continue
    const original = index.fields.map((name) => model.fields.find((other) => refNameOf(other) === name)?.name ?? name)
    const add = original.length === 1 ? `@unique to ${field.name}` : `\`@@unique([${original.join(', ')}])\``
    yield (
      `the unique constraint over [${index.fields.join(', ')}] mirrors none over [${original.join(', ')}]. ` +
      `Remove it${canBeUnique(field) ? `, or add ${add}` : ''}.`
    )
  }
}

/** How the field serves as a key, in words for a message, or `null` if it does not. */
function keyRole(schema: ParsedSchema, model: ParsedModel, { name }: ParsedField): string | null {
  if (model.indexes.some(({ kind, fields }) => kind === 'id' && fields.includes(name))) return PART_OF_ID
  for (const other of schema.models) {
    for (const field of other.fields) {
      const args = field.attributes.get('@relation')?.args
      const relation = `the relation ${other.name}.${field.name}`
      if (other === model && namesIn(args?.get('fields')).includes(name)) return `the key of ${relation}`
      if (field.type === model.name && namesIn(args?.get('references')).includes(name)) {
        return `referenced by ${relation}`
      }
    }
  }
  return null
}

function hasEmptyDefault({ attributes }: ParsedField): boolean {
  const args = attributes.get('@default')?.args
  return (args?.get('value') ?? args?.get(''))?.map(({ text }) => text).join('') === '[]'
}

/**
 * The field's native type, such as `@db.Uuid`, unless that is text of unlimited length. The prefix is the name of the
 * datasource, which need not be `db`.
 */
function narrowNativeType({ attributes }: ParsedField): string | null {
  const native = [...attributes.values()].find(({ name }) => name.includes('.'))
  if (!native || (/\.(Text|VarChar)$/.test(native.name) && native.args.size === 0)) return null
  return native.name
}

/** Whether a condition, in Prisma's form or in raw SQL, uses a field for more than a null test. */
function comparesValue(where: string, { name, column }: ParsedField): boolean {
  const words: string[] =
    where
      .replace(/'[^']*'|:\s*"[^"]*"/g, '')
      .replace(/\w+[\\"]*\s*(:\s*(\{\s*not\s*:\s*)?null|IS\s+(NOT\s+)?NULL)/gi, '')
      .match(/\w+/g) ?? []
  return words.includes(where.startsWith('raw') ? column : name)
}
