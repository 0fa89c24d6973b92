/* Changes `bamboo.fields`, the table that says which columns are tagged and what their triggers enforce. */
import type { Field } from '../../fields/schema.js'
import { register, unregister, type Registration } from '../../sql/app/control.js'
import { triggerChanges } from '../../sql/app/triggers.js'
import type { Database, Sql } from '../../sql/database.js'
import { withSchemaLock } from '../../sql/locks.js'
import { ControlSnapshot, type ControlCache } from '../control-snapshot.js'
import { obsoleteRegistrations } from './registration.js'

/** Runs `edit` under the schema lock, and updates the triggers in the same transaction to match what it wrote. */
export async function editRegistry(
  database: Database,
  edit: (sql: Sql, control: ControlSnapshot) => Promise<void>,
): Promise<void> {
  await withSchemaLock(database, async (sql) => {
    await edit(sql, await ControlSnapshot.read(sql))
    const { registrations } = await ControlSnapshot.read(sql)
    for (const statement of await triggerChanges(sql, registrations)) await sql.query(statement)
  })
}

/** The changes that jobs make to the registrations. */
export class FieldRegistry {
  constructor(
    private readonly database: Database,
    private readonly controlCache: ControlCache,
  ) {}

  /** Applies `change` to each field's registration and trigger, and returns a snapshot from after the change. */
  async update(fields: Field[], change: Partial<Registration>): Promise<ControlSnapshot> {
    if (fields.length > 0) {
      await editRegistry(this.database, async (sql, control) => {
        for (const field of fields) await register(sql, { ...control.registration(field)!, ...change })
      })
    }
    return this.controlCache.fresh()
  }

  /** Stops guarding the columns that are not among `taggedFields` and hold no ciphertext. */
  async removeUntagged(taggedFields: Field[]): Promise<void> {
    await editRegistry(this.database, async (sql, { registrations }) => {
      const obsolete = await obsoleteRegistrations(sql, registrations, taggedFields)
      for (const { identity } of obsolete) await unregister(sql, identity)
    })
  }
}
