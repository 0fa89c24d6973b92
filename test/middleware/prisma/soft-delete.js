// The real prisma-extension-soft-delete. It reads `Prisma.dmmf` from `@prisma/client` as it loads, with more about each
// field than Prisma 7 puts there, so that is filled in from the schema.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { jest } from '@jest/globals'
import { Prisma, SCHEMA } from '../../support/app.js'

const schema = readFileSync(SCHEMA, 'utf8')

function described(model) {
  const [, body] = new RegExp(`^model ${model.name} \\{([^}]+)`, 'm').exec(schema)
  const fields = model.fields.map((field) => {
    const [line] = new RegExp(`^ +${field.name} .*`, 'm').exec(body)
    return {
      ...field,
      isList: line.includes(`${field.type}[]`),
      isId: /@id/.test(line),
      isUnique: /@unique/.test(line),
    }
  })
  const uniqueFields = [...body.matchAll(/@@unique\(\[(.+)]/g)].map(([, names]) => names.split(', '))
  return { ...model, fields, uniqueFields }
}

const dmmf = { datamodel: { models: Prisma.dmmf.datamodel.models.map(described) } }
jest.doMock('@prisma/client', () => ({ Prisma: { ...Prisma, dmmf } }))

export const { createSoftDeleteExtension } = createRequire(import.meta.url)('prisma-extension-soft-delete')
