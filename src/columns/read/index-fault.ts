import type { BambooError } from '../../base/errors.js'
import type { Logger } from '../../base/logger.js'
import type { Field } from '../../fields/schema.js'

/** Tells the logger that a call scans a field because its index cannot answer. The call itself succeeds, only slower. */
export function warnOfScan(logger: Logger, { label }: Field, { code, message }: BambooError): void {
  logger.warn({ field: label, code, error: message }, 'scanning in place of the index')
}
