import type * as t from '@babel/types'

// The generator takes a dozen calls for each attribute, half the time of a conversion. It
// prints names and text as they are, so JSX that holds no code can reach it as a few long ones.

/** Joins the plain JSX of the default template's component. Only printing may follow. */
export function joinPlainJsx({ body }: t.Program): void {
  for (const statement of body) {
    const value = statement.type === 'VariableDeclaration' && statement.declarations[0]?.init
    if (!value || value.type !== 'ArrowFunctionExpression') continue
    const last = value.body.type === 'BlockStatement' ? value.body.body.at(-1) : value.body
    const result = last?.type === 'ReturnStatement' ? last.argument : last
    if (result?.type === 'JSXElement') joinElement(result)
  }
}

/** Gives the element's text if all of it is plain; otherwise joins the parts that are. */
function joinElement(element: t.JSXElement): string | undefined {
  const { openingElement: opening } = element
  const attributes = joinRuns(opening.attributes, attributeText, ' ')
  const children = joinRuns(element.children, childText, '')
  opening.attributes = attributes.map((part) =>
    typeof part === 'string'
      ? { type: 'JSXAttribute', name: { type: 'JSXIdentifier', name: part } }
      : part,
  )
  element.children = children.map((part) =>
    typeof part === 'string' ? { type: 'JSXText', value: part } : part,
  )

  if (opening.name.type !== 'JSXIdentifier' || !isText(attributes) || !isText(children)) {
    return undefined
  }
  const { name } = opening.name
  const start = attributes.length > 0 ? `<${name} ${attributes[0]}` : `<${name}`
  return opening.selfClosing ? `${start} />` : `${start}>${children[0] ?? ''}</${name}>`
}

function joinRuns<Node>(
  nodes: readonly Node[],
  textOf: (node: Node) => string | undefined,
  separator: string,
): (Node | string)[] {
  const parts: (Node | string)[] = []
  for (const node of nodes) {
    const text = textOf(node)
    const last = parts.at(-1)
    if (text !== undefined && typeof last === 'string') {
      parts[parts.length - 1] = last + separator + text
    } else parts.push(text ?? node)
  }
  return parts
}

function isText(parts: readonly unknown[]): boolean {
  return parts.every((part) => typeof part === 'string')
}

function childText(child: t.JSXElement['children'][number]): string | undefined {
  return child.type === 'JSXElement' ? joinElement(child) : undefined
}

function attributeText(node: t.JSXAttribute | t.JSXSpreadAttribute): string | undefined {
  if (node.type !== 'JSXAttribute' || node.name.type !== 'JSXIdentifier') return undefined
  const { name, value } = node
  // `jsxAttribute` leaves a string bare only if it needs no escape.
  if (value?.type === 'StringLiteral') return `${name.name}="${value.value}"`
  const inner = value?.type === 'JSXExpressionContainer' ? value.expression : undefined
  // A number with a place is a user's code, and keeps its spelling and comments.
  return inner?.type === 'NumericLiteral' && !inner.loc
    ? `${name.name}={${inner.value}}`
    : undefined
}
