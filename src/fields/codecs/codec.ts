import type { Collation, Comparator } from './collation.js'

/**
 * How the values of one column type are handled. Inside the library a value is always its canonical text: that is what
 * an envelope holds and what keywords are made from, and two values are equal exactly when their texts are.
 */
export interface Codec {
  /**
   * The canonical text of a value that the app gave, as PostgreSQL would have stored it. Throws
   * `BAMBOO_ARGUMENT_INVALID`, naming the field by `label`, for anything that is not a value of this type.
   */
  encode(value: unknown, label: string): string
  /** The value that the app gets back for this text. */
  decode(text: string): unknown
  /** How PostgreSQL orders such values in a column of this collation. */
  comparator(collation: Collation): Comparator<string>
}
