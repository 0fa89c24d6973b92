// The library's word rule (docs/formats.md), redone with the browser's Unicode data. It only decides what is marked:
// which rows match is the index's answer.

/** Letters that Unicode does not decompose, but that people type as these. */
const SPELLINGS = new Map(
  'æ:ae œ:oe þ:th ð:d đ:d ø:o ł:l ħ:h ŧ:t ŋ:n ƀ:b ɓ:b ɗ:d ɖ:d ƒ:f ǥ:g ɨ:i ƙ:k ʉ:u ƴ:y ƶ:z'
    .split(' ')
    .map((pair) => pair.split(':')),
)
const scripts = (property, names) => names.replace(/(\w+) ?/g, `\\p{${property}=$1}`)
/** The marks of other scripts are vowels or tones, and tell words apart. */
const ACCENT = `[\\p{M}&&[${scripts('sc', 'Inherited Cyrillic Hebrew Arabic')}]]--[\\u3099\\u309a]`
const DROPPED = new RegExp(`[[${ACCENT}]\\p{Default_Ignorable_Code_Point}\\u0640]`, 'gv')

const LETTER = '[[\\p{L}\\p{M}\\p{N}]--[\\u02b9-\\u02ff]]'
const UNSPACED = `[${LETTER}&&[${scripts('scx', 'Han Hiragana Katakana Bopomofo Hangul Thai Lao Khmer Myanmar')}]]`
const SPACED = `[${LETTER}--${UNSPACED}]`
/** A word, or in scripts without spaces one character: a Hangul syllable, or a kana with its voicing. */
const UNIT = new RegExp(
  `(${SPACED}+)|[\\u1100-\\u115f][\\u1160-\\u11a7][\\u11a8-\\u11ff]?|${UNSPACED}[\\u3099\\u309a]?`,
  'gv',
)

function foldCharacter(character) {
  if ('™℠'.includes(character)) return ' '
  // The way through upper case unites ß with ss.
  const bare = character.normalize('NFKD').replace(DROPPED, '').toLowerCase().toUpperCase().toLowerCase()
  return Array.from(bare, (letter) => SPELLINGS.get(letter) ?? letter).join('')
}

/** Each occurrence of a keyword, with its place in `text`. Neighbours in a script without spaces also form a pair. */
function keywordsOf(text) {
  let folded = ''
  const places = []
  for (const { 0: cluster, index } of text.matchAll(/.\p{M}*/gsu)) {
    folded += Array.from(cluster, foldCharacter).join('')
    while (places.length < folded.length) places.push({ start: index, end: index + cluster.length })
  }

  const keywords = []
  const add = (from, to, pair) =>
    keywords.push({ word: folded.slice(from, to), start: places[from].start, end: places[to - 1].end, pair })
  let previous
  for (const { 0: unit, 1: spaced, index } of folded.matchAll(UNIT)) {
    const end = index + unit.length
    add(index, end, false)
    if (!spaced && previous?.end === index) add(previous.index, end, true)
    previous = spaced ? undefined : { index, end }
  }
  return keywords
}

/** What a query asks of a keyword: to be `word`, or with `prefix` to begin with it. */
function termsOf(query) {
  const keywords = keywordsOf(query)
  const inPair = ({ start, end }) => keywords.some((other) => other.pair && other.start <= start && end <= other.end)
  return keywords
    .filter((keyword) => keyword.pair || !inPair(keyword))
    .map(({ word, end }) => ({ word, prefix: /^\*(\s|$)/.test(query.slice(end)) }))
}

/** `text` in pieces, of which those that the query matched are `marked`. None is, unless it has all of the words. */
export function highlight(text, query) {
  const keywords = keywordsOf(text)
  const hits = termsOf(query).map(({ word, prefix }) =>
    keywords.filter((keyword) => (prefix ? keyword.word.startsWith(word) : keyword.word === word)),
  )
  const marks = new Array(text.length).fill(false)
  if (hits.every(({ length }) => length > 0)) for (const { start, end } of hits.flat()) marks.fill(true, start, end)

  const pieces = []
  for (const [at, marked] of marks.entries()) {
    if (pieces.at(-1)?.marked === marked) pieces.at(-1).text += text[at]
    else pieces.push({ text: text[at], marked })
  }
  return pieces
}

/** Tags are `@searchable(insensitive)`: the whole value or its start, in any case, and with its accents. */
export function matchesTag(tag, query) {
  const [value, wanted] = [tag.toLowerCase(), query.toLowerCase()]
  return wanted.length > 1 && wanted.endsWith('*') ? value.startsWith(wanted.slice(0, -1)) : value === wanted
}
