import { byId, element, fill } from './dom.js'
import { highlight, matchesTag } from './highlight.js'

function ticketView({ id, text, tags, customer }, query) {
  const words = highlight(text, query).map(({ text, marked }) => (marked ? element('mark', {}, text) : text))
  const chips = tags.map((tag) => element(matchesTag(tag, query) ? 'mark' : 'span', { className: 'tag' }, tag))
  return element(
    'li',
    {},
    element('span', { className: 'id' }, `#${id}`),
    element('p', { className: 'text', dir: 'auto' }, ...words),
    element('p', { className: 'about muted' }, element('span', {}, customer.name), ...chips),
  )
}

/** Sets off the part of an envelope's header that names the key: its epoch and fingerprint. */
function envelopeView(envelope) {
  const [, version, key, rest] = /^(\w+\.)(\d+\.[^.]+)(.*)$/.exec(envelope)
  return element('dd', {}, version, element('b', {}, key), rest)
}

function storedView({ id, text, textRef, tags }) {
  const cells = [
    [element('dt', {}, 'text'), envelopeView(text)],
    [element('dt', {}, 'textRef'), element('dd', {}, textRef)],
    tags.length > 0 ? [element('dt', {}, 'tags'), ...tags.map(envelopeView)] : [],
  ]
  return element('li', {}, element('span', { className: 'id' }, `#${id}`), element('dl', {}, ...cells.flat()))
}

function entryView({ epoch, l, d, c }) {
  const cells = [element('b', {}, String(epoch)), l, d, c]
  return element('tr', {}, ...cells.map((cell) => element('td', {}, cell)))
}

export function showTickets(tickets, query) {
  fill(byId('results'), ...tickets.map((ticket) => ticketView(ticket, query)))
}

export function showStorage({ tickets, edb }) {
  fill(byId('stored'), ...tickets.map(storedView))
  fill(byId('entries'), ...(edb ?? []).map(entryView))
  byId('no-stored').hidden = tickets.length > 0
  byId('edb').hidden = edb === null
  byId('no-edb').hidden = edb !== null
}
