import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { Receiver } from '#src/channel/receiver.js'
import { generateServerKey, readOffer, ChannelCipher } from '#src/channel/seal.js'
import { thrownBy } from '../keys/thrown.js'

const TOKEN = 'a token of enough length'
const cipher = new ChannelCipher(TOKEN)
const message = Buffer.from('the message that is to be sealed')

const keyOf = async (receiver) => readOffer((await receiver.admit(cipher.greeting())).offer)
const decisionOn = async (receiver, key) => (await receiver.admit((await cipher.seal(key, message)).stamp)).decision

async function exchange(receiver = new Receiver(TOKEN)) {
  const sealed = await cipher.seal(await keyOf(receiver), message)
  const admission = await receiver.admit(sealed.stamp)
  return { sealed, admission, opened: await admission.open(sealed.body) }
}

test('a request and its reply open at the other end only', async () => {
  const { sealed, opened } = await exchange()
  const reply = opened.sealReply(message)
  expect(message.equals(opened.message)).toBe(true)
  expect(message.equals(sealed.openReply(reply))).toBe(true)
  expect(Buffer.concat([sealed.body, reply]).includes(message.subarray(0, 8))).toBe(false)

  const other = await exchange()
  expect(thrownBy(() => other.sealed.openReply(reply)).code).toBe('BAMBOO_MESSAGE_INVALID')
})

test('opening takes both the token and the server key', async () => {
  const key = await generateServerKey()
  const { stamp, body } = await cipher.seal(await readOffer(key.offer), message)
  const fields = cipher.readStamp(stamp)
  const refused = { code: 'BAMBOO_MESSAGE_INVALID' }
  await expect(cipher.open(await generateServerKey(), fields, body)).rejects.toMatchObject(refused)
  await expect(new ChannelCipher(`not ${TOKEN}`).open(key, fields, body)).rejects.toMatchObject(refused)
  expect(message.equals((await cipher.open(key, fields, body)).message)).toBe(true)
})

test('an altered or cut body does not open, in either direction', async () => {
  const { sealed, admission, opened } = await exchange()
  const reply = opened.sealReply(message)
  const damaged = (bytes, at) => [bytes.subarray(0, at), bytes.map((byte, index) => (index === at ? byte ^ 1 : byte))]
  for (const at of [0, 13, 40, 47]) {
    for (const body of damaged(sealed.body, at)) {
      await expect(admission.open(body)).rejects.toMatchObject({ code: 'BAMBOO_MESSAGE_INVALID' })
    }
    for (const body of damaged(reply, at)) {
      expect(thrownBy(() => sealed.openReply(body)).code).toBe('BAMBOO_MESSAGE_INVALID')
    }
  }
})

test('a stamp is admitted once, even if its copies arrive together', async () => {
  const receiver = new Receiver(TOKEN)
  const { stamp } = await cipher.seal(await keyOf(receiver), message)
  const admissions = await Promise.all([1, 2, 3].map(() => receiver.admit(stamp)))
  expect(admissions.map(({ decision }) => decision)).toEqual(['admitted', 'replayed', 'replayed'])
})

test('any edit of a stamp, and any other token, is unauthorized', async () => {
  const receiver = new Receiver(TOKEN)
  const { stamp } = await cipher.seal(await keyOf(receiver), message)
  await fc.assert(
    fc.asyncProperty(fc.nat(stamp.length), fc.nat(200), fc.string({ unit: 'binary' }), async (at, removed, text) => {
      const edited = stamp.slice(0, at) + text + stamp.slice(at + removed)
      fc.pre(edited !== stamp)
      expect(await receiver.admit(edited)).toEqual({ decision: 'unauthorized' })
    }),
    { seed: 5, numRuns: 500 },
  )
  expect(await receiver.admit(new ChannelCipher(`not ${TOKEN}`).greeting())).toEqual({ decision: 'unauthorized' })
})

test('the server key is replaced after a number of requests', async () => {
  const receiver = new Receiver(TOKEN, { lifetimeMs: 60_000, requests: 2 })
  const key = await keyOf(receiver)
  for (const decision of ['admitted', 'admitted', 'unknown_key']) expect(await decisionOn(receiver, key)).toBe(decision)
  expect(await decisionOn(receiver, await keyOf(receiver))).toBe('admitted')
})

test('the server key is dropped with age', async () => {
  const receiver = new Receiver(TOKEN, { lifetimeMs: 20, requests: 100 })
  const key = await keyOf(receiver)
  await sleep(40)
  expect(await decisionOn(receiver, key)).toBe('unknown_key')
})

test.each([undefined, '', 'fifteen letters', ' '.repeat(20)])('the token %p is refused', (token) => {
  expect(thrownBy(() => new ChannelCipher(token)).code).toBe('BAMBOO_CONFIG_INVALID')
})

test("a line break at a token's end does not count", async () => {
  expect((await new Receiver(`${TOKEN}\n`).admit(cipher.greeting())).decision).toBe('unknown_key')
})
