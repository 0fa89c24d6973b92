/* Notices a value that was read without the extension and is being saved with it, and so would be encrypted twice. */
import { warnAloud } from '../../../src/base/logger.js'
import type { QueryTools } from '../../../src/columns/read/query-runner.js'
import type { PlainValue } from '../../../src/columns/write/sealer.js'
import type { Field } from '../../../src/fields/schema.js'

const CODE = 'BAMBOO_ARGUMENT_INVALID'

const reported = new WeakSet<Field>()

/** It warns once for each field, and does not refuse: any text is a valid value, and comes back as it was given. */
export function warnOfCiphertext({ opener, logger }: QueryTools, values: PlainValue[]): void {
  for (const { field, value } of values) {
    if (reported.has(field) || !opener.hasKeyOf(value)) continue
    reported.add(field)
    const message =
      `${field.label} was given this app's own ciphertext as its value. It was probably read by raw SQL or by a client ` +
      'without bamboo(). Read it with the extended client, or open it with $bamboo.raw.open.'
    warnAloud(logger, CODE, { field: field.label, code: CODE }, message)
  }
}
