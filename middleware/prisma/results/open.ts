import { giveWay } from '../../../src/base/pacing.js'
import type { Model } from '../../../src/fields/schema.js'
import type { ValueOpener, StoredValue } from '../../../src/columns/read/opener.js'
import type { Args } from '../arguments/args.js'
import { forEachRow, modelOfResult } from './rows.js'

/** A stored value and the property or element that holds it. */
interface Slot extends StoredValue {
  holder: object
  at: string | number
}

function collect({ fields }: Model, row: Args, slots: Slot[]): void {
  for (const field of fields.values()) {
    const cell = row[field.name]
    if (typeof cell === 'string') {
      slots.push({ field, stored: cell, holder: row, at: field.name })
    } else if (Array.isArray(cell)) {
      cell.forEach((stored: string, at) => slots.push({ field, stored, holder: cell, at }))
    }
  }
}

/** Decrypts a result in place. */
export async function openResult(
  opener: ValueOpener,
  root: Model,
  dataPath: string[],
  result: unknown,
): Promise<unknown> {
  const slots: Slot[] = []
  if (Array.isArray(result)) await giveWay(result.length)
  forEachRow(modelOfResult(root, dataPath), result, (model, row) => collect(model, row, slots))
  const values = await opener.openAll(slots)
  slots.forEach(({ field, holder, at }, index) => ((holder as Args)[at] = field.codec.decode(values[index]!)))
  return result
}
