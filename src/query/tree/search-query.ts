import { BambooError } from '../../base/errors.js'
import type { IndexStrategy, KeywordSet } from '../../fields/strategies/strategy.js'

/** Words to find. A string means all of its words. A `*` at the end of a word makes it a prefix. */
export type SearchQuery = string | { all?: readonly string[]; any?: readonly string[]; none?: readonly string[] }

/** A checked `SearchQuery`. */
export type Terms = Record<'all' | 'any' | 'none', string[]>

/**
 * A query in the keywords of one field. A cell matches if it has a keyword from every set of `all`, from every set of
 * some list in `any`, and not from every set of any list in `none`.
 */
export interface SearchFormula {
  all: KeywordSet[]
  any: KeywordSet[][]
  none: KeywordSet[][]
}

const MAX_TERMS = 1000
const MAX_CHARACTERS = 100_000

const invalid = (what: string): BambooError =>
  new BambooError(
    'BAMBOO_ARGUMENT_INVALID',
    `The query of searchEncrypted ${what}. Pass a string, or { all, any, none } with lists of strings.`,
  )

function limit(count: number, most: number, unit: string): void {
  if (count <= most) return
  throw new BambooError('BAMBOO_LIMIT_EXCEEDED', `searchEncrypted takes at most ${most} ${unit}. Shorten the query.`)
}

/** Checks what the caller passed as a query. */
export function termsOf(query: unknown): Terms {
  if (typeof query === 'string') return termsOf({ all: [query] })
  if (typeof query !== 'object' || query === null) throw invalid('is neither a string nor an object')
  const terms: Terms = { all: [], any: [], none: [] }
  const given = Object.entries(query).filter(([, list]) => list !== undefined)
  if (given.length === 0) throw invalid('is empty')
  let characters = 0
  for (const [key, list] of given) {
    if (key !== 'all' && key !== 'any' && key !== 'none') throw invalid('has an unknown key')
    if (Array.isArray(list)) limit(list.length, MAX_TERMS, 'words')
    if (!Array.isArray(list) || !list.every((term) => typeof term === 'string')) throw invalid(`has a bad "${key}"`)
    for (const term of list) limit((characters += term.length), MAX_CHARACTERS, 'characters')
    terms[key] = list.map((term) => term.toWellFormed())
  }
  return terms
}

/** What the terms mean on a field with this strategy, or `null` if they leave nothing that a value could match. */
export function formulaOf(strategy: IndexStrategy, terms: Terms): SearchFormula | null {
  // A term without letters or digits says nothing about a field that is indexed by words.
  const listsOf = (given: string[]): KeywordSet[][] =>
    given.map((term) => strategy.setsOfTerm(term)).filter(({ length }) => length > 0)
  const [all, any, none] = [listsOf(terms.all).flat(), listsOf(terms.any), listsOf(terms.none)]
  limit(all.length + any.flat().length + none.flat().length, MAX_TERMS, 'words')
  if (terms.any.length > 0) return any.length > 0 ? { all, any, none } : null
  return all.length > 0 ? { all, any: [[]], none } : null
}
