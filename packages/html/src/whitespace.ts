import { type Child, type Element, type Text, walk } from '@svgcast/core/internal'
import { type Layout, layoutsOf } from './layout.js'
import type { Page } from './page.js'

/**
 * Turns each run of whitespace into the one space that it shows as, and removes those at the start
 * or end of a line, which do not show at all.
 */
export function collapseWhitespace(page: Page): void {
  const layoutOf = layoutsOf(page)
  // At the start of a line, and after a space.
  let skipsSpace = true
  // The texts since the last thing that shows, the first of which may hold that thing.
  let trailing: Text[] = []

  const passEdge = (endsLine: boolean): void => {
    if (endsLine) for (const node of trailing) node.value = node.value.replace(/ $/, '')
    trailing = []
    skipsSpace = endsLine
  }

  const visitText = (node: Text, preserves: boolean): void => {
    if (preserves) return passEdge(false)
    node.value = node.value.replace(/[ \t\n\r]+/g, ' ')
    if (skipsSpace) node.value = node.value.replace(/^ /, '')
    if (/[^ ]/.test(node.value)) passEdge(false)
    if (node.value.endsWith(' ')) skipsSpace = true
    trailing.push(node)
  }

  const visitContent = ({ children }: Element, preserves: boolean, layout?: Layout): void => {
    for (const child of children) {
      if (child.type === 'element') visitElement(child, preserves, layout)
      else if (isShownText(child)) visitText(child, preserves)
    }
  }

  const isShownText = (child: Child): child is Text =>
    child.type === 'text' && !page.comments.has(child)

  const visitElement = (node: Element, inherited: boolean, parent: Layout | undefined): void => {
    const layout = layoutOf(node, parent)
    const { outside, trimsContent, preserves = inherited } = layout
    const hasWords = node.children.some(
      (child) => isShownText(child) && /[^ \t\n\r]/.test(child.value),
    )
    if (layout.holdsItems && !hasWords && node.tagName !== 'textarea') {
      node.children = node.children.filter((child) => !isShownText(child))
    }
    if (outside === 'inline') {
      const before = trailing
      visitContent(node, preserves, layout)
      // Outside CSS often makes a box of a link, and then it is the space after it that shows.
      if (trailing !== before) skipsSpace = false
      return
    }
    if (outside !== 'none') passEdge(outside === 'block')
    const line = { skipsSpace, trailing }
    skipsSpace = trimsContent
    trailing = []
    visitContent(node, preserves, layout)
    passEdge(trimsContent)
    skipsSpace = line.skipsSpace
    trailing = line.trailing
  }

  visitContent(page.root, false)
  passEdge(true)
  walk(page.root, (node) => {
    node.children = node.children.filter((child) => child.type !== 'text' || child.value !== '')
  })
}
