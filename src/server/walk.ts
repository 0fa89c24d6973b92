import { asLatin1, compareBytes, recordsOf } from '../base/bytes.js'
import { BambooError } from '../base/errors.js'
import type { WalkRequest } from '../channel/protocol.js'
import { ELEMENT_BYTES, type Element } from '../group/group.js'
import { divideScalars, invertScalar, type Scalar } from '../group/scalar.js'
import type { Entry, Token } from '../scheme/algorithms.js'
import { compute } from '../compute/compute.js'
import { TRAPDOOR_BYTES } from '../scheme/sizes.js'
import type { EdbStore } from '../sql/edb/store.js'

type Trapdoor = [L: Element, MskD: Element, MskC: Element]

/** The entries found along one segment, newest first. A walk stops early at an entry that is missing or damaged. */
export interface Walk {
  trapdoor: Trapdoor
  entries: Entry[]
  /** `tokens[i]` is the token of `entries[i + 1]`. */
  tokens: Token[]
}

/** The token Δ of an unfinished KeyUpdate, and its inverse. */
interface Deltas {
  forward: Scalar
  backward: Scalar
}

/**
 * Looks up the entry under each label. During a KeyUpdate it also finds entries that are still under the previous key,
 * and returns them as they will be under the new one.
 */
async function fetchEntries(store: EdbStore, labels: Element[], Δ: Deltas | null): Promise<(Entry | undefined)[]> {
  const oldLabels = Δ
    ? await compute(
        'power',
        [Δ.backward],
        labels.map((L): [Element] => [L]),
      )
    : []
  const entries = await store.find(
    labels,
    oldLabels.flatMap((old) => old ?? []),
  )
  const found = new Map(entries.map((entry) => [asLatin1(entry[0]), entry]))
  if (Δ) {
    const old = oldLabels.map((label) => label && found.get(asLatin1(label[0]))).filter((entry) => !!entry)
    for (const entry of await compute('keyUpdate', [Δ.forward], old)) if (entry) found.set(asLatin1(entry[0]), entry)
  }
  return labels.map((label) => found.get(asLatin1(label)))
}

/**
 * Search, steps 7 to 14, except for step 11. All segments advance together, so the number of reads from the store is
 * the length of the longest segment.
 */
export async function walkSegments(
  store: EdbStore,
  { k1, previousK1, trapdoors, lengths }: WalkRequest,
): Promise<Walk[]> {
  const keys: [Scalar, Scalar] = [k1, invertScalar(k1)]
  const Δ = previousK1 && { forward: divideScalars(k1, previousK1), backward: divideScalars(previousK1, k1) }
  const walks = recordsOf(trapdoors, TRAPDOOR_BYTES).map((bytes): Walk => ({
    trapdoor: recordsOf(bytes, ELEMENT_BYTES) as Trapdoor,
    entries: [],
    tokens: [],
  }))

  let active = walks.map((walk, index) => ({ walk, length: lengths[index]!, label: walk.trapdoor[0] }))
  for (let step = 0; active.length > 0; step++) {
    const entries = await fetchEntries(
      store,
      active.map(({ label }) => label),
      Δ,
    )
    active = active.filter(({ walk, length }, index) => entries[index] && walk.entries.push(entries[index]) < length)

    const D = (walk: Walk): Element => walk.entries[step]![1]
    const earlier = await (step === 0
      ? compute(
          'firstStep',
          keys,
          active.map(({ walk }): [Element, Element] => [D(walk), walk.trapdoor[1]]),
        )
      : compute(
          'nextStep',
          keys,
          active.map(({ walk }): [Element, Token] => [D(walk), walk.tokens[step - 1]!]),
        ))

    active = active.flatMap(({ walk, length }, index) => {
      if (!earlier[index]) return []
      const [token, label] = earlier[index]
      if (walk.entries.some(([seen]) => compareBytes(seen, label) === 0)) {
        throw new BambooError('BAMBOO_INDEX_CORRUPT', 'A chain in the EDB is cyclic. Run `prisma-bamboo reindex`.')
      }
      walk.tokens.push(token)
      return { walk, length, label }
    })
  }
  return walks
}

/** Search, step 11. Returns the C′ of each walk's entries, up to the first entry that is damaged. */
export async function unmaskWalks(walks: Walk[], k1: Scalar): Promise<Element[][]> {
  const started = walks.filter(({ entries }) => entries.length > 0)
  const [firsts, rests] = await Promise.all([
    compute(
      'unmaskByMask',
      [],
      started.map(({ entries, trapdoor }): [Element, Element] => [entries[0]![2], trapdoor[2]]),
    ),
    compute(
      'unmask',
      [k1],
      started.flatMap(({ entries, tokens }) =>
        entries.slice(1).map(([, , C], at): [Element, Token] => [C, tokens[at]!]),
      ),
    ),
  ])
  let first = 0
  let rest = 0
  return walks.map(({ entries }) => {
    if (entries.length === 0) return []
    const outputs = [firsts[first++], ...rests.slice(rest, (rest += entries.length - 1))]
    const damaged = outputs.indexOf(null)
    return outputs.slice(0, damaged < 0 ? undefined : damaged).map((output) => output![0])
  })
}
