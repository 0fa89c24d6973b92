/* zod-prisma-types takes all of a field's documentation from `@zod` on for code, so our tag has to come before it. */
import { tagSpanIn, type Span } from '../../fields/tags.js'
import { isDocumentation, taggedFields, type ParsedModel, type ParsedSchema, type TaggedField } from '../read/schema.js'
import type { SchemaToken } from '../read/syntax.js'

export interface LateTag {
  model: ParsedModel
  field: TaggedField
  /** The first comment with `@zod`. */
  directive: SchemaToken
  /** The comment with the tag, which may be the same one, and where in it the tag is. */
  comment: SchemaToken
  tag: Span
}

/** The tags that follow a `@zod` directive. */
export function tagsAfterZod({ models }: ParsedSchema): LateTag[] {
  return models.flatMap((model) =>
    taggedFields(model).flatMap((field) => {
      const comments = field.statement.comments.filter(isDocumentation)
      const directive = comments.find(({ text }) => text.includes('@zod'))
      const comment = comments.find(({ text }) => tagSpanIn(text))
      if (!directive || !comment) return []
      const tag = tagSpanIn(comment.text)!
      const isLate = comment.start + tag.start > directive.start + directive.text.indexOf('@zod')
      return isLate ? [{ model, field, directive, comment, tag }] : []
    }),
  )
}
