/* Steps that the experiments on the keyword index share. */
import { createIndex, type BambooIndex } from '#src/client/index.js'
import { Database } from '#src/store/database.js'
import { check, checkSame } from './check.js'
import { timed, type Timing } from './clock.js'
import { sampling } from './gauges.js'
import { newSite, rowCount, tableBytes, type Lab, type Site } from './lab.js'
import { spotChecks, textUpdates, type Keyword } from './text.js'

export const EDB = 'bamboo.edb'
export const STATE = 'bamboo.state'

const WARM_UP_ENTRIES = 2000
const SIZE_PAUSE_MS = 100

type Searchable = Pick<BambooIndex, 'search'>

export async function checkSearches(index: Searchable, keywords: Keyword[]): Promise<void> {
  for (const { keyword, ids } of keywords) checkSame(await index.search(keyword), ids, `the search for ${keyword}`)
}

export async function timedSearch(index: Searchable, { keyword, ids }: Keyword): Promise<Timing> {
  const [timing, found] = await timed(() => index.search(keyword))
  checkSame(found, ids, `the search for ${keyword}`)
  return timing
}

/** Starts the threads and lets the JIT compile all three protocols, on an index that is used for nothing else. */
export async function exercise(index: Omit<BambooIndex, 'keyUpdate'>, rotate: () => Promise<unknown>): Promise<void> {
  const updates = textUpdates(WARM_UP_ENTRIES)
  await index.dataUpdate(updates)
  await rotate()
  await checkSearches(index, spotChecks(updates))
  await index.close()
}

export async function warmUp(lab: Lab): Promise<void> {
  const index = createIndex(await newSite(lab))
  await exercise(index, () => index.keyUpdate())
}

/** An index whose tables exist and whose keys are loaded. */
export async function openIndex(options: Parameters<typeof createIndex>[0]): Promise<BambooIndex> {
  const index = createIndex(options)
  await index.search('')
  return index
}

/** Rotates, and gives the time of the phase that raises the EDB, and the number of entries raised. */
export async function raiseEdb(index: BambooIndex): Promise<{ ms: number; entries: number }> {
  let start: number | undefined
  let phase = { ms: 0, entries: 0 }
  await index.keyUpdate({
    onProgress({ phase: name, done }) {
      if (name !== 'index') return
      start ??= performance.now()
      phase = { ms: performance.now() - start, entries: done }
    },
  })
  return phase
}

export interface Rotation {
  entries: number
  /** Of the EDB alone. */
  edb: Timing
  /** With State. */
  whole: Timing
  peakBytes: number
  finalBytes: number
}

export async function measureRotation(site: Site): Promise<Rotation> {
  const index = await openIndex(site)
  const entries = await rowCount(site, EDB)
  const observer = new Database(site.databaseUrl)
  const size = (): Promise<number> => tableBytes(observer, EDB)
  const [sizes, [whole, phase]] = await sampling(size, SIZE_PAUSE_MS, () => timed(() => raiseEdb(index)))
  await index.close()
  check(phase.entries === entries, `KeyUpdate raised ${phase.entries} of ${entries} entries`)
  check((await rowCount(site, EDB)) === entries, 'KeyUpdate changed the number of entries')
  const finalBytes = await size()
  await observer.close()
  return { entries, edb: { ...whole, ms: phase.ms }, whole, peakBytes: Math.max(finalBytes, ...sizes), finalBytes }
}
