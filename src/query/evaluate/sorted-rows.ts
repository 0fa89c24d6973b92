import { chunksOf, mapInTurns } from '../../base/pacing.js'
import type { Comparator } from '../../fields/codecs/collation.js'

/**
 * Keeps the first `capacity` of the items that it is given, in order. It is a merge sort that takes its input in batches,
 * so that memory follows the capacity and no step blocks the event loop. Equal items stay in the order of their arrival.
 */
export class SortedRows<Item> {
  /** Sorted runs, oldest first. Each is at most half as long as the one before. */
  private readonly runs: Item[][] = []

  constructor(
    private readonly compare: Comparator<Item>,
    private readonly capacity: number,
  ) {}

  /** The item that a newcomer has to precede to be kept, once the capacity is reached. */
  get last(): Item | undefined {
    return this.runs[0]?.[this.capacity - 1]
  }

  async add(batch: Item[]): Promise<void> {
    const { runs, last, compare, capacity } = this
    const entrants = last === undefined ? batch : batch.filter((item) => compare(item, last) < 0)
    runs.push(entrants.toSorted(compare).slice(0, capacity))
    while (runs.length > 1 && 2 * runs.at(-1)!.length > runs.at(-2)!.length) await this.mergeNewest()
  }

  async all(): Promise<Item[]> {
    while (this.runs.length > 1) await this.mergeNewest()
    return this.runs[0] ?? []
  }

  private async mergeNewest(): Promise<void> {
    const [older, newer] = this.runs.splice(-2) as [Item[], Item[]]
    let [a, b] = [0, 0]
    const next = (): Item =>
      b === newer.length || (a < older.length && this.compare(older[a]!, newer[b]!) <= 0) ? older[a++]! : newer[b++]!
    this.runs.push(await mapInTurns(new Array<null>(Math.min(older.length + newer.length, this.capacity)), next))
  }
}

/** Sorts items by a text, without blocking the event loop. */
export async function sortedBy<Item>(items: Item[], textOf: (item: Item) => string): Promise<Item[]> {
  const sorted = new SortedRows<Item>((a, b) => (textOf(a) < textOf(b) ? -1 : 1), Infinity)
  for (const chunk of chunksOf(items, 4096)) await sorted.add(chunk)
  return sorted.all()
}
