import { brotliDecompressSync } from 'node:zlib'
import { PACKED_TABLE } from './character-table.js'

/**
 * The role of a code point when text is split into words. These numbers are stored in the character table, and must not
 * change.
 */
export const Kind = {
  Separator: 0,
  /** A letter, digit or vowel sign of a script that puts spaces between its words. */
  Letter: 1,
  /** A character of a script without spaces, such as Chinese, or one that Unicode 17 leaves unassigned or private. */
  Unspaced: 2,
  /** A kana that has a voiced form. */
  Kana: 3,
  /** The mark that turns a kana into its voiced form. */
  Voicing: 4,
  /** The three parts of a Hangul syllable. */
  Initial: 5,
  Medial: 6,
  Final: 7,
  /** A code point that `fold` replaces or removes, so it never occurs in folded text. */
  Replaced: 8,
} as const

export type Kind = (typeof Kind)[keyof typeof Kind]

/** A map from code points to their replacements. Each code point is stored as its distance from the one before. */
export type PackedMap = [gaps: number[], targets: string[]]

/** The character table, before compression. */
export interface PackedTable {
  /** The kind of every code point, in order, as runs of equal kinds. */
  kinds: [length: number, kind: Kind][]
  folds: PackedMap
  lowers: PackedMap
}

interface Table {
  kinds: Uint8Array
  /** The length of each code point once it is folded. */
  lengths: Uint8Array
  folds: Map<number, string>
  lowers: Map<number, string>
}

const ASCII = /^[\0-\x7f]*$/
const CAPITAL_OR_NON_ASCII = /[A-Z]|[^\0-\x7f]/gu
const FIRST_SYLLABLE = 0xac00
const LAST_SYLLABLE = 0xd7a3
/** Building a string from many small parts takes many times its own memory, so long text is handled in pieces. */
const PIECE_LENGTH = 4096

let decoded: Table | undefined

function table(): Table {
  if (decoded) return decoded
  const packed = JSON.parse(brotliDecompressSync(Buffer.from(PACKED_TABLE, 'base64')).toString()) as PackedTable
  const kinds = new Uint8Array(0x110000)
  let start = 0
  for (const [length, kind] of packed.kinds) kinds.fill(kind, start, (start += length))
  const folds = unpack(packed.folds)
  const lengths = new Uint8Array(kinds.length).fill(1).fill(2, 0x10000)
  for (let code = FIRST_SYLLABLE; code <= LAST_SYLLABLE; code++) lengths[code] = decomposeSyllable(code).length
  for (const [code, folded] of folds) lengths[code] = folded.length
  return (decoded = { kinds, lengths, folds, lowers: unpack(packed.lowers) })
}

function unpack([gaps, targets]: PackedMap): Map<number, string> {
  let code = 0
  return new Map(gaps.map((gap, index) => [(code += gap), targets[index]!]))
}

/** Unicode, section 3.12: Hangul syllables decompose by arithmetic, which keeps 11,172 rows out of the table. */
function decomposeSyllable(code: number): string {
  const index = code - FIRST_SYLLABLE
  const open = String.fromCharCode(0x1100 + Math.floor(index / 588), 0x1161 + Math.floor((index % 588) / 28))
  return index % 28 === 0 ? open : open + String.fromCharCode(0x11a7 + (index % 28))
}

/** The kind of a code point, as of Unicode 17 on every Node version. */
export function kindOf(code: number): Kind {
  return table().kinds[code] as Kind
}

/** The text in short pieces of whole code points. */
export function* piecesOf(text: string): Generator<string, void> {
  for (let start = 0, end; start < text.length; start = end) {
    end = start + PIECE_LENGTH
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++
    yield text.slice(start, end)
  }
}

/** `text.replace(pattern, replace)`, for a replacement that treats each code point by itself. */
export function replaceInPieces(text: string, pattern: RegExp, replace: (match: string) => string): string {
  if (text.length <= PIECE_LENGTH) return text.replace(pattern, replace)
  return Array.from(piecesOf(text), (piece) => piece.replace(pattern, replace)).join('')
}

/** The length that `fold` would give the text. It stops counting once that is more than `atMost`. */
export function foldedLength(text: string, atMost: number): number {
  if (ASCII.test(text)) return text.length
  const { lengths } = table()
  let length = 0
  for (let index = 0; index < text.length && length <= atMost; index++) {
    const code = text.codePointAt(index)!
    if (code > 0xffff) index++
    length += lengths[code]!
  }
  return length
}

/** Removes case, accents and compatibility forms, one code point at a time: `fold(a + b) = fold(a) + fold(b)`. */
export function fold(text: string): string {
  if (ASCII.test(text)) return text.toLowerCase()
  const { kinds, folds } = table()
  let folded = ''
  let copied = 0
  for (let index = 0; index < text.length;) {
    const code = text.codePointAt(index)!
    const next = index + (code > 0xffff ? 2 : 1)
    if (kinds[code] === Kind.Replaced) {
      folded += text.slice(copied, index) + (folds.get(code) ?? decomposeSyllable(code))
      copied = next
    }
    index = next
  }
  return folded + text.slice(copied)
}

/**
 * Lower-cases each code point to exactly one code point, regardless of its neighbours, as PostgreSQL's `lower()` does
 * in a UTF-8 libc locale.
 */
export function lowerCase(text: string): string {
  if (ASCII.test(text)) return text.toLowerCase()
  const { lowers } = table()
  return replaceInPieces(text, CAPITAL_OR_NON_ASCII, (character) => lowers.get(character.codePointAt(0)!) ?? character)
}
