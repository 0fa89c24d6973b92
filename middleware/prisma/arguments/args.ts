/* Prisma's arguments as data, and the errors for those that cannot be served. */
import { BambooError } from '../../../src/base/errors.js'
import type { Field, Model } from '../../../src/fields/schema.js'
import { isSkip, type Args } from '../internals.js'
import { deeper } from './limits.js'

export type { Args }

/** Whether Prisma would treat this as not given. */
export function isAbsent(value: unknown): boolean {
  return value === undefined || (typeof value === 'object' && value !== null && isSkip(value))
}

export function isArgs(value: unknown): value is Args {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !isSkip(value)
}

/** The object's properties as Prisma will see them: through `toJSON`, and with inherited ones. */
export function copyOf(args: Args): Args {
  const source: unknown = typeof args.toJSON === 'function' ? (args.toJSON as () => unknown)() : args
  const copy: Args = {}
  for (const key in source as Args) if (key !== '__proto__') copy[key] = (source as Args)[key]
  return copy
}

/** Maps an object or each object of a list. Anything else is left for Prisma to accept or refuse. */
export function mapEach(value: unknown, map: (args: Args) => Args): unknown {
  if (Array.isArray(value)) return deeper(() => value.map((item: unknown) => mapEach(item, map)))
  return isArgs(value) ? deeper(() => map(copyOf(value))) : value
}

/** Replaces `args[key]`, if it is there, by `mapEach` of it. */
export function edit(args: Args, key: string, map: (args: Args) => Args): void {
  if (key in args) args[key] = mapEach(args[key], map)
}

export function listOf(value: unknown): unknown[] {
  return isAbsent(value) ? [] : [value].flat()
}

export function unsupported(field: Field, what: string, remedy: string): BambooError {
  return new BambooError('BAMBOO_QUERY_UNSUPPORTED', `${field.label} is encrypted, so ${what}. ${remedy}`)
}

export function invalid(field: Field, expected: string): BambooError {
  return new BambooError('BAMBOO_ARGUMENT_INVALID', `${field.label} was given something else than ${expected}.`)
}

export function refuseRef(model: Model, name: string): void {
  const field = model.refs.get(name)
  if (!field) return
  throw new BambooError(
    'BAMBOO_QUERY_UNSUPPORTED',
    `${model.name}.${name} is the ref column of ${field.label}, and only the extension uses it. Use ${field.name} instead.`,
  )
}

/** The canonical text of a value that the app gave for this field. */
export function textOf(field: Field, value: unknown): string {
  return field.codec.encode(value, field.label)
}
