export const byId = (id) => document.getElementById(id)

/** Strings among `children` become text nodes, so stored text is never parsed as HTML. */
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties)
  node.append(...children)
  return node
}

/** Leaves equal content alone, which keeps the selection and spares screen readers a repeat. */
export function fill(parent, ...children) {
  const next = parent.cloneNode()
  next.append(...children)
  if (!next.isEqualNode(parent)) parent.replaceChildren(...next.childNodes)
}

export function report(node, message, failed = false) {
  node.classList.toggle('error', failed)
  fill(node, message)
}
