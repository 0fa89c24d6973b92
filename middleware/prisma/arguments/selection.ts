/* The arguments that shape a result: what to return, in which order, and what to aggregate. */
import type { Model } from '../../../src/fields/schema.js'
import { edit, isAbsent, isArgs, listOf, mapEach, refuseRef, unsupported, type Args } from './args.js'
import { follow, type Place, type Plan } from './plan.js'
import { planWhere } from './where.js'

const givenKeys = (args: unknown): string[] =>
  listOf(args)
    .filter(isArgs)
    .flatMap((object) => Object.keys(object).filter((key) => !isAbsent(object[key]) && object[key] !== false))

function refuse(model: Model, names: unknown[], what: string): void {
  for (const name of names.map(String)) {
    refuseRef(model, name)
    const field = model.fields.get(name)
    if (field) throw unsupported(field, `PostgreSQL cannot ${what}`, 'Use an untagged field, or do it in the app.')
  }
}

function checkOrder(model: Model, orderBy: unknown): void {
  for (const order of listOf(orderBy).filter(isArgs)) {
    refuse(model, givenKeys(order), 'order by it')
    refuse(model, [...givenKeys(order._min), ...givenKeys(order._max)], 'order by it')
    refuse(model, isArgs(order._relevance) ? listOf(order._relevance.fields) : [], 'rank by it')
    for (const key of givenKeys(order)) {
      if (model.relations.has(key)) checkOrder(model.relations.get(key)!, order[key])
    }
  }
}

function checkHaving(model: Model, having: unknown): void {
  for (const filter of listOf(having).filter(isArgs)) {
    for (const key of ['AND', 'OR', 'NOT']) checkHaving(model, filter[key])
    const onlyCounts = (key: string): boolean =>
      isArgs(filter[key]) && givenKeys(filter[key]).every((op) => op === '_count')
    refuse(
      model,
      givenKeys(filter).filter((key) => !onlyCounts(key)),
      'filter groups by it',
    )
  }
}

/** Refuses what would sort, compare or group ciphertext. Counting values is fine. */
function checkShape(model: Model, args: Args): void {
  if (args.orderBy) checkOrder(model, args.orderBy)
  if (args.distinct) refuse(model, listOf(args.distinct), 'tell equal values of it apart for "distinct"')
  if (args.by) refuse(model, listOf(args.by), 'group by it')
  if (args._min ?? args._max) refuse(model, givenKeys([args._min, args._max]), 'find its minimum or maximum')
  if (args.having) checkHaving(model, args.having)
}

/** Plans the `where` and `cursor` of a read. `args` is the walk's own copy. */
export function planRead(plan: Plan, model: Model, args: Args, place: Place, unique = false): Args {
  checkShape(model, args)
  edit(args, 'where', (where) => planWhere(plan, model, where, place, unique))
  edit(args, 'cursor', (cursor) => planWhere(plan, model, cursor, { ...place, role: 'result' }, true))
  return args
}

/** Plans `select` and `include` at any depth, and leaves the ref columns out. */
export function planSelection(plan: Plan, model: Model, args: Args, place: Place): Args {
  if (!model.reachesTagged) return args
  if (!isArgs(args.select) && model.fields.size > 0) {
    plan.returnsTagged = true
    const omit = isArgs(args.omit) ? { ...args.omit } : {}
    for (const name of model.refs.keys()) omit[name] = true
    args.omit = omit
  }
  for (const key of ['select', 'include']) edit(args, key, (chosen) => planChosen(plan, model, chosen, place))
  return args
}

function planChosen(plan: Plan, model: Model, chosen: Args, place: Place): Args {
  for (const key of givenKeys(chosen)) {
    refuseRef(model, key)
    const relation = model.relations.get(key)
    if (relation) {
      const inner = follow(place, key)
      const nested = chosen[key] === true ? {} : chosen[key]
      chosen[key] = mapEach(nested, (args) =>
        planSelection(plan, relation, planRead(plan, relation, args, inner), inner),
      )
    } else if (key === '_count') {
      edit(chosen, key, (count) => planCounts(plan, model, count, place))
    } else {
      // A name that is not a tagged field may be a computed one that needs one.
      plan.returnsTagged ||= model.fields.size > 0
    }
  }
  return chosen
}

function planCounts(plan: Plan, model: Model, count: Args, place: Place): Args {
  edit(count, 'select', (relations) => {
    for (const [name, relation] of model.relations) {
      edit(relations, name, (args) => planRead(plan, relation, args, follow(place, name)))
    }
    return relations
  })
  return count
}
