import { MODELS } from './models.js'

/** Random arguments that shape a result. */
export class Reads {
  /** Set when arguments leave the order of some rows to the database. */
  unordered = false

  constructor(world, filters) {
    this.world = world
    this.filters = filters
    this.random = world.random
  }

  /** `select`, or `include` and `omit`, or nothing. */
  shape(model, depth = 2) {
    const { random } = this
    const flags = (density) =>
      Object.fromEntries(
        Object.keys(MODELS[model].strings)
          .filter(() => random.chance(density))
          .map((name) => [name, random.chance(0.85)]),
      )
    const relations = () => (depth > 0 ? this.#relations(model, depth - 1) : {})
    return random.weighted(
      [5, () => ({})],
      [2, () => ({ select: { id: true, ...flags(0.5), ...relations() } })],
      [depth > 0 && 2, () => ({ include: relations() })],
      [1, () => ({ omit: flags(0.4), ...(depth > 0 && random.chance(0.5) && { include: relations() }) })],
    )
  }

  /** `where` with a total order, and at times a cursor, `skip` and `take`. */
  page(model, { take = this.random.pick([1, 2, 5, -2, 0]), distinct = true } = {}) {
    const { random, filters } = this
    const { number } = MODELS[model]
    const direction = () => random.pick(['asc', 'desc'])
    return {
      ...(random.chance(0.9) && { where: filters.where(model) }),
      orderBy: [...(number && random.chance(0.3) ? [{ [number]: direction() }] : []), { id: direction() }],
      ...(random.chance(0.15) && { cursor: filters.unique(model, undefined, { bare: true }) }),
      ...(random.chance(0.15) && { skip: random.below(3) }),
      ...(random.chance(0.25) && { take }),
      ...(distinct && number && random.chance(0.08) && { distinct: number }),
    }
  }

  /** The arguments of a relation in `select`, `include` or a fluent call. */
  relation({ to, list, required }, depth) {
    const where = !required && this.random.chance(0.3) && { where: this.filters.where(to, { depth: 1 }) }
    return { ...(list ? this.page(to) : where), ...this.shape(to, depth) }
  }

  aggregates(model) {
    const { random } = this
    const { strings, number = 'id' } = MODELS[model]
    return {
      _count: random.chance(0.5) || { _all: true, [random.pick(Object.keys(strings))]: true },
      [random.pick(['_min', '_max', '_sum', '_avg'])]: { [number]: true },
    }
  }

  #relations(model, depth) {
    const { random } = this
    const all = Object.entries(MODELS[model].relations)
    const chosen = {}
    for (const [name, relation] of random.times(0, 2, () => random.pick(all))) {
      chosen[name] = random.chance(0.3) || this.relation(relation, depth)
      if (chosen[name] === true && relation.list) this.unordered = true
    }
    const [name, counted] = random.pick(all)
    if (counted.list && random.chance(0.4)) {
      chosen._count = random.chance(0.2) || { select: { [name]: { where: this.filters.where(counted.to) } } }
    }
    return chosen
  }
}
