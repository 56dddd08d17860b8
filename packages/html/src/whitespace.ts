import { type Element, stages, type Text } from '@svgcast/core'
import { holdsOnlyItems, layoutsOf } from './layout.js'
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
    skipsSpace ||= node.value.endsWith(' ')
    trailing.push(node)
  }

  const visitContent = ({ children }: Element, preserves: boolean): void => {
    for (const child of children) {
      if (child.type === 'element') visitElement(child, preserves)
      else if (child.type === 'text' && !page.comments.has(child)) visitText(child, preserves)
    }
  }

  const visitElement = (node: Element, inherited: boolean): void => {
    const { outside, trimsContent, preserves = inherited } = layoutOf(node)
    if (node.properties.style && holdsOnlyItems(node, page)) {
      node.children = node.children.filter(
        (child) => child.type !== 'text' || page.comments.has(child),
      )
    }
    if (outside === 'inline') {
      const before = trailing
      visitContent(node, preserves)
      // Outside CSS often makes a box of a link, and then it is the space after it that shows.
      if (trailing !== before) skipsSpace = false
      return
    }
    if (outside !== 'none') passEdge(outside === 'block')
    const line = { skipsSpace, trailing }
    skipsSpace = trimsContent
    trailing = []
    visitContent(node, preserves)
    passEdge(trimsContent)
    ;({ skipsSpace, trailing } = line)
  }

  visitContent(page.root, false)
  passEdge(true)
  stages.tree.walk(page.root, (node) => {
    node.children = node.children.filter((child) => child.type !== 'text' || child.value !== '')
  })
}
