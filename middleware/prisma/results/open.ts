import { giveWay } from '../../../src/base/pacing.js'
import type { Model } from '../../../src/fields/schema.js'
import type { ValueOpener, StoredValue } from '../../../src/columns/read/opener.js'
import type { Args } from '../arguments/args.js'

/** A stored value and the property or element that holds it. */
interface Slot extends StoredValue {
  holder: object
  at: string | number
}

function collect(model: Model, result: unknown, slots: Slot[]): void {
  if (typeof result !== 'object' || result === null || !model.reachesTagged) return
  for (const row of (Array.isArray(result) ? result : [result]) as Args[]) {
    for (const field of model.fields.values()) {
      const cell = row[field.name]
      if (typeof cell === 'string') {
        slots.push({ field, stored: cell, holder: row, at: field.name })
      } else if (Array.isArray(cell)) {
        cell.forEach((stored: string, at) => slots.push({ field, stored, holder: cell, at }))
      }
    }
    for (const extreme of ['_min', '_max']) collect(model, row[extreme], slots)
    for (const [name, related] of model.relations) collect(related, row[name], slots)
  }
}

/** Decrypts a result in place. For a fluent call, `dataPath` leads to the model that the result is of. */
export async function openResult(
  opener: ValueOpener,
  root: Model,
  dataPath: string[],
  result: unknown,
): Promise<unknown> {
  const model = dataPath.reduce((from, step, at) => (at % 2 === 1 ? from.relations.get(step)! : from), root)
  const slots: Slot[] = []
  if (Array.isArray(result)) await giveWay(result.length)
  collect(model, result, slots)
  const values = await opener.openAll(slots)
  slots.forEach(({ field, holder, at }, index) => ((holder as Args)[at] = field.codec.decode(values[index]!)))
  return result
}
