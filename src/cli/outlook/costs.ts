/* What a tag means for the queries on its field. docs/queries.md has the same at length. */
import type { FieldSpec, Mode } from '../../fields/spec.js'

export interface Costs {
  fast: string[]
  slow: string[]
  refused: string[]
}

const DISTINCT_VALUES = 'read all distinct values, or scan'

const FILTERS: Record<Mode, (field: FieldSpec) => Pick<Costs, 'fast' | 'slow'>> = {
  encrypted: () => ({ fast: [], slow: ['every filter scans, except one for null'] }),
  exact: ({ list }) =>
    list
      ? { fast: ['has, hasSome, hasEvery and equals'], slow: [] }
      : {
          fast: ['equals and in'],
          slow: [`contains, startsWith, endsWith, ranges and mode: 'insensitive' ${DISTINCT_VALUES}`],
        },
  insensitive: (field) =>
    field.list
      ? FILTERS.exact(field)
      : {
          fast: ["equals and in, also with mode: 'insensitive'"],
          slow: [`contains, startsWith, endsWith and ranges ${DISTINCT_VALUES}`],
        },
  words: () => ({
    fast: ['searchEncrypted, and filters with a whole word in them'],
    slow: ['a filter with only parts of words reads all distinct words, or scans', 'a write indexes each word'],
  }),
}

export function costsOf(field: FieldSpec): Costs {
  const { fast, slow } = FILTERS[field.mode](field)
  return {
    fast: [...fast, ...(field.unique ? ['findUnique, upsert and connect'] : [])],
    slow: [...slow, 'orderBy, groupBy, distinct, _min and _max scan'],
    refused: [
      ...(field.list ? [] : ['full-text search and _relevance']),
      field.unique ? 'a value of more than about 1,900 bytes' : 'a cursor with this field, in a batch or a write',
      'plaintext written by raw SQL or by a client without the extension',
    ],
  }
}
