// The store does no cryptography, so any distinct bytes serve as entries.
import { createHash } from 'node:crypto'
import { Database } from '#src/sql/database.js'
import { PostgresEdbStore } from '#src/sql/edb/postgres-store.js'
import { freshDatabase } from '../support/database.js'
import { closing } from '../support/index.js'

const ENTRIES = 3000
const hashOf = (seed) => createHash('sha256').update(seed).digest()
const [one, two] = [1, 2].map((epoch) => ({ epoch, check: hashOf(`key ${epoch}`) }))
/** Stands in for raising to Δ. */
const updated = (entry) => entry.map(hashOf)

test('a KeyUpdate that resumes from a cursor after every batch meets each entry once, and only then ends', async () => {
  const store = new PostgresEdbStore(closing(new Database(await freshDatabase())))
  await store.prepare(true)
  const entries = Array.from({ length: ENTRIES }, (_, at) => ['L', 'D', 'C'].map((part) => hashOf(`${part} ${at}`)))
  await store.insert({ key: one, entries: Buffer.concat(entries.flat()) })
  await store.beginKeyUpdate(one, two)

  const sizes = []
  for (let cursor = store.firstCursor; cursor !== undefined;) {
    const [batch, next] = await store.keyUpdateBatches(two.epoch, cursor)
    const old = await batch.read()
    cursor = next?.cursor
    if (old.length === 0) continue
    expect(await store.finishKeyUpdate(two.epoch)).toBe(false)
    const labels = old.map(([L]) => L)
    await batch.replace(labels, { key: two, entries: Buffer.concat(old.flatMap(updated)) })
    sizes.push(old.length)
  }

  expect(sizes.length).toBeGreaterThan(1)
  expect(sizes.reduce((total, size) => total + size)).toBe(ENTRIES)
  expect(await store.finishKeyUpdate(two.epoch)).toBe(true)
  expect(await store.boundKey()).toEqual({ ...two, previousCheck: null })
  expect(await store.status()).toEqual({ epoch: 2, entries: ENTRIES, oldEntries: 0 })
  const [first] = entries
  expect(await store.find([hashOf(first[0])], [first[0]])).toEqual([updated(first)])
})
