import { fork } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { terminate } from '#dev/processes.js'
import { encodeKey, generateKey } from '#src/keys/key.js'
import { parseKeyring } from '#src/keys/keyring-text.js'
import { Database } from '#src/sql/database.js'
import { freshDatabase } from '../support/database.js'
import { additions, closing, idsUpTo } from '../support/index.js'
import { BACKENDS } from '../support/optional.js'
import { activate, edbTable, nextKeyLine, secretKeyOf, stateTable } from './paper-storage.js'
import { DataUpdate, KeyUpdate, Search } from './paper.js'

function library(backend, url, keysFile) {
  const env = { ...process.env, BAMBOO_BACKEND: backend, DATABASE_URL: url, BAMBOO_KEYS_FILE: keysFile }
  const child = fork(fileURLToPath(new URL('peer.js', import.meta.url)), { env, execArgv: [] })
  closing({ close: () => terminate(child, 'SIGKILL') })
  const call = (method) => async (argument) => {
    child.send([method, argument])
    const [{ result, error }] = await once(child, 'message')
    if (error) throw new Error(error)
    return result
  }
  const methods = ['dataUpdate', 'search', 'keyUpdate', 'describe']
  return { name: backend, ...Object.fromEntries(methods.map((method) => [method, call(method)])) }
}

function paper(url, keysFile) {
  const sql = closing(new Database(url))
  const key = () => parseKeyring(readFileSync(keysFile, 'utf8')).at(-1)
  const parts = (now = key()) => ({ KΣ: secretKeyOf(now), State: stateTable(sql, now), EDB: edbTable(sql, now.epoch) })
  return {
    name: 'paper',
    async dataUpdate(updates) {
      const { KΣ, State, EDB } = parts()
      for (const { op, keyword, id } of updates) await DataUpdate(KΣ, State, op, [keyword, id], EDB)
    },
    search(keyword) {
      const { KΣ, State, EDB } = parts()
      return Search(KΣ, State, keyword, EDB)
    },
    async keyUpdate() {
      const next = await KeyUpdate(secretKeyOf(key()), edbTable(sql, key().epoch + 1))
      appendFileSync(keysFile, `\n${nextKeyLine(key(), next)}\n`)
      await activate(sql, key())
    },
  }
}

test("the paper's algorithms and each backend read what the others wrote, before and after each one's KeyUpdate", async () => {
  const url = await freshDatabase()
  const folder = mkdtempSync(join(tmpdir(), 'bamboo-keys-'))
  closing({ close: () => rmSync(folder, { recursive: true }) })
  const keysFile = join(folder, 'keys')
  writeFileSync(keysFile, encodeKey(generateKey()))
  const libraries = BACKENDS.map((backend) => library(backend, url, keysFile))
  const parties = [...libraries, paper(url, keysFile)]

  const live = new Set()
  async function write(party, updates) {
    await party.dataUpdate(updates)
    for (const { op, id } of updates) live[op === 'add' ? 'add' : 'delete'](id)
  }
  async function expectAllToAgree() {
    for (const { name, search } of parties) {
      expect([name, (await search('shared')).sort()]).toEqual([name, [...live].sort()])
    }
  }

  // Nine entries are too many for the main thread, and all three share one chain that spans two segments.
  for (const party of parties) {
    const ids = idsUpTo(9).map((id) => `${party.name} ${id}`)
    await write(party, additions('shared', ids))
  }
  await expectAllToAgree()

  for (const [turn, party] of parties.entries()) {
    await party.keyUpdate()
    for (const writer of parties) {
      const deleted = `${parties[turn].name} ${parties.indexOf(writer)}`
      await write(writer, [{ op: writer === party ? 'add' : 'del', keyword: 'shared', id: deleted }])
    }
    await expectAllToAgree()
  }

  for (const { name, describe } of libraries) expect(await describe()).toEqual({ backend: name, usedThreads: true })
})
