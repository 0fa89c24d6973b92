/*
 * Helper fields have `@ignore`, so the generated client knows nothing of them. It does hold the text of its schema,
 * from which the engine learns the data model. An engine that is given this text without those `@ignore`s can read and
 * write the fields, and the rest of the client passes arguments that it does not know on to the engine.
 */
import { isDeepStrictEqual } from 'node:util'
import { assertValid } from '../../../src/generator/check/validate.js'
import { hiddenFields, hiddenSelectors } from '../../../src/generator/read/helper-fields.js'
import { readSchema, type ParsedModel, type ParsedSchema } from '../../../src/generator/read/schema.js'
import { buildSpec } from '../../../src/generator/write/build-spec.js'
import type { ModelSpec, SchemaSpec } from '../../../src/fields/spec.js'
import { withHiddenArguments, type ModelArguments, type ParamGraph } from './param-graph.js'

/** The part of an engine's settings that describes the data model. */
export interface DataModelConfig {
  inlineSchema: string
  parameterizationSchema?: ParamGraph
}

/** A request as the engine receives it. */
interface EngineQuery {
  modelName?: string
  action: string
  query: { selection: Selection }
}

type Selection = Record<string, boolean | { selection: Selection } | undefined>

interface TypeDescription {
  fields?: { name: string }[]
}

/** The `meta` of the engine's error for a request that does not fit the data model. */
interface ValidationError {
  inputType?: TypeDescription
  inputTypes?: TypeDescription[]
  outputType?: TypeDescription
  constraints?: { requiredFields?: string[] | null }
  /** For an argument that may have several types, why it fits none of them. */
  errors?: ValidationError[]
}

/** The engine's names for the operations that return rows, and not counts or aggregates. */
const RETURNS_ROWS = /^find|One$|AndReturn$/

/** The hidden fields of one generated client. */
export class HiddenFields {
  /** The settings for an engine that knows the fields. */
  readonly config: DataModelConfig
  /** What the generator writes for the client's schema. */
  private readonly spec: SchemaSpec
  private readonly models: Map<string, ModelArguments & { hidden: string[] }>
  /** The hidden fields and selectors, except those whose name some model also has for a visible field. */
  private readonly names: Set<string>

  private constructor(schema: ParsedSchema, { inlineSchema, parameterizationSchema }: DataModelConfig) {
    this.spec = buildSpec(schema)
    const models = schema.models.filter(({ ignored }) => !ignored)
    this.models = new Map(
      models.map((model) => [
        model.name,
        { ...argumentsOf(this.spec.models[model.name]!), hidden: hiddenFields(model).map(({ name }) => name) },
      ]),
    )
    this.names = new Set([
      ...[...this.models.values()].flatMap(({ hidden }) => hidden),
      ...models.flatMap(hiddenSelectors),
    ])
    for (const { name, attributes } of models.flatMap(({ fields }) => fields)) {
      if (!attributes.has('@ignore')) this.names.delete(name)
    }
    this.config = {
      inlineSchema: withoutIgnores(inlineSchema, models),
      parameterizationSchema: parameterizationSchema && withHiddenArguments(parameterizationSchema, this.models),
    }
  }

  /** Gives `null` if the schema hides no helper field. */
  static of(config: DataModelConfig): HiddenFields | null {
    if (!config.inlineSchema.includes('@ignore')) return null
    const schema = readSchema([{ path: "The Prisma client's schema", text: config.inlineSchema }])
    if (schema.models.every((model) => hiddenFields(model).length === 0)) return null
    // Prisma writes its client before our generator can refuse the schema.
    assertValid(schema)
    return new HiddenFields(schema, config)
  }

  /** Whether these are the model's tagged fields in the client's schema, with the same ref fields. */
  agreesWith(model: string, tagged: ModelSpec['fields']): boolean {
    const refsOf = (fields: ModelSpec['fields'] = {}): unknown =>
      new Map(Object.entries(fields).map(([name, { ref }]) => [name, ref?.field]))
    return isDeepStrictEqual(refsOf(tagged), refsOf(this.spec.models[model]?.fields))
  }

  /** Runs requests so that neither their results nor their errors show a hidden field which they did not ask for. */
  async conceal<Result>(queries: unknown[], run: () => Promise<Result>): Promise<Result> {
    for (const { modelName, action, query } of queries as EngineQuery[]) {
      if (RETURNS_ROWS.test(action)) this.deselect(modelName, query.selection)
    }
    try {
      return await run()
    } catch (error) {
      this.unlist((error as { meta?: ValidationError } | null)?.meta)
      throw error
    }
  }

  private deselect(modelName: string | undefined, selection: Selection): void {
    const model = this.models.get(modelName ?? '')
    if (!model) return
    if (selection.$scalars) for (const name of model.hidden) selection[name] = false
    for (const [name, nested] of Object.entries(selection)) {
      if (typeof nested === 'object') this.deselect(model.relations.get(name), nested.selection)
    }
  }

  /** A validation error lists the available fields and arguments, and the client suggests them in its message. */
  private unlist(error: ValidationError | undefined): void {
    if (!error) return
    for (const type of [error.inputType, error.outputType, ...(error.inputTypes ?? [])]) {
      if (type?.fields) type.fields = type.fields.filter(({ name }) => !this.names.has(name))
    }
    const { constraints } = error
    if (constraints?.requiredFields) {
      constraints.requiredFields = constraints.requiredFields.filter((name) => !this.names.has(name))
    }
    for (const inner of error.errors ?? []) this.unlist(inner)
  }
}

function argumentsOf({ relations, fields, compounds }: ModelSpec): ModelArguments {
  const refs = Object.entries(fields).flatMap(([name, { ref }]) => (ref ? [[name, ref.field] as const] : []))
  return {
    relations: new Map(Object.entries(relations)),
    counterparts: new Map([...refs, ...Object.entries(compounds)]),
  }
}

function withoutIgnores(text: string, models: ParsedModel[]): string {
  return models
    .flatMap(hiddenFields)
    .map(({ attributes }) => attributes.get('@ignore')!.tokens)
    .sort((a, b) => b[0]!.start - a[0]!.start)
    .reduce((rest, tokens) => rest.slice(0, tokens[0]!.start) + rest.slice(tokens.at(-1)!.end), text)
}
