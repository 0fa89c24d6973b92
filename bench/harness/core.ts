/* Steps that the experiments on the keyword index share. */
import { createIndex, type BambooIndex, type DataUpdate } from '#src/core/index.js'
import { Database } from '#src/sql/database.js'
import { check, checkSame } from './check.js'
import { startLaps, timed, total, type Timing } from './clock.js'
import { sampling } from './gauges.js'
import { newSite, rowCount, tableBytes, type Lab, type Site } from './lab.js'
import { spotChecks, textUpdates, type Keyword } from './text.js'

export const EDB = 'bamboo.edb'
export const STATE = 'bamboo.state'

/** Entries that a bulk load sends at once. */
export const LAP_ENTRIES = 5000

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

/** One `dataUpdate` for each slice, each a lap. */
export async function timedLoad(index: BambooIndex, slices: Iterable<DataUpdate[]>): Promise<Timing> {
  const lap = await startLaps()
  const laps: Timing[] = []
  for (const slice of slices) {
    await index.dataUpdate(slice)
    laps.push(lap())
  }
  return total(laps)
}

export interface Raised {
  entries: number
  /** Of the EDB alone. */
  edb: Timing
}

/** Rotates. Each call to the server, which takes about a second, is a lap. */
export async function raiseEdb(index: BambooIndex): Promise<Raised & { whole: Timing }> {
  const lap = await startLaps()
  const laps: Timing[] = []
  let entries = 0
  await index.keyUpdate({
    onProgress({ phase, done }) {
      if (phase !== 'index') return
      laps.push(lap())
      entries = done
    },
  })
  return { entries, edb: total(laps.slice(1)), whole: total([...laps, lap()]) }
}

export interface Rotation extends Raised {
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
  const [sizes, raised] = await sampling(size, SIZE_PAUSE_MS, () => raiseEdb(index))
  await index.close()
  check(raised.entries === entries, `KeyUpdate raised ${raised.entries} of ${entries} entries`)
  check((await rowCount(site, EDB)) === entries, 'KeyUpdate changed the number of entries')
  const finalBytes = await size()
  await observer.close()
  return { ...raised, peakBytes: Math.max(finalBytes, ...sizes), finalBytes }
}
