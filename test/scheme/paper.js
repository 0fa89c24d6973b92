// Algorithms 1 to 3 of Bamboo (Chen et al., NDSS 2023), line by line, on noble. Nothing here comes from the library:
// the hash prefixes and the layouts of π and op‖id are those of docs/formats.md.
import { randomBytes } from 'node:crypto'
import { ristretto255, ristretto255_hasher } from '@noble/curves/ed25519.js'
import { bytesToNumberLE } from '@noble/curves/utils.js'
import { sha512 } from '@noble/hashes/sha2.js'

export const { Point } = ristretto255
export const { Fn } = Point
const λ = 24

// The paper writes the group multiplicatively.
export const pow = (a, k) => a.multiplyUnsafe(k)
const mul = (a, b) => a.add(b)
const div = (a, b) => a.subtract(b)
const drawScalar = () => (bytesToNumberLE(randomBytes(64)) % (Fn.ORDER - 1n)) + 1n

// Setup, step 1
function π(message) {
  for (;;) {
    const [first, ...last] = randomBytes(4)
    try {
      return Point.fromBytes(Uint8Array.of(first, ...message, 0, 0, 0, 0, ...last))
    } catch {
      // Not an element, so the random bytes are drawn again.
    }
  }
}

/** `null` for an element that π does not make. */
export function πInverse(element) {
  const bytes = Buffer.from(element.toBytes())
  return bytes.readUInt32BE(1 + λ) === 0 ? bytes.subarray(1, 1 + λ) : null
}

// Setup, step 2
export const oracle = (name) => (input) =>
  ristretto255_hasher.deriveToCurve(sha512(Uint8Array.of(...Buffer.from(`prisma-bamboo/1/${name}\0`), ...input)))
const [H1, H2, G] = ['H1', 'H2', 'G'].map(oracle)

const OPS = [null, 'add', 'del']

/** op‖id, in generation 0 and with the id in text form. */
function join(op, id) {
  return Buffer.concat([Buffer.of(OPS.indexOf(op), 0, 0, 0, 0, 1 + id.length, 0), Buffer.from(id)], λ)
}

function split(bytes) {
  return [OPS[bytes[0]], bytes.toString('utf8', 7, 6 + bytes[5])]
}

/** `EDB` has asynchronous `get`, `set`, `delete` and `entries`; `State` has `get` and `set`. */
export async function DataUpdate({ K1, K2 }, State, op, [w, id], EDB) {
  let [tk, cnt] = (await State.get(w)) ?? [null, null] // 1
  if (tk === null && cnt === null) [tk, cnt] = [randomBytes(λ), 0] // 2 to 4
  cnt = cnt + 1 // 5
  const tkʹ = randomBytes(λ) // 6
  const L = pow(H1(tkʹ), K1) // 7
  const D = pow(mul(π(tk), H2(tkʹ)), K1) // 8
  const C = mul(pow(π(join(op, id)), K2), pow(G(tkʹ), K1)) // 9
  await State.set(w, [tkʹ, cnt]) // 10
  await EDB.set(L, [D, C]) // 11, 12
}

/** Search, steps 4 to 14: the partly decrypted C of the whole chain behind a token, newest first. */
export async function traverse(K1, tk, EDB) {
  let L = pow(H1(tk), K1) // 4
  let [MskD, MskC] = [pow(H2(tk), K1), pow(G(tk), K1)] // 5
  const I = [] // 7
  let [D, C] = (await EDB.get(L)) ?? [null, null] // 8
  // 9
  while (D !== null && C !== null) {
    tk = πInverse(pow(div(D, MskD), Fn.inv(K1))) // 10
    I.push(div(C, MskC)) // 11
    ;[L, MskD, MskC] = [pow(H1(tk), K1), pow(H2(tk), K1), pow(G(tk), K1)] // 12
    ;[D, C] = (await EDB.get(L)) ?? [null, null] // 13
  }
  return I
}

export async function Search({ K1, K2 }, State, w, EDB, aMax = 64) {
  const [tk, cnt] = (await State.get(w)) ?? [null, null] // 1
  if (tk === null && cnt === null) return null // 2
  const I = await traverse(K1, tk, EDB) // 3 to 14
  while (I.length < aMax) I.push(Point.BASE) // 15 to 17
  const R = new Set() // 18
  // 19. The paper counts upwards, from the newest entry, and so lets an `add` undo the `del` that followed it.
  for (let i = cnt; i >= 1; i--) {
    const [op, id] = split(πInverse(pow(I[i - 1], Fn.inv(K2)))) // 20
    if (op === 'add') R.add(id)
    else R.delete(id) // 21
  }
  return [...R] // 23
}

/** Returns the new secret key. */
export async function KeyUpdate({ K1, K2 }, EDB) {
  const Δ = drawScalar() // 2
  const KΣ = { K1: Fn.mul(K1, Δ), K2: Fn.mul(K2, Δ) } // 3
  // 5
  for (const [L, [D, C]] of await EDB.entries()) {
    await EDB.set(pow(L, Δ), [pow(D, Δ), pow(C, Δ)]) // 6 to 9
    await EDB.delete(L) // 10
  }
  return KΣ
}
