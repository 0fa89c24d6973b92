/** The types of the extension. The generated module fills in which fields of which models are searchable. */
import type { Types } from '@prisma/client/runtime/client'
import type { BambooAdmin, SearchQuery } from './index.js'

/** For each model with a searchable field, by its property on the client: the names of those fields. */
export type SearchableFields = Record<string, string>

/** The second argument of a model's `searchEncrypted`: those of its `findMany`, and `field`. */
export type SearchArgs<Model, Field extends string> = Types.Public.Args<Model, 'findMany'> & {
  /** The fields to search. By default, all searchable fields of the model. */
  field?: Field | readonly Field[]
}

/** `Types.Public.Result` knows nothing of a global `omit`, so the options are taken from the model's own type. */
type Rows<Model, Args> =
  Model extends Types.Extensions.DynamicModelExtensionThis<infer TypeMap, infer Name extends string, infer _Extensions>
    ? Types.Extensions.DynamicModelExtensionFnResultBase<TypeMap, Name, Args, 'findMany'>
    : Types.Public.Result<Model, Args, 'findMany'>

/** What the extension adds to each model that has a searchable field. */
export interface ModelMethods<Field extends string> {
  /** The rows in which a searchable field matches the query, as `findMany` would return them. */
  searchEncrypted<Model, Args extends SearchArgs<Model, Field>>(
    this: Model,
    query: SearchQuery,
    args?: Types.Public.Exact<Args, SearchArgs<Model, Field>>,
  ): Types.Public.PrismaPromise<Rows<Model, Args>>
}

/** What the extension adds to the client and to its transactions. */
export interface ClientMethods<Fields extends SearchableFields> {
  /** Searches every model that has a searchable field. `take` limits the rows of each. */
  searchEncrypted<Client>(
    this: Client,
    query: SearchQuery,
    args?: { take?: number },
  ): Promise<{ [Name in keyof Fields & keyof Client]: Rows<Client[Name], object> }>
  /** Key rotation, status and shutdown. */
  $bamboo: BambooAdmin
}

type ExtensionArgs<Fields extends SearchableFields> = Types.Extensions.InternalArgs<
  object,
  { [Name in keyof Fields]: ModelMethods<Fields[Name]> },
  object,
  ClientMethods<Fields>
>

/** The argument of `$extends`, in the shape that `Prisma.defineExtension` gives it. */
export type BambooExtension<Fields extends SearchableFields> = (client: unknown) => {
  $extends: { extArgs: ExtensionArgs<Fields> }
}

/** The type of `client.$extends(bamboo())`. */
export type ExtendedClient<Client, Fields extends SearchableFields> = Client extends {
  $extends: Types.Extensions.ExtendsHook<'extends', infer TypeMapCb, infer Earlier, infer TypeMap>
}
  ? WithArgs<TypeMapCb, Types.Extensions.MergeExtArgs<TypeMap, Earlier, ExtensionArgs<Fields>>>
  : never

type WithArgs<
  TypeMapCb extends Types.Extensions.TypeMapCbDef,
  Args extends Record<string, unknown>,
> = Types.Extensions.DynamicClientExtensionThis<Types.Utils.Call<TypeMapCb, { extArgs: Args }>, TypeMapCb, Args>

/** The client that the callback of `client.$transaction` receives. */
export type TransactionOf<Client> = Client extends {
  $transaction(callback: (transaction: infer Transaction) => never): unknown
}
  ? Transaction
  : never
