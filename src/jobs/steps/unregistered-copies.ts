import { BambooError } from '../../base/errors.js'
import type { ControlSnapshot } from '../../columns/control-snapshot.js'
import type { Field } from '../../fields/schema.js'
import { sampleCell, underOtherEpoch } from '../../sql/app/cells.js'
import { mayHideValues, namesakesOf, schemaOf } from '../../sql/app/column.js'
import type { Sql } from '../../sql/database.js'
import { unlessDropped } from './stored-fields.js'

/**
 * Refuses if an old key is needed by a copy of a tagged table in a schema that no app has opened, such as a tenant that
 * was cloned or restored. No rotation has covered it.
 */
export async function requireNoUnregisteredCopy(sql: Sql, control: ControlSnapshot, fields: Field[]): Promise<void> {
  const registered = new Set(control.registrations.map(({ relation, column }) => `${relation}.${column}`))
  // All tenants' copies of a field have the same namesakes.
  for (const field of new Map([...fields].reverse().map((one) => [one.cipherName, one])).values()) {
    for (const relation of await namesakesOf(sql, field.column)) {
      if (registered.has(`${relation}.${field.column.name}`)) continue
      const column = { ...field.column, relation, ref: null }
      if (await unlessDropped(sql, column, () => mayHideValues(sql, column))) {
        throw new BambooError(
          'BAMBOO_KEY_IN_USE',
          `An old key may still be needed by ${relation}, which no app has registered, and whose rows are hidden by ` +
            'row-level security. Run the job as a role with BYPASSRLS.',
        )
      }
      if (!(await unlessDropped(sql, column, () => sampleCell(sql, column, underOtherEpoch(control.epoch))))) continue
      throw new BambooError(
        'BAMBOO_KEY_IN_USE',
        `An old key is still needed by ${relation}, which no app has registered. If that is a tenant, run ` +
          `\`prisma-bamboo migrate --tenant ${JSON.stringify(schemaOf(relation))}\` and then \`rotate\`. If it is a ` +
          'backup, move it out of this database.',
      )
    }
  }
}
