import fc from 'fast-check'
import { fragmentsOf, wordsOf } from '#src/fields/words/words.js'
import { highlight, matchesTag } from '../../examples/app/public/highlight.js'

const shown = (text, query) =>
  highlight(text, query)
    .map((piece) => (piece.marked ? `[${piece.text}]` : piece.text))
    .join('')

test.each([
  ['CAFE', 'The [café], not the cafeteria'],
  ['café', 'The [cafe\u0301] and the [Cafe]'],
  ['leak*', '[Leaks], a [leak], but nothing bleak'],
  ['cre* brul*', '[Crème] [brûlée]'],
  ['strasse lodz', '[Straße] in [Łódź]'],
  ['jones', 'Smith-[Jones]’s, not Jonesy'],
  ['fine', '😀 [ﬁne] 😀'],
  ['水漏れ', '三階で[水漏れ]、水は止めた'],
  ['서울', '[서울]에서'],
  ['boiler roof', 'A boiler without the other word'],
  ['', 'No query'],
  ['.* (', 'No word in the query'],
])('the query %j marks %j', (query, expected) => {
  expect(shown(expected.replace(/[[\]]/g, ''), query)).toBe(expected)
})

test('a text is marked exactly when the word rule matches it, and is never changed', () => {
  const units = [..."aAeéÉßsøoæ1 -'’йиΣςἀαİıi水漏かがガｶ서울कि😀™ﬁ", '\u0301', '\u00ad', 'ss']
  const string = (maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength })
  const property = fc.property(string(12), string(3), fc.boolean(), (text, literal, prefix) => {
    const words = wordsOf(text)
    const fragments = fragmentsOf(literal, { openStart: false, openEnd: prefix })
    const has = (wanted) => words.some((word) => (wanted.openEnd ? word.startsWith(wanted.text) : word === wanted.text))

    const pieces = highlight(text, prefix ? `${literal}*` : literal)
    expect(pieces.map((piece) => piece.text).join('')).toBe(text)
    expect(pieces.some(({ marked }) => marked)).toBe(fragments.length > 0 && fragments.every(has))
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

test('a tag matches whole or by its start, in any case but with its accents', () => {
  const queries = ['café bar', 'CAF*', 'café', 'cafe bar', '*', '']
  expect(queries.filter((query) => matchesTag('Café Bar', query))).toEqual(['café bar', 'CAF*'])
})
