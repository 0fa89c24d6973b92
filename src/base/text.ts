/**
 * A settings file as people save it. Such a file starts with an ASCII character, so UTF-16, which Windows PowerShell
 * writes, shows in the first two bytes even without a byte-order mark.
 */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8'
  return new TextDecoder(encoding).decode(bytes)
}
