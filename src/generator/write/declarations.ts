import { join, relative, sep } from 'node:path'
import type { GeneratorConfig } from '@prisma/generator-helper'
import { delegateNameOf, type SchemaSpec } from '../../fields/spec.js'

/** The source text of the generated module's types. `client` is the schema's Prisma Client generator, if it has one. */
export function declarations(spec: SchemaSpec, output: string, client: GeneratorConfig | undefined): string {
  const searchable = Object.entries(spec.models).flatMap(([model, { fields }]) => {
    const names = Object.keys(fields).filter((name) => fields[name]!.ref)
    const delegate = delegateNameOf(model)
    return names.length > 0 ? [`  ${delegate}: ${names.map((name) => `'${name}'`).join(' | ')}\n`] : []
  })
  const modules = clientModules(output, client)
  const base = modules.client ? 'Base = PrismaClient' : 'Base'

  return `import type { BambooAdmin, BambooOptions, SearchAllArgs, SearchFieldArgs, SearchQuery, TransactionOf } from 'prisma-bamboo'
import type { Types } from ${JSON.stringify(modules.runtime)}
${modules.client ? `import type { PrismaClient } from ${JSON.stringify(modules.client)}\n` : ''}
/** The searchable fields of each model that has any. */
export type Searchable = {
${searchable.join('')}}

/** The second argument of a model's \`searchEncrypted\`. */
export type SearchArgs<Model, Field extends string> = Types.Public.Args<Model, 'findMany'> & SearchFieldArgs<Field>

/** What \`findMany\` returns. \`Prisma.Result\` would overlook a global \`omit\`. */
export type SearchResult<Model, Args> =
  Model extends Types.Extensions.DynamicModelExtensionThis<infer TypeMap, infer Name extends string, infer _Extensions>
    ? Types.Extensions.DynamicModelExtensionFnResultBase<TypeMap, Name, Args, 'findMany'>
    : Types.Public.Result<Model, Args, 'findMany'>

export type SearchAllResult<Client> = { [Name in keyof Searchable & keyof Client]: SearchResult<Client[Name], {}> }

export type ModelMethods<Field extends string> = {
  /** The rows in which a searchable field matches the query, as \`findMany\` would return them. */
  searchEncrypted<Model, Args>(
    this: Model,
    query: SearchQuery,
    args?: Types.Public.Exact<Args, SearchArgs<Model, Field>>,
  ): Types.Public.PrismaPromise<SearchResult<Model, Args>>
}

export type ClientMethods = {
  /** Searches every model that has a searchable field. */
  searchEncrypted<Client>(
    this: Client,
    query: SearchQuery,
    args?: SearchAllArgs,
  ): Promise<SearchAllResult<Client>>
  /** Key rotation, status and shutdown. */
  $bamboo: BambooAdmin
}

export type ExtensionArgs = Types.Extensions.InternalArgs<
  {},
  { [Name in keyof Searchable]: ModelMethods<Searchable[Name]> },
  {},
  ClientMethods
>

/** The argument of \`$extends\`, in the shape that \`Prisma.defineExtension\` gives it. */
export type BambooExtension = (client: any) => { $extends: { extArgs: ExtensionArgs } }

/** What \`$extends(bamboo())\` returns. Give \`Base\` if the client has a global \`omit\` or an earlier extension. */
export type BambooClient<${base}> = Base extends {
  $extends: Types.Extensions.ExtendsHook<'extends', infer TypeMapCb, infer Earlier, infer TypeMap>
}
  ? Types.Extensions.MergeExtArgs<TypeMap, Earlier, ExtensionArgs> extends infer Args extends Record<string, any>
    ? Types.Extensions.DynamicClientExtensionThis<Types.Utils.Call<TypeMapCb, { extArgs: Args }>, TypeMapCb, Args>
    : never
  : never

/** What the callback of its \`$transaction\` receives. */
export type BambooTransaction<${base}> = TransactionOf<BambooClient<Base>>

export type ExtendableClient = { $extends: any; $on?: any }

/** The extension's methods, with the types that they have on the client \`Extended\`. */
export type MethodsOn<Extended> = {
  /** Searches every model that has a searchable field. */
  searchEncrypted(query: SearchQuery, args?: SearchAllArgs): Promise<SearchAllResult<Extended>>
  /** Key rotation, status and shutdown. */
  $bamboo: BambooAdmin
} & {
  [Name in keyof Searchable & keyof Extended]: {
    /** The rows in which a searchable field matches the query, as \`findMany\` would return them. */
    searchEncrypted<Args>(
      query: SearchQuery,
      args?: Types.Public.Exact<Args, SearchArgs<Extended[Name], Searchable[Name]>>,
    ): Types.Public.PrismaPromise<SearchResult<Extended[Name], Args>>
  }
}

/** The \`$extends\` of the client \`Extended\`, which hands the extension's methods on to the next client. */
export type ExtendsOf<Extended> = Extended extends { $extends: infer Hook } ? { $extends: Hook } : unknown

/** What \`withBamboo\` returns: the client's own type, with the extension's methods added. */
export type WithBamboo<${base}> = ExtendsOf<BambooClient<Base>> & Base & MethodsOn<BambooClient<Base>>
`
}

/**
 * The modules to import Prisma Client and its runtime types from. The types must be the very copy that the client uses,
 * because type inference fails across two copies.
 */
function clientModules(output: string, generator: GeneratorConfig | undefined): { client?: string; runtime: string } {
  const runtime = '@prisma/client/runtime/client'
  if (!generator) return { runtime }
  const inClient = (file: string): string => {
    const path = relative(output, join(generator.output!.value!, file)).replaceAll(sep, '/')
    return path.startsWith('../') ? path : `./${path}`
  }
  if (generator.provider.value !== 'prisma-client-js') {
    const extension = String(generator.config.generatedFileExtension ?? 'ts').replace('ts', 'js')
    return { client: inClient(`client.${extension}`), runtime }
  }
  if (!generator.isCustomOutput) return { client: '@prisma/client', runtime }
  return { client: inClient('index.js'), runtime: inClient('runtime/client.js') }
}
