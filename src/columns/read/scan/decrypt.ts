/* Turns the rows that a scan fetched into rows that the evaluator can test. */
import type { Projection, ScannedRow } from '../../../query/evaluate/projection.js'
import type { ValueOpener } from '../opener.js'

/** How many rows one scanned row stands for, counting its related rows. */
export interface RowCount {
  read: number
  /** Those that hold something to decrypt. */
  encrypted: number
}

/** Parses the row's related rows in place, and adds them and the row to `count`. */
export function unpack(projection: Projection, row: ScannedRow, count: RowCount): void {
  count.read++
  if (projection.encrypted.some(({ at }) => row[at] !== null)) count.encrypted++
  for (const { at, projection: inner } of projection.related) {
    const cell = row[at]
    const related = (typeof cell === 'string' ? JSON.parse(cell) : cell) as ScannedRow[] | null | false
    // PostgreSQL has withheld them, because there are more than the scan may read.
    if (related === false) count.read = count.encrypted = Infinity
    row[at] = related || []
    for (const one of related || []) unpack(inner, one, count)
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
