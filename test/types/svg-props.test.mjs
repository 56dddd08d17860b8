import { expect, test } from 'vitest'
import { transform } from 'svgcast'
import { useProjects } from '../hosts/project.mjs'
import { resolutions, typeErrors } from '../support/tsc.mjs'

const makeProject = useProjects()
const svg = '<svg viewBox="0 0 8 8"><path fill="#000" d="M1 1h5v5z"/></svg>'

const cases = {
  preact: [
    { svgProps: { focusable: false } },
    { svgProps: { color: '{props.color}', fill: '{props.color}' }, sizeProp: true },
    { replaceAttrValues: { '#000': '{props.color}' }, ref: true },
  ],
  native: [
    { svgProps: { className: 'icon' } },
    { svgProps: { className: '{props.className}', fill: '{props.color}' } },
    { svgProps: { focusable: 'false', 'aria-hidden': 'true', role: 'img', xmlSpace: 'preserve' } },
  ],
}

test.each(Object.keys(cases))('svgProps pass strict TypeScript under %s', async (framework) => {
  const files = {}
  for (const [at, options] of cases[framework].entries()) {
    const common = { [framework]: true, typescript: true, jsxRuntime: 'automatic', prettier: false }
    files[`Icon${at}.tsx`] = await transform(svg, { ...common, ...options })
  }
  const jsxImportSource = framework === 'preact' ? 'preact' : 'react'
  const settings = { ...resolutions.bundler, jsx: 'react-jsx', jsxImportSource, skipLibCheck: true }
  expect(typeErrors(makeProject(files), Object.keys(files), settings)).toBe('')
})
