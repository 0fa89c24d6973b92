import { startIndexServer } from '#dev/index-server.js'
import { freshDatabase, runSql } from '../support/database.js'
import { additions, closing, idsUpTo, openIndex, openSplit } from '../support/index.js'
import { startProxy } from '../support/proxy.js'

const epochsOf = (url) => runSql(url, 'SELECT epoch, count(*)::integer FROM bamboo.edb GROUP BY epoch')

test('two server processes behind a round-robin serve one EDB, also during a KeyUpdate', async () => {
  const [databaseUrl, stateUrl] = [await freshDatabase(), await freshDatabase()]
  const token = 'a-token-that-both-servers-share-0123456789'
  const servers = await Promise.all([0, 1].map(() => startIndexServer({ databaseUrl, token })))
  for (const server of servers) closing({ close: server.kill })
  const proxy = closing(await startProxy(servers.map(({ url }) => url)))
  const { index, another } = await openIndex('single', {
    stateUrl,
    serverUrl: proxy.url,
    serverToken: token,
    cacheBytes: 0,
  })
  const other = another()

  const ids = idsUpTo(20)
  await index.dataUpdate([...additions('word', ids), ...additions('ballast', idsUpTo(200))])
  async function writeAndSearch() {
    const id = String(ids.length)
    await other.dataUpdate(additions('word', [id]))
    ids.push(id)
    expect(await other.search('word')).toEqual(ids)
  }
  let rotating = true
  const rotation = index.keyUpdate().finally(() => (rotating = false))
  while (rotating) await writeAndSearch()
  expect(await rotation).toBe(2)
  // The same once more, with a write and a search at every step.
  expect(await index.keyUpdate({ onProgress: writeAndSearch })).toBe(3)

  expect(await index.search('word')).toEqual(ids)
  expect(await epochsOf(databaseUrl)).toEqual([{ epoch: 3, count: 200 + ids.length }])
  const served = proxy.exchanges.filter(({ status }) => status === 200)
  expect(new Set(served.map(({ target }) => target)).size).toBe(2)
})

test('when the first reply to every request is lost, the retries add and move each entry once', async () => {
  const { server, edbUrl, options } = await openSplit()
  let answered = 0
  const proxy = closing(
    await startProxy([server.url], { loses: ({ status }) => status === 200 && ++answered % 2 === 1 }),
  )
  const { index } = await openIndex('single', { ...options, serverUrl: proxy.url, cacheBytes: 0 })
  const ids = idsUpTo(20)
  await index.dataUpdate(additions('word', ids))
  expect(await index.keyUpdate()).toBe(2)
  expect(await index.search('word')).toEqual(ids)
  expect(await epochsOf(edbUrl)).toEqual([{ epoch: 2, count: 20 }])
  expect(answered).toBeGreaterThanOrEqual(10)
})
