// The paper's thief, on copies of the test's own tables. He ignores every epoch and fingerprint and simply tries.
import { decodeChain } from '#src/index/state/chain.js'
import { RecordCipher } from '#src/index/state/records.js'
import { openEnvelope, parseEnvelope } from '#src/fields/envelope.js'
import { edbCopy, secretKeyOf } from '../scheme/paper-storage.js'
import { Fn, Point, pow, traverse, πInverse } from '../scheme/paper.js'
import { runSql } from '../support/database.js'

/** The ciphertexts of the notes and of the delete queue, and the rows of State and the EDB. */
export async function copyTables({ databaseUrl, stateUrl, edbUrl }) {
  return {
    values: await runSql(
      databaseUrl,
      `SELECT 'Note.kind' AS identity, kind AS stored FROM "Note" UNION ALL SELECT 'Note.secret', secret FROM "Note"
       UNION ALL SELECT identity, envelope FROM bamboo.queue`,
    ),
    state: await runSql(stateUrl, `SELECT * FROM bamboo.state WHERE id <> '\\x00'`),
    edb: await runSql(edbUrl, 'SELECT * FROM bamboo.edb'),
  }
}

export class Thief {
  /** `stolen` is a copy of State. */
  constructor(key, stolen) {
    this.key = key
    this.tokens = this.records(stolen).map(({ scope, content }) =>
      scope[7] === 1 ? content : decodeChain(content).token,
    )
  }

  values({ values }) {
    const opened = values.map(({ identity, stored }) => openEnvelope(this.key, identity, parseEnvelope(stored)))
    return opened.filter((value) => value !== null).sort()
  }

  records({ state }) {
    const cipher = new RecordCipher(this.key)
    return state.flatMap((row) => {
      try {
        return cipher.open(row)
      } catch {
        return []
      }
    })
  }

  /** The refs in the entries that he can reach from his tokens, or decrypt with the keys alone. */
  async refs({ edb }) {
    const { K1, K2 } = secretKeyOf(this.key)
    const elements = edb.map(({ c }) => Point.fromBytes(Uint8Array.from(c)))
    for (const token of this.tokens) elements.push(...(await traverse(K1, token, edbCopy(edb))))
    const payloads = elements.flatMap((element) => πInverse(pow(element, Fn.inv(K2))) ?? [])
    return [...new Set(payloads.map((payload) => payload.toString('base64url', 6, 22)))].sort()
  }
}
