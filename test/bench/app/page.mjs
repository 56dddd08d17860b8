// The page that is timed, on the server and in the browser: each component four times.
import * as React from 'react'
import * as jsxRuntime from 'react/jsx-runtime'

const libraries = { react: React, 'react/jsx-runtime': jsxRuntime }

/** Runs a build, and gives a function that makes the page anew, as a parent's render would. */
export function pageOf(code) {
  const module = {}
  new Function('module', 'require', code)(module, (name) => libraries[name])
  const components = [1, 2, 3, 4].flatMap(() => module.exports.default)
  return () =>
    React.createElement(
      'div',
      { hidden: true },
      components.map((Icon, key) => React.createElement(Icon, { key, width: 24, height: 24 })),
    )
}
