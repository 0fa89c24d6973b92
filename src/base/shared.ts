/* Lets callers with equal settings share one object. */
import { hash } from 'node:crypto'
import { memoize } from './memo.js'

/** Anything that is nested deeper than settings are, such as a cycle, counts by its identity. */
const MAX_DEPTH = 5

let objects = 0
const numberOf = memoize<object, number>(() => ++objects)

/** Whether an object is no instance of a class. It may come from another realm, as under Jest. */
export function isLiteral(object: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(object)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** Whether an object is nothing but its values. One with methods, such as a key provider, may stand for anything. */
function isData(value: object): boolean {
  return (
    typeof value !== 'function' && isLiteral(value) && !Object.values(value).some((one) => typeof one === 'function')
  )
}

function describe(value: unknown, depth: number): unknown {
  if (Object(value) !== value) return `${typeof value} ${String(value)}`
  const object = value as Record<string, unknown>
  if (value instanceof Uint8Array) return { bytes: hash('sha256', value) }
  if (depth < MAX_DEPTH && Array.isArray(value)) return value.map((element) => describe(element, depth + 1))
  return depth < MAX_DEPTH && isData(object) ? { members: membersOf(object, depth + 1) } : numberOf(object)
}

/** That includes those which are not enumerable, as node-postgres makes a password and a TLS key. */
function membersOf(object: object, depth: number): unknown[] {
  return Object.getOwnPropertyNames(object)
    .sort()
    .flatMap((name) => {
      const value: unknown = Reflect.get(object, name)
      return value === undefined ? [] : [[name, describe(value, depth)]]
    })
}

/**
 * A text that is the same for two lists of settings only if they mean the same. Their members are compared by value
 * where they are plain data, and otherwise by identity. It reveals none of them.
 */
export function fingerprint(...settings: object[]): string {
  return hash('sha256', JSON.stringify(settings.map((one) => membersOf(one, 0))), 'base64')
}

/** Objects by key, each for as long as something else refers to it. */
export class WeakValues<Value extends object> {
  private readonly references = new Map<string, WeakRef<Value>>()
  private readonly collected = new FinalizationRegistry<string>((key) => {
    if (!this.references.get(key)?.deref()) this.references.delete(key)
  })

  /** The object for `key`, which is created if there is none. */
  get(key: string, create: () => Value): Value {
    const known = this.references.get(key)?.deref()
    if (known) return known
    const value = create()
    this.references.set(key, new WeakRef(value))
    this.collected.register(value, key)
    return value
  }

  /** Hands `value` out no longer. */
  forget(key: string, value: Value): void {
    if (this.references.get(key)?.deref() === value) this.references.delete(key)
  }
}
