import { tagsAfterZod } from '../check/tag-order.js'
import type { ParsedSchema } from '../read/schema.js'
import { indentOf, type Edit } from './edits.js'

/** Moves each tag that follows a `@zod` directive to a line of its own above that. */
export function moveTags(schema: ParsedSchema): Edit[] {
  return tagsAfterZod(schema).flatMap(({ model, field, directive, comment, tag }) => {
    const { file } = model.block
    const written = comment.text.slice(tag.start, tag.end)
    const rest = comment.text.slice(0, tag.start).trimEnd() + comment.text.slice(tag.end)
    const isLeftEmpty = /^[/*\s]*$/.test(rest)
    const summary = `${model.name}.${field.name}: ${written}`
    return [
      {
        file,
        at: Math.min(directive.start, field.statement.tokens[0]!.start),
        text: `/// ${written}\n${indentOf(file, field.statement)}`,
        added: `${summary}, above its @zod`,
      },
      {
        file,
        at: isLeftEmpty ? file.text.slice(0, comment.start).trimEnd().length : comment.start,
        until: comment.end,
        text: isLeftEmpty ? '' : rest,
        removed: `${summary}, after its @zod`,
      },
    ]
  })
}
