/* The paper's size. Document d holds each keyword that has more than d matches, so no list of ids need be kept. */
import type { BambooIndex, DataUpdate } from '#src/core/index.js'
import { check } from '../harness/check.js'
import { timed, type Timing } from '../harness/clock.js'
import { LAP_ENTRIES, measureRotation, openIndex, timedLoad, warmUp, type Rotation } from '../harness/core.js'
import { peakRss } from '../harness/gauges.js'
import type { Lab, Site } from '../harness/lab.js'

export interface Counted {
  keyword: string
  matches: number
}

export interface Measured {
  timing: Timing
  peakRss: number
}

const DOCUMENTS_PER_NOTE = 25_000

function* slicesOf(keywords: Counted[]): Generator<DataUpdate[]> {
  const documents = Math.max(...keywords.map(({ matches }) => matches))
  const slice: DataUpdate[] = []
  for (let document = 0; document < documents; document++) {
    const id = String(document)
    for (const { keyword, matches } of keywords) if (document < matches) slice.push({ op: 'add', keyword, id })
    if (slice.length >= LAP_ENTRIES || document === documents - 1) yield slice.splice(0)
    if (document % DOCUMENTS_PER_NOTE === 0) console.error(`Loading document ${document} of ${documents}.`)
  }
}

async function find(index: BambooIndex, { keyword, matches }: Counted): Promise<Measured> {
  const [timing, ids] = await timed(() => index.search(keyword))
  const measured = { timing, peakRss: peakRss() }
  const seen = new Uint8Array(matches)
  for (const id of ids) seen[Number(id)] = 1
  check(ids.length === matches && !seen.includes(0), `the search for ${keyword}`)
  return measured
}

export async function load(lab: Lab, site: Site, keywords: Counted[]): Promise<Measured> {
  await warmUp(lab)
  const index = await openIndex(site)
  const timing = await timedLoad(index, slicesOf(keywords))
  await index.close()
  return { timing, peakRss: peakRss() }
}

export async function search(lab: Lab, site: Site, keyword: Counted): Promise<Measured> {
  await warmUp(lab)
  const index = await openIndex(site)
  return find(index, keyword).finally(() => index.close())
}

export async function rotate(lab: Lab, site: Site, witness: Counted): Promise<Rotation & { peakRss: number }> {
  await warmUp(lab)
  const rotation = { ...(await measureRotation(site)), peakRss: peakRss() }
  const index = await openIndex(site)
  await find(index, witness).finally(() => index.close())
  return rotation
}
