/** Resolves to the answer's JSON, or rejects with a message fit to show. */
export async function api(method, path, { body, token } = {}) {
  const headers = {
    ...(body && { 'Content-Type': 'application/json' }),
    ...(token && { Authorization: `Bearer ${token}` }),
  }
  const response = await fetch(path, { method, headers, body: JSON.stringify(body) }).catch(() => {
    throw new Error('The server cannot be reached.')
  })
  if (response.ok) return response.json()
  if (response.status === 401) throw new Error('That is not the admin token.')
  const { error } = await response.json().catch(() => ({ error: { message: `The server said ${response.status}.` } }))
  throw new Error(error.issues?.map(({ path, message }) => `${path}: ${message}.`).join(' ') ?? error.message)
}
