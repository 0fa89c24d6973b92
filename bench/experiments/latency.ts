import { setTimeout as sleep } from 'node:timers/promises'
import { check, checkSame } from '../harness/check.js'
import { measureM, stopwatch } from '../harness/clock.js'
import { openIndex, warmUp } from '../harness/core.js'
import { longestStall, sampling } from '../harness/gauges.js'
import { newSite, type Lab } from '../harness/lab.js'
import { email, range, texts, textUpdates, updatesOf, type Keyword } from '../harness/text.js'
import { checkWordSearches } from '../prisma/answers.js'
import { bambooClient, baseClient, createAll, load, newApp, type Client } from '../prisma/clients.js'

export interface Sizes {
  paragraphs: number
  /** Rows under the one large keyword. */
  matches: number
  /** Rows that a small search finds. */
  smallMatches: number
}

/** The longest stalls, in milliseconds. */
export interface Stalls {
  loadParagraphs: number
  loadRows: number
  search: number
}

export interface Busy {
  stalls: Stalls & Record<'idle' | 'backfill' | 'rotation', number>
  /** The times of the small searches. */
  searches: Record<'idle' | 'load' | 'backfill' | 'rotation', number[]>
  m: number
}

const SMALL_KEYWORDS = 20
const PAUSE_MS = 20
const IDLE_MS = 2000
const WARM_UP_SEARCHES = 100

const LARGE = email(SMALL_KEYWORDS)

/** Loads the small keywords, and returns the function that times a search for the next of them. */
async function smallSearch({ ticket }: Client, { smallMatches }: Sizes): Promise<() => Promise<number>> {
  const values = range(SMALL_KEYWORDS * smallMatches).map((at) => email(at % SMALL_KEYWORDS))
  await load(ticket, values)
  let next = 0
  async function search(): Promise<number> {
    const value = values[next++ % SMALL_KEYWORDS]!
    const [ms, rows] = await stopwatch(() => ticket.findMany({ where: { value } }))
    check(rows.length === smallMatches && rows.every((row) => row.value === value), 'a small search')
    return ms
  }
  for (let count = 0; count < WARM_UP_SEARCHES; count++) await search()
  return search
}

async function largeKeyword({ ticket }: Client, { matches }: Sizes): Promise<Omit<Stalls, 'loadParagraphs'>> {
  const values = range(matches).map(() => LARGE)
  const [loadRows] = await longestStall(() => createAll(ticket, values))
  const [search, rows] = await longestStall(() => ticket.findMany({ where: { value: LARGE } }))
  check(rows.length === matches && rows.every(({ value }) => value === LARGE), 'the large search')
  return { loadRows, search }
}

export async function plain(lab: Lab, sizes: Sizes): Promise<Stalls> {
  const client = baseClient('plain', (await newApp(lab, 'plain')).databaseUrl)
  const paragraphs = texts(sizes.paragraphs)
  await smallSearch(client, sizes)
  const [loadParagraphs] = await longestStall(() => createAll(client.note, paragraphs))
  return { loadParagraphs, ...(await largeKeyword(client, sizes).finally(() => client.$disconnect())) }
}

/** The small searches go through the client that does the bulk work, with its cache off so that each one walks. */
export async function bamboo(lab: Lab, sizes: Sizes): Promise<Busy> {
  await warmUp(lab)
  const client = await bambooClient(await newApp(lab, 'bamboo'), { cacheBytes: 0, plan: 'index' })
  const paragraphs = texts(sizes.paragraphs)
  await load(client.oldNote, paragraphs)
  const search = await smallSearch(client, sizes)
  async function during(work: () => Promise<unknown>): Promise<{ stall: number; searches: number[] }> {
    const [stall, [searches]] = await longestStall(() => sampling(search, PAUSE_MS, work))
    return { stall, searches }
  }

  const m = await measureM()
  const idle = await during(() => sleep(IDLE_MS))
  const loading = await during(() => createAll(client.note, paragraphs))
  const large = await largeKeyword(client, sizes)
  const backfill = await during(() => client.$bamboo.backfill())
  const rotation = await during(() => client.$bamboo.rotateKeys())
  for (const model of [client.note, client.oldNote]) await checkWordSearches(model, paragraphs)
  await client.$disconnect()
  return {
    stalls: {
      ...large,
      idle: idle.stall,
      loadParagraphs: loading.stall,
      backfill: backfill.stall,
      rotation: rotation.stall,
    },
    searches: { idle: idle.searches, load: loading.searches, backfill: backfill.searches, rotation: rotation.searches },
    m,
  }
}

/** The stalls of `prisma-bamboo/core`, in which Prisma has no part. */
export async function core(lab: Lab, entries: number, large: Keyword): Promise<Record<'load' | 'search', number>> {
  await warmUp(lab)
  const index = await openIndex(await newSite(lab))
  const updates = [...textUpdates(entries), ...updatesOf(large)]
  const [load] = await longestStall(() => index.dataUpdate(updates))
  const [search, ids] = await longestStall(() => index.search(large.keyword))
  checkSame(ids, large.ids, 'the large search')
  await index.close()
  return { load, search }
}
