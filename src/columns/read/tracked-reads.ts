import type { KeywordIndex } from '../../index/keyword-index.js'
import type { KeywordRecord } from '../../index/search/reader.js'
import type { Field } from '../../fields/schema.js'

function sameChain({ chain: a }: KeywordRecord, { chain: b }: KeywordRecord): boolean {
  return a?.count === b?.count && a?.owner?.id === b?.owner?.id && (!a || !b || a.id.equals(b.id))
}

/** Reads the index for one attempt at a query, and can tell afterwards whether what it read has moved. */
export class TrackedIndexReads {
  private readonly checks: (() => Promise<boolean>)[] = []

  constructor(private readonly index: KeywordIndex) {}

  /** State's records of these keywords. */
  async find(field: Field, keywords: string[]): Promise<KeywordRecord[]> {
    const find = (): Promise<KeywordRecord[]> => this.index.reader.find(field.index, keywords)
    const found = await find()
    this.checks.push(async () => (await find()).some((now, at) => !sameChain(now, found[at]!)))
    return found
  }

  /** State's records of the keywords that pass a test. */
  async scan(field: Field, test: (keyword: string) => boolean): Promise<KeywordRecord[]> {
    const scan = (): Promise<string[]> => this.index.vocabulary.matching(field.index.name, test)
    const keywords = new Set(await scan())
    this.checks.push(async () => (await scan()).some((keyword) => !keywords.has(keyword)))
    return this.find(field, [...keywords])
  }

  /** For each group of keywords, the refs under any of them. On a wire it is one search, so no group's size shows. */
  async refs(field: Field, groups: KeywordRecord[][]): Promise<Set<string>[]> {
    const distinct = [...new Map(groups.flat().map((found) => [found.keyword, found])).values()]
    const ids = await this.index.reader.ids(field.index, distinct)
    const byKeyword = new Map(distinct.map(({ keyword }, at) => [keyword, ids[at]!]))
    return groups.map((group) => new Set(group.flatMap(({ keyword }) => byKeyword.get(keyword)!)))
  }

  /** Adds something else that the answer rests on. */
  watch(hasMoved: () => Promise<boolean>): void {
    this.checks.push(hasMoved)
  }

  async moved(): Promise<boolean> {
    return (await Promise.all(this.checks.map((check) => check()))).includes(true)
  }
}

/** How many entries a walk of these keywords would visit. */
export function costOf(group: KeywordRecord[]): number {
  return group.reduce((total, { chain }) => total + (chain ? chain.count || 1 : 0), 0)
}

export function intersection([first, ...others]: Set<string>[]): string[] {
  return [...(first ?? [])].filter((ref) => others.every((other) => other.has(ref)))
}
