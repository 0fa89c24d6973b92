import { BambooError } from '../../base/errors.js'
import { mentionedTag } from '../../fields/tags.js'
import { identityOf, keyOf } from '../write/build-spec.js'
import { fieldFaults, refFaults } from './field-rules.js'
import { needsOf, type MissingPart } from './missing-parts.js'
import { isDocumentation, taggedFields, type ParsedModel, type ParsedSchema } from '../read/schema.js'
import { settingOf } from '../read/syntax.js'

/** Throws one error that lists everything in the schema that cannot work. */
export function assertValid(schema: ParsedSchema): void {
  const lacking = soundNeeds(schema).filter(({ kind }) => kind !== 'index')
  const problems = [...faultsOf(schema), ...lacking.map(describe)]
  if (problems.length === 0) return
  const lines = [
    `The Prisma schema has ${problems.length === 1 ? 'a problem' : `${problems.length} problems`}:`,
    ...problems.map((problem) => `  - ${problem}`),
    ...(lacking.length > 0 ? ['`npx prisma-bamboo init` adds the missing lines for you.'] : []),
  ]
  throw new BambooError('BAMBOO_SCHEMA_INVALID', lines.join('\n'))
}

/** What works, but slowly. */
export function warningsOf(schema: ParsedSchema): string[] {
  const useless = schema.models.flatMap((model) =>
    taggedFields(model)
      .filter(({ name }) => model.indexes.some(({ kind, fields }) => kind === 'index' && fields.includes(name)))
      .map(({ name }) => `${model.name}.${name}: an @@index over ciphertext serves no query. Take ${name} out of it.`),
  )
  const missing = soundNeeds(schema).filter(({ kind }) => kind === 'index')
  return [...missing.map(describe), ...useless]
}

/** What the schema lacks, leaving out the fields that need a decision by their author first. */
export function soundNeeds(schema: ParsedSchema): MissingPart[] {
  return schema.models
    .flatMap(needsOf)
    .filter(({ model, field }) => [...fieldFaults(schema, model, field)].length === 0)
}

function describe(need: MissingPart): string {
  const subject = `${need.model.name}.${need.field.name}`
  switch (need.kind) {
    case 'ref':
      return `${subject}: it has no ref column. Add \`${[need.name, need.type, ...need.attributes].join(' ')}\`.`
    case 'ref-attribute':
      return `${subject}: its ref column must mirror it. Add \`${need.attribute}\` to ${need.ref.name}.`
    case 'twin':
      return `${subject}: a unique constraint takes effect only through its twin over refs. Add \`${need.attribute}\`.`
    case 'index':
      return `${subject}: without an index on its ref column, each search scans the table. Add \`${need.attribute}\`.`
  }
}

function* faultsOf(schema: ParsedSchema): Generator<string> {
  for (const block of schema.blocks.filter(({ keyword }) => keyword === 'datasource')) {
    const provider = settingOf(block, 'provider') ?? ''
    if (!['postgresql', 'postgres'].includes(provider)) {
      yield `datasource ${block.name}: prisma-bamboo does not work with "${provider}". It needs \`provider = "postgresql"\`.`
    }
  }

  const owners = new Map<string, string>()
  for (const model of schema.models) {
    yield* commentFaults(model)
    const tagged = taggedFields(model)
    for (const field of tagged) {
      const subject = `${model.name}.${field.name}`
      const faults = [...fieldFaults(schema, model, field)]
      for (const fault of faults.length > 0 ? faults : refFaults(schema, model, field)) yield `${subject}: ${fault}`

      const identity = identityOf(model, field)
      const owner = owners.get(identity)
      if (owner)
        yield `${subject}: ${owner} has the same identity, "${identity}". Give the newer one its own name: "...".`
      owners.set(identity, subject)
    }
    if (tagged[0] && model.block.keyword === 'model' && !model.ignored && keyOf(model).length === 0) {
      yield (
        `${model.name}.${tagged[0].name}: key rotation finds rows by an id or a required unique field that is not ` +
        `tagged, and ${model.name} has none. Add one, such as \`rowId Int @unique @default(autoincrement())\`.`
      )
    }
  }
}

/** A tag that is not read leaves plaintext behind without a sign, so every tag in the wrong place is an error. */
function* commentFaults(model: ParsedModel): Generator<string> {
  for (const { name, tag, tagError, statement } of model.fields) {
    if (tagError) yield `${model.name}.${name}: ${tagError}`
    if (tag ?? tagError) continue
    // A field that is commented out takes its `///` line with it.
    const remarks = statement.comments.filter((comment) => !isDocumentation(comment) && !comment.text.includes('///'))
    const written = mentionedTag(remarks.map(({ text }) => text).join('\n'))
    if (written) {
      yield (
        `${model.name}.${name}: ${written} is in a \`//\` comment, where it has no effect. ` +
        `Start the comment with \`///\`, or put ${written} in backticks if it is only mentioned.`
      )
    }
  }

  const others = model.block.statements.filter((other) => !model.fields.some(({ statement }) => statement === other))
  for (const { text } of [model.block, ...others].flatMap(({ comments }) => comments)) {
    const written = /^\/+\*?\*?\s*@/.test(text) && mentionedTag(text)
    if (written)
      yield `${model.name}: ${written} is not above a field. Move it to the line above each field that it is for.`
  }
}
