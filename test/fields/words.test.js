import { createHash } from 'node:crypto'
import fc from 'fast-check'
import { fold, Kind, kindOf } from '#src/fields/words/characters.js'
import { fragmentsOf, lowerCase, WORD_RULE, wordsOf } from '#src/fields/words/words.js'

const RUNS = { seed: 1, numRuns: 2000 }
const CLOSED = { openStart: false, openEnd: false }
const OPEN = { openStart: true, openEnd: true }

const SCRIPTS = [
  'abAB1 -,',
  'ßẞİıIiøŁæÉe\u0301\u00adǅﬁ™½ ',
  'ΣσςΟᾳΐЙёЯ.',
  '東京𠮷都々、a㍿',
  'かがはぱんカｶﾞー\u3099\u309a゛',
  '서울우\u1109\u1165\u11afㅋㅠ ',
  'กนำ\u0e49\u0e34ເກကြက្',
  'कि\u094d\u093cक़\u200d।१',
  'مُحأـﷺשָׁ',
  '𐐀𐐨😀\ufe0f\u{10ffff}\ue000_\0',
]
const textIn = (alphabet) => fc.string({ unit: fc.constantFrom(...alphabet), maxLength: 6 })
const anyText = fc.string({ unit: 'binary', maxLength: 4 })
/** Three parts of one value, mostly in one script, so that the cuts between them fall inside words and syllables. */
const parts = fc.oneof(
  ...[...SCRIPTS, SCRIPTS.join('')].map((alphabet) => fc.tuple(textIn(alphabet), textIn(alphabet), textIn(alphabet))),
  fc.tuple(anyText, anyText, anyText),
)

function matches(keyword, { text, openStart, openEnd }) {
  if (openStart) return openEnd ? keyword.includes(text) : keyword.endsWith(text)
  return openEnd ? keyword.startsWith(text) : keyword === text
}

function finds(query, value, edges = CLOSED) {
  const keywords = wordsOf(value)
  return fragmentsOf(query, edges).every((fragment) => keywords.some((keyword) => matches(keyword, fragment)))
}

function charactersUpTo(last) {
  return Array.from({ length: last + 1 }, (_, code) => String.fromCodePoint(code))
}

describe('wordsOf', () => {
  test('gives the same keywords wherever in a long text the words stand', () => {
    const text = 'Ästhma 𠀀𠀁東京 が한글 ﬁn'.normalize('NFD')
    for (let length = 4096 - text.length; length <= 4096; length++) {
      expect(wordsOf(' '.repeat(length) + text)).toEqual(wordsOf(text))
    }
    expect(wordsOf('É'.repeat(10_000))).toEqual(['e'.repeat(10_000)])
  })

  test.each([
    ["Smith-Jones, JONES; o'Brien_2", 'smith jones o brien 2'],
    ['Straße STRASSE İstanbul ıslak', 'strasse istanbul islak'],
    ['Łódź Ærø Đặng Þór œuvre', 'lodz aero dang thor oeuvre'],
    ['ΟΔΌΣ οδός Ёлка', 'οδοσ елка'],
    ['ＡＢＣ１ ﬁn x² 𝐁𝐨𝐥𝐝 Acme™', 'abc1 fin x2 bold acme'],
    ['hy\u00adphen zero\u200dwidth ok👍then', 'hyphen zerowidth ok then'],
    ['שָׁלוֹם مُحَمَّـد ١٢٣', 'שלום محمد 123'],
    ['हिन्दी काम कम', 'हिन्दी काम कम'],
    ['iPhone手机壳', 'iphone 手 机 手机 壳 机壳'],
    ['ｶﾞス、か', 'ガ ス ガス か'],
    ['서울역', '서 울 서울 역 울역'],
    ['ดี', 'ด \u0e35 ดี'],
    ['a\u{50000}\ue000b', 'a \u{50000} \ue000 \u{50000}\ue000 b'],
    ['a\ud800b', 'a b'],
  ])('%s gives %s', (text, words) => {
    expect(wordsOf(text)).toEqual(words.normalize('NFD').split(' '))
  })

  test.each(['', ' ,.-', '\u0301\u00ad', '🙂'])('%j has no keyword', (text) => {
    expect(wordsOf(text)).toEqual([])
  })

  test('takes a value of 10 MB', () => {
    expect(wordsOf('Mild Ästhma 東京 '.repeat(500_000))).toEqual(['mild', 'asthma', '東', '京', '東京'])
  })
})

describe('a query', () => {
  test.each([
    ['jones', 'Smith-Jones', true],
    ['jones', 'JONES,', true],
    ['jones', 'Jonesy', false],
    ['京', '東京都', true],
    ['京都', '東京都に住む', true],
    ['京都', '東京、都', false],
    ['かん', 'がん', false],
    ['서울', '서울에서', true],
    ['서우', '서울에서', false],
    ['ไทย', 'ภาษาไทยง่าย', true],
  ])('%s over %s: %s', (query, value, expected) => {
    expect(finds(query, value)).toBe(expected)
  })
})

describe('fragmentsOf', () => {
  test.each([
    ['ild Asthma, sev', OPEN, '*ild asthma sev*'],
    [' mild ', OPEN, 'mild'],
    ['il', OPEN, '*il*'],
    ['Sev', { openStart: false, openEnd: true }, 'sev*'],
    ['a a a', CLOSED, 'a'],
    ['東京都', OPEN, '東京 京都'],
    ['京', OPEN, '京'],
    ['んか', OPEN, 'んか*'],
    ['서울', OPEN, '서울'],
    ['서우', OPEN, '서우*'],
    ['%!', OPEN, ''],
  ])('%j is as tight as it can be', (literal, edges, expected) => {
    const shown = fragmentsOf(literal, edges).map((f) => `${f.openStart ? '*' : ''}${f.text}${f.openEnd ? '*' : ''}`)
    expect(shown.join(' ')).toBe(expected.normalize('NFD'))
  })

  test('a value that contains a literal, in any case, has a keyword for each of its fragments', () => {
    const property = fc.property(parts, fc.boolean(), fc.boolean(), ([before, literal, after], openStart, openEnd) => {
      const value = `${before}${openStart ? '' : ' '}${literal}${openEnd ? '' : ' '}${after}`
      const edges = { openStart, openEnd }
      expect([finds(literal, value, edges), finds(lowerCase(literal), value, edges)]).toEqual([true, true])
      expect(finds(literal, lowerCase(value), edges)).toBe(true)
    })
    fc.assert(property, RUNS)
  })

  test('a text has fragments exactly if it has keywords, and none is empty', () => {
    const property = fc.property(parts, ([text]) => {
      const texts = fragmentsOf(text, CLOSED).map((fragment) => fragment.text)
      expect(texts.length > 0).toBe(wordsOf(text).length > 0)
      expect([...texts, ...wordsOf(text)]).not.toContain('')
    })
    fc.assert(property, RUNS)
  })
})

describe('the frozen table', () => {
  test('folds without regard to context', () => {
    fc.assert(
      fc.property(parts, ([a, b]) => expect(fold(a + b) === fold(a) + fold(b)).toBe(true)),
      RUNS,
    )
  })

  test('folds each character as it does its lower case and its decompositions', () => {
    // Characters from after Unicode 17 may have forms that the table cannot know.
    const known = charactersUpTo(0x2fa1d).filter((character) => kindOf(character.codePointAt(0)) !== Kind.Unspaced)
    const odd = known.filter((character) =>
      [lowerCase(character), character.normalize('NFD'), character.normalize('NFKD'), fold(character)].some(
        (form) => form !== character && fold(form) !== fold(character),
      ),
    )
    expect(odd).toEqual(['℠', '™'])
  })

  test('lower-cases one code point to one', () => {
    expect(lowerCase('ADA@Example.ORG')).toBe('ada@example.org')
    expect(lowerCase('İI ΟΔΟΣ ẞß É ǅ 𐐀 Ⅷ')).toBe('ii οδοσ ßß é ǆ 𐐨 ⅷ')
  })

  // If this fails, indexes in the field would lose matches. Undo the change, or add a rule beside this one.
  test('is that of rule 1, for every code point', () => {
    const digest = createHash('sha256')
    for (let start = 0; start < 0x110000; start += 0x1000) {
      const codes = Array.from({ length: 0x1000 }, (_, offset) => start + offset)
      const text = String.fromCodePoint(...codes.flatMap((code) => [code, 0x20]))
      digest
        .update(Buffer.from(codes.map(kindOf)))
        .update(fold(text))
        .update(lowerCase(text))
    }
    digest.update(wordsOf(SCRIPTS.join('')).join(' '))
    expect([WORD_RULE, digest.digest('hex')]).toEqual([
      1,
      'd310f2a173b0cd621243f07efd519a4ee48cd142b2ddc7d1caa4046d25750fb1',
    ])
  })
})
