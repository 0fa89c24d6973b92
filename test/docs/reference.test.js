// The manual's reference pages, held against the code.
import { readFileSync } from 'node:fs'
import { ERROR_CODES } from '#src/base/errors.js'
import { newKeys } from '../support/app.js'
import { runSql } from '../support/database.js'
import { startApp } from '../support/jobs.js'

const ROOT = new URL('../../', import.meta.url)
const page = (path) => readFileSync(new URL(path, ROOT), 'utf8')

test('the page of error codes has every code and no other', () => {
  expect([...page('docs/errors.md').matchAll(/^\| `(\w+)`/gm)].map(([, code]) => code)).toEqual(ERROR_CODES)
})

test("the page of formats' code decrypts stored values without the library", async () => {
  const source = /```js\n(.*?)```/s.exec(page('docs/formats.md'))[1]
  const { decrypt } = await import(`data:text/javascript,${encodeURIComponent(source)}`)
  const keys = newKeys()
  const { prisma, url } = await startApp({ keys })
  const data = { secret: 'größer als 😀', text: 'long '.repeat(500) }
  await prisma.note.create({ data })

  const [row] = await runSql(url, 'SELECT secret, text FROM "Note"')
  expect({ secret: decrypt(keys, 'Note.secret', row.secret), text: decrypt(keys, 'Note.text', row.text) }).toEqual(data)
})
