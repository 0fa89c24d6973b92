/* The workloads, all drawn from the State of the Union addresses and the same in every run. */
import { paragraphs } from '#dev/corpus.js'
import { entryOf } from '#src/base/memo.js'
import type { DataUpdate } from '#src/core/index.js'
import { wordsOf } from '#src/fields/words/words.js'

export interface Keyword {
  keyword: string
  ids: string[]
}

export function range(count: number, start = 0): number[] {
  return Array.from({ length: count }, (_, at) => start + at)
}

/** Paragraphs. Past its end the corpus repeats. */
export function texts(count: number): string[] {
  const corpus = paragraphs(count)
  return range(count).map((at) => corpus[at % corpus.length]!.text)
}

/** The first `count` pairs of a word and its paragraph, in the order of the text. */
export function textUpdates(count: number): DataUpdate[] {
  return texts(Math.ceil(count / 20))
    .flatMap((text, at) => wordsOf(text).map((keyword): DataUpdate => ({ op: 'add', keyword, id: String(at) })))
    .slice(0, count)
}

export function updatesOf({ keyword, ids }: Keyword, op: DataUpdate['op'] = 'add'): DataUpdate[] {
  return ids.map((id) => ({ op, keyword, id }))
}

/** What searches must find after these additions, most frequent keyword first. */
export function keywordsOf(updates: DataUpdate[]): Keyword[] {
  const found = new Map<string, Keyword>()
  for (const { keyword, id } of updates) entryOf(found, keyword, () => ({ keyword, ids: [] })).ids.push(id)
  return [...found.values()].sort((a, b) => b.ids.length - a.ids.length)
}

/** Keywords from the most frequent to the rarest, few enough to check by searching. */
export function spotChecks(updates: DataUpdate[]): Keyword[] {
  return keywordsOf(updates).filter((_, rank) => Number.isInteger(Math.log2(rank + 1) / 2))
}

/**
 * For each size, another frequent word and the first so many paragraphs that hold it. The keyword is in capitals, so
 * that it can share an index with `textUpdates`.
 */
export function sizedKeywords(sizes: number[]): Keyword[] {
  const corpus = paragraphs(3 * Math.max(...sizes, 100)).map(({ text }) => wordsOf(text))
  const words = keywordsOf(textUpdates(20_000))
  return sizes.map((size, rank) => {
    const { keyword } = words[rank]!
    const holders = corpus.flatMap((list, at) => (list.includes(keyword) ? at : []))
    const idOf = (at: number): number => Math.floor(at / holders.length) * corpus.length + holders[at % holders.length]!
    return { keyword: keyword.toUpperCase(), ids: range(size).map((at) => String(idOf(at))) }
  })
}

let names: string[] | undefined

/** A different address for each number, made of the corpus's words. */
export function email(number: number): string {
  names ??= [...new Set(texts(300).flatMap(wordsOf))].filter((word) => /^[a-z]{4,9}$/.test(word))
  const name = (step: number): string => names![(number * step + Math.floor(number / names!.length)) % names!.length]!
  return `${name(1)}.${name(31)}${number}@${name(101)}.example`
}

/** The items in an order that looks random. */
export function shuffled<Item>(items: readonly Item[]): Item[] {
  const rank = (at: number): number => Math.imul(at + 1, 0x9e3779b1)
  return range(items.length)
    .sort((a, b) => rank(a) - rank(b))
    .map((at) => items[at]!)
}
