import fs from 'node:fs'
import path from 'node:path'
import { createRequire } from 'node:module'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'

const require = createRequire(import.meta.url)

/** Loads a built module with Node itself, and never from its cache. */
export function loadBuilt(file) {
  const copy = path.join(path.dirname(file), `${crypto.randomUUID()}-${path.basename(file)}`)
  fs.copyFileSync(file, copy)
  try {
    return require(copy)
  } finally {
    fs.rmSync(copy)
  }
}

export function render(component, props) {
  return renderToStaticMarkup(createElement(component, props))
}

/** A small drawing, told from others by its colour. */
export function square(fill = '#123456') {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24"><path d="M2 2h20v20H2z" fill="${fill}"/></svg>`
}

/** A template that marks the component's root, so that a test can tell which one was used. */
export function markingTemplate(mark) {
  return `module.exports = (v, { tpl }) => {
    v.jsx.openingElement.attributes.push({
      type: 'JSXAttribute',
      name: { type: 'JSXIdentifier', name: 'data-mark' },
      value: { type: 'StringLiteral', value: '${mark}' },
    })
    return tpl\`\${v.imports}; const \${v.componentName} = (\${v.props}) => \${v.jsx}; \${v.exports}\`
  }`
}
