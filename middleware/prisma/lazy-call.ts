import { AsyncResource } from 'node:async_hooks'

/**
 * For a model method that returns the call which it has made on `this`. A library that wraps the client gives a thenable
 * of its own in place of Prisma's, and may tell by the async context whether that call is nested in ours. If it cannot, it
 * waits for a lock that it holds itself. So such a thenable starts in the context in which it was made.
 */
export function asNestedCall<Result>(call: PromiseLike<Result>): PromiseLike<Result> {
  if (Symbol.toStringTag in call) return call
  return Object.assign(call, { then: AsyncResource.bind(call.then.bind(call)) })
}
