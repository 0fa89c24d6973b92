import { BambooError } from '../base/errors.js'
import { sampleCell, underOtherEpoch } from '../sql/app/cells.js'
import type { EncryptedColumns } from '../columns/encrypted-columns.js'
import { requireKnownFields } from './steps/registry.js'

function inUse(user: string): BambooError {
  return new BambooError(
    'BAMBOO_KEY_IN_USE',
    `An old key is still needed by ${user}. Run \`prisma-bamboo rotate\` first.`,
  )
}

/** Removes every key before the active one from the keyring, unless something live needs it. Returns their epochs. */
export async function pruneKeys(columns: EncryptedColumns): Promise<number[]> {
  const control = await columns.controlCache.fresh()
  const { epoch, rotating } = control
  const { header } = await columns.index.state.refresh()
  if (rotating || header.previous) throw inUse('an unfinished rotation')
  if (header.key.epoch < epoch || ((await columns.index.server.status()).epoch ?? epoch) < epoch)
    throw inUse('the index')
  await requireKnownFields(columns, control)
  for (const { column, label } of columns.fields) {
    if (await sampleCell(columns.database, column, underOtherEpoch(epoch))) throw inUse(`a value of ${label}`)
  }
  return columns.index.keyring.prune(epoch)
}
