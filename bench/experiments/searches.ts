/* The paper's experiments on Search. Times are of whole searches. */
import { newSchemes, warmUpSchemes, type Scheme } from '../baselines/schemes.js'
import { Unsegmented } from '../baselines/unsegmented.js'
import { interleave, typical, type Timing } from '../harness/clock.js'
import { checkSearches, timedSearch } from '../harness/core.js'
import type { Lab } from '../harness/lab.js'
import { shuffled, updatesOf, type Keyword } from '../harness/text.js'

const ROUNDS = 3

export type Trio = [bamboo: Timing, unsegmented: Timing, mitra: Timing]

async function withKeywords(
  lab: Lab,
  keywords: Keyword[],
  work: (compare: (keyword: Keyword) => Promise<Trio>, schemes: Scheme[]) => Promise<void>,
): Promise<void> {
  await warmUpSchemes(lab)
  const [bamboo, mitra] = await newSchemes(lab)
  // In the order of the text, so that a keyword's entries do not lie side by side.
  const updates = keywords.flatMap((keyword) => updatesOf(keyword)).sort((a, b) => Number(a.id) - Number(b.id))
  for (const scheme of [bamboo, mitra]) await scheme.dataUpdate(updates)
  const searchers = [bamboo, new Unsegmented(bamboo.site), mitra]
  for (const searcher of searchers) await checkSearches(searcher, keywords.slice(0, 2))

  const compare = async (keyword: Keyword): Promise<Trio> =>
    (await interleave(searchers, ROUNDS, (searcher) => timedSearch(searcher, keyword))).map(typical) as Trio
  await work(compare, [bamboo, mitra])
  for (const searcher of searchers) await searcher.close()
}

export async function bySize(lab: Lab, keywords: Keyword[]): Promise<Trio[]> {
  const results: Trio[] = []
  await withKeywords(lab, keywords, async (compare) => {
    for (const keyword of keywords) results.push(await compare(keyword))
  })
  return results
}

/** Searches after each of these ascending numbers of the keyword's ids has been deleted. */
export async function byDeletions(lab: Lab, { keyword, ids }: Keyword, deleted: number[]): Promise<Trio[]> {
  const results: Trio[] = []
  const order = shuffled(ids)
  await withKeywords(lab, [{ keyword, ids }], async (compare, schemes) => {
    for (const [step, count] of deleted.entries()) {
      const dels = updatesOf({ keyword, ids: order.slice(deleted[step - 1] ?? 0, count) }, 'del')
      for (const scheme of schemes) await scheme.dataUpdate(dels)
      results.push(await compare({ keyword, ids: order.slice(count) }))
    }
  })
  return results
}
