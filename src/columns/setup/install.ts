/* What happens at first use and in `migrate`: tables, the list of fields, triggers and State's header. */
import type { KeywordIndex } from '../../index/keyword-index.js'
import { parseEnvelope } from '../../fields/envelope.js'
import type { Field } from '../../fields/schema.js'
import { both, sampleCell, WITH_ENVELOPE, WITH_REF } from '../../sql/app/cells.js'
import { createControl, readControl, register, unregister } from '../../sql/app/control.js'
import type { Database, Sql } from '../../sql/database.js'
import { withSchemaLock } from '../../sql/locks.js'
import { migrationNeeded, prepareSchema } from '../../sql/migrate.js'
import { triggerChanges } from '../../sql/app/triggers.js'
import { declareFields, withdrawFields } from './declaration.js'
import { ControlSnapshot } from '../control-snapshot.js'
import { registryChanges } from './registration.js'

/** Changes registrations, and the triggers with them, in one transaction. */
export async function editRegistry(
  database: Database,
  edit: (sql: Sql, control: ControlSnapshot) => Promise<void>,
): Promise<void> {
  await withSchemaLock(database, async (sql) => {
    await edit(sql, await ControlSnapshot.read(sql))
    for (const statement of await triggerChanges(sql, (await ControlSnapshot.read(sql)).registrations))
      await sql.query(statement)
  })
}

/** Binds a database without a control row to the newest key, unless its values show that the keyring is another's. */
async function bindKey({ database, keyring, state }: KeywordIndex, fields: Field[]): Promise<void> {
  for (const { column, migrating } of fields) {
    // Where there may be plaintext, only a ref tells an envelope from text that looks like one.
    const sample = await sampleCell(database, column, migrating ? both(WITH_ENVELOPE, WITH_REF) : WITH_ENVELOPE)
    const envelope = sample?.map((stored) => parseEnvelope(stored ?? '')).find(Boolean)
    if (envelope) await keyring.require(envelope.epoch, envelope.fingerprint)
  }
  const { epoch, fingerprint } = (await state.header())?.key ?? keyring.newest()
  await createControl(database, epoch, fingerprint)
}

/** With `allowed` false, only checks that nothing needs installing. Where nothing does, it takes no lock. */
export async function install(index: KeywordIndex, fields: Field[], allowed: boolean): Promise<void> {
  const { database, keyring } = index
  await index.prepare(allowed)
  await prepareSchema(database, 'app', allowed)
  if (!(await readControl(database))) await bindKey(index, fields)

  const control = await ControlSnapshot.read(database)
  await keyring.require(control.epoch, control.fingerprint)
  const changes = await registryChanges(database, control, fields)
  await withdrawFields(index, control, fields)
  if (changes.size > 0 || (await triggerChanges(database, control.registrations)).length > 0) {
    if (!allowed) throw migrationNeeded('The triggers do not match the tagged fields')
    await editRegistry(database, async (sql, locked) => {
      for (const [identity, registration] of await registryChanges(sql, locked, fields)) {
        await (registration ? register(sql, registration) : unregister(sql, identity))
      }
    })
  }
  await declareFields(index, fields)
}
