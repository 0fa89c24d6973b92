import fc from 'fast-check'
import { encodeKey, generateKey, successorOf } from '#src/keys/key.js'
import { formatKeyring, parseKeyring } from '#src/keys/keyring-text.js'
import { thrownBy } from './thrown.js'

const first = generateKey()
const second = successorOf(first)
const [a, b, c] = [first, second, successorOf(second)].map(encodeKey)

test.each([
  ['what formatKeyring writes', formatKeyring([first, second])],
  ['commas', `${a},${b},`],
  ['spaces and tabs', ` ${a} \t${b}`],
  ['any order', `${b}\n${a}`],
  ['a repeated key', `${a}\n${b}\n${a}`],
  ['CRLF and blank lines', `\r\n${a}\r\n\r\n${b}\r\n`],
  ['CR alone', `# keys\r${a}\r${b}`],
  ['a byte-order mark', `\ufeff${a}\n${b}`],
  ['comments', `# production, "do not share"\n${a} # retired\n#${c}\n${b}`],
  ['quotes', `"${a}", '${b}'`],
  ['typographic quotes', `“${a}” ‘${b}’`],
  ['a pasted assignment', `BAMBOO_KEYS="${a},${b}"`],
  ['a pasted export', `export BAMBOO_KEYS='${a}\n${b}'`],
  ['written-out line breaks', `${a}\\n${b}\\n`],
  ['UTF-16 that was read as UTF-8', Buffer.from(`\ufeff${a}\r\n${b}`, 'utf16le').toString()],
])('a keyring with %s loads', (_, text) => {
  expect(parseKeyring(text).map(encodeKey)).toEqual([a, b])
})

test('epochs may be missing', () => {
  expect(parseKeyring(`${a} ${c}`).map((key) => key.epoch)).toEqual([1, 3])
})

test.each([
  ['no key', '# nothing\n', 'BAMBOO_KEY_MISSING', /keygen/],
  ['two keys of one epoch', `${b} ${encodeKey(successorOf(first))}`, 'BAMBOO_KEY_INVALID', /two different keys/],
  ['a foreign successor', `${a} ${encodeKey(successorOf(generateKey()))}`, 'BAMBOO_KEY_INVALID', /not a successor/],
  ['a foreign key after a gap', `${encodeKey(generateKey())} ${c}`, 'BAMBOO_KEY_INVALID', /not a successor/],
  ['a cut key', `${a}\n\n${b.slice(0, 100)}`, 'BAMBOO_KEY_INVALID', /line 3 .* cut short/],
  ['a wrapped line', `${a.slice(0, 80)}\n${a.slice(80)}`, 'BAMBOO_KEY_INVALID', /line 1 .* cut short/],
  ['a stray word', `${a} oops`, 'BAMBOO_KEY_INVALID', /Key 2 on line 1/],
])('a keyring with %s is refused without being quoted', (_, text, code, message) => {
  const error = thrownBy(() => parseKeyring(text))
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) })
  expect(error.message).not.toMatch(/[\w-]{20}/)
})

test('any text gives keys that it holds, or a coded error', () => {
  const piece = fc.oneof(
    fc.constantFrom(a, b, '\n', ',', ' ', '#', '"', 'BAMBOO_KEYS=', 'bamboo-key-v'),
    fc.nat(a.length).map((length) => a.slice(0, length)),
    fc.string({ unit: 'binary', maxLength: 4 }),
  )
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
      let outcome
      try {
        outcome = parseKeyring(pieces.join('')).map(encodeKey).join()
      } catch (error) {
        outcome = error.code
      }
      const codes = ['BAMBOO_KEY_INVALID', 'BAMBOO_KEY_MISSING', 'BAMBOO_VERSION_UNSUPPORTED']
      expect([a, b, `${a},${b}`, ...codes]).toContain(outcome)
    }),
    { seed: 2, numRuns: 2000 },
  )
})
