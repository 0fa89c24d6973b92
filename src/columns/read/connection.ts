/** Rows as a driver returns them: a list of cells for each. The types are the driver's own, and are only passed on. */
export interface ResultSet {
  columnNames: string[]
  columnTypes: unknown[]
  rows: unknown[][]
}

/**
 * The connection on which the app's statement would have run, with the app's role, transaction and settings. An adapter
 * provides it. SQL may refer to the statement's own parameters, and to those made here.
 */
export interface AppConnection {
  query(sql: string): Promise<ResultSet>
  /** Resolves to the number of rows changed. */
  execute(sql: string): Promise<number>
  /** Adds a parameter and returns its placeholder. */
  parameter(value: string | (string | null)[]): string
  /** Runs `work` in the app's transaction, or in one of our own if the app has none. */
  transaction<Result>(work: (connection: AppConnection, isOurs: boolean) => Promise<Result>): Promise<Result>
}
