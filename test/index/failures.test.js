import { KeywordIndex } from '#src/index/keyword-index.js'
import { indexSettings } from '#src/index/settings.js'
import { BambooError } from '#src/base/errors.js'
import { encodeKey, successorOf } from '#src/keys/key.js'
import { runSql } from '../support/database.js'
import { additions, closing, coded, idsUpTo, memoryKeys, openIndex } from '../support/index.js'

const IDS = idsUpTo(18)

async function loaded(deployment) {
  const opened = await openIndex(deployment, { cacheBytes: 0 })
  await opened.index.dataUpdate(additions('word', IDS))
  return opened
}

/** Runs `check` on a table that `damage` has changed, and then puts the table back. */
async function damaged(url, table, damage, check) {
  await runSql(url, `CREATE TABLE IF NOT EXISTS public.${table} AS TABLE bamboo.${table}; ${damage}`)
  await check()
  await runSql(url, `DELETE FROM bamboo.${table}; INSERT INTO bamboo.${table} TABLE public.${table}`)
}

const flipped = (column, at) => `${column} = set_byte(${column}, ${at}, get_byte(${column}, ${at}) # 2)`
const nth = (at) => `(SELECT label FROM public.edb ORDER BY 1 OFFSET ${at} LIMIT 1)`

describe.each(['single', 'split'])('in the %s deployment', (deployment) => {
  test('a missing or damaged EDB row is an error, never a shorter result', async () => {
    const { index, edbUrl } = await loaded(deployment)
    const fails = () => expect(index.search('word')).rejects.toMatchObject(coded('BAMBOO_INDEX_CORRUPT'))
    const damages = [
      `DELETE FROM bamboo.edb WHERE label = ${nth(0)}`,
      `UPDATE bamboo.edb SET ${flipped('label', 9)} WHERE label = ${nth(1)}`,
      `UPDATE bamboo.edb SET ${flipped('c', 9)} WHERE label = ${nth(2)}`,
      `UPDATE bamboo.edb SET c = (SELECT c FROM public.edb WHERE label = ${nth(4)}) WHERE label = ${nth(3)}`,
      `UPDATE bamboo.edb SET c = substr(c, 2) WHERE label = ${nth(5)}`,
      // The D of a segment's oldest entry is not read, and there are two of those.
      `UPDATE bamboo.edb SET ${flipped('d', 9)} WHERE label <= ${nth(2)}`,
      `UPDATE bamboo.edb SET d = label WHERE label <= ${nth(2)}`,
      'DELETE FROM bamboo.edb',
    ]
    for (const damage of damages) await damaged(edbUrl, 'edb', damage, fails)
    expect(await index.search('word')).toEqual(IDS)
  })

  test('a foreign, missing or wrong next key is an error, and writes nothing', async () => {
    const { index, another, options, edbUrl } = await loaded(deployment)
    const [first] = options.keys.keys()
    const foreign = another({ keys: memoryKeys() })
    await expect(foreign.search('word')).rejects.toMatchObject(coded('BAMBOO_KEY_MISMATCH'))
    await expect(foreign.keyUpdate()).rejects.toMatchObject(coded('BAMBOO_KEY_MISMATCH'))
    await index.keyUpdate()
    for (const [keys, code] of [
      [encodeKey(first), 'BAMBOO_KEY_MISSING'],
      [[first, successorOf(first)].map(encodeKey).join(), 'BAMBOO_KEY_MISMATCH'],
    ]) {
      await expect(another({ keys }).search('word')).rejects.toMatchObject(coded(code))
      await expect(another({ keys }).dataUpdate(additions('word', ['new']))).rejects.toMatchObject(coded(code))
    }
    expect(await runSql(edbUrl, 'SELECT FROM bamboo.edb')).toHaveLength(IDS.length)
  })
})

test('a missing head, a damaged record and an emptied State are errors', async () => {
  const { index, another, stateUrl } = await loaded('single')
  const [KEYWORD, HEAD] = [0, 1].map((kind) => `substr(id, 8, 1) = '\\x0${kind}'`)
  for (const [damage, code] of [
    [`DELETE FROM bamboo.state WHERE ${HEAD}`, 'BAMBOO_INDEX_CORRUPT'],
    [`UPDATE bamboo.state SET ${flipped('body', 20)} WHERE ${HEAD}`, 'BAMBOO_INDEX_CORRUPT'],
    [`UPDATE bamboo.state SET ${flipped('body', 20)} WHERE ${KEYWORD}`, 'BAMBOO_INDEX_CORRUPT'],
    [
      `UPDATE bamboo.state SET body = (SELECT body FROM public.state WHERE ${HEAD}) WHERE ${KEYWORD}`,
      'BAMBOO_INDEX_CORRUPT',
    ],
    [`UPDATE bamboo.state SET body = '' WHERE ${KEYWORD}`, 'BAMBOO_INDEX_CORRUPT'],
    ...['{', 'null', '{"version":1}'].map((text) => [
      `UPDATE bamboo.state SET body = '${text}' WHERE id = '\\x00'`,
      'BAMBOO_INDEX_CORRUPT',
    ]),
    ['DELETE FROM bamboo.state', 'BAMBOO_INDEX_STALE'],
  ]) {
    await damaged(stateUrl, 'state', damage, async () => {
      for (const instance of [index, another()])
        await expect(instance.search('word')).rejects.toMatchObject(coded(code))
    })
  }
  expect(await index.search('word')).toEqual(IDS)
})

test('an EDB restored from before a KeyUpdate is an error, and takes no entry', async () => {
  const { index, edbUrl } = await loaded('split')
  await runSql(edbUrl, 'CREATE TABLE edb AS TABLE bamboo.edb; CREATE TABLE edb_key AS TABLE bamboo.edb_key')
  await index.keyUpdate()
  await runSql(
    edbUrl,
    `TRUNCATE bamboo.edb, bamboo.edb_key; INSERT INTO bamboo.edb TABLE edb; INSERT INTO bamboo.edb_key TABLE edb_key`,
  )
  await expect(index.search('word')).rejects.toMatchObject(coded('BAMBOO_EPOCH_MISMATCH'))
  await expect(index.dataUpdate(additions('word', ['new']))).rejects.toMatchObject(coded('BAMBOO_EPOCH_MISMATCH'))
  expect(await runSql(edbUrl, 'SELECT DISTINCT epoch FROM bamboo.edb')).toEqual([{ epoch: 1 }])
})

test('a KeyUpdate of an EDB that has lost the name of its key does not pass for finished', async () => {
  const { index, edbUrl } = await loaded('single')
  await runSql(edbUrl, 'DELETE FROM bamboo.edb_key')
  await expect(index.keyUpdate()).rejects.toMatchObject(coded('BAMBOO_INDEX_CORRUPT'))
})

test('an unreachable server is an error, for an unknown word too, and State stays as it was', async () => {
  const { index, server, stateUrl } = await loaded('split')
  const state = () => runSql(stateUrl, 'SELECT * FROM bamboo.state ORDER BY id')
  const before = await state()
  await server.close()
  const calls = [index.search('word'), index.search('unknown'), index.dataUpdate(additions('word', ['new']))]
  const outcomes = await Promise.allSettled(calls)
  expect(outcomes.map(({ reason }) => reason?.code)).toEqual(Array(3).fill('BAMBOO_SERVER_UNAVAILABLE'))
  expect(await state()).toEqual(before)
})

test('a write that fails after its entries reached the EDB never unlinks the entry of another writer', async () => {
  const { index, options, stateUrl } = await loaded('split')
  const unlucky = closing(new KeywordIndex(indexSettings(options)))
  const { database } = unlucky.state
  const [insert, transaction] = [unlucky.server.insert.bind(unlucky.server), database.transaction.bind(database)]
  // The server stores the entries and still answers "busy", as after a lost reply; then another writer comes first.
  unlucky.server.insert = async (request) => {
    unlucky.server.insert = insert
    await insert(request)
    throw new BambooError('BAMBOO_DATABASE_BUSY', 'Try again.')
  }
  database.transaction = (work) => {
    database.transaction = transaction
    return transaction(work).finally(() => index.dataUpdate(additions('word', ['other'])))
  }
  const posting = { op: 'add', id: Buffer.from('\0own').toString('base64url'), generation: 0 }
  await unlucky.writer.apply([{ field: { name: 'core', rule: 'verbatim' }, posting, keywords: ['word'] }])
  expect(await index.search('word')).toEqual([...IDS, 'other', 'own'])
  expect(await runSql(stateUrl, 'SELECT FROM bamboo.state')).toHaveLength(3)
})
