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
export async function pruneKeys(vault: EncryptedColumns): Promise<number[]> {
  const era = await vault.eras.fresh()
  const { epoch, rotating } = era.control
  const { header } = await vault.index.state.refresh()
  if (rotating || header.previous) throw inUse('an unfinished rotation')
  if (header.key.epoch < epoch || ((await vault.index.server.status()).epoch ?? epoch) < epoch) throw inUse('the index')
  await requireKnownFields(vault, era)
  for (const { column, label } of vault.fields) {
    if (await sampleCell(vault.database, column, underOtherEpoch(epoch))) throw inUse(`a value of ${label}`)
  }
  return vault.index.keyring.prune(epoch)
}
