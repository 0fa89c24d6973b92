import type { Model } from '../../../src/fields/schema.js'
import type { Args } from '../arguments/args.js'

/** For a fluent call, `dataPath` leads to the model that the result is of. */
export function modelOfResult(root: Model, dataPath: string[]): Model {
  return dataPath.reduce((from, step, at) => (at % 2 === 1 ? from.relations.get(step)! : from), root)
}

/** Visits each row of a result at any depth, and the `_min` and `_max` of an aggregation as if they were rows. */
export function forEachRow(model: Model, result: unknown, visit: (model: Model, row: Args) => void): void {
  if (typeof result !== 'object' || result === null) return
  for (const row of (Array.isArray(result) ? result : [result]) as Args[]) {
    visit(model, row)
    forEachRow(model, row._min, visit)
    forEachRow(model, row._max, visit)
    for (const name of model.relations.keys()) if (row[name]) forEachRow(model.relations.get(name)!, row[name], visit)
  }
}
