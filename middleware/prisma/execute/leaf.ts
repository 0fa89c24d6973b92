import { NO_REF } from '../../../src/fields/envelope.js'
import type { Field } from '../../../src/fields/schema.js'
import type { Args } from '../arguments/args.js'

/** A list of handles in a `where`: "the cell is one of these", "has one of these" or, for lists, "equals one of these". */
export class Leaf {
  readonly where: Args = {}

  constructor(
    readonly field: Field,
    /** Whether the handles are refs. Otherwise they are stored text. */
    readonly byRef: boolean,
    readonly operator: 'in' | 'hasSome' | 'equals',
    /** Single handles, or for `equals` whole lists. */
    readonly items: string[][],
    /** Whether it tests the call's own rows, so that a part of those needs only a part of it. */
    readonly splittable: boolean,
  ) {
    this.keep(() => true)
  }

  /** How many parameters it adds to a statement. */
  get parameters(): number {
    return this.operator === 'hasSome' ? 1 : this.items.length
  }

  /** Writes the filter, with only the items whose first handle passes. */
  keep(passes: (handle: string) => boolean): void {
    const { field, operator, where } = this
    const name = this.byRef ? field.refName! : field.name
    const kept = this.items.filter(([first]) => first !== undefined && passes(first))
    // In the index's order, neighbours would share a value.
    kept.sort(([a], [b]) => (a! < b! ? -1 : 1))
    // Without items Prisma would write "false", but for NULL the filter has to be unknown.
    if (kept.length === 0) kept.push([this.byRef ? NO_REF : NO_TEXT])
    if (operator === 'in') {
      where[name] = { in: kept.flat() }
      return
    }
    // An empty list is told by its own column: if it is older than the tag, its refs are NULL.
    const isEmpty = (empty: boolean): Args => ({ [field.name]: { isEmpty: empty } })
    const filter =
      operator === 'hasSome'
        ? { [name]: { hasSome: kept.flat() } }
        : { OR: kept.map((equals) => ({ [name]: { equals } })) }
    where.OR = [
      { AND: [isEmpty(false), filter] },
      ...(this.items.some(({ length }) => length === 0) ? [isEmpty(true)] : []),
    ]
  }
}

/** Text that no column holds: an envelope's header without a box. */
const NO_TEXT = 'bmb1.0.--------.0..'

/** False for every row. Prisma drops an empty `OR` that is not at the top. */
export const nothing = ({ name, list }: Field): Args => ({ [name]: list ? { hasSome: [] } : { in: [] } })

export const singly = (handles: Iterable<string>): string[][] => Array.from(handles, (handle) => [handle])
