import { BambooError } from '../../base/errors.js'
import { mapInTurns } from '../../base/pacing.js'
import type { IndexService } from '../../channel/protocol.js'
import * as table from '../../sql/state/rows.js'
import { stateMissing, type StateHeader, type KeyName } from '../state/header.js'
import { beginPhase, type Job } from './progress.js'
import type { State } from '../state/state.js'
import { deltaOf, type StateKeys } from '../state/keys.js'

function switched(header: StateHeader | undefined, { epoch, fingerprint }: KeyName): StateHeader {
  if (!header) throw stateMissing()
  if (header.key.epoch === epoch && header.key.fingerprint === fingerprint) return header
  if (header.key.epoch === epoch - 1 && !header.previous) {
    return { ...header, key: { epoch, fingerprint }, previous: header.key }
  }
  throw new BambooError(
    'BAMBOO_EPOCH_MISMATCH',
    `State is under epoch ${header.key.epoch} and cannot move to epoch ${epoch}. If a backup was restored, run \`prisma-bamboo reindex\`.`,
  )
}

/** Gives every record its id and its seal under the new key. Old records no longer change, so one pass moves all. */
async function resealState(state: State, { key, previous }: StateKeys, job: Job): Promise<void> {
  const advance = await beginPhase(job, 'state', await table.countRows(state.database, { before: key.epoch }))
  for await (const page of table.pagesOf(state.database, { before: key.epoch })) {
    const rows = await mapInTurns(page, (row) => {
      const record = previous!.records.open(row)
      const id = key.records.id(record)
      return { id, body: key.records.seal(id, record.name, record.content) }
    })
    await state.database.transaction(async (sql) => {
      // Had this job lost its lock and been overtaken, the records would bring back what vacuum has erased since.
      if ((await state.adopt(await table.shareHeader(sql))).previous !== previous) throw overtaken()
      await table.moveRows(
        sql,
        key.epoch,
        rows,
        page.map(({ id }) => id),
      )
    })
    await advance(page.length)
  }
}

function overtaken(): BambooError {
  return new BambooError('BAMBOO_INTERRUPTED', 'State changed under the rotation. Start it again; it resumes.')
}

/** Bamboo's KeyUpdate, and the same for State. `next` must be in the keyring. Safe to repeat after any failure. */
export async function rotateIndex(state: State, server: IndexService, next: KeyName, job: Job): Promise<void> {
  await state.editHeader((header) => switched(header, next))
  const view = await state.refresh()
  const delta = deltaOf(view)
  if (!delta) return

  let { cursor } = await server.keyUpdate({ key: view.key.tag, delta, cursor: null })
  const { oldEntries } = await server.status()
  if (cursor === null && oldEntries > 0) {
    throw new BambooError(
      'BAMBOO_INDEX_CORRUPT',
      'The EDB holds entries under a key that it no longer names. Run `prisma-bamboo reindex`, then rotate again.',
    )
  }
  const advance = await beginPhase(job, 'index', oldEntries)
  while (cursor !== null) {
    const reply = await server.keyUpdate({ key: view.key.tag, delta, cursor })
    cursor = reply.cursor
    await advance(reply.moved)
  }

  await resealState(state, view, job)
  await state.editHeader((header) => {
    if (header?.key.epoch !== next.epoch) throw overtaken()
    return { ...header, previous: null }
  })
}
