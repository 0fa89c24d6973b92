import { runSql } from '../support/database.js'
import { closing, memoryKeys, openSplit } from '../support/index.js'
import { openApp } from '../support/open.js'
import { copyTables, Thief } from './thief.js'

const ofEpoch = (epoch, { values, state, edb }) => ({
  values: values.filter(({ stored }) => stored.startsWith(`bmb1.${epoch}.`)),
  state: state.filter((row) => row.epoch === epoch),
  edb: edb.filter((row) => row.epoch === epoch),
})

const loot = async (thief, copy) => [thief.values(copy), thief.records(copy), await thief.refs(copy)]
const NOTHING = [[], [], []]

test('a thief reads what existed, no later entry, and nothing that a rotation has touched', async () => {
  const keys = memoryKeys()
  const { options, edbUrl } = await openSplit()
  const { prisma, url } = closing(await openApp({ ...options, keys, drain: false, plan: 'index' }))
  const copy = () => copyTables({ ...options, databaseUrl: url, edbUrl })
  const write = (kind, secret) => prisma.note.create({ data: { kind, secret } })
  const refsInRows = async () => (await runSql(url, 'SELECT "kindRef" FROM "Note"')).map((row) => row.kindRef).sort()

  // The control: with the keys and State he reads everything, so his tools work.
  for (const [at, kind] of ['flu', 'flu', 'flu', 'gout'].entries()) await write(kind, `before ${at}`)
  const [stolen, earlyRefs] = [await copy(), await refsInRows()]
  const thief = new Thief(keys.keys()[0], stolen)
  expect(thief.values(stolen)).toEqual(['before 0', 'before 1', 'before 2', 'before 3', 'flu', 'flu', 'flu', 'gout'])
  expect(
    thief
      .records(stolen)
      .map(({ name }) => String(name))
      .sort(),
  ).toEqual(['=flu', '=gout'])
  expect(await thief.refs(stolen)).toEqual(earlyRefs)

  // The special time slot: the keys are the same, and new entries, even of his keywords, are closed to him.
  for (const kind of ['flu', 'gout', 'mumps']) await write(kind, 'slot')
  await prisma.note.delete({ where: { id: 1 } })
  const slot = await copy()
  expect(slot.edb).toHaveLength(7)
  expect(await thief.refs(slot)).toEqual(earlyRefs)
  expect(thief.values(slot)).toContain('slot')

  const midway = []
  async function onProgress({ phase, done }) {
    if (done > 0 || !['index', 'state', 'values Note.secret'].includes(phase)) return
    await write('flu', 'during')
    midway.push(ofEpoch(2, await copy()))
  }
  await prisma.$bamboo.rotateKeys({ onProgress })
  expect(midway).toHaveLength(4)
  expect(Object.values(midway[1]).map(({ length }) => length > 0)).toEqual([true, true, true])
  // He may have copied State again before the rotation; the tokens survive it, and still lead nowhere.
  const best = new Thief(keys.keys()[0], slot)
  for (const dump of midway) expect(await loot(best, dump)).toEqual(NOTHING)

  const after = await copy()
  expect(await loot(best, after)).toEqual(NOTHING)
  const bytesOf = ({ state, edb }) =>
    [...state.flatMap(({ id, body }) => [id, body]), ...edb.flatMap(({ label, d, c }) => [label, d, c])].map((bytes) =>
      bytes.toString('hex'),
    )
  expect(bytesOf(after).filter((bytes) => bytesOf(slot).includes(bytes))).toEqual([])

  // The control again: the same tools with the new key read it all.
  const owner = new Thief(keys.keys()[1], after)
  expect(owner.values(after)).toHaveLength(after.values.length)
  expect(await owner.refs(after)).toEqual(expect.arrayContaining(await refsInRows()))
})
