import { BambooError } from '../../../src/base/errors.js'
import type { Field, Model } from '../../../src/fields/schema.js'
import { termsOf } from '../../../src/query/search-query.js'
import { copyOf, edit, isAbsent, isArgs, listOf, mapEach, refuseRef, textOf, type Args } from './args.js'
import { clausesOf, comparesColumns } from './filter.js'
import { fieldRefOf } from '../internals.js'
import { follow, negate, type Place, type Plan } from './plan.js'

/** The key under which `searchEncrypted` puts `{ query, field }` into the `where` of a `findMany`. */
export const SEARCH = '$searchEncrypted'

/** Whether each relation filter passes fewer rows as its own filter passes more. */
const RELATION_FILTERS = new Map([
  ['some', false],
  ['every', false],
  ['is', false],
  ['none', true],
  ['isNot', true],
])

/** `where` is the walk's own copy. With `unique`, bare values of unique fields are selectors. */
export function planWhere(plan: Plan, model: Model, where: Args, place: Place, unique = false): Args {
  if (!model.reachesTagged) return where
  const result: Args = {}
  const clauses: Args[] = []
  for (const [key, value] of Object.entries(where)) {
    const field = model.fields.get(key)
    const relation = model.relations.get(key)
    if (isAbsent(value)) {
      result[key] = value
    } else if (key === 'AND' || key === 'OR' || key === 'NOT') {
      result[key] = mapEach(value, (inner) => planWhere(plan, model, inner, key === 'NOT' ? negate(place) : place))
    } else if (relation) {
      result[key] = mapEach(value, (filter) => planRelationFilter(plan, relation, filter, follow(place, key)))
    } else if (key === SEARCH) {
      clauses.push(planSearch(plan, model, value as Args, place))
    } else if (model.compounds.has(key) && isArgs(value)) {
      planCompound(plan, model, key, copyOf(value), result)
    } else if (field?.unique && unique && typeof value === 'string') {
      const text = textOf(field, value)
      plan.selectors.push({
        parts: [{ field, value: text }],
        fill: (refs) => {
          swapKey(result, refs ? field.name : field.refName!, refs ? field.refName! : field.name, refs?.[0] ?? text)
        },
      })
    } else if (field) {
      const own = clausesOf(plan, field, value, place)
      // Under `strictUndefinedChecks`, Prisma has to see an explicit `undefined` in order to refuse it.
      if (own.length === 0) result[key] = holdsUndefined(value) ? { equals: undefined } : {}
      else if (holdsUndefined(value)) result[key] = undefined
      clauses.push(...own)
    } else {
      refuseRef(model, key)
      refuseComparison(model, value)
      result[key] = value
    }
  }
  if (clauses.length > 0) result.AND = [...listOf(result.AND), ...clauses]
  return result
}

function holdsUndefined(filter: unknown): boolean {
  return isArgs(filter) && Object.values(filter).some((operand) => operand === undefined || holdsUndefined(operand))
}

function swapKey(args: Args, from: string, to: string, value: unknown): void {
  Reflect.deleteProperty(args, from)
  args[to] = value
}

function planRelationFilter(plan: Plan, model: Model, filter: Args, place: Place): Args {
  const isField = (key: string): boolean => model.fields.has(key) || model.relations.has(key)
  // A to-one relation also takes the related model's `where` directly.
  if (!Object.keys(filter).every((key) => RELATION_FILTERS.has(key) && !isField(key))) {
    return planWhere(plan, model, filter, place)
  }
  for (const [key, negates] of RELATION_FILTERS) {
    edit(filter, key, (where) => planWhere(plan, model, where, negates ? negate(place) : place))
  }
  return filter
}

function planCompound(plan: Plan, model: Model, name: string, given: Args, where: Args): void {
  const twin = model.compounds.get(name)!
  const entries = Object.entries(given)
  const untagged = entries.filter(([key]) => !model.fields.has(key))
  const parts = entries.flatMap(([key, value]) => {
    const field = model.fields.get(key)
    return field ? { field, value: textOf(field, value) } : []
  })
  plan.selectors.push({
    parts,
    fill: (refs) => {
      const tagged = parts.map(({ field, value }, at) => (refs ? [field.refName, refs[at]] : [field.name, value]))
      swapKey(where, refs ? name : twin, refs ? twin : name, Object.fromEntries([...untagged, ...tagged]))
    },
  })
}

/** An untagged field compared with a tagged column would be compared with ciphertext. */
function refuseComparison(model: Model, filter: unknown): void {
  const field = model.fields.get(fieldRefOf(filter)?.name ?? '')
  if (field) throw comparesColumns(field)
  if (model.fields.size > 0 && isArgs(filter) && !ArrayBuffer.isView(filter)) {
    for (const operand of Object.values(filter)) refuseComparison(model, operand)
  }
}

function planSearch(plan: Plan, model: Model, { query, field: names }: Args, place: Place): Args {
  const searchable = [...model.refs.values()]
  const refuse = (problem: string): never => {
    const choices = searchable.map(({ name }) => name).join(', ')
    throw new BambooError('BAMBOO_ARGUMENT_INVALID', `${problem}. In "field", name one or more of: ${choices}.`)
  }
  const named = (name: unknown): Field =>
    searchable.find((field) => field.name === name) ?? refuse(`${model.name}.${String(name)} is not searchable`)
  const fields = isAbsent(names) ? searchable : listOf(names).map(named)
  if (fields.length === 0) refuse(`No field of ${model.name} was given to search`)
  const hole = {}
  plan.searches.push({ fields, terms: termsOf(query), place, hole })
  return hole
}
