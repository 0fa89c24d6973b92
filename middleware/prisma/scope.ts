/* Runs the code of other extensions in an async context, which says on behalf of which extended client it runs. */
import { AsyncLocalStorage } from 'node:async_hooks'
import { types } from 'node:util'
import { isClient } from './internals.js'

export interface Scope<Host> {
  host: Host
  /** That of the client whose extension is running. */
  origin: object
  /** The nearest scope around this one that has another origin. */
  caller?: Scope<Host>
}

/** Copies of this package share one. Before Node 24 it slows every promise, but only once a scope has been entered. */
const scopes = ((globalThis as Record<symbol, AsyncLocalStorage<Scope<unknown> | undefined> | undefined>)[
  Symbol.for('prisma-bamboo.scopes')
] ??= new AsyncLocalStorage())

export function currentScope<Host>(): Scope<Host> | undefined {
  return scopes.getStore() as Scope<Host> | undefined
}

export function inScope<Result>({ host, origin }: Scope<unknown>, run: () => Result): Result {
  const outer = scopes.getStore()
  // Only one level is kept, so that a call which schedules the next does not build an endless chain.
  const caller = outer?.origin === origin ? outer.caller : outer && { ...outer, caller: undefined }
  return scopes.run({ host, origin, caller }, run)
}

/** How deep in an object a method or a client is looked for. */
const SEARCH_DEPTH = 3

/** Methods whose arguments are the caller's own code. */
const CONTINUATIONS = new Set<unknown>(['then', 'catch', 'finally'])

/** Whether using the object may run a query. Data, and instances of a class that hold no client, keep their identity. */
function mayQuery(value: unknown, depth = SEARCH_DEPTH): boolean {
  if (typeof value !== 'object' || value === null || depth === 0) return false
  if (isClient(value) || types.isGeneratorObject(value)) return true
  const prototype = Object.getPrototypeOf(value) as object | null
  const isLiteral = prototype === null || Object.getPrototypeOf(prototype) === null
  if (!isLiteral && Object.prototype.toString.call(value) !== '[object Object]') return false
  return Object.values(value).some((member) =>
    isLiteral ? typeof member === 'function' || mayQuery(member, depth - 1) : isClient(member),
  )
}

const targets = new WeakMap<object, object>()

function proxy<Target extends object>(target: Target, handler: ProxyHandler<Target>): Target {
  const created = new Proxy(target, handler)
  targets.set(created, target)
  return created
}

/**
 * A member of an extension, made to run in the scope. So does what it returns and runs later, such as a lazy Prisma
 * call, a function or a generator. A client that it returns goes through `adopt`.
 */
export function confined(member: unknown, scope: Scope<unknown>, adopt: (client: object) => object): unknown {
  function confine(value: unknown, key?: PropertyKey): unknown {
    if (typeof value === 'function') {
      return proxy(value, {
        apply(target, self: object, args: unknown[]) {
          const given = CONTINUATIONS.has(key) ? args.map(inPresentScope) : args
          return confine(inScope(scope, () => Reflect.apply(target, targets.get(self) ?? self, given) as unknown))
        },
      })
    }
    if (isClient(value)) return adopt(value)
    if (types.isPromise(value) && Object.keys(value).length === 0) {
      return value.then((result) => (isClient(result) ? adopt(result) : result))
    }
    if (!mayQuery(value)) return value
    const object = value as object
    // A proxy of a frozen object could not give other members than the object's own.
    return proxy(Object.isFrozen(object) ? { ...object } : object, {
      get: (_, name) => confine(Reflect.get(object, name), name),
    })
  }
  return confine(member)
}

function inPresentScope(callback: unknown): unknown {
  if (typeof callback !== 'function') return callback
  const scope = scopes.getStore()
  return (...args: unknown[]) => scopes.run(scope, callback as (...args: unknown[]) => unknown, ...args)
}
