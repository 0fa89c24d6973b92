import { createHash } from 'node:crypto'

/** Choices that depend on the seed alone. */
export class Random {
  #block
  #used = 0

  constructor(seed) {
    this.#block = createHash('sha512').update(String(seed)).digest()
  }

  /** An integer from 0 to `limit - 1`. */
  below(limit) {
    if (this.#used === this.#block.length) {
      this.#block = createHash('sha512').update(this.#block).digest()
      this.#used = 0
    }
    this.#used += 4
    return Math.floor((this.#block.readUInt32BE(this.#used - 4) / 2 ** 32) * limit)
  }

  chance(probability) {
    return this.below(1000) < probability * 1000
  }

  pick(items) {
    return items[this.below(items.length)]
  }

  /** The result of one of the functions in `[weight, function]` pairs. A weight of `false` counts as 0. */
  weighted(...choices) {
    let rest = this.below(choices.reduce((sum, [weight]) => sum + weight, 0))
    return choices.find(([weight]) => (rest -= weight) < 0)[1]()
  }

  /** From `min` to `max` results of `make`. */
  times(min, max, make) {
    return Array.from({ length: min + this.below(max - min + 1) }, make)
  }

  /** One result of `make` or a list of them, for the many places where Prisma takes either. */
  oneOrList(make) {
    return this.chance(0.6) ? make() : this.times(this.chance(0.1) ? 0 : 1, 2, make)
  }
}
