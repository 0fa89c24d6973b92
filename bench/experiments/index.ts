import { chunksOf } from '#src/base/pacing.js'
import { check } from '../harness/check.js'
import { per, typical, type Timing } from '../harness/clock.js'
import * as core from '../harness/core.js'
import { countingPool } from '../harness/gauges.js'
import { rowCount, tableBytes, type Lab, type Site } from '../harness/lab.js'
import { spotChecks, textUpdates, updatesOf, type Keyword } from '../harness/text.js'

const SEARCH_ROUNDS = 5
/** The library's default. */
const POOL_SIZE = 8

/** Times are per entry or per match. */
export interface Loaded {
  text: Timing
  oneKeyword: Timing
  first: Timing
  again: Timing
  roundTrips: number
  bytesPerEntry: number
}

/** Loads `entries` pairs of running text and one large keyword, and searches for that. */
export async function loadAndSearch(lab: Lab, site: Site, entries: number, large: Keyword): Promise<Loaded> {
  await core.warmUp(lab)
  const index = await core.openIndex(site)
  const [running, repeated] = [textUpdates(entries), updatesOf(large)]
  const text = await core.timedLoad(index, chunksOf(running, core.LAP_ENTRIES))
  const oneKeyword = await core.timedLoad(index, chunksOf(repeated, core.LAP_ENTRIES))
  const bytes = await tableBytes(site, core.EDB)
  const stored = await rowCount(site, core.EDB)
  check(stored === running.length + repeated.length, `the EDB has ${stored} entries`)
  await core.checkSearches(index, spotChecks(running))
  await index.close()

  const searches = []
  for (let round = 0; round < SEARCH_ROUNDS; round++) searches.push(await searchTwice(site, large))
  return {
    text: per(text, running.length),
    oneKeyword: per(oneKeyword, repeated.length),
    first: per(typical(searches.map(({ first }) => first)), repeated.length),
    again: per(typical(searches.map(({ again }) => again)), repeated.length),
    roundTrips: Math.max(...searches.map(({ roundTrips }) => roundTrips)),
    bytesPerEntry: bytes / stored,
  }
}

/** With a new client, whose caches are empty. */
async function searchTwice(site: Site, large: Keyword): Promise<Pick<Loaded, 'first' | 'again' | 'roundTrips'>> {
  const { pool, roundTrips } = countingPool(site.databaseUrl, POOL_SIZE)
  const index = await core.openIndex({ keysFile: site.keysFile, pool })
  const before = roundTrips()
  const first = await core.timedSearch(index, large)
  const after = roundTrips()
  const again = await core.timedSearch(index, large)
  await index.close()
  await pool.end()
  return { first, again, roundTrips: after - before }
}

/** Rotates what `loadAndSearch` left. */
export async function rotate(lab: Lab, site: Site, entries: number): Promise<core.Rotation> {
  await core.warmUp(lab)
  const rotation = await core.measureRotation(site)
  const index = await core.openIndex(site)
  await core.checkSearches(index, spotChecks(textUpdates(entries)))
  await index.close()
  return rotation
}
