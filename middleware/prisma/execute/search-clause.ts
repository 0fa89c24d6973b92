/* `searchEncrypted` as a `where`. */
import type { Field } from '../../../src/fields/schema.js'
import { holds, searchField, type Formula } from '../../../src/columns/read/search.js'
import { unsupported, type Args } from '../arguments/args.js'
import type { Attempt } from './attempt.js'
import { nothing, singly } from './leaf.js'
import type { Place, Search } from '../arguments/plan.js'

export async function searchClause(attempt: Attempt, { fields, terms, place }: Search): Promise<Args> {
  const onlyNone = terms.all.length + terms.any.length === 0 && terms.none.length > 0
  const asked = onlyNone ? { all: [], any: terms.none, none: [] } : terms
  const clauses = await Promise.all(
    fields.map(async (field): Promise<Args[]> => {
      if (onlyNone && !attempt.control.isIndexed(field)) {
        throw unsupported(field, '"none" alone needs its index', 'Add "all" or "any", or run `prisma-bamboo backfill`.')
      }
      const formula = await searchField(attempt.matcher, field, asked)
      if (!formula) return []
      const clause = formulaClause(attempt, field, place, formula)
      return [onlyNone ? { OR: [{ [field.refName!]: { equals: null } }, { NOT: clause }] } : clause]
    }),
  )
  return onlyNone ? { AND: clauses.flat() } : { OR: [nothing(fields[0]!), ...clauses.flat()] }
}

function formulaClause(attempt: Attempt, field: Field, place: Place, formula: Formula<Set<string>>): Args {
  const { all, any, none } = formula
  if (!field.list) {
    const pool = all[0] ?? new Set(any!.flatMap(([first]) => [...first!]))
    return attempt.leaf(
      field,
      place,
      'in',
      singly(pool).filter(([handle]) => holds(formula, (set) => set.has(handle!))),
    )
  }
  // Each element of a list has its own ref, so only the database can tell which belong to one row.
  const hasAll = (sets: Set<string>[]): Args => ({
    AND: sets.map((set) => attempt.leaf(field, place, 'hasSome', singly(set))),
  })
  return { ...hasAll(all), ...(any && { OR: any.map(hasAll) }), NOT: none.map(hasAll) }
}
