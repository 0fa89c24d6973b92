import { leaksIn, runSql } from '../support/database.js'
import { additions, closing, idsUpTo, memoryKeys, openIndex, openSplit } from '../support/index.js'
import { openApp } from '../support/open.js'
import { startProxy } from '../support/proxy.js'
import { keySecrets } from './secrets.js'

/** The split deployment behind a recording proxy. `sizesOf` gives the bytes sent and received in each exchange. */
async function openRecorded(padding) {
  const { server, edbUrl, options } = await openSplit()
  const { url, exchanges } = closing(await startProxy([server.url]))
  async function sizesOf(search) {
    const start = exchanges.length
    await search()
    const served = exchanges.slice(start).filter(({ status }) => status === 200)
    return served.map(({ sent, received }) => [sent.length, received.length])
  }
  return { options: { ...options, serverUrl: url, keys: memoryKeys(), padding }, edbUrl, exchanges, sizesOf }
}

test('with max, searches for a rare, a common and an unknown word have equal sizes both ways', async () => {
  // The common word has outgrown the configured a_max.
  const { options, sizesOf } = await openRecorded({ mode: 'max', aMax: 16 })
  const { prisma, options: all } = closing(await openApp({ plan: 'index', ...options }))
  await prisma.note.createMany({ data: [{ text: 'rare' }, ...Array(40).fill({ text: 'common' })] })

  const sizes = []
  const counts = []
  async function searchEach(client) {
    // The second search of a word is answered from the cache.
    for (const word of ['rare', 'common', 'unknown', 'common', 'rare common', 'rare unknown']) {
      const search = async () => counts.push((await client.note.searchEncrypted(word, { field: 'text' })).length)
      sizes.push(await sizesOf(search))
    }
  }
  await searchEach(prisma)
  const onProgress = ({ phase, total }) =>
    phase === 'index' &&
    total !== null &&
    sizes.length === 6 &&
    openApp(all).then((app) => searchEach(closing(app).prisma))
  await prisma.$bamboo.rotateKeys({ onProgress })

  expect(counts).toEqual([1, 40, 0, 40, 0, 0, 1, 40, 0, 40, 0, 0])
  expect(sizes[0]).toHaveLength(1)
  expect(sizes).toEqual(Array(12).fill(sizes[0]))
})

test('with bucket, sizes show the order of magnitude and no more', async () => {
  const { options, sizesOf } = await openRecorded('bucket')
  const { index } = await openIndex('single', options)
  const lengths = { one: 1, sixteen: 16, more: 33, most: 64 }
  await index.dataUpdate(Object.entries(lengths).flatMap(([word, length]) => additions(word, idsUpTo(length))))
  const sizes = {}
  for (const word of ['unknown', ...Object.keys(lengths)]) [sizes[word]] = await sizesOf(() => index.search(word))
  expect([sizes.unknown, sizes.sixteen, sizes.more]).toEqual([sizes.one, sizes.one, sizes.most])
  expect(sizes.most[1]).toBeGreaterThan(sizes.one[1])
})

test('by default, a word that has a peer is padded to one of two sizes', async () => {
  const { options, sizesOf } = await openRecorded()
  const { index } = await openIndex('single', options)
  await index.dataUpdate([...additions('word', ['0']), ...additions('peer', ['0'])])
  const sizes = new Set()
  for (let draw = 0; draw < 60 && sizes.size < 2; draw++) sizes.add(String(await sizesOf(() => index.search('word'))))
  expect(sizes.size).toBe(2)
})

test('a capture of writes, searches and a KeyUpdate holds no key, Δ, token, keyword or entry', async () => {
  const { options, edbUrl, exchanges } = await openRecorded('max')
  const { index } = await openIndex('single', { ...options, cacheBytes: 0 })
  await index.dataUpdate(additions('confidential', ['identifier-1']))
  const entries = await runSql(edbUrl, 'SELECT label, d, c FROM bamboo.edb')
  await index.keyUpdate({ onProgress: () => index.search('confidential') })
  expect(await index.search('confidential')).toEqual(['identifier-1'])

  const capture = Buffer.concat(exchanges.flatMap(({ sent, received }) => [sent, received]))
  const secrets = [
    ...keySecrets(options.keys),
    ...Object.values(entries[0]),
    options.serverToken,
    'confidential',
    'identifier-1',
  ]
  // Raw bytes show in the hex form, and text encodings in the other. The last item is the control.
  const found = leaksIn(capture.toString('hex') + capture.toString('latin1'), [...secrets, 'application/octet-stream'])
  expect(found).toEqual(['application/octet-stream'])
})
