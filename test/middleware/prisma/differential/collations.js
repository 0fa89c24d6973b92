import { spawnSync } from 'node:child_process'
import { chmodSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { HAS_BUILTIN_LOCALES } from '../../../support/optional.js'

/**
 * What values are made of. A value is some `words` with `separators` between them, or one of the `odd` or `short` ones.
 * Only `short` values go into untagged fields too; the leak check ignores them. No value ends in a lone backslash,
 * which PostgreSQL would refuse where one column is the pattern for another.
 */
const EVERYTHING = {
  words: [
    // Near-twins in case, accent and normal form, and several scripts.
    ...['marmalade', 'Marmalade', 'MARMALADE', 'marmalades', 'zeppelin', 'Zeppelins', 'quixotic7', 'quixotic10'],
    ...['73914628550917', 'éléphante', 'Éléphante', 'elephante', 'e\u0301le\u0301phante'],
    ...['Журавлик', 'журавлик', '東京特許許可局', 'ปลาทองน้อย'],
    // The lower case of these depends on the collation.
    ...['Straßenbahn', 'STRASSENBAHN', 'İstanbullu', 'istanbullu', 'ΟΔΥΣΣΕΥΣ', 'οδυσσευς'],
  ],
  // By code point U+FF5E sorts before an emoji, and by JavaScript's `<` after it.
  separators: [' ', ' ', ' ', ', ', '-', '--', '@', '_', '% ', '\\', '\n', "'", '🎋', '\uff5e', ''],
  odd: [
    ...['', '', ' ', '%', '_', '\\\\', '\\a', 'a%', 'a_b', 'axb', 'a b', 'ab', 'NULL', '{"a","b"}', '@', '--'],
    ...['🎋', '\uff5e', '9', '10', 'B', 'ß', 'İ', 'i', 'Σ', 'σ', 'ς'],
  ],
  short: ['', 'a', 'A', 'red', 'Red', 'r_d', 'é', 'É', '🎋', '\uff5e'],
}

/**
 * The library sorts a libc locale with the nearest `Intl.Collator`, which is a documented exception. These are values
 * that glibc 2.36 and `Intl.Collator` put in the same order, in upper and lower case too. The two disagree on the order
 * of punctuation marks and on whether one counts before the letters that follow it. So the only separator is a space,
 * and no word is the beginning of another.
 */
const WHERE_GLIBC_AND_INTL_AGREE = {
  words: [
    ...['marmalade', 'Marmalade', 'MARMALADE', 'zeppelin', 'Zeppelin', 'quixotic7', 'quixotic10', '73914628550917'],
    ...['éléphante', 'Éléphante', 'elephante', 'Журавлик', 'журавлик', '東京特許許可局', 'ปลาทองน้อย'],
  ],
  separators: [' '],
  odd: ['', '', 'ab', 'axb', 'NULL', '9', '10', 'b', 'B'],
  short: ['', 'a', 'A', 'red', 'Red', 'é', 'É'],
}

/** `clause` is for CREATE DATABASE. `locale` names one that has to be compiled first. */
export const COLLATIONS = {
  'C.UTF-8': {
    clause: HAS_BUILTIN_LOCALES
      ? "LOCALE_PROVIDER builtin BUILTIN_LOCALE 'C.UTF-8'"
      : "LOCALE_PROVIDER libc LOCALE 'C.UTF-8'",
    vocabulary: EVERYTHING,
  },
  C: { clause: "LOCALE_PROVIDER libc LOCALE 'C'", vocabulary: EVERYTHING },
  icu: { clause: "LOCALE_PROVIDER icu ICU_LOCALE 'en-US'", vocabulary: EVERYTHING },
  libc: {
    clause: "LOCALE_PROVIDER libc LOCALE 'en_US.UTF-8'",
    vocabulary: WHERE_GLIBC_AND_INTL_AGREE,
    locale: 'en_US',
  },
}

/** Compiles a glibc locale into a temporary folder, where clusters that start from now on find it. */
export function compileLocale(locale) {
  const folder = mkdtempSync(join(tmpdir(), 'bamboo-locale-'))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  chmodSync(folder, 0o755)
  const { status, stderr, error } = spawnSync('localedef', ['-i', locale, '-f', 'UTF-8', `${folder}/${locale}.UTF-8`])
  if (status !== 0) {
    throw new Error(
      `The libc collation needs glibc's localedef and the source of ${locale}, which Debian has in the package ` +
        `"locales". Install it, or leave libc out of COLLATIONS. ${error?.message ?? stderr}`,
    )
  }
  process.env.LOCPATH = folder
}
