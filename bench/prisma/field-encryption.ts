import { randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { fieldEncryptionExtension } from 'prisma-field-encryption'
import { schemaOf } from './schemas.js'

type Dmmf = NonNullable<Parameters<typeof fieldEncryptionExtension>[0]>['dmmf']

/** Prisma 7 keeps no comments at run time, so that library has to be handed the schema. */
function readDmmf(): Dmmf {
  const schema = readFileSync(schemaOf('field-encryption'), 'utf8')
  const models = [...schema.matchAll(/^model (\w+) \{([^}]*)\}/gm)].map(([, model, body]) => ({
    name: model!,
    fields: [...body!.matchAll(/^ +(\w+) +(\w+)(\[\])?(.*)$/gm)].map(([, name, type, list, rest]) => ({
      name: name!,
      type,
      isList: list !== undefined,
      isId: rest!.includes('@id'),
      isUnique: rest!.includes('@unique'),
      documentation: rest!.split('/// ')[1],
    })),
  }))
  return { datamodel: { models } }
}

/** The extension of prisma-field-encryption, with a new key. */
export function fieldEncryption(): unknown {
  const encryptionKey = `k1.aesgcm256.${randomBytes(32).toString('base64url')}=`
  return fieldEncryptionExtension({ encryptionKey, dmmf: readDmmf() })
}
