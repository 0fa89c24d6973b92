/* The two rewrites that several jobs share. */
import { mapInTurns } from '../../base/pacing.js'
import { parseEnvelope } from '../../fields/envelope.js'
import type { Field } from '../../fields/schema.js'
import type { ControlSnapshot } from '../../columns/control-snapshot.js'
import type { EncryptedColumns } from '../../columns/encrypted-columns.js'
import type { OpenedValue, Rewrite } from './rewrite-column.js'

/** Puts elements into envelopes of this era, under the refs that they have. `only` spares the others. */
export function sealing(
  columns: EncryptedColumns,
  control: ControlSnapshot,
  field: Field,
  only?: (element: OpenedValue) => boolean,
): Rewrite {
  return async (elements) => {
    const envelope = await columns.sealer.envelopeMaker(control)
    return mapInTurns(elements, (element) => {
      const { value, ref } = element
      return only?.(element) === false ? element : { stored: envelope(field, value, ref), ref }
    })
  }
}

export const isSealed = ({ stored }: OpenedValue): boolean => parseEnvelope(stored) !== null

/** Indexes elements, under the refs that they have where they have one, and gives them with the refs that result. */
export async function indexed(
  columns: EncryptedColumns,
  control: ControlSnapshot,
  field: Field,
  elements: OpenedValue[],
  rebuilding = false,
): Promise<OpenedValue[]> {
  const values = elements.map(({ value, stored, ref }) => ({
    field,
    value,
    ref: validRef(parseEnvelope(stored)?.ref ?? ref),
  }))
  const refs = await columns.sealer.addToIndex(control, values, { rebuilding })
  return elements.map((element, at) => ({ ...element, ref: refs[at] ?? null }))
}

/** Indexes elements and leaves them as they are stored, unless an envelope has to take another ref. */
export function indexing(
  columns: EncryptedColumns,
  control: ControlSnapshot,
  field: Field,
  rebuilding = false,
): Rewrite {
  const reseal = sealing(columns, control, field, ({ stored, ref }) => (parseEnvelope(stored)?.ref ?? ref) !== ref)
  return async (elements) => reseal(await indexed(columns, control, field, elements, rebuilding))
}

function validRef(ref: string | null): string | undefined {
  return ref !== null && /^[\w-]{21}[AQgw]$/.test(ref) ? ref : undefined
}
