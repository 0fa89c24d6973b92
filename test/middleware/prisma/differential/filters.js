import { MODELS } from './models.js'

const HAS_WORD = /[\p{L}\p{N}]/u

/** Random `where` arguments. A given `row` is one that the filter has a fair chance to match. */
export class Filters {
  /** Off after a write in a batch, where string filters on `words` fields are refused by design. */
  wordsAllowed = true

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
        [12, () => this.#field(model, row)],
        [1, () => ({ id: { [random.pick(['gt', 'lte', 'not'])]: this.world.row(model)?.id ?? 0 } })],
        [depth > 0 && 1, () => ({ AND: random.oneOrList(inner) })],
        [depth > 0 && 3, () => ({ OR: random.times(random.chance(0.1) ? 0 : 1, 3, inner) })],
        [depth > 0 && 4, () => ({ NOT: random.oneOrList(inner) })],
        [depth > 0 && relations && 4, () => this.#relation(model, depth - 1)],
      )
    const count = random.weighted([1, () => 0], [20, () => 1], [4, () => 2])
    return Object.assign({}, ...random.times(count, count, condition))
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
    if (bare || random.chance(0.85)) return selector
    const further = this.where(model, { depth: 1, row })
    // Beside a selector, unique fields take bare values only.
    return { ...('id' in further || single in further ? { AND: further } : further), ...selector }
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

  #field(model, row) {
    const { random } = this
    const [name, field] = random.pick(Object.entries(MODELS[model].strings))
    const opaque = field.mode === 'encrypted' || (field.mode === 'words' && !this.wordsAllowed)
    const terms = this.#terms(model, name, row)
    if (field.list) return { [name]: opaque ? { isEmpty: random.chance(0.5) } : this.#list(terms) }
    if (!opaque && (field.required || random.chance(0.9))) return { [name]: this.#string(field, terms) }
    return field.required
      ? {}
      : { [name]: random.pick([null, { equals: null }, { not: null }, { not: { not: null } }]) }
  }

  #list({ value, whole }) {
    const { random } = this
    return random.weighted(
      [5, () => ({ has: value() })],
      [3, () => ({ hasSome: random.times(0, 3, value) })],
      [3, () => ({ hasEvery: random.times(0, 2, value) })],
      [2, () => ({ isEmpty: random.chance(0.5) })],
      [1, () => random.pick([{ equals: [] }, { equals: null }, { has: null }])],
      [1, () => ({ equals: whole() })],
    )
  }

  #string(field, terms) {
    const { random } = this
    if (random.chance(0.15)) return terms.value()
    const insensitive = random.chance(0.3)
    const cased = (text) => (insensitive || random.chance(0.05) ? terms.recase(text) : text)
    const value = () => cased(terms.value())
    const pattern = (operator) => cased(terms.pattern(operator))
    const operators = (depth) => {
      const operator = () =>
        random.weighted(
          [4, () => ({ equals: insensitive ? pattern('equals') : value() })],
          [3, () => ({ [random.pick(['in', 'notIn'])]: random.times(0, 3, value) })],
          [2, () => ({ not: insensitive ? pattern('equals') : value() })],
          [depth > 0 && 3, () => ({ not: operators(depth - 1) })],
          [!field.required && 1, () => ({ [random.pick(['not', 'not', 'equals', 'in', 'notIn'])]: null })],
          ...['contains', 'startsWith', 'endsWith'].map((name) => [2, () => ({ [name]: pattern(name) })]),
        )
      const count = random.weighted([1, () => 0], [18, () => 1], [5, () => 2], [1, () => 3])
      return Object.assign({}, ...random.times(count, count, operator))
    }
    return { ...operators(2), ...(insensitive ? { mode: 'insensitive' } : random.chance(0.05) && { mode: 'default' }) }
  }

  /** Makers of the strings that a filter compares one field with. */
  #terms(model, name, given) {
    const { random, world } = this
    const { mode } = MODELS[model].strings[name]
    const row = given ?? world.row(model)
    const kept = (text) => (mode === 'untagged' ? text : world.secret(text))
    // A `words` field refuses what has no word in it, except the empty string.
    const usable = (text) => mode !== 'words' || text === '' || HAS_WORD.test(text)
    const until = (accept, make) => {
      for (;;) {
        const text = make()
        if (accept(text)) return kept(text)
      }
    }
    const value = () => until(usable, () => world.knownValue(model, name, random.chance(0.7) ? row : undefined))
    return {
      value,
      whole: () => (row?.[name]?.every(usable) ? row[name] : [value()]),
      recase: (text) => kept(random.pick([text, text.toUpperCase(), text.toLowerCase()])),
      pattern: (operator) =>
        until(
          (text) =>
            usable(text) &&
            isValidPattern(text, operator) &&
            (text !== '' || mode !== 'words' || ['contains', 'equals'].includes(operator)),
          () => likePattern(random, value(), operator),
        ),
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
