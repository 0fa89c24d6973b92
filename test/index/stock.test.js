import { setImmediate } from 'node:timers/promises'
import { KeywordIndex } from '#src/index/keyword-index.js'
import { indexSettings } from '#src/index/settings.js'
import { drawRef } from '#src/fields/envelope.js'
import { closing, openIndex } from '../support/index.js'

/** A stock that has an entry of generation 1 ready. */
async function stocked() {
  const { index, options } = await openIndex()
  await index.search('')
  const { state, writer } = closing(new KeywordIndex(indexSettings(options)))
  await state.view()
  writer.stock.posting(1, drawRef)
  await setImmediate()
  return writer.stock
}

test('an entry that was made ahead is handed out once', async () => {
  const stock = await stocked()
  const [first, second] = [stock.posting(1, drawRef), stock.posting(1, drawRef)]
  expect(second.id).not.toBe(first.id)
  const drafts = [first, first, second].map((posting) => stock.draft(posting))
  expect(drafts.map(({ body }) => body?.id)).toEqual([first.id, undefined, undefined])
  expect(new Set(drafts.map(({ token }) => token.toString('hex'))).size).toBe(3)
})

test('one of an earlier generation is dropped', async () => {
  const stock = await stocked()
  const posting = stock.posting(2, drawRef)
  expect(stock.draft(posting)).toMatchObject({ posting: { generation: 2 }, body: undefined })
})
