/** What `action` throws, to assert on its code and message. Fails if it returns. */
export function thrownBy(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('Expected an error, and none was thrown')
}
