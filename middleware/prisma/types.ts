/**
 * The extension's types that are the same for every schema. The generated module has the rest, because those must be
 * built from the very copy of Prisma's run-time types that the app's client uses.
 */

/** What a model's `searchEncrypted` takes besides the arguments of `findMany`. */
export interface SearchFieldArgs<Field extends string> {
  /** The fields to search. By default, all searchable fields of the model. */
  field?: Field | readonly Field[]
}

/** The second argument of the client's `searchEncrypted`. */
export interface SearchAllArgs {
  /** The most rows to return of each model. */
  take?: number
}

/** The client that the callback of `client.$transaction` receives. */
export type TransactionOf<Client> = Client extends {
  $transaction(callback: (transaction: infer Transaction) => never): unknown
}
  ? Transaction
  : never
