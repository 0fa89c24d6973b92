/** `prisma-bamboo/core`: the keyword index without Prisma. */
import { BambooError } from '../base/errors.js'
import { once } from '../base/memo.js'
import { mapInTurns } from '../base/pacing.js'
import { newHeader, stateMissing, type IndexField } from '../index/state/header.js'
import { decodeId, encodeId } from './ids.js'
import type { Progress } from '../index/upkeep/progress.js'
import { KeywordIndex } from '../index/keyword-index.js'
import { rotateIndex } from '../index/upkeep/rotate.js'
import { indexSettings, type IndexOptions } from '../index/settings.js'

export { BambooError, type ErrorCode } from '../base/errors.js'
export type { Logger } from '../base/logger.js'
export type { KeyProvider } from '../keys/provider.js'
export type { IndexOptions, Progress }

/** The paper's (op, (w, id)). An id is a lower-case UUID or a string of at most 17 bytes. */
export interface DataUpdate {
  op: 'add' | 'del'
  keyword: string
  id: string
}

/** The paper's three protocols. Setup runs at first use. */
export interface BambooIndex {
  /** Resolves once the updates are durable. Updates of one keyword and id must not run concurrently. */
  dataUpdate(updates: DataUpdate | DataUpdate[]): Promise<void>
  /** The ids that were added under the keyword and not deleted since. */
  search(keyword: string): Promise<string[]>
  /** Replaces the keys of the EDB and State, or finishes an interrupted replacement. Resolves to the new epoch. */
  keyUpdate(options?: { onProgress?: (progress: Progress) => void }): Promise<number>
  close(): Promise<void>
}

const FIELD: IndexField = { name: 'core', rule: 'verbatim' }

function checked(keyword: string): string {
  if (typeof keyword === 'string' && keyword.isWellFormed()) return keyword
  throw new BambooError('BAMBOO_ARGUMENT_INVALID', 'A keyword must be a string without lone surrogates.')
}

async function setup(index: KeywordIndex): Promise<void> {
  await index.prepare(index.settings.autoMigrate)
  if ((await index.state.header())?.fields[FIELD.name]) return
  const { entries } = await index.server.status()
  await index.state.editHeader((header) => {
    if (!header && entries > 0) throw stateMissing()
    header ??= newHeader(index.keyring.newest())
    return { ...header, fields: { ...header.fields, [FIELD.name]: { rule: FIELD.rule, complete: true } } }
  })
}

/** Opens the index in the configured databases. Give it its own: a Prisma app's `reindex` would empty it. */
export function createIndex(options: IndexOptions = {}): BambooIndex {
  const index = new KeywordIndex(indexSettings(options))
  const ready = once(() => setup(index))

  return {
    async dataUpdate(given) {
      // Bulk updates commit in no fixed order. Only the last word on a pair counts, so only that is sent.
      const latest = new Map<string, DataUpdate>()
      await mapInTurns([given].flat(), ({ op, keyword, id }) => {
        if (!['add', 'del'].includes(op)) throw new BambooError('BAMBOO_ARGUMENT_INVALID', 'op must be "add" or "del".')
        const update = { op, keyword: checked(keyword), id: encodeId(id) }
        latest.set(`${update.id} ${keyword}`, update)
      })
      await ready()
      await index.writer.apply(
        await mapInTurns([...latest.values()], ({ op, keyword, id }) => ({
          field: FIELD,
          posting: { op, id, generation: 0 },
          keywords: [keyword],
        })),
      )
    },

    async search(keyword) {
      await ready()
      const [ids] = await index.reader.ids(FIELD, await index.reader.find(FIELD, [checked(keyword)]))
      return mapInTurns(ids!, decodeId)
    },

    async keyUpdate({ onProgress } = {}) {
      await ready()
      const { header: before } = await index.state.refresh()
      const epoch = before.key.epoch + (before.previous ? 0 : 1)
      await index.exclusively(async (signal) => {
        const { key, previous } = (await index.state.refresh()).header
        if (key.epoch > epoch || (key.epoch === epoch && !previous)) return
        const current = await index.keyring.require(key.epoch, key.fingerprint)
        const report = (progress: Progress): Promise<void> => Promise.resolve(onProgress?.(progress))
        await rotateIndex(index.state, index.server, previous ? key : await index.keyring.successor(current), {
          signal,
          report,
        })
      })
      return epoch
    },

    close: () => index.close(),
  }
}
