import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '#dev/paths.js'

/** The code blocks under a heading: shell scripts in order, and files by the name in their first line's comment. */
function codeOf(page, heading) {
  const sections = readFileSync(join(ROOT, page), 'utf8').split(/^## /m)
  const section = sections.find((text) => text.startsWith(`${heading}\n`))
  assert.ok(section, `${page} has no section "${heading}"`)
  const blocks = [...section.matchAll(/^( *)```(\w+)\n(.*?)^\1```$/gms)].map(([, indent, language, text]) => ({
    language,
    text: text.replace(new RegExp(`^${indent}`, 'gm'), ''),
  }))
  const named = ({ text }) => [/^\/\/ (\S+)\n/.exec(text)?.[1], text]
  return {
    scripts: blocks.filter(({ language }) => language === 'sh').map(({ text }) => text),
    files: Object.fromEntries(blocks.map(named).filter(([name]) => name)),
  }
}

export const quickStart = codeOf('README.md', 'From a tag to a search')
export const adoption = codeOf('docs/adoption.md', 'Encrypt existing data')

/** The files of a recipe. Its schema gives only the generator, and has the rest from the README. */
export function recipe(heading) {
  const { files } = codeOf('docs/frameworks.md', heading)
  const generator = files['prisma/schema.prisma']
  if (!generator) return files
  const schema = quickStart.files['schema.prisma'].replace(/generator client \{.*?\}/s, generator)
  return { ...files, 'prisma/schema.prisma': schema }
}
