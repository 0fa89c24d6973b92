/*
 * Prisma makes an upsert one INSERT … ON CONFLICT only if each field of its `where` has the same bare value in `create`.
 * A unique field has the same ref in both. Any other tagged field gets the same marker in both, and in the INSERT that
 * marker gives way to what is to be stored.
 */
import type { Field, Model } from '../../../src/fields/schema.js'
import { copyOf, isArgs, type Args } from './args.js'
import { planData } from './data.js'
import type { Plan } from './plan.js'

export interface SharedValue {
  field: Field
  value: string | null
}

/** Takes the values that `where` and `create` share out of both. `args` is the walk's own copy. */
export function takeSharedValues(model: Model, args: Args): SharedValue[] {
  if (!isArgs(args.where) || !isArgs(args.create)) return []
  const [where, create] = [(args.where = copyOf(args.where)), (args.create = copyOf(args.create))]
  return [...model.fields.values()].flatMap((field) => {
    const value = where[field.name]
    const isBare = value === null || (typeof value === 'string' && !field.unique)
    if (field.list || !isBare || value !== create[field.name]) return []
    for (const part of [where, create]) Reflect.deleteProperty(part, field.name)
    return { field, value }
  })
}

/** Puts one of them back, once the rest of the arguments has been planned. */
export function planSharedValue(plan: Plan, { field, value }: SharedValue): void {
  const { where, create } = plan.args as { where: Args; create: Args }
  const cell = planData(plan, plan.model, { [field.name]: value })
  if (value === null) {
    where[field.name] = null
    Object.assign(create, cell)
    return
  }
  const write = plan.writes.pop()!
  const marker = (where[field.name] = plan.markers.add({ kind: 'value', field, text: write.values[0]! }))
  plan.writes.push({
    ...write,
    fill(stored, refs) {
      write.fill(stored, refs)
      plan.toInsert.set(marker, stored![0]!)
      Object.assign(create, cell, { [field.name]: marker })
    },
  })
}
