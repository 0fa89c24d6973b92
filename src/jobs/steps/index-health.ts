import type { Field } from '../../fields/schema.js'
import { isIndexFault } from '../../index/state/header.js'
import type { Compactor } from '../../index/upkeep/compactor.js'

/** What a few of a field's chains show of its index. `absent` means that the EDB has none of them. */
export async function probeIndex(compactor: Compactor, { index }: Field): Promise<'sound' | 'damaged' | 'absent'> {
  try {
    const { tried, whole } = await compactor.probe(index.name)
    return whole === tried ? 'sound' : whole > 0 ? 'damaged' : 'absent'
  } catch (error) {
    if (isIndexFault(error)) return 'damaged'
    throw error
  }
}
