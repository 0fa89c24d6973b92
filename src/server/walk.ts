import { asLatin1, compareBytes, recordsOf } from '../base/bytes.js'
import { BambooError } from '../base/errors.js'
import type { WalkRequest } from '../channel/protocol.js'
import { ELEMENT_BYTES, type Element } from '../group/group.js'
import { divideScalars, invertScalar, type Scalar } from '../group/scalar.js'
import type { Token } from '../scheme/algorithms.js'
import { compute } from '../compute/compute.js'
import { TRAPDOOR_BYTES } from '../scheme/sizes.js'
import type { Sql } from '../sql/database.js'
import { entriesByLabel, type Entry } from '../sql/edb/entries.js'

type Trapdoor = [L: Element, MskD: Element, MskC: Element]

/** One segment's walk, newest entry first. It stops early at an entry that is missing or damaged. */
export interface Walk {
  trapdoor: Trapdoor
  entries: Entry[]
  /** `tokens[i]` is the token of `entries[i + 1]`. */
  tokens: Token[]
}

/** Finds entries under K1. With a Δ, those still under the key before are found too, and raised on the way out. */
async function fetchEntries(sql: Sql, labels: Element[], Δ: Deltas | null): Promise<(Entry | undefined)[]> {
  const oldLabels = Δ
    ? await compute(
        'power',
        [Δ.backward],
        labels.map((L): [Element] => [L]),
      )
    : []
  // One statement, hence one snapshot: an entry that KeyUpdate is moving is under exactly one of its labels.
  const rows = await entriesByLabel(sql, [...labels, ...oldLabels.flatMap((old) => old ?? [])])
  const found = new Map(rows.map((entry) => [asLatin1(entry[0]), entry]))
  if (Δ) {
    const old = oldLabels.map((label) => label && found.get(asLatin1(label[0]))).filter((entry) => !!entry)
    for (const entry of await compute('keyUpdate', [Δ.forward], old)) if (entry) found.set(asLatin1(entry[0]), entry)
  }
  return labels.map((label) => found.get(asLatin1(label)))
}

interface Deltas {
  forward: Scalar
  backward: Scalar
}

/** Search, steps 8 to 14, without the unmasking: all segments in step, so one statement per step. */
export async function walkSegments(sql: Sql, { k1, previousK1, trapdoors, lengths }: WalkRequest): Promise<Walk[]> {
  const keys: [Scalar, Scalar] = [k1, invertScalar(k1)]
  const Δ = previousK1 && { forward: divideScalars(k1, previousK1), backward: divideScalars(previousK1, k1) }
  const walks = recordsOf(trapdoors, TRAPDOOR_BYTES).map((bytes): Walk => ({
    trapdoor: recordsOf(bytes, ELEMENT_BYTES) as Trapdoor,
    entries: [],
    tokens: [],
  }))

  let front = walks.map((walk, index) => ({ walk, length: lengths[index]!, label: walk.trapdoor[0] }))
  for (let step = 0; front.length > 0; step++) {
    const entries = await fetchEntries(
      sql,
      front.map(({ label }) => label),
      Δ,
    )
    front = front.filter(({ walk, length }, index) => entries[index] && walk.entries.push(entries[index]) < length)

    const D = (walk: Walk): Element => walk.entries[step]![1]
    const earlier = await (step === 0
      ? compute(
          'enter',
          keys,
          front.map(({ walk }): [Element, Element] => [D(walk), walk.trapdoor[1]]),
        )
      : compute(
          'follow',
          keys,
          front.map(({ walk }): [Element, Token] => [D(walk), walk.tokens[step - 1]!]),
        ))

    front = front.flatMap(({ walk, length }, index) => {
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

/** Search, step 11: each walk's C′, up to the first that is damaged. */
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
