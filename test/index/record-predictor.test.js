// A writer that has come to skip the read of State, and is then wrong.
import { KeywordIndex } from '#src/index/keyword-index.js'
import { indexSettings } from '#src/index/settings.js'
import { runSql } from '../support/database.js'
import { additions, closing, coded, idsUpTo, openIndex } from '../support/index.js'

const FIELD = { name: 'core', rule: 'verbatim' }
const IDS = idsUpTo(20)
const stored = (id) => Buffer.from(`\0${id}`).toString('base64url')

describe.each(['single', 'split'])('in the %s deployment', (deployment) => {
  /** `index` is another instance. `write` resolves to the id, and `reads()` counts its reads of State since the last call. */
  async function confident() {
    const opened = await openIndex(deployment)
    await opened.index.search('')
    const own = closing(new KeywordIndex(indexSettings(opened.options)))
    await own.prepare(false)
    let count = 0
    const snapshot = own.state.snapshot.bind(own.state)
    own.state.snapshot = (addresses) => (count++, snapshot(addresses))
    const write = async (id, { op = 'add', ...update } = {}) => {
      const posting = { op, id: stored(id), generation: 0 }
      return (await own.writer.apply([{ field: FIELD, posting, keywords: ['word'], ...update }]))[0]
    }
    for (const id of IDS) await write(id)
    count = 0
    return { ...opened, own, write, reads: () => [count, (count = 0)][0] }
  }

  test('it reads neither its own keywords nor new ones', async () => {
    const { index, write, reads } = await confident()
    await write('last', { keywords: ['word', 'new'] })
    expect(reads()).toBe(0)
    expect([await index.search('word'), await index.search('new')]).toEqual([[...IDS, 'last'], ['last']])
  })

  test.each(['word', 'new'])('it keeps what another instance put under "%s", and reads again', async (keyword) => {
    const { index, write, reads } = await confident()
    await index.dataUpdate(additions(keyword, ['other']))
    await write('own', { keywords: [keyword] })
    await write('last', { keywords: [keyword] })
    expect(reads()).toBe(1)
    expect(await index.search(keyword)).toEqual([...(keyword === 'word' ? IDS : []), 'other', 'own', 'last'])
  })

  test('a del reaches a keyword that it has never seen', async () => {
    const { index, write } = await confident()
    await index.dataUpdate(additions('new', ['gone', 'kept']))
    await write('gone', { op: 'del', keywords: ['new'] })
    expect(await index.search('new')).toEqual(['kept'])
  })

  test('a unique value gets the id that State has, not the one it remembers', async () => {
    const { write, stateUrl, reads } = await confident()
    const unique = { keywords: [], owner: 'value' }
    expect(await write('first', unique)).toBe(stored('first'))
    expect(reads()).toBe(0)
    expect(await write('second', unique)).toBe(stored('first'))
    await runSql(stateUrl, `DELETE FROM bamboo.state WHERE id <> '\\x00'`)
    expect(await write('third', unique)).toBe(stored('third'))
  })

  test("it follows another instance's rotation", async () => {
    const { index, write } = await confident()
    await index.keyUpdate()
    await write('last')
    expect(await index.search('word')).toEqual([...IDS, 'last'])
  })

  test('it notices that State is gone', async () => {
    const { write, stateUrl } = await confident()
    await runSql(stateUrl, 'TRUNCATE bamboo.state')
    await expect(write('last')).rejects.toMatchObject(coded('BAMBOO_INDEX_STALE'))
  })
})
