// src/scheme/README.md maps the paper's lines to the code. This keeps it true when code moves.
import { existsSync, readFileSync } from 'node:fs'
import ts from 'typescript'

const PAGE = new URL('../../src/scheme/README.md', import.meta.url)
const page = readFileSync(PAGE, 'utf8')
const links = [...page.matchAll(/\[([^\]]+)\]\(([^)#]+)\)/g)].map(([, text, path]) => ({ text, path }))

/** The functions, constants and classes at the top level of a file, and their methods as `Class.method`. */
function declaredIn(path) {
  const source = ts.createSourceFile(path, readFileSync(new URL(path, PAGE), 'utf8'), ts.ScriptTarget.Latest)
  return source.statements.flatMap((node) => {
    if (ts.isFunctionDeclaration(node)) return node.name.text
    if (ts.isVariableStatement(node)) return node.declarationList.declarations.map(({ name }) => name.text)
    if (!ts.isClassDeclaration(node)) return []
    const methods = node.members.filter(ts.isMethodDeclaration)
    return [node.name.text, ...methods.map(({ name }) => `${node.name.text}.${name.text}`)]
  })
}

test('every file that the map names exists', () => {
  expect(links).not.toEqual([])
  expect(links.filter(({ path }) => !existsSync(new URL(path, PAGE)))).toEqual([])
})

test('every function that the map names is declared in the file that it links to', () => {
  const functions = links.filter(({ text }) => text.startsWith('`'))
  expect(functions).not.toEqual([])
  expect(functions.filter(({ text, path }) => !declaredIn(path).includes(text.slice(1, -1)))).toEqual([])
})

test.each([
  ['Setup', 6],
  ['DataUpdate', 12],
  ['Search', 23],
  ['KeyUpdate', 11],
  ['PaddingVal-adj', 5],
])('the table of %s leads from each of its %d lines to a function', (algorithm, count) => {
  const section = page.split(/^## /m).find((text) => text.split('\n')[0].endsWith(`: ${algorithm}`))
  const ranges = [...section.matchAll(/^\| (\d[^|]*)\|[^|]+\| \[`/gm)].flatMap(([, cell]) => cell.split(','))
  const lines = ranges.flatMap((range) => {
    const [first, last = first] = range.split('–').map(Number)
    return Array.from({ length: last - first + 1 }, (_, at) => first + at)
  })
  expect(lines.toSorted((a, b) => a - b)).toEqual(Array.from({ length: count }, (_, at) => at + 1))
})
