/* The columns of a function in FROM. Where they are unknown, they are taken to hide those of the query around it. */
import type { ColumnDef, FuncCall, List, RangeFunction } from 'libpg-query'
import { UNKNOWN_COLUMNS, untagged, type NamedColumn } from './names.js'
import { namesOf, unwrap } from './parser.js'

/** PostgreSQL's own functions that return a set of single values. */
const SCALAR_SETS =
  /^(unnest|generate_(series|subscripts)|(string|regexp_split)_to_table|regexp_matches|jsonb?_object_keys|jsonb_path_query)$/

function namesFrom({ funcname, args = [] }: FuncCall, alias: string | undefined): string[] | undefined {
  const name = namesOf(funcname).at(-1)!
  if (/^jsonb?_each(_text)?$/.test(name)) return ['key', 'value']
  if (/^jsonb?_array_elements(_text)?$/.test(name)) return ['value']
  if (name === 'unnest' && args.length > 1) return args.map(() => name)
  return SCALAR_SETS.test(name) ? [alias ?? name] : undefined
}

/** The columns before an alias such as `AS t (a, b)` renames them. */
export function functionColumns({ functions, alias, coldeflist, ordinality }: RangeFunction): NamedColumn[] {
  if (coldeflist) return untagged(unwrap<ColumnDef>(coldeflist).map(({ colname }) => colname!))
  const calls = unwrap<List>(functions).map(({ items }) => items![0]!)
  const columns = calls.flatMap((call) => {
    const names = 'FuncCall' in call && namesFrom(call.FuncCall, calls.length === 1 ? alias?.aliasname : undefined)
    return names ? untagged(names) : UNKNOWN_COLUMNS
  })
  return [...columns, ...untagged(ordinality ? ['ordinality'] : [])]
}
