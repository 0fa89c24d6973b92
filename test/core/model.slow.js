import { randomUUID } from 'node:crypto'
import { Random } from '../middleware/prisma/differential/random.js'
import { runSql } from '../support/database.js'
import { additions, coded, idsUpTo, openIndex } from '../support/index.js'

const KEYWORDS = ['common', 'Common', 'rare', '', '竹\0']

/** The oracle. */
class Model extends Map {
  apply(updates) {
    for (const { op, keyword, id } of updates) {
      if (!this.has(keyword)) this.set(keyword, new Set())
      this.get(keyword)[op === 'add' ? 'add' : 'delete'](id)
    }
  }

  async expectFrom(index, keyword) {
    expect([keyword, (await index.search(keyword)).sort()]).toEqual([keyword, [...(this.get(keyword) ?? [])].sort()])
  }
}

test.each([
  ['single', 'on', 1],
  ['single', 'off', 2],
  ['split', 'on', 3],
  ['split', 'off', 4],
])('random updates, searches and KeyUpdates agree with a Map (%s, cache %s)', async (deployment, cache, seed) => {
  const { index, another } = await openIndex(deployment, cache === 'off' ? { cacheBytes: 0 } : {})
  const instances = [index, another()]
  const random = new Random(seed)
  const model = new Model()
  const keyword = () => (random.chance(0.5) ? KEYWORDS[0] : random.pick(KEYWORDS))
  const update = () => ({ op: random.chance(0.65) ? 'add' : 'del', keyword: keyword(), id: String(random.below(24)) })
  async function write(most) {
    const updates = random.times(1, most, update)
    await random.pick(instances).dataUpdate(updates)
    model.apply(updates)
  }
  const step = () =>
    random.weighted(
      [4, () => write(1)],
      [2, () => write(12)],
      [3, () => model.expectFrom(random.pick(instances), keyword())],
    )

  for (let epoch = 2; epoch <= 4; epoch++) {
    for (let steps = 0; steps < 14; steps++) await step()
    // Sometimes it is stopped in a phase first, and the steps go on under two keys.
    const stopIn = random.pick(['index', 'state', null])
    if (stopIn) {
      const onProgress = ({ phase }) => {
        if (phase === stopIn) throw new Error('stopped')
      }
      await expect(random.pick(instances).keyUpdate({ onProgress })).rejects.toThrow('stopped')
      for (let steps = 0; steps < 6; steps++) await step()
    }
    expect(await random.pick(instances).keyUpdate()).toBe(epoch)
  }
  for (const each of [...KEYWORDS, 'unknown']) await model.expectFrom(index, each)
})

test.each([
  ['on', undefined],
  ['off', 0],
])('a chain is whole at every length around the ends of its segments (cache %s)', async (_, cacheBytes) => {
  const { index } = await openIndex('single', { cacheBytes })
  const model = new Model()
  let count = 0
  for (const length of [1, 15, 16, 17, 31, 32, 33, 64, 65]) {
    // The first entry of a segment deletes what the last entry of the one before added.
    const updates = additions('word', idsUpTo(length).slice(count))
    if (count % 16 === 0 && count > 0 && length === count + 1)
      updates[0] = { ...updates[0], op: 'del', id: `${count - 1}` }
    await index.dataUpdate(updates)
    model.apply(updates)
    await model.expectFrom(index, 'word')
    count = length
  }
})

test('two instances that write the same keywords at once lose nothing, also during a KeyUpdate', async () => {
  const { index, another } = await openIndex('split')
  const instances = [index, another()]
  await index.dataUpdate(additions('left', ['first']))
  expect(await instances[1].search('left')).toEqual(['first'])
  const ids = idsUpTo(40)
  const lane = async (own, instance) => {
    for (const id of own) await instance.dataUpdate([...additions('left', [id]), ...additions('right', [id])])
  }
  const lanes = [0, 1, 2, 3].map((at) => lane(ids.slice(10 * at, 10 * at + 10), instances[at % 2]))
  const [first, second] = await Promise.all([...instances.map((instance) => instance.keyUpdate()), ...lanes])
  expect([first, second]).toEqual([2, 2])
  expect((await index.search('left')).sort()).toEqual([...ids, 'first'].sort())
  expect((await index.search('right')).sort()).toEqual(ids.sort())
})

test('ids come back as given, and what would not is refused with nothing written', async () => {
  const { index, edbUrl } = await openIndex()
  const ids = ['', 'x'.repeat(17), '竹'.repeat(5), '\0', randomUUID()]
  await index.dataUpdate(additions('word', ids))
  const refused = [
    ...['x'.repeat(18), '竹'.repeat(6), randomUUID().toUpperCase(), '\ud800', 7].map((id) => ({ id })),
    ...[{ keyword: '\ud800' }, { keyword: null }, { op: 'put' }],
  ]
  for (const fault of refused) {
    const good = { op: 'add', keyword: 'word', id: 'good' }
    await expect(index.dataUpdate([good, { ...good, ...fault }])).rejects.toMatchObject(
      coded('BAMBOO_ARGUMENT_INVALID'),
    )
  }
  expect((await index.search('word')).sort()).toEqual(ids.sort())
  expect(await runSql(edbUrl, 'SELECT FROM bamboo.edb')).toHaveLength(ids.length)
})

test('a writer that has come to expect new keywords still appends to an old one', async () => {
  const { index, another } = await openIndex()
  await another().dataUpdate(additions('old', ['1']))
  for (const id of idsUpTo(20)) await index.dataUpdate(additions(`new ${id}`, [id]))
  await index.dataUpdate({ op: 'del', keyword: 'new 0', id: '0' })
  for (const id of idsUpTo(20)) await index.dataUpdate(additions(`newer ${id}`, [id]))
  await index.dataUpdate(additions('old', ['2']))

  expect([await index.search('old'), await index.search('new 0')]).toEqual([['1', '2'], []])
})
