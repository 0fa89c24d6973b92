import { compareBytes } from '../base/bytes.js'
import { BambooError } from '../base/errors.js'
import type { Logger } from '../base/logger.js'
import { mapInLanes } from '../base/pacing.js'
import type { KeyTag, KeyUpdateReply, KeyUpdateRequest } from '../channel/protocol.js'
import type { Element } from '../group/group.js'
import { compute } from '../compute/compute.js'
import type { Database } from '../sql/database.js'
import * as edb from '../sql/edb/entries.js'

/** About a thousand entries. A batch is shuffled, so it is the most that position tells of an entry's past. */
const BATCH_PAGES = 16
/** Batches under way at once, so that the threads work while PostgreSQL does. */
const LANES = 3
const CALL_MS = 1000
/** Freed room is reclaimed this many times in a pass, so the table grows by about that fraction, not by its size. */
const RECLAIMS = 8

export function epochMismatch(bound: KeyTag, given: KeyTag): BambooError {
  return new BambooError(
    'BAMBOO_EPOCH_MISMATCH',
    `The EDB is under another key (epoch ${bound.epoch}) than the request (epoch ${given.epoch}). If a backup was restored, run \`prisma-bamboo reindex\`.`,
  )
}

/** Checks Δ against the EDB's key and switches to the new one. Says whether entries may remain under the old. */
async function begin(database: Database, request: KeyUpdateRequest): Promise<boolean> {
  const { key, delta } = request
  const requireDeltaFrom = async (check: Element): Promise<void> => {
    const [raised] = await compute('power', [delta], [[check]])
    if (raised && Buffer.compare(raised[0], key.check) === 0 && Buffer.compare(check, key.check) !== 0) return
    throw new BambooError(
      'BAMBOO_DELTA_MISMATCH',
      "The KeyUpdate token does not lead from the EDB's key to the new one. Resume with the keyring that began the rotation.",
    )
  }

  const bound = await edb.boundKey(database)
  if (!bound) {
    await edb.insertEntries(database, { key, entries: new Uint8Array() })
    return begin(database, request)
  }
  if (bound.epoch === key.epoch - 1 && !bound.previousCheck) {
    await requireDeltaFrom(bound.check)
    await edb.switchKey(database, bound, key)
    return begin(database, request)
  }
  if (bound.epoch !== key.epoch) throw epochMismatch(bound, key)
  if (bound.previousCheck) await requireDeltaFrom(bound.previousCheck)
  if (Buffer.compare(bound.check, key.check) !== 0) throw epochMismatch(bound, key)
  return bound.previousCheck !== null
}

/** KeyUpdate, steps 5 to 11, for the entries in a range of pages. */
async function raise(
  database: Database,
  { key, delta }: KeyUpdateRequest,
  page: number,
  logger: Logger,
): Promise<number> {
  const entries = await edb.oldEntries(database, key.epoch, page, page + BATCH_PAGES)
  if (entries.length === 0) return 0
  const raised = (await compute('keyUpdate', [delta], entries)).filter((entry) => entry !== null)
  if (raised.length < entries.length) {
    // Nothing can read them, and they must not keep a stolen key alive. Searches that need them fail with a code.
    logger.warn({ entries: entries.length - raised.length }, 'dropped damaged EDB entries; run prisma-bamboo reindex')
  }
  raised.sort(([a], [b]) => compareBytes(a, b))
  await edb.replaceEntries(
    database,
    entries.map(([L]) => L),
    { key, entries: Buffer.concat(raised.flat()) },
  )
  return entries.length
}

/**
 * Does about a second of KeyUpdate. Nothing stays in memory between calls, Δ least of all, so any server may take the
 * next one. Repeating a batch changes nothing, since the result is the same.
 */
export async function keyUpdate(
  database: Database,
  request: KeyUpdateRequest,
  logger: Logger,
): Promise<KeyUpdateReply> {
  if (!(await begin(database, request))) return { cursor: null, moved: 0 }
  if (request.cursor === null) return { cursor: 0, moved: 0 }

  const pages = await edb.pageCount(database)
  const reclaimEvery = Math.ceil(pages / RECLAIMS / BATCH_PAGES) * BATCH_PAGES
  const deadline = performance.now() + CALL_MS
  let cursor = request.cursor
  function* batches(): Generator<number> {
    while (cursor < pages && performance.now() < deadline) yield (cursor += BATCH_PAGES) - BATCH_PAGES
  }
  const counts = await mapInLanes(batches(), LANES, async (page) => {
    const count = await raise(database, request, page, logger)
    if (count > 0 && (page + BATCH_PAGES) % reclaimEvery === 0) await edb.reclaimSpace(database)
    return count
  })

  const moved = counts.reduce((total, count) => total + count, 0)
  if (cursor < pages) return { cursor, moved }
  if (!(await edb.finishKeyUpdate(database, request.key.epoch))) return { cursor: 0, moved }
  await edb.reclaimSpace(database)
  return { cursor: null, moved }
}
