import { readFileSync } from 'node:fs'
import { createExtension } from '#middleware/prisma/index.js'
import { baseClient } from '../../support/app.js'

/** The fields that are decrypted and backfilled in turn. */
export const MIGRATING = ['Team.code', 'User.bio', 'User.ssn', 'User.tags']
const TAGGED = [...MIGRATING, 'User.email', 'User.name', 'User.secrets']

/** A client of the test schema in which only the soak's fields are tagged, and those in `alsoTagged`. */
export function soakClient(options, alsoTagged = []) {
  const spec = JSON.parse(readFileSync(new URL('../../support/app/generated/bamboo/spec.json', import.meta.url)))
  for (const [model, { fields }] of Object.entries(spec.models)) {
    for (const name of Object.keys(fields)) {
      if (MIGRATING.includes(`${model}.${name}`)) fields[name].migrating = true
      if (![...TAGGED, ...alsoTagged].includes(`${model}.${name}`)) delete fields[name]
    }
  }
  return baseClient(options.databaseUrl).$extends(createExtension(spec, options))
}

/** An error in a form that can be sent to another process. */
export function describeError({ code, message }) {
  return { code, message: message.trim().split('\n').at(-1) }
}
