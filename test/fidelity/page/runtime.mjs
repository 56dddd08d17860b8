import * as React from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import * as jsxRuntime from 'react/jsx-runtime'

/** What a component may import. */
export const modules = { react: React, 'react/jsx-runtime': jsxRuntime }

class Boundary extends React.Component {
  state = { failed: false }

  static getDerivedStateFromError() {
    return { failed: true }
  }

  render() {
    return this.state.failed ? null : this.props.children
  }
}

/** Renders the CommonJS module of each item in a cell, and returns a function that unmounts them. */
export function mount(container, items, { hiddenCopies = false } = {}) {
  const h = React.createElement
  const cells = items.map(({ code, layout }, key) => {
    const component = h(Boundary, null, h(lazily(code)))
    return h(
      'fidelity-cell',
      { key },
      hiddenCopies && h('fidelity-hidden', null, component),
      h('fidelity-box', layout, component),
    )
  })
  const root = createRoot(container, { onCaughtError: (error) => console.error(`${error}`) })
  flushSync(() => root.render(cells))
  return () => root.unmount()
}

// Evaluated while rendering, so that a module that throws fails its own cell alone.
function lazily(code) {
  let Component
  return function Subject() {
    if (!Component) {
      const module = { exports: {} }
      new Function('module', 'exports', 'require', code)(module, module.exports, load)
      Component = module.exports.default
    }
    return React.createElement(Component)
  }
}

function load(name) {
  if (!Object.hasOwn(modules, name)) throw new Error(`The component imports "${name}"`)
  return modules[name]
}
