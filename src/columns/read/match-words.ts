import { BambooError } from '../../base/errors.js'
import type { KeywordRecord } from '../../index/search/reader.js'
import { WORD } from '../../fields/strategies/words.js'
import type { Pattern, ValueFilter } from '../../query/like.js'
import type { Field } from '../../fields/schema.js'
import { fragmentsOf, type Fragment } from '../../fields/words/words.js'
import { costOf, intersection, type TrackedIndexReads } from './tracked-reads.js'

/** A walk costs several times a row's decryption, so another word is walked only if it is about as rare. */
const WORTH_WALKING = 2
const MOST_WALKS = 3

const NO_WORD: Fragment = { text: '', openStart: false, openEnd: false }

function isClosed({ openStart, openEnd }: Fragment): boolean {
  return !openStart && !openEnd
}

/** Whether a keyword is one that the fragment stands for. */
export function fragmentTest({ text, openStart, openEnd }: Fragment): (keyword: string) => boolean {
  if (!openStart) return openEnd ? (keyword) => keyword.startsWith(WORD + text) : (keyword) => keyword === WORD + text
  return openEnd ? (keyword) => keyword.includes(text, 1) : (keyword) => keyword.slice(1).endsWith(text)
}

export function findFragment(probe: TrackedIndexReads, field: Field, fragment: Fragment): Promise<KeywordRecord[]> {
  return isClosed(fragment) ? probe.find(field, [WORD + fragment.text]) : probe.scan(field, fragmentTest(fragment))
}

function fragmentsOfPattern(field: Field, pattern: Pattern): Fragment[] {
  const runs = pattern.flat()
  const fragments = runs.flatMap((run, at) => fragmentsOf(run, { openStart: at > 0, openEnd: at < runs.length - 1 }))
  if (fragments.length > 0) return fragments
  throw new BambooError(
    'BAMBOO_QUERY_UNSUPPORTED',
    `${field.label} is indexed by words, and this pattern has no letter or digit. Add one, or filter the rows in the app.`,
  )
}

/** The rarest of the fragments that a value must have. None at all if one of them is absent. */
async function rarest(probe: TrackedIndexReads, field: Field, fragments: Fragment[]): Promise<KeywordRecord[][]> {
  // A whole word is a look-up; part of one is a scan, worth it only if there is no whole word.
  const usable = fragments.some(isClosed) ? fragments.filter(isClosed) : fragments
  const groups = await Promise.all(usable.map((fragment) => findFragment(probe, field, fragment)))
  groups.sort((a, b) => costOf(a) - costOf(b))
  const least = costOf(groups[0]!)
  return least === 0 ? [] : groups.slice(0, MOST_WALKS).filter((group) => costOf(group) <= WORTH_WALKING * least)
}

/** Refs that include every one whose value passes the test. The index knows neither order nor case, so also others. */
export async function wordCandidates(probe: TrackedIndexReads, field: Field, test: ValueFilter): Promise<string[]> {
  const alternatives =
    'like' in test
      ? [fragmentsOfPattern(field, test.like)]
      : test.oneOf.map((value) => fragmentsOf(value, { openStart: false, openEnd: false }))
  const plans = await Promise.all(alternatives.map((all) => rarest(probe, field, all.length > 0 ? all : [NO_WORD])))
  const refs = await probe.refs(field, plans.flat())
  return [...new Set(plans.flatMap(({ length }) => intersection(refs.splice(0, length))))]
}
