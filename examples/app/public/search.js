import { api } from './api.js'
import { byId, report } from './dom.js'
import { showStorage, showTickets } from './views.js'

const PAGE_SIZE = 5
const TYPING_PAUSE_MS = 200

let query = ''
/** The `before` of each page after the first, up to the one shown. */
let cursors = []
let next = null
let latest = 0
let typing

function summaryOf(count) {
  if (count === 0 && !query) return 'No tickets yet.'
  if (count === 0) return `Nothing matches “${query}”. Words match whole, unless they end in *.`
  const first = cursors.length * PAGE_SIZE + 1
  const paged = next !== null || first > 1
  const which = paged ? `Tickets ${first}–${first + count - 1}` : `${count} ${count === 1 ? 'ticket' : 'tickets'}`
  return query ? `${which} for “${query}”` : `${which}, newest first`
}

function show(page, storage, summary, failed) {
  showTickets(page, query)
  showStorage(storage)
  report(byId('summary'), summary, failed)
  byId('pages').hidden = next === null && cursors.length === 0
  byId('newer').disabled = cursors.length === 0
  byId('older').disabled = next === null
}

/** Runs the current search, and resolves to whether it was answered. An answer that is overtaken is not shown. */
export async function refresh() {
  const request = ++latest
  const parameters = { limit: PAGE_SIZE, ...(query && { q: query }), ...(cursors.length && { before: cursors.at(-1) }) }
  try {
    const page = await api('GET', `api/tickets?${new URLSearchParams(parameters)}`)
    const storage = await api('GET', `api/storage?tickets=${page.items.map(({ id }) => id).join()}`)
    if (request === latest) {
      next = page.next
      show(page.items, storage, summaryOf(page.items.length))
    }
    return true
  } catch (error) {
    if (request === latest) show([], { tickets: [], edb: [] }, error.message, true)
    return false
  }
}

export function searchFor(text = byId('query').value) {
  clearTimeout(typing)
  if (byId('query').value !== text) byId('query').value = text
  query = text.trim()
  cursors = []
  next = null
  return refresh()
}

export function setUpSearch() {
  byId('query').addEventListener('input', () => {
    clearTimeout(typing)
    typing = setTimeout(() => searchFor(), TYPING_PAUSE_MS)
  })
  byId('search').addEventListener('submit', (event) => {
    event.preventDefault()
    searchFor()
  })
  for (const hint of byId('hints').children) hint.addEventListener('click', () => searchFor(hint.textContent))
  byId('newer').addEventListener('click', () => {
    cursors.pop()
    next = null
    refresh()
  })
  byId('older').addEventListener('click', () => {
    if (next === null || next === cursors.at(-1)) return
    cursors.push(next)
    refresh()
  })
  searchFor()
}
