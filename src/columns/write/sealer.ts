import { BambooError } from '../../base/errors.js'
import { chunksOf, mapInLanes, mapInTurns } from '../../base/pacing.js'
import type { KeywordIndex } from '../../index/keyword-index.js'
import type { IndexUpdate } from '../../index/write/chain-assignment.js'
import { drawRef, parseEnvelope, sealEnvelope } from '../../fields/envelope.js'
import { isLegacy } from '../../fields/legacy.js'
import type { Field } from '../../fields/schema.js'
import type { Posting } from '../../scheme/payload.js'
import type { ControlSnapshot } from '../control-snapshot.js'

/** Values whose keywords are in memory at once. */
const SLICE_VALUES = 2048

export interface PlainValue {
  field: Field
  value: string
  /** The ref to index it under, unless it is unique and has one. By default a fresh one. */
  ref?: string
}

/** Prepares values for their rows: index entries first, then the text to store. */
export class ValueSealer {
  constructor(private readonly index: KeywordIndex) {}

  /** Makes the values findable, durably, and returns their refs: `null` where the field has none at its stage. */
  async addToIndex(
    control: ControlSnapshot,
    values: PlainValue[],
    { rebuilding = false } = {},
  ): Promise<(string | null)[]> {
    const { generation } = control
    const slices = await mapInLanes(chunksOf(values, SLICE_VALUES), 2, async (slice) => {
      const updates = await mapInTurns(slice, ({ field, value, ref }): IndexUpdate | null => {
        if (!control.hasRefs(field)) return null
        const { keywords, owner } = field.strategy!.keywordsOf(value, field.unique)
        const posting: Posting =
          ref === undefined && keywords.length > 0
            ? this.index.writer.stock.posting(generation, drawRef)
            : { op: 'add', id: ref ?? drawRef(), generation }
        return { field: field.index, posting, keywords, owner, rebuilding }
      })
      const refs = (await this.index.writer.apply(updates.filter((update) => update !== null))).values()
      return updates.map((update) => update && refs.next().value!)
    })
    return slices.flat()
  }

  /** The function that makes envelopes in this era. */
  async envelopeMaker(control: ControlSnapshot): Promise<(field: Field, value: string, ref: string | null) => string> {
    const key = await this.index.keyring.require(control.epoch, control.fingerprint)
    return (field, value, ref) => sealEnvelope(key, field.identity, control.generation, ref ?? '', value)
  }

  /** What to write for each value. The era must have been read before this call: the fence relies on that order. */
  async seal(control: ControlSnapshot, values: PlainValue[]): Promise<{ stored: string; ref: string | null }[]> {
    const envelope = await this.envelopeMaker(control)
    const refs = await this.addToIndex(control, values)
    return mapInTurns(values, ({ field, value }, at) => {
      const ref = refs[at] ?? null
      return { stored: control.writesEnvelopes(field) ? envelope(field, value, ref) : asPlaintext(field, value), ref }
    })
  }
}

export function looksEncrypted(value: string): boolean {
  return parseEnvelope(value) !== null || isLegacy(value)
}

function asPlaintext({ label }: Field, value: string): string {
  if (!looksEncrypted(value)) return value
  throw new BambooError(
    'BAMBOO_ARGUMENT_INVALID',
    `${label} is still stored as plaintext, where this value would pass for ciphertext. Run \`prisma-bamboo backfill\` first.`,
  )
}
