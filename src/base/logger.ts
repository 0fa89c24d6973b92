/** Where events go. A pino logger or `console` fits. No event holds a value, a keyword or a key. */
export interface Logger {
  info(details: Record<string, unknown>, message: string): void
  warn(details: Record<string, unknown>, message: string): void
}

export const silentLogger: Logger = { info: () => undefined, warn: () => undefined }
