/** Changes to a schema's text. Only the given spans change, so that comments, layout and line ends stay as they are. */
import type { BlockLine, SchemaFile } from '../read/syntax.js'

export interface Edit {
  file: SchemaFile
  at: number
  /** Where the replaced text ends. Without it, nothing is replaced. */
  until?: number
  /** The new text. Each `\n` is replaced by the line ending that the file uses. */
  text: string
  /** What the edit adds and removes, in one line each. */
  added?: string
  removed?: string
}

/** A schema file's new text, and a one-line description of each thing that was added or removed. */
export interface EditedFile extends SchemaFile {
  additions: string[]
  removals: string[]
}

/** Applies those of the edits that are for this file. They must not overlap. */
export function applyEdits(file: EditedFile, edits: Edit[]): EditedFile {
  const own = edits.filter((edit) => edit.file === file).sort((a, b) => a.at - b.at)
  const lineEnd = /\r\n?|\n/.exec(file.text)?.[0] ?? '\n'
  let text = ''
  let copied = 0
  for (const edit of own) {
    text += file.text.slice(copied, edit.at) + edit.text.replace(/\r?\n/g, lineEnd)
    copied = edit.until ?? edit.at
  }
  return {
    path: file.path,
    text: text + file.text.slice(copied),
    additions: [...file.additions, ...own.flatMap(({ added }) => added ?? [])],
    removals: [...file.removals, ...own.flatMap(({ removed }) => removed ?? [])],
  }
}

export function indentOf({ text }: SchemaFile, { tokens }: BlockLine): string {
  let start = tokens[0]!.start
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--
  return text.slice(start, tokens[0]!.start)
}

/** The position after any spaces and comment that follow `offset` on its line. */
export function endOfLine({ text }: SchemaFile, offset: number): number {
  return offset + /^[ \t]*(\/\/.*)?/.exec(text.slice(offset))![0].length
}

/** The span to delete in order to remove a statement's lines. If it is a paragraph by itself, one blank line goes too. */
export function linesOf(file: SchemaFile, statement: BlockLine): { at: number; until: number } {
  const before = file.text.slice(0, statement.tokens[0]!.start)
  const until = endOfLine(file, statement.end)
  const endsParagraph = /^(\r\n|\r(?!\n)|\n)[ \t]*[\r\n}]/.test(file.text.slice(until))
  const gap = before.slice(before.trimEnd().length)
  return { at: before.length - (endsParagraph ? gap : /(\r\n?|\n)?[ \t]*$/.exec(gap)![0]).length, until }
}
