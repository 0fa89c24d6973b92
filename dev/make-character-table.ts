/**
 * Prints src/fields/words/character-table.ts from the Unicode 17 data of the running Node. The table is a stored format:
 * this script records how it was made, and any change to its output needs a new `WORD_RULE`.
 *
 *     node dist/dev/make-character-table.js > src/fields/words/character-table.ts
 */
import { brotliCompressSync } from 'node:zlib'
import { Kind, type PackedMap, type PackedTable } from '../src/fields/words/characters.js'

function anyScript(property: 'sc' | 'scx', names: string): RegExp {
  const classes = names.split(/\s+/).map((name) => `\\p{${property}=${name}}`)
  return new RegExp(`[${classes.join('')}]`, 'u')
}

/** Korean has spaces, but joins particles to its nouns: 서울 must find 서울에서. */
const UNSPACED = anyScript(
  'scx',
  `Han Hiragana Katakana Bopomofo Hangul Yi Tangut Nushu Khitan_Small_Script Thai Lao Khmer Myanmar Tai_Le New_Tai_Lue
   Tai_Tham Tai_Viet Tai_Yo Ahom Javanese Balinese Buginese Batak Makasar Kawi Egyptian_Hieroglyphs Cuneiform`,
)

/** Scripts whose marks are accents or optional points. In the others they are vowels or tones, and tell words apart. */
const ACCENTED = anyScript(
  'sc',
  'Inherited Common Latin Greek Coptic Cyrillic Glagolitic Hebrew Arabic Syriac Samaritan Mandaic Hangul',
)

/** Letters that Unicode does not decompose, but that people type as these. */
const SPELLINGS = new Map(
  `æ:ae œ:oe þ:th ð:d đ:d ø:o ł:l ħ:h ŧ:t ŋ:n ƀ:b ɓ:b ɗ:d ɖ:d ƒ:f ǥ:g ɨ:i ƙ:k ʉ:u ƴ:y ƶ:z
   \u0671:\u0627 \u0649:\u064a \u06cc:\u064a \u06a9:\u0643`
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string]),
)

/** Their compatibility forms would join the name before them, and `acme` would miss `Acme™`. */
const TRADE_MARKS = /[™℠]/u
const VOICING_MARKS = ['\u3099', '\u309a']
const TATWEEL = '\u0640'

function isDropped(character: string): boolean {
  if (VOICING_MARKS.includes(character)) return false
  if (character === TATWEEL || /\p{Default_Ignorable_Code_Point}/u.test(character)) return true
  return /\p{M}/u.test(character) && ACCENTED.test(character)
}

/** Decimal digits come in runs of ten, from zero. */
function digitValue(digit: string): string {
  let value = 0
  while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - value - 1))) value++
  return String(value % 10)
}

function foldOnce(character: string): string {
  if (TRADE_MARKS.test(character)) return ' '
  if (character.normalize('NFKD') !== character) return character.normalize('NFKD')
  if (isDropped(character)) return ''
  if (/\p{Nd}/u.test(character)) return digitValue(character)
  // The way through upper case unites ß with ss, ς with σ and ı with i.
  return SPELLINGS.get(character) ?? character.toUpperCase().toLowerCase()
}

function foldFully(text: string): string {
  const folded = Array.from(text, foldOnce).join('')
  return folded === text ? text : foldFully(folded)
}

function kindOfFolded(character: string): Kind {
  if (/[\p{Cn}\p{Co}]/u.test(character)) return Kind.Unspaced
  // Modifier letters such as U+02BC stand in for apostrophes.
  if (/[^\p{L}\p{M}\p{N}]|[\u02b9-\u02ff]/u.test(character)) return Kind.Separator
  if (/[\u1100-\u115f\ua960-\ua97c]/u.test(character)) return Kind.Initial
  if (/[\u1160-\u11a7\ud7b0-\ud7c6]/u.test(character)) return Kind.Medial
  if (/[\u11a8-\u11ff\ud7cb-\ud7fb]/u.test(character)) return Kind.Final
  if (VOICING_MARKS.includes(character)) return Kind.Voicing
  if (VOICING_MARKS.some((mark) => (character + mark).normalize('NFC').length === 1)) return Kind.Kana
  return UNSPACED.test(character) ? Kind.Unspaced : Kind.Letter
}

function pack(entries: [code: number, target: string][]): PackedMap {
  return [entries.map(([code], index) => code - (entries[index - 1]?.[0] ?? 0)), entries.map(([, target]) => target)]
}

function buildTable(): PackedTable {
  const kinds: PackedTable['kinds'] = []
  const folds: [number, string][] = []
  const lowers: [number, string][] = []
  for (let code = 0; code <= 0x10ffff; code++) {
    const character = String.fromCodePoint(code)
    const folded = foldFully(character)
    const kind = folded === character ? kindOfFolded(character) : Kind.Replaced
    const run = kinds.at(-1)
    if (run?.[1] === kind) run[0]++
    else kinds.push([1, kind])
    if (folded !== character && !/[가-힣]/u.test(character)) folds.push([code, folded])
    // Only İ has a longer full mapping than its simple one, which is the first code point of it.
    const [lower] = character.toLowerCase()
    if (lower !== character) lowers.push([code, lower!])
  }
  return { kinds, folds: pack(folds), lowers: pack(lowers) }
}

if (process.versions.unicode !== '17.0') {
  throw new Error(`This Node has Unicode ${process.versions.unicode}. Use one with Unicode 17.0, such as 20.20.`)
}
const base64 = brotliCompressSync(JSON.stringify(buildTable())).toString('base64')
process.stdout
  .write(`// Made by dev/make-character-table.ts from Unicode 17.0. A stored format: never edit or regenerate it.

/** A \`PackedTable\` as JSON, compressed with Brotli. */
export const PACKED_TABLE: string = \`
${base64.replace(/.{1,120}/g, '$&\n')}\`
`)
