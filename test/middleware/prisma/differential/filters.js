import { hasUntaggedString, MODELS, scalarStrings } from './models.js'

export const RANGES = ['lt', 'lte', 'gt', 'gte']
export const PATTERNS = ['contains', 'startsWith', 'endsWith']
const COMPARISONS = ['equals', 'equals', ...RANGES, ...PATTERNS]

/** Random `where` arguments. A given `row` is one that the filter has a fair chance to match. */
export class Filters {
  constructor(world) {
    this.world = world
    this.random = world.random
  }

  /** `relations: false` gives the scalar filter of a nested `updateMany` or `deleteMany`. */
  where(model, { depth = 2, relations = true, row } = {}) {
    const { random } = this
    const inner = () => this.where(model, { depth: depth - 1, relations, row })
    const condition = () =>
      random.weighted(
        [12, () => this.field(model, row)],
        [1, () => ({ id: { [random.pick(['gt', 'lte', 'not'])]: this.world.row(model)?.id ?? 0 } })],
        [depth > 0 && 1, () => ({ AND: random.oneOrList(inner) })],
        [depth > 0 && 3, () => ({ OR: random.times(random.chance(0.1) ? 0 : 1, 3, inner) })],
        [depth > 0 && 4, () => ({ NOT: random.oneOrList(inner) })],
        [depth > 0 && relations && 4, () => this.#relation(model, depth - 1)],
      )
    const count = random.weighted([1, () => 0], [20, () => 1], [4, () => 2])
    return Object.assign({}, ...random.times(count, count, condition))
  }

  /** A filter on one String field. */
  field(model, row) {
    const [name, field] = this.random.pick(Object.entries(MODELS[model].strings))
    return { [name]: this.#filter(field, this.#terms(model, name, row)) }
  }

  /** A unique selector, mostly of `row`, at times with further filters. */
  unique(model, row = this.world.row(model), { bare = false } = {}) {
    const { random, world } = this
    const { strings, compound } = MODELS[model]
    const value = (name) => (random.chance(0.93) ? row?.[name] : null) ?? world.newValue(model, name)
    const single = Object.keys(strings).find((name) => strings[name].unique)
    const selector = random.weighted(
      [2, () => ({ id: row?.id ?? 0 })],
      [single ? 5 : 0, () => ({ [single]: value(single) })],
      [single ? 1 : 0, () => ({ id: row?.id ?? 0, [single]: value(single) })],
      [compound ? 5 : 0, () => ({ [compound.join('_')]: { authorId: row?.authorId ?? 0, slug: value('slug') } })],
    )
    if (bare || random.chance(0.75)) return selector
    const further = this.where(model, { depth: 1, row })
    // Beside a selector, unique fields take bare values only.
    return { ...('id' in further || single in further ? { AND: further } : further), ...selector }
  }

  /** The `having` of a `groupBy`. It may test the values of the fields in `by`, and aggregates of any. */
  having(model, by, depth = 1) {
    const { random } = this
    const { strings } = MODELS[model]
    const inner = () => this.having(model, by, depth - 1)
    // Prisma panics here on an empty filter and on a list filter.
    const terms = (name) => ({ ...this.#terms(model, name), columns: { scalar: [], list: [] }, neverEmpty: true })
    const value = (name) => ({ [name]: this.#filter(strings[name], terms(name)) })
    const grouped = scalarStrings(model).filter((name) => by.includes(name))
    const name = random.pick(scalarStrings(model))
    // An aggregate's filter takes no mode.
    const extreme = () => ({ ...this.#operators(strings[name], terms(name)), mode: undefined })
    return random.weighted(
      [grouped.length > 0 && 5, () => value(random.pick(grouped))],
      [4, () => ({ [name]: { [random.pick(['_min', '_max'])]: extreme() } })],
      [2, () => ({ [name]: { _count: { [random.pick([...RANGES, 'equals'])]: random.below(3) } } })],
      [depth > 0 && 3, () => ({ [random.pick(['AND', 'OR', 'NOT'])]: random.times(1, 2, inner) })],
    )
  }

  #relation(model, depth) {
    const { random } = this
    const [name, relation] = random.pick(Object.entries(MODELS[model].relations))
    const inner = () => this.where(relation.to, { depth })
    const operators = relation.list ? ['some', 'every', 'none'] : ['is', 'isNot']
    return {
      [name]: random.weighted(
        [8, () => Object.fromEntries(random.times(1, 2, () => [random.pick(operators), inner()]))],
        [!relation.list && 4, inner],
        [!relation.list && !relation.required && 1, () => random.pick([null, { is: null }, { isNot: null }])],
      ),
    }
  }

  #filter(field, terms) {
    const { random } = this
    if (field.list) return this.#list(terms)
    return random.weighted(
      [!field.required && 2, () => random.pick([null, { equals: null }, { not: null }, { not: { not: null } }])],
      [3, terms.value],
      [20, () => this.#operators(field, terms)],
    )
  }

  #list({ value, whole, columns }) {
    const { random } = this
    return random.weighted(
      [5, () => ({ has: value() })],
      [3, () => ({ hasSome: random.times(0, 3, value) })],
      [4, () => ({ hasEvery: random.times(random.chance(0.2) ? 0 : 1, 2, value) })],
      [2, () => ({ isEmpty: random.chance(0.5) })],
      [1, () => random.pick([{ equals: [] }, { equals: null }, { has: null }])],
      [2, () => ({ equals: whole() })],
      [columns.scalar.length > 0 && 1, () => ({ has: random.pick(columns.scalar) })],
      // Prisma refuses another list as the operand of `equals`.
      [columns.list.length > 0 && 1, () => ({ [random.pick(['hasSome', 'hasEvery'])]: random.pick(columns.list) })],
    )
  }

  #operators(field, terms) {
    const { random } = this
    const { scalar, list } = terms.columns
    const insensitive = random.chance(0.3)
    const cased = (text) => (insensitive || random.chance(0.05) ? terms.recase(text) : text)
    const value = () => cased(terms.value())
    const pattern = (operator) => cased(terms.pattern(operator))
    const operators = (depth) => {
      const operator = () =>
        random.weighted(
          [8, () => ({ equals: insensitive ? pattern('equals') : value() })],
          [6, () => ({ [random.pick(['in', 'notIn'])]: random.times(0, 3, value) })],
          [4, () => ({ not: insensitive ? pattern('equals') : value() })],
          [depth > 0 && 5, () => ({ not: operators(depth - 1) })],
          [!field.required && 2, () => ({ [random.pick(['not', 'not', 'equals', 'in', 'notIn'])]: null })],
          ...PATTERNS.map((name) => [4, () => ({ [name]: pattern(name) })]),
          ...RANGES.map((name) => [3, () => ({ [name]: value() })]),
          [field.mode === 'words' && 3, () => ({ contains: terms.separator() })],
          [
            scalar.length > 0 && (terms.besideUntagged ? 30 : 6),
            () => ({ [random.pick(COMPARISONS)]: random.pick(scalar) }),
          ],
          [list.length > 0 && !insensitive && 1, () => ({ [random.pick(['in', 'notIn'])]: random.pick(list) })],
        )
      const count = random.weighted([!terms.neverEmpty && 1, () => 0], [24, () => 1], [5, () => 2], [1, () => 3])
      return Object.assign({}, ...random.times(count, count, operator))
    }
    return { ...operators(2), ...(insensitive ? { mode: 'insensitive' } : random.chance(0.05) && { mode: 'default' }) }
  }

  /** Makers of the strings that a filter compares one field with, and the other columns that it can be compared with. */
  #terms(model, name, given) {
    const { random, world } = this
    const { strings } = MODELS[model]
    const row = given ?? world.row(model)
    const kept = (text) => (strings[name].mode === 'untagged' ? text : world.secret(text))
    const value = () => kept(world.knownValue(model, name, random.chance(0.7) ? row : undefined))
    const columns = (list) =>
      Object.keys(strings)
        .filter((other) => other !== name && Boolean(strings[other].list) === list)
        .map((other) => ({ $column: [model, other] }))
    return {
      value,
      columns: { scalar: columns(false), list: columns(true) },
      besideUntagged: hasUntaggedString(model),
      whole: () => row?.[name] ?? [value()],
      separator: () => random.pick(world.vocabulary.separators),
      recase: (text) => kept(random.pick([text, text.toUpperCase(), text.toLowerCase()])),
      pattern(operator) {
        for (;;) {
          const text = likePattern(random, value(), operator)
          if (isValidPattern(text, operator)) return kept(text)
        }
      },
    }
  }
}

/** A part of `value` that suits the operator, with some characters escaped or replaced by LIKE's wildcards. */
function likePattern(random, value, operator) {
  const characters = [...value]
  const from = ['contains', 'endsWith'].includes(operator) ? random.below(characters.length) : 0
  const to = ['contains', 'startsWith'].includes(operator) ? from + 1 + random.below(12) : characters.length
  const wild = random.chance(0.3)
  const rewrite = (character) => {
    if (wild && random.chance(0.2)) return random.pick(['_', '_', '%', `%${character}`, `\\${character}`])
    return '%_\\'.includes(character) && random.chance(0.6) ? `\\${character}` : character
  }
  return characters.slice(from, to).map(rewrite).join('')
}

/** PostgreSQL rejects a pattern that ends in a lone backslash, but only once some row gets that far. */
function isValidPattern(text, operator) {
  return ['contains', 'startsWith'].includes(operator) || /\\*$/.exec(text)[0].length % 2 === 0
}
