/* `searchEncrypted` on one field. */
import type { KeywordRecord } from '../../index/search/reader.js'
import { WORD } from '../../fields/strategies/words.js'
import { predicateOf, type ValueFilter } from '../../query/like.js'
import type { Field } from '../../fields/schema.js'
import { fragmentsOf, wordsOf, type Fragment } from '../../fields/words/words.js'
import type { Matcher } from './match.js'
import { findFragment, fragmentTest } from './match-words.js'
import { costOf } from './tracked-reads.js'
import { limitTerms, type Terms } from '../../query/search-query.js'

/** One thing that a value can have: a word or the start of one, or on other fields a whole value or its start. */
type Atom = Fragment | ValueFilter

/** A field matches if it has all of `all`, all of some list in `any` (if given), and not all of any list in `none`. */
export interface Formula<Leaf> {
  all: Leaf[]
  any: Leaf[][] | null
  none: Leaf[][]
}

const prefixOf = (term: string): string | null => (term.length > 1 && term.endsWith('*') ? term.slice(0, -1) : null)

function atomsOf({ mode }: Field, term: string): Atom[] {
  if (mode !== 'words') {
    const prefix = prefixOf(term)
    return [
      { insensitive: mode === 'insensitive', ...(prefix === null ? { oneOf: [term] } : { like: [[prefix], ['']] }) },
    ]
  }
  const pieces = term.split(/\*(?=\s|$)/)
  return pieces.flatMap((piece, at) => fragmentsOf(piece, { openStart: false, openEnd: at < pieces.length - 1 }))
}

const leavesOf = <Leaf>({ all, any, none }: Formula<Leaf>): Leaf[] => [...all, ...(any ?? []).flat(), ...none.flat()]

function mapFormula<From, To>({ all, any, none }: Formula<From>, map: (leaf: From) => To): Formula<To> {
  return { all: all.map(map), any: any?.map((list) => list.map(map)) ?? null, none: none.map((list) => list.map(map)) }
}

export function holds<Leaf>({ all, any, none }: Formula<Leaf>, has: (leaf: Leaf) => boolean): boolean {
  const hasAll = (list: Leaf[]): boolean => list.every(has)
  return hasAll(all) && (any?.some(hasAll) ?? true) && !none.some(hasAll)
}

/** A term without words says nothing about a `words` field. `null` if nothing is left that a value must have. */
function formulaOf(field: Field, terms: Terms): Formula<Atom> | null {
  const lists = (given: string[]): Atom[][] => given.map((term) => atomsOf(field, term)).filter(({ length }) => length)
  const formula = {
    all: lists(terms.all).flat(),
    any: terms.any.length ? lists(terms.any) : null,
    none: lists(terms.none),
  }
  limitTerms(leavesOf(formula).length)
  return formula.all.length > 0 || formula.any?.length ? formula : null
}

async function fromIndex(matcher: Matcher, field: Field, formula: Formula<Atom>): Promise<Formula<Set<string>> | null> {
  const { probe } = matcher
  const find = (atom: Atom): Promise<KeywordRecord[]> =>
    'text' in atom ? findFragment(probe, field, atom) : matcher.findValues(field, atom)
  const found = new Map(await Promise.all(leavesOf(formula).map(async (atom) => [atom, await find(atom)] as const)))

  // State has told which atoms are absent. Whatever needs one of those is dropped before any walk.
  const present = (list: Atom[]): boolean => list.every((atom) => costOf(found.get(atom)!) > 0)
  const pruned = { all: formula.all, any: formula.any?.filter(present) ?? null, none: formula.none.filter(present) }
  const possible = present(pruned.all) && pruned.any?.length !== 0
  const atoms = possible ? leavesOf(pruned) : []
  const refs = await probe.refs(
    field,
    atoms.map((atom) => found.get(atom)!),
  )
  return possible ? mapFormula(pruned, (atom) => refs[atoms.indexOf(atom)]!) : null
}

/** For a column whose index is not yet built: decrypts it all, and takes the stored text for the handle. */
async function fromRows(matcher: Matcher, field: Field, formula: Formula<Atom>): Promise<Formula<Set<string>>> {
  const tests = mapFormula(formula, (atom) => ({
    passes: 'text' in atom ? fragmentTest(atom) : predicateOf(atom),
    handles: new Set<string>(),
  }))
  const leaves = leavesOf(tests)
  const visit = (stored: string, value: string): void => {
    const keywords = field.mode === 'words' ? wordsOf(value).map((word) => WORD + word) : [value]
    for (const { passes, handles } of leaves) if (keywords.some(passes)) handles.add(stored)
  }
  for (const { handle, value } of matcher.caller.pending(field)) visit(handle, value)
  for await (const { stored, values } of matcher.cells(field))
    for (const [at, value] of values.entries()) visit(stored[at]!, value)
  return mapFormula(tests, ({ handles }) => handles)
}

/** The query as a formula over sets of handles, or `null` if no value of the field can match. */
export async function searchField(matcher: Matcher, field: Field, terms: Terms): Promise<Formula<Set<string>> | null> {
  const formula = formulaOf(field, terms)
  return formula && (matcher.control.isIndexed(field) ? fromIndex : fromRows)(matcher, field, formula)
}
