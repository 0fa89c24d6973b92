// Jest's Node environment, with two changes that a suite of many arithmetic-heavy files needs.
import { runInContext } from 'node:vm'
import { TestEnvironment } from 'jest-environment-node'

/** Globals that hot loops read. No test may replace one of these, though it may spy on their methods. */
const PINNED = `Array ArrayBuffer BigInt Boolean Buffer DataView Error Int32Array JSON Map Math Number Object Promise
  Reflect RegExp Set String Symbol Uint8Array Uint32Array WeakMap`.split(/\s+/)

export default class Environment extends TestEnvironment {
  #threads = []
  #onThread = (thread) => this.#threads.push(thread)

  async setup() {
    await super.setup()
    process.on('worker', this.#onThread)
    // In the sandbox each read of a global goes through a proxy, which V8 cannot optimize. A constant hides it.
    runInContext(`const { ${PINNED.join(', ')} } = globalThis`, this.context)
  }

  /**
   * The library's threads idle until their process ends. But Jest loads the library anew for each file, so they would
   * pile up, and Jest's worker would need longer to exit than it is given.
   */
  async teardown() {
    process.off('worker', this.#onThread)
    await Promise.all(this.#threads.map((thread) => thread.terminate()))
    await super.teardown()
  }
}
