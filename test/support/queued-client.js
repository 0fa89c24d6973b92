import pg from 'pg'

/**
 * The connection under Prisma's adapter in tests. In a transaction, Prisma 7.10 sends the statements of an `include`
 * all at once, with or without the extension, and node-postgres warns that it will stop queueing them
 * (https://github.com/prisma/orm/pull/29468). This queues them in the same order, and still warns of any other cause.
 */
export class QueuedClient extends pg.Client {
  #unfinished = 0
  #last

  query(...args) {
    // The pool passes a callback, and gives each of its statements a connection to itself.
    if (typeof args.at(-1) === 'function') return super.query(...args)
    // node-postgres, too, lets one statement wait behind the running one without a warning.
    if (this.#unfinished > 1 && !isFromInclude()) process.emitWarning('Statements overlap on one connection.')
    const send = () => super.query(...args).finally(() => this.#unfinished--)
    this.#last = this.#unfinished++ === 0 ? send() : this.#last.then(send, send)
    return this.#last
  }
}

/** Prisma's interpreter starts the children of a join in a `map`. */
function isFromInclude() {
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = 20
  const { stack } = new Error()
  Error.stackTraceLimit = limit
  return /Array\.map.*\n.*interpretNode/.test(stack)
}
