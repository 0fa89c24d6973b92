import { startIndexServer } from '#dev/index-server.js'
import type { BambooIndex } from '#src/core/index.js'
import type { PaddingMode } from '#src/index/search/padding.js'
import { interleave, sum, typical, type Timing } from '../harness/clock.js'
import { checkSearches, openIndex, timedSearch } from '../harness/core.js'
import { newSite, type Lab } from '../harness/lab.js'
import { updatesOf, type Keyword } from '../harness/text.js'
import { tap } from '../harness/wire.js'

export interface Padded {
  time: Timing
  meanBytes: number
  leastBytes: number
}

/** For each keyword of `searched`, each mode's figures, in the split deployment. `others` are only stored. */
export async function compare(
  lab: Lab,
  modes: PaddingMode[],
  searched: Keyword[],
  others: Keyword[],
  rounds: number,
): Promise<Padded[][]> {
  const server = await startIndexServer({ databaseUrl: (await newSite(lab)).databaseUrl })
  try {
    const wire = await tap(server.port)
    const { databaseUrl: stateUrl, keysFile } = await newSite(lab)
    const options = { stateUrl, keysFile, serverUrl: wire.url, serverToken: server.token, cacheBytes: 0 }
    const writer = await openIndex(options)
    await writer.dataUpdate([...searched, ...others].flatMap((keyword) => updatesOf(keyword)))
    await writer.close()

    // Opened after the load, since a client takes its census of the counts at its first search.
    const clients: BambooIndex[] = []
    for (const padding of modes) clients.push(await openIndex({ ...options, padding }))
    for (const client of clients) await checkSearches(client, searched.slice(0, 3))

    const results: Padded[][] = []
    for (const keyword of searched) {
      const samples = await interleave(clients, rounds, async (client) => {
        const before = wire.bytes()
        return { time: await timedSearch(client, keyword), bytes: wire.bytes() - before }
      })
      results.push(
        samples.map((list) => ({
          time: typical(list.map(({ time }) => time)),
          meanBytes: sum(list.map(({ bytes }) => bytes)) / rounds,
          leastBytes: Math.min(...list.map(({ bytes }) => bytes)),
        })),
      )
    }
    for (const client of clients) await client.close()
    return results
  } finally {
    await server.stop()
  }
}
