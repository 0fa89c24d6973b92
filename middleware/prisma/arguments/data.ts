/* The `data` of a write, and every nested write in it. */
import { textsWithin } from '../../../src/fields/limits.js'
import type { Field, Model } from '../../../src/fields/schema.js'
import { copyOf, edit, invalid, isAbsent, isArgs, mapEach, refuseRef, type Args } from './args.js'
import type { Plan } from './plan.js'
import { planWhere } from './where.js'

/** `data` is the walk's own copy, and is changed in place. */
export function planData(plan: Plan, model: Model, data: Args): Args {
  if (!model.reachesTagged) return data
  for (const [key, value] of Object.entries(data)) {
    if (isAbsent(value)) continue
    const field = model.fields.get(key)
    const relation = model.relations.get(key)
    if (field) planValue(plan, field, data, value)
    else if (relation) data[key] = mapEach(value, (nested) => planNested(plan, relation, nested))
    else refuseRef(model, key)
  }
  return data
}

function planValue(plan: Plan, field: Field, data: Args, given: unknown): void {
  const operations = isArgs(given) ? Object.entries(copyOf(given)).filter(([, value]) => !isAbsent(value)) : null
  if (operations?.length === 0 && Object.getPrototypeOf(given) === Object.prototype) return
  const [operation, value] = operations?.[0] ?? [null, given]
  const push = field.list && operation === 'push'
  if (operations && (operations.length !== 1 || (operation !== 'set' && !push))) {
    throw invalid(field, field.list ? 'a list of strings, { set } or { push }' : 'a string, null or { set }')
  }
  const wrap = (inner: unknown): unknown => (operation === null ? inner : { [operation]: inner })

  if (value === null) {
    if (field.refName !== null) data[field.refName] = wrap(null)
    return
  }
  if (field.list && !push && !Array.isArray(value)) throw invalid(field, 'a list of strings')
  // The value is taken out at once, so that no slip can send it.
  data[field.name] = undefined
  plan.writes.push({
    field,
    values: textsWithin(plan.limits(), field, field.list && Array.isArray(value) ? value : [value]),
    push,
    fill(stored, refs) {
      if (stored) data[field.name] = wrap(field.list ? stored : stored[0])
      else Reflect.deleteProperty(data, field.name)
      if (field.refName !== null) data[field.refName] = wrap(field.list ? (refs ?? []) : (refs?.[0] ?? null))
    },
  })
}

function planNested(plan: Plan, model: Model, nested: Args): Args {
  plan.hasNestedWrites = true
  const data = (args: Args): Args => planData(plan, model, args)
  const filter = (where: Args): Args => planWhere(plan, model, where)
  // On a to-one relation some of these are plain filters, for which a selector's bare ref is right too.
  const selector = (where: Args): Args => planWhere(plan, model, where, true)
  const parts =
    (plans: Record<string, (args: Args) => Args>) =>
    (args: Args): Args => {
      for (const [key, planPart] of Object.entries(plans)) edit(args, key, planPart)
      return args
    }

  return parts({
    create: data,
    createMany: parts({ data }),
    connect: selector,
    set: selector,
    connectOrCreate: parts({ where: selector, create: data }),
    disconnect: selector,
    delete: selector,
    deleteMany: filter,
    update: (args) => (isWhereAndData(model, args) ? parts({ where: selector, data })(args) : data(args)),
    updateMany: parts({ where: filter, data }),
    upsert: parts({ where: selector, create: data, update: data }),
  })(nested)
}

/**
 * A to-one `update` is `{ where, data }` or the data itself, and a model may have a field called `data`. Prisma tries
 * the first form first, and it fits if `data` names only fields. We know the tagged ones and the relations.
 */
function isWhereAndData(model: Model, args: Args): boolean {
  const keys = Object.keys(args).filter((key) => !isAbsent(args[key]))
  if (!isArgs(args.data) || !keys.every((key) => key === 'data' || key === 'where')) return false
  if (keys.includes('where') || !(model.fields.has('data') || model.relations.has('data'))) return true
  return Object.keys(args.data).some((key) => model.fields.has(key) || model.relations.has(key))
}
