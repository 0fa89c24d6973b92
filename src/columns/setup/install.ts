import { parseEnvelope } from '../../fields/envelope.js'
import type { Field } from '../../fields/schema.js'
import type { State } from '../../index/state/state.js'
import type { Keyring } from '../../keys/keyring.js'
import { both, sampleCell, WITH_ENVELOPE, WITH_REF } from '../../sql/app/cells.js'
import { createControl, readControl, register, unregister } from '../../sql/app/control.js'
import { triggerChanges } from '../../sql/app/triggers.js'
import type { Database } from '../../sql/database.js'
import { migrationNeeded, prepareSchema } from '../../sql/migrate.js'
import { ControlSnapshot } from '../control-snapshot.js'
import { editRegistry } from './field-registry.js'
import { listEmptyIndexes, unlistOutdatedIndexes } from './index-header.js'
import { registryChanges } from './registration.js'

interface InstallDependencies {
  database: Database
  keyring: Keyring
  state: State
}

/**
 * Brings the app's database in line with the tagged fields: our tables, the registrations, the triggers and State's
 * header. It runs at first use and in `migrate`, once the keyring is loaded and State's own tables exist.
 *
 * If `mayMigrate` is false, a missing table or trigger is an error. If nothing needs to change, it takes no lock.
 */
export async function install(dependencies: InstallDependencies, fields: Field[], mayMigrate: boolean): Promise<void> {
  const { database, keyring, state } = dependencies
  await prepareSchema(database, 'app', mayMigrate)
  if (!(await readControl(database))) await chooseFirstKey(dependencies, fields)

  const control = await ControlSnapshot.read(database)
  await keyring.require(control.epoch, control.fingerprint)
  const changes = await registryChanges(database, control, fields)
  await unlistOutdatedIndexes(dependencies, control, fields)
  if (changes.size > 0 || (await triggerChanges(database, control.registrations)).length > 0) {
    if (!mayMigrate) throw migrationNeeded('The triggers do not match the tagged fields')
    // Another instance may be starting too, so the changes are worked out again under the lock.
    await editRegistry(database, async (sql, locked) => {
      for (const [identity, registration] of await registryChanges(sql, locked, fields)) {
        await (registration ? register(sql, registration) : unregister(sql, identity))
      }
    })
  }
  await listEmptyIndexes(database, state, fields)
}

/**
 * Creates the row of `bamboo.control`, with State's key or else the newest one. Fails if the columns already hold
 * envelopes whose key is not in the keyring, because then the keyring is that of another database.
 */
async function chooseFirstKey({ database, keyring, state }: InstallDependencies, fields: Field[]): Promise<void> {
  for (const { column, migrating } of fields) {
    // In a column that may hold plaintext, only a ref tells a real envelope from text that looks like one.
    const sample = await sampleCell(database, column, migrating ? both(WITH_ENVELOPE, WITH_REF) : WITH_ENVELOPE)
    const envelope = sample?.map((stored) => parseEnvelope(stored ?? '')).find(Boolean)
    if (envelope) await keyring.require(envelope.epoch, envelope.fingerprint)
  }
  const { epoch, fingerprint } = (await state.header())?.key ?? keyring.newest()
  await createControl(database, epoch, fingerprint)
}
