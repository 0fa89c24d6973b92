import { KeywordIndex } from '#src/index/keyword-index.js'
import { growToHold, SearchPadding } from '#src/index/search/padding.js'
import { indexSettings } from '#src/index/settings.js'
import { additions, closing, idsUpTo, openIndex } from '../support/index.js'

test('a_max doubles until the chain fits, and never shrinks', () => {
  expect([0, 100, 101, 200, 801].map((count) => growToHold(100, count))).toEqual([100, 100, 200, 200, 1600])
})

/** Two keywords of one segment, and one of three. `sizes` gives the numbers of segments that a new instance pads to. */
async function openPadding() {
  const { index, options } = await openIndex()
  await index.dataUpdate([...additions('a', ['0']), ...additions('b', ['0', '1']), ...additions('long', idsUpTo(33))])
  const { state } = closing(new KeywordIndex(indexSettings(options)))
  await state.refresh()
  async function sizes(mode, counts, padding) {
    const searchPadding = new SearchPadding(state, { mode, x: 2, aMax: 256, ...padding })
    const drawn = new Set()
    for (let draw = 0; draw < 64; draw++) drawn.add(await searchPadding.slots('core', counts))
    return [...drawn].sort((a, b) => a - b)
  }
  return { index, sizes }
}

test('max pads every search alike, to an a_max that has doubled to hold the longest chain', async () => {
  const { sizes } = await openPadding()
  for (const counts of [[], [1], [33], [1, 2]]) {
    expect(await sizes('max', counts)).toEqual([16])
    expect(await sizes('max', counts, { aMax: 16 })).toEqual([4])
  }
  expect(await sizes('max', [33, 1, 2], { aMax: 16 })).toEqual([8])
})

test('bucket pads to the next power of x, and an unknown word like a rare one', async () => {
  const { sizes } = await openPadding()
  expect(await Promise.all([[], [1], [33], [1, 2]].map((counts) => sizes('bucket', counts)))).toEqual([
    [1],
    [1],
    [4],
    [2],
  ])
  expect(await sizes('bucket', [33], { x: 16 })).toEqual([16])
})

test('adjustable uses a bucket only if a second keyword is in it', async () => {
  const { sizes } = await openPadding()
  expect(await sizes('adjustable', [1])).toEqual([1, 16])
  expect(await sizes('adjustable', [])).toEqual([1, 16])
  expect(await sizes('adjustable', [33])).toEqual([16])
})

test('during a rotation, adjustable does not take a keyword for its own second', async () => {
  const { index, sizes } = await openPadding()
  const onProgress = () => Promise.reject(new Error('stopped'))
  await expect(index.keyUpdate({ onProgress })).rejects.toThrow('stopped')
  expect(await sizes('adjustable', [33])).toEqual([16])
  expect(await sizes('adjustable', [1])).toEqual([1, 16])
})
