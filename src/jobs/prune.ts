import { BambooError } from '../base/errors.js'
import type { IndexService } from '../channel/protocol.js'
import type { ControlCache } from '../columns/control-snapshot.js'
import type { Field } from '../fields/schema.js'
import type { State } from '../index/state/state.js'
import type { Keyring } from '../keys/keyring.js'
import { sampleCell, underOtherEpoch } from '../sql/app/cells.js'
import type { Sql } from '../sql/database.js'
import { requireKnownFields } from './steps/preconditions.js'

interface PruneDependencies {
  taggedFields: Field[]
  database: Sql
  controlCache: ControlCache
  keyring: Keyring
  state: State
  server: IndexService
}

/** Removes the keys older than the active one and returns their epochs. Refuses if a row or the index needs one. */
export async function pruneKeys(dependencies: PruneDependencies): Promise<number[]> {
  const { taggedFields, database, controlCache, keyring, state, server } = dependencies
  const control = await controlCache.fresh()
  const { epoch, rotating } = control
  const { header } = await state.refresh()
  if (rotating || header.previous) throw keyNeededBy('an unfinished rotation')
  if (header.key.epoch < epoch || ((await server.status()).epoch ?? epoch) < epoch) throw keyNeededBy('the index')
  await requireKnownFields(database, control, taggedFields)
  for (const { column, label } of taggedFields) {
    if (await sampleCell(database, column, underOtherEpoch(epoch))) throw keyNeededBy(`a value of ${label}`)
  }
  return (await keyring.prune(epoch)).epochs
}

function keyNeededBy(user: string): BambooError {
  return new BambooError(
    'BAMBOO_KEY_IN_USE',
    `An old key is still needed by ${user}. Run \`prisma-bamboo rotate\` first.`,
  )
}
