import { BambooError } from '../../base/errors.js'
import type { ValueOpener } from '../../columns/read/opener.js'
import type { Field } from '../../fields/schema.js'
import type { Cell } from '../../sql/app/cells.js'

/** One value of a cell, as it is stored and decrypted. A `String[]` cell has one for each item. */
export interface OpenedValue {
  stored: string
  ref: string | null
  value: string
}

/** A copy of the error that names the row by its key. It drops the cause, in which PostgreSQL may quote the row. */
export function errorInRow({ column, label }: Field, { key }: Cell, { code, message }: BambooError): BambooError {
  const name = column.key.map((name, at) => `${name}=${JSON.stringify(key[at])}`).join(', ')
  return new BambooError(code, `${label}, in the row with ${name}: ${message}`)
}

/** Decrypts each cell's values. Plaintext is accepted even if the tag is not `migrating`. An error names the row. */
export async function openCells(opener: ValueOpener, field: Field, cells: Cell[]): Promise<OpenedValue[][]> {
  try {
    const lenient = { ...field, migrating: true }
    const all = cells.flatMap(({ values }) => values)
    if (!all.every((stored) => stored !== null)) {
      throw new BambooError('BAMBOO_VALUE_CORRUPT', `${field.label} has a NULL element. Remove it.`)
    }
    const values = (await opener.openAll(all.map((stored) => ({ field: lenient, stored })))).values()
    return cells.map((cell) => {
      const refs = cell.refs?.length === cell.values.length ? cell.refs : []
      return cell.values.map((stored, at) => ({ stored: stored!, ref: refs[at] ?? null, value: values.next().value! }))
    })
  } catch (error) {
    if (!(error instanceof BambooError)) throw error
    if (cells.length === 1) throw errorInRow(field, cells[0]!, error)
    // Opening the cells one by one finds the row at fault.
    for (const cell of cells) await openCells(opener, field, [cell])
    throw error
  }
}
