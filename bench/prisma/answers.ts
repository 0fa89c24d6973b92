import { wordsOf } from '#src/fields/words/words.js'
import { checkSame } from '../harness/check.js'
import type { Searchable } from './clients.js'

/** Checks searches for a few words of the last paragraph against a scan. `paragraphs[i]` has the id i + 1. */
export async function checkWordSearches(model: Searchable, paragraphs: string[]): Promise<void> {
  const words = paragraphs.map(wordsOf)
  for (const word of words.at(-1)!.slice(0, 3)) {
    checkSame(
      (await model.searchEncrypted(word)).map(({ id, value }) => `${id} ${value}`),
      paragraphs.flatMap((text, at) => (words[at]!.includes(word) ? `${at + 1} ${text}` : [])),
      `the search for ${word}`,
    )
  }
}
