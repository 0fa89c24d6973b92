/* Turns the rows that a scan fetched into rows that the evaluator can test. */
import type { Projection, ScannedRow } from '../../../query/evaluate/projection.js'
import type { ValueOpener } from '../opener.js'
import { lengthOf } from './batches.js'

/** What a scan has read so far, counting related rows. */
export interface ScanTally {
  /** The rows that hold something to decrypt. */
  encrypted: number
  /** In the planner's unit, where a short row counts as one. */
  cost: number
}

/** Parses the row's related rows in place, and adds them and the row to `tally`. */
export function unpack(projection: Projection, row: ScannedRow, tally: ScanTally): void {
  const length = projection.encrypted.reduce((total, { at }) => total + lengthOf(row[at]), 0)
  tally.cost += 1 + Math.floor(length / projection.charactersPerCost)
  if (projection.encrypted.some(({ at }) => row[at] !== null)) tally.encrypted++
  for (const { at, projection: inner } of projection.related) {
    const cell = row[at]
    const related = (typeof cell === 'string' ? JSON.parse(cell) : cell) as ScannedRow[] | null | false
    // PostgreSQL has withheld them, because there are more than the scan may read.
    if (related === false) tally.cost = tally.encrypted = Infinity
    row[at] = related || []
    for (const one of related || []) unpack(inner, one, tally)
  }
}

/** Replaces each ciphertext in the unpacked rows by its plaintext. */
export async function decryptRows(opener: ValueOpener, projection: Projection, rows: ScannedRow[]): Promise<void> {
  for (const { at, field } of projection.encrypted) {
    const cells = rows.map((row) => row[at] as string | string[] | null)
    const stored = (field.list ? cells.flat() : (cells as (string | null)[])).filter((cell) => cell !== null)
    const values = await opener.openColumn(field, stored)
    let taken = 0
    cells.forEach((cell, index) => {
      if (cell !== null) rows[index]![at] = field.list ? values.slice(taken, (taken += cell.length)) : values[taken++]
    })
  }
  for (const { at, projection: inner } of projection.related) {
    await decryptRows(
      opener,
      inner,
      rows.flatMap((row) => row[at] as ScannedRow[]),
    )
  }
}

/** The labels of the fields that the projection decrypts. */
export function labelsOf({ encrypted, related }: Projection): string[] {
  const labels = [
    ...encrypted.map(({ field }) => field.label),
    ...related.flatMap(({ projection }) => labelsOf(projection)),
  ]
  return [...new Set(labels)]
}
