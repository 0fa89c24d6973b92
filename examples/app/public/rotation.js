import { api } from './api.js'
import { byId, fill, report } from './dom.js'
import { refresh } from './search.js'

const POLL_MS = 400

/** By the first word of the phase. */
const PHASES = {
  index: 'Moving the index to the new key',
  state: 'Sealing the private State anew',
  grace: 'Letting writes under the old key finish',
  open: 'Waiting for open transactions',
  values: 'Encrypting the values anew',
  queue: 'Finishing',
}

function showProgress({ phase, done, total }, searches) {
  report(byId('phase'), `${PHASES[phase.split(' ')[0]] ?? 'Starting'}…`)
  fill(byId('counts'), [total ? `${done} of ${total}.` : '', searches].join(' '))
  if (total) byId('progress').value = done / total
  else byId('progress').removeAttribute('value')
}

/** Repeats the search with each poll, so that the ciphertext can be seen to change under the same results. */
async function rotate(token) {
  let answered = 0
  const searches = () => (answered ? `Searches answered meanwhile: ${answered}.` : '')
  let status = await api('POST', 'admin/key-update', { token })
  while (status.state === 'running') {
    showProgress(status, searches())
    if (await refresh()) answered++
    await new Promise((resolve) => setTimeout(resolve, POLL_MS))
    status = await api('GET', 'admin/key-update', { token })
  }
  await refresh()
  if (status.state === 'interrupted')
    throw new Error(`Interrupted. Rotate again to resume. ${status.error?.message ?? ''}`)
  if (status.error) throw new Error(status.error.message)
  report(byId('phase'), `Rotated to epoch ${status.epoch}.`)
  fill(byId('counts'), searches())
}

/** `npm start` prints a link with the token in its fragment, which no request carries. */
function takeTokenFromLink() {
  const token = new URLSearchParams(location.hash.slice(1)).get('token')
  if (!token) return
  byId('token').value = token
  history.replaceState(null, '', location.pathname)
}

function setBusy(busy) {
  byId('rotate').disabled = busy
  byId('progress').hidden = !busy
}

export function setUpRotation() {
  takeTokenFromLink()
  addEventListener('hashchange', takeTokenFromLink)
  byId('rotation').addEventListener('submit', async (event) => {
    event.preventDefault()
    setBusy(true)
    showProgress({ phase: 'starting' }, '')
    await rotate(byId('token').value.trim()).catch((error) => {
      report(byId('phase'), error.message, true)
      fill(byId('counts'))
    })
    setBusy(false)
  })
}
