/** Runs one statement: on any connection, in a transaction of ours, or in one of the app's. */
export interface Sql {
  query<Row>(text: string, values?: unknown[]): Promise<Row[]>
}
