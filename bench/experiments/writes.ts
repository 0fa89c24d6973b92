/* The paper's experiments on DataUpdate, KeyUpdate and storage. Times are per entry. */
import type { DataUpdate } from '#src/core/index.js'
import { newSchemes, warmUpSchemes, type Pair, type Scheme } from '../baselines/schemes.js'
import { check } from '../harness/check.js'
import { interleave, per, timed, typical, type Timing } from '../harness/clock.js'
import { checkSearches } from '../harness/core.js'
import { rowCount, tableBytes, type Lab } from '../harness/lab.js'
import { spotChecks, textUpdates } from '../harness/text.js'

const ROUNDS = 3

export interface Updating {
  add: Timing
  del: Timing
  single: Timing
}

export interface Stored {
  entries: number
  keywords: number
  edbBytes: number
  stateBytes: number
}

async function updateOnce(scheme: Scheme, adds: DataUpdate[], singles: DataUpdate[]): Promise<Updating> {
  const dels = adds.map((update): DataUpdate => ({ ...update, op: 'del' }))
  const [add] = await timed(() => scheme.dataUpdate(adds))
  await checkSearches(scheme, spotChecks(adds))
  const [del] = await timed(() => scheme.dataUpdate(dels))
  await checkSearches(
    scheme,
    spotChecks(adds).map(({ keyword }) => ({ keyword, ids: [] })),
  )
  const [single] = await timed(async () => {
    for (const update of singles) await scheme.dataUpdate([update])
  })
  await checkSearches(scheme, spotChecks(singles))
  await scheme.close()
  return { add: per(add, adds.length), del: per(del, dels.length), single: per(single, singles.length) }
}

/** Adds `entries` in bulk, deletes them in bulk, and adds `singles` one by one. Each round has new databases. */
export async function update(lab: Lab, entries: number, singles: number): Promise<Pair<Updating>> {
  await warmUpSchemes(lab)
  const sets: Pair<Scheme>[] = []
  const results = await interleave([0, 1] as const, ROUNDS, async (which, round) =>
    updateOnce((sets[round] ??= await newSchemes(lab))[which], textUpdates(entries), textUpdates(singles)),
  )
  return results.map((rounds) => ({
    add: typical(rounds.map(({ add }) => add)),
    del: typical(rounds.map(({ del }) => del)),
    single: typical(rounds.map(({ single }) => single)),
  })) as Pair<Updating>
}

export async function keyUpdate(lab: Lab, entries: number): Promise<Pair<Timing>> {
  await warmUpSchemes(lab)
  const updates = textUpdates(entries)
  const schemes = await newSchemes(lab)
  for (const scheme of schemes) await scheme.dataUpdate(updates)
  const results = await interleave(schemes, ROUNDS, async (scheme) => {
    const raised = await scheme.raise()
    check(raised.entries === entries, `KeyUpdate raised ${raised.entries} of ${entries} entries`)
    await checkSearches(scheme, spotChecks(updates))
    return per(raised.edb, entries)
  })
  for (const scheme of schemes) await scheme.close()
  return results.map(typical) as Pair<Timing>
}

/** The tables' sizes when the index has reached each of these ascending numbers of entries. */
export async function storage(lab: Lab, steps: number[]): Promise<Pair<Stored[]>> {
  const updates = textUpdates(steps.at(-1)!)
  const results = await interleave(await newSchemes(lab), steps.length, async (scheme, step) => {
    const entries = steps[step]!
    const sofar = updates.slice(0, entries)
    await scheme.dataUpdate(sofar.slice(steps[step - 1] ?? 0))
    const { site, tables } = scheme
    check((await rowCount(site, tables.edb)) === entries, `the EDB does not have ${entries} entries`)
    await checkSearches(scheme, spotChecks(sofar))
    await scheme.close()
    return {
      entries,
      keywords: new Set(sofar.map(({ keyword }) => keyword)).size,
      edbBytes: await tableBytes(site, tables.edb),
      stateBytes: await tableBytes(site, tables.state),
    }
  })
  return results as Pair<Stored[]>
}
