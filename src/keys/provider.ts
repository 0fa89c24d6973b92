/** Where the keyring's text is kept: a variable, a file, a secret manager. Never the database that holds the index. */
export interface KeyProvider {
  /** The current text. A call that starts after a `store` has finished must see what it stored. */
  load(): Promise<string>
  /**
   * Replaces the text by `next` if it is still `previous`, atomically, and resolves only once that is durable.
   * Resolves to `false` if somebody else has changed it. A provider without this method is read-only.
   */
  store?(next: string, previous: string): Promise<boolean>
}

/** A read-only provider. A function is asked again at each load. */
export function textProvider(text: string | (() => string)): KeyProvider {
  return { load: () => Promise.resolve().then(() => (typeof text === 'string' ? text : text())) }
}
