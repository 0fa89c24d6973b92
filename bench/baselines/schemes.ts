import type { DataUpdate } from '#src/core/index.js'
import { timed } from '../harness/clock.js'
import { EDB, exercise, openIndex, raiseEdb, STATE, type Raised } from '../harness/core.js'
import { newSite, type Lab, type Site } from '../harness/lab.js'
import { Mitra, MITRA_TABLES } from './mitra.js'

/** Bamboo or MITRA^KU, as the paper's experiments see them. */
export interface Scheme {
  site: Site
  tables: { edb: string; state: string }
  dataUpdate(updates: DataUpdate[]): Promise<void>
  search(keyword: string): Promise<string[]>
  /** KeyUpdate, timed for the EDB alone. */
  raise(): Promise<Raised>
  close(): Promise<void>
}

export type Pair<Item> = [bamboo: Item, mitra: Item]

/** Without a cache, so that each search is a first one. */
async function newBamboo(lab: Lab): Promise<Scheme> {
  const site = await newSite(lab)
  const index = await openIndex({ ...site, cacheBytes: 0 })
  return { ...index, site, tables: { edb: EDB, state: STATE }, raise: () => raiseEdb(index) }
}

async function newMitra(lab: Lab): Promise<Scheme> {
  const site = await newSite(lab, MITRA_TABLES)
  const index = new Mitra(site.databaseUrl)
  await index.search('')
  return {
    site,
    tables: { edb: 'mitra_edb', state: 'mitra_state' },
    dataUpdate: (updates) => index.dataUpdate(updates),
    search: (keyword) => index.search(keyword),
    async raise() {
      const [edb, entries] = await timed(() => index.keyUpdate())
      return { entries, edb }
    },
    close: () => index.close(),
  }
}

/** Both schemes, empty, each in a new database. */
export async function newSchemes(lab: Lab): Promise<Pair<Scheme>> {
  return [await newBamboo(lab), await newMitra(lab)]
}

/** Starts the threads and lets the JIT compile the protocols of both. */
export async function warmUpSchemes(lab: Lab): Promise<void> {
  for (const scheme of await newSchemes(lab)) await exercise(scheme, () => scheme.raise())
}
