import { BambooError } from '../base/errors.js'

/** Words to find. A string means all of its words. A `*` at the end of a word makes it a prefix. */
export type SearchQuery = string | { all?: readonly string[]; any?: readonly string[]; none?: readonly string[] }

export type Terms = Record<'all' | 'any' | 'none', string[]>

const MAX_TERMS = 1000

const invalid = (what: string): BambooError =>
  new BambooError(
    'BAMBOO_ARGUMENT_INVALID',
    `The query of searchEncrypted ${what}. Pass a string, or { all, any, none } with lists of strings.`,
  )

export function limitTerms(count: number): void {
  if (count <= MAX_TERMS) return
  throw new BambooError('BAMBOO_LIMIT_EXCEEDED', `searchEncrypted takes at most ${MAX_TERMS} words. Shorten the query.`)
}

export function termsOf(query: unknown): Terms {
  if (typeof query === 'string') return termsOf({ all: [query] })
  if (typeof query !== 'object' || query === null) throw invalid('is neither a string nor an object')
  const terms: Terms = { all: [], any: [], none: [] }
  const given = Object.entries(query).filter(([, list]) => list !== undefined)
  if (given.length === 0) throw invalid('is empty')
  for (const [key, list] of given) {
    if (key !== 'all' && key !== 'any' && key !== 'none') throw invalid('has an unknown key')
    if (!Array.isArray(list) || !list.every((term) => typeof term === 'string')) throw invalid(`has a bad "${key}"`)
    limitTerms(list.length)
    terms[key] = list.map((term) => term.toWellFormed())
  }
  return terms
}
