/* Runs the code of other extensions in an async context, which says on behalf of which extended client it runs. */
import { AsyncLocalStorage } from 'node:async_hooks'
import { types } from 'node:util'
import { isLiteral } from '../../src/base/shared.js'
import { isClient, isPrivateMember, type Args } from './internals.js'

export interface ExtensionScope<Host> {
  host: Host
  /** That of the client whose extension is running. */
  origin: object
  /** The nearest scope around this one that has another origin. */
  caller?: ExtensionScope<Host>
}

/** Copies of this package share one. Before Node 24 it slows every promise, but only once a scope has been entered. */
const scopes = ((globalThis as Record<symbol, AsyncLocalStorage<ExtensionScope<unknown> | undefined> | undefined>)[
  Symbol.for('prisma-bamboo.scopes')
] ??= new AsyncLocalStorage())

export function currentScope<Host>(): ExtensionScope<Host> | undefined {
  return scopes.getStore() as ExtensionScope<Host> | undefined
}

export function inScope<Result>({ host, origin }: ExtensionScope<unknown>, run: () => Result): Result {
  const outer = scopes.getStore()
  // Only one level is kept, so that a call which schedules the next does not build an endless chain.
  const caller = outer?.origin === origin ? outer.caller : outer && { ...outer, caller: undefined }
  return scopes.run({ host, origin, caller }, run)
}

/** How deep in an object a method or a client is looked for. */
const SEARCH_DEPTH = 3

/** The methods of a lazy call that start it. */
const STARTERS = new Set<unknown>(['then', 'catch', 'finally'])

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** Not a list, a date, a `Decimal`, a `Map` or the like. */
const isInstance = (value: unknown): value is object =>
  isObject(value) && !isLiteral(value) && Object.prototype.toString.call(value) === '[object Object]'

const isClientOrModel = (value: unknown): boolean => isObject(value) && (isClient(value) || 'findMany' in value)

const isLazyCall = (value: unknown): boolean =>
  isObject(value) && !types.isPromise(value) && typeof (value as Args).then === 'function'

/** It runs no getter, and computes no field of a row. A getter is listed as the function that it is. */
const membersOf = (object: object): unknown[] =>
  Object.keys(object).map((name) => {
    const { value, get } = Object.getOwnPropertyDescriptor(object, name) as Args
    return value ?? get
  })

/** Whether using the value may run a query. Data keeps its identity, and so does an instance that shows no client. */
function mayQuery(value: unknown, depth = SEARCH_DEPTH): value is object {
  if (!isObject(value) || depth === 0) return false
  if (isClientOrModel(value) || isLazyCall(value) || types.isGeneratorObject(value)) return true
  if (Array.isArray(value)) return value.some((item) => isLazyCall(item) || isClientOrModel(item))
  if (!isLiteral(value)) return isInstance(value) && membersOf(value).some(isClientOrModel)
  return membersOf(value).some((member) => typeof member === 'function' || mayQuery(member, depth - 1))
}

/** What each proxy stands for. A method that uses private fields needs that as its `this`. */
const originals = new WeakMap<object, object>()

/** A proxy must give a constant property as its target has it, so such an object gets a copy for a target. */
function targetFor(object: object): object {
  const descriptors = Object.values(Object.getOwnPropertyDescriptors(object))
  if (descriptors.every(({ configurable, writable }) => configurable || writable)) return object
  return Object.assign(Object.create(Object.getPrototypeOf(object) as object | null) as object, object)
}

/** Gives what the app gets in place of a client that an extension hands out. */
type HandOut = (client: object) => object

/**
 * A member of an extension, made to run in the scope. So does what it returns and runs later, such as a lazy Prisma
 * call, a function or a generator. A client that it returns goes through `handOut`.
 */
export function confined(member: unknown, scope: ExtensionScope<unknown>, handOut: HandOut): unknown {
  function confine(value: unknown): unknown {
    if (typeof value === 'function') return confineFunction(value)
    if (isClient(value)) return handOut(value)
    if (types.isPromise(value) && Object.keys(value).length === 0) return value.then(confine)
    if (!mayQuery(value)) return value
    return Array.isArray(value) ? value.map(confine) : confineObject(value)
  }

  /** A function may have methods of its own, as a class has static ones. */
  function confineFunction(original: object): object {
    const proxy = new Proxy(original as () => unknown, {
      apply: (target, self: object, args) =>
        confine(inScope(scope, (): unknown => Reflect.apply(target, originals.get(self) ?? self, args))),
      get(target, name): unknown {
        const value: unknown = Reflect.get(target, name)
        return Object.getOwnPropertyDescriptor(target, name)?.configurable ? confine(value) : value
      },
    })
    originals.set(proxy, original)
    return proxy
  }

  function confineObject(object: object): object {
    const proxy = new Proxy(targetFor(object), {
      get(_, name): unknown {
        const value: unknown = Reflect.get(object, name)
        if (name === 'constructor') return value
        return STARTERS.has(name) && value && 'then' in object
          ? starter(object as PromiseLike<unknown>, name)
          : confine(value)
      },
      set: (_, name, value) => Reflect.set(object, name, value),
    })
    originals.set(proxy, object)
    return proxy
  }

  /** The call starts in the scope. What follows it is the app's own code, and stays outside. */
  function starter(call: PromiseLike<unknown>, name: PropertyKey): unknown {
    return (...callbacks: unknown[]): unknown => {
      const started = inScope(scope, () => new Promise((resolve, reject) => void call.then(resolve, reject)))
      return started[name as 'then'](...(callbacks as []))
    }
  }

  // An instance that is itself a member, such as a repository, may keep its client in a private field.
  return isInstance(member) && !isClient(member) ? confineObject(member) : confine(member)
}

/**
 * A client that lacks our extension, with the members of `ours` and with its own made to run in the scope. Extending it
 * would not do: that keeps only its extensions, and loses `$on` and whatever a `Proxy` around it checks or adds.
 */
export function confinedClient(
  client: object,
  ours: { client: Args; model: Record<string, Args> },
  scope: ExtensionScope<unknown>,
  handOut: HandOut,
): object {
  const proxy = new Proxy(client, {
    get(_, name): unknown {
      if (isPrivateMember(name)) return Reflect.get(client, name)
      if (Object.hasOwn(ours.client, name)) return ours.client[name as string]
      const member = confined(Reflect.get(client, name), scope, handOut)
      if (!isObject(member) || !Object.hasOwn(ours.model, name)) return member
      const added = ours.model[name as string]!
      return new Proxy(member, {
        get: (_, key): unknown => Reflect.get(Object.hasOwn(added, key) ? added : member, key),
      })
    },
  })
  originals.set(proxy, client)
  return proxy
}
