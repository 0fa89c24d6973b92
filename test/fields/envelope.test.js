import fc from 'fast-check'
import { ERROR_CODES } from '#src/base/errors.js'
import { drawRef, openEnvelope, parseEnvelope, sealEnvelope } from '#src/fields/envelope.js'
import { encodeKey, generateKey } from '#src/keys/key.js'
import { Keyring } from '#src/keys/keyring.js'
import { Database } from '#src/sql/database.js'
import { prepareSchema } from '#src/sql/migrate.js'
import { ValueOpener } from '#src/columns/read/opener.js'
import { freshDatabase } from '../support/database.js'
import { closing } from '../support/index.js'

const key = generateKey()
const FIELD = { identity: 'User.ssn', label: 'User.ssn', migrating: false }
const VALUE = 'a value that no error may quote'
const REF = drawRef()
const seal = (value, ref = REF) => sealEnvelope(key, FIELD.identity, 7, ref, value)
const SEALED = seal(VALUE)

/** `SEALED` with one stretch replaced, most often in its header. */
const mutants = fc
  .tuple(
    fc.oneof(fc.nat(45), fc.nat(SEALED.length)),
    fc.oneof(fc.nat(2), fc.nat(SEALED.length)),
    fc.oneof(fc.string({ maxLength: 2 }), fc.stringMatching(/^[.=\d\n ]{0,12}$/), fc.string({ unit: 'grapheme' })),
  )
  .map(([at, cut, inserted]) => SEALED.slice(0, at) + inserted + SEALED.slice(at + cut))
  .filter((text) => text !== SEALED)

test('any string comes back as it was sealed, under the header that was given', () => {
  const roundTrip = fc.property(
    fc.string({ unit: 'binary', size: 'medium' }),
    fc.constantFrom('', REF),
    (value, ref) => {
      const envelope = parseEnvelope(seal(value, ref))
      expect(envelope).toMatchObject({ epoch: 1, fingerprint: key.fingerprint, generation: 7, ref })
      expect(openEnvelope(key, FIELD.identity, envelope)).toBe(value)
    },
  )
  fc.assert(roundTrip, {
    seed: 1,
    numRuns: 300,
    examples: [
      ['\0', ''],
      ['\u0080\0', ''],
      ['\ufeffx', ''],
      [SEALED, ''],
    ],
  })
})

test('equal values differ, and length shows only in steps', () => {
  expect(seal(VALUE)).not.toBe(SEALED)
  const sizes = (from, to) => new Set(Array.from({ length: to - from }, (_, at) => seal('x'.repeat(from + at)).length))
  expect([sizes(0, 32).size, sizes(32, 64).size, sizes(1024, 2048).size]).toEqual([1, 1, 8])
})

test('an envelope opens in no other field and under no other key', () => {
  expect(openEnvelope(key, 'User.name', parseEnvelope(SEALED))).toBeNull()
  expect(openEnvelope(generateKey(), FIELD.identity, parseEnvelope(SEALED))).toBeNull()
})

test('a change of any one character is noticed', () => {
  const opened = [...SEALED].flatMap((own, at) =>
    [...'AB1.-+/= '.replace(own, '')].flatMap((other) => {
      const envelope = parseEnvelope(SEALED.slice(0, at) + other + SEALED.slice(at + 1))
      return (envelope && openEnvelope(key, FIELD.identity, envelope)) ?? []
    }),
  )
  expect(opened).toEqual([])
})

test('fuzzed envelopes give only coded errors, which quote neither value nor ciphertext', async () => {
  const refused = fc.asyncProperty(fc.oneof({ arbitrary: mutants, weight: 9 }, fc.string()), async (stored) => {
    // A keyring that has missed a few keys waits before it reads again, so each case has its own.
    const keyring = new Keyring({ load: async () => encodeKey(key) })
    await keyring.load()
    const error = await new ValueOpener(keyring, []).open(FIELD, stored).catch((thrown) => thrown)
    expect(ERROR_CODES).toContain(error.code)
    expect(error.message).not.toContain(VALUE)
    expect(error.message).not.toContain(SEALED.slice(-30, -10))
  })
  await fc.assert(refused, { seed: 2, numRuns: 1000 })
})

test('the parser and its twin in SQL agree on what is an envelope', async () => {
  const database = closing(new Database(await freshDatabase()))
  await prepareSchema(database, 'app', true)
  const texts = [SEALED, ...fc.sample(mutants, { seed: 3, numRuns: 2000 })].filter((text) => text.isWellFormed())
  const rows = await database.query('SELECT text, bamboo.is_envelope(text) AS yes FROM unnest($1::text[]) AS text', [
    texts,
  ])
  expect(rows.filter(({ text, yes }) => yes !== (parseEnvelope(text) !== null)).slice(0, 3)).toEqual([])
})
