/**
 * Decodes a settings or source file in UTF-8, or in UTF-16 as Windows PowerShell writes it. Such a file starts with an ASCII
 * character, so its first two bytes show the encoding even without a byte-order mark.
 */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8'
  return new TextDecoder(encoding).decode(bytes)
}
