import { toOptimized } from '../../src/compile.js'
import { requestFor } from '../../src/options/request.js'
import { defaultOptions } from '../../src/options/table.js'
import { toXml } from '../../src/tree/xast.js'

/** A file's tree after the read and optimize stages. A warning fails the test, unless `warnings` takes it. */
export function optimizedTree(source, options, warnings) {
  const request = requestFor({ ...defaultOptions, warnings: 'off', ...options }, {})
  const tree = toOptimized(source, request)
  if (warnings) warnings.push(...request.warnings)
  else if (request.warnings.length > 0) throw new Error(request.warnings[0].message)
  return tree
}

/** What the root holds after those stages, when it held `content` before. */
export function optimizedContent(content, options) {
  const { children } = optimizedTree(`<svg viewBox="0 0 100 100">${content}</svg>`, options)
  return children.map((child) => toXml(child)).join('')
}
