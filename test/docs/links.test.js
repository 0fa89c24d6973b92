import { existsSync, readdirSync, readFileSync } from 'node:fs'

const ROOT = new URL('../../', import.meta.url)
const NOT_OURS = /^(\..*|node_modules|dist|generated)$/

function markdownFiles(folder = '') {
  return readdirSync(new URL(folder || '.', ROOT), { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return NOT_OURS.test(entry.name) ? [] : markdownFiles(`${folder}${entry.name}/`)
    return entry.name.endsWith('.md') ? [folder + entry.name] : []
  })
}

/** A page without its code blocks, in which a shell comment would pass for a heading. */
const proseOf = (url) => readFileSync(url, 'utf8').replace(/^ *```.*?^ *```/gms, '')

/** The anchors that GitHub gives a page: one for each heading, numbered where they repeat, and those set in HTML. */
function anchorsOf(url) {
  const prose = proseOf(url)
  const anchors = new Set([...prose.matchAll(/<a (?:id|name)="([^"]+)"/g)].map(([, id]) => id))
  for (const [, heading] of prose.matchAll(/^#+ (.*)/gm)) {
    const slug = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-')
    let anchor = slug
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`
    anchors.add(anchor)
  }
  return anchors
}

function resolves(target) {
  return existsSync(target) && (!target.hash || anchorsOf(target).has(decodeURIComponent(target.hash.slice(1))))
}

test.each(markdownFiles())('every relative link in %s leads to a file, and to a heading in it', (path) => {
  const page = new URL(path, ROOT)
  const links = [...proseOf(page).matchAll(/\]\((?!\w+:)([^)\s]+)\)/g)].map(([, link]) => link)
  expect(links.filter((link) => !resolves(new URL(link, page)))).toEqual([])
})
