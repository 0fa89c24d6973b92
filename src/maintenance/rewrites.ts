/* The two rewrites that several jobs share. */
import { mapInTurns } from '../base/pacing.js'
import { parseEnvelope } from '../fields/envelope.js'
import type { Field } from '../fields/schema.js'
import type { Era } from '../vault/era.js'
import type { Vault } from '../vault/vault.js'
import type { Element, Rewrite } from './sweep.js'

/** Puts elements into envelopes of this era, under the refs that they have. `only` spares the others. */
export function sealing(vault: Vault, era: Era, field: Field, only?: (element: Element) => boolean): Rewrite {
  return async (elements) => {
    const envelope = await vault.sealer.envelopes(era)
    return mapInTurns(elements, (element) => {
      const { value, ref } = element
      return only?.(element) === false ? element : { stored: envelope(field, value, ref), ref }
    })
  }
}

export const isSealed = ({ stored }: Element): boolean => parseEnvelope(stored) !== null

/** Indexes elements, under the refs that they have where they have one, and gives them with the refs that result. */
export async function indexed(
  vault: Vault,
  era: Era,
  field: Field,
  elements: Element[],
  rebuilding = false,
): Promise<Element[]> {
  const values = elements.map(({ value, stored, ref }) => ({
    field,
    value,
    ref: validRef(parseEnvelope(stored)?.ref ?? ref),
  }))
  const refs = await vault.sealer.enter(era, values, { rebuilding })
  return elements.map((element, at) => ({ ...element, ref: refs[at] ?? null }))
}

/** Indexes elements and leaves them as they are stored, unless an envelope has to take another ref. */
export function indexing(vault: Vault, era: Era, field: Field, rebuilding = false): Rewrite {
  const reseal = sealing(vault, era, field, ({ stored, ref }) => (parseEnvelope(stored)?.ref ?? ref) !== ref)
  return async (elements) => reseal(await indexed(vault, era, field, elements, rebuilding))
}

function validRef(ref: string | null): string | undefined {
  return ref !== null && /^[\w-]{21}[AQgw]$/.test(ref) ? ref : undefined
}
