import { expect, test } from 'vitest'
import { converters, evaluate, render, svg } from './harness.mjs'

function convert(body, options) {
  const warnings = []
  const onWarning = ({ message }) => warnings.push(message)
  const code = converters.svgcast(svg('viewBox="0 0 8 8"', body), { ...options, onWarning })
  return { markup: render(evaluate(code).default), warnings }
}

const ring = '<path fillRule="evenodd" className="ring" d="M1 1h6v6H1zM3 3h2v2H3z"/>'

test.each([{ svgo: false }, { svgoConfig: { plugins: ['mergePaths'] } }])(
  "React's prop names in a file take effect with %j, as under SVGR",
  (options) => {
    const { markup, warnings } = convert(ring, options)
    expect(markup).toContain('<path fill-rule="evenodd" class="ring"')
    expect(warnings).toEqual([])
  },
)

test('by default the component looks like the file, and a warning gives the right name', () => {
  const { markup, warnings } = convert(ring, {})
  expect(markup).not.toContain('evenodd')
  expect(warnings.join()).toContain('To keep it, write "fill-rule", or set svgo: false')
})

test('of two spellings the later wins', () => {
  const { markup } = convert('<path fillRule="evenodd" fill-rule="nonzero"/>', { svgo: false })
  expect(markup).toContain('<path fill-rule="nonzero"></path>')
})

test('a reference in such a prop follows its id, and a script link is dropped', () => {
  const body = '<clipPath id="c"/><a xlinkHref="javascript:go()"><path clipPath="url(#c)"/></a>'
  const { markup } = convert(body, { svgo: false })
  const [, id] = / id="([^"]+)"/.exec(markup)
  expect(markup).toContain(`clip-path="url(#${id})"`)
  expect(markup).not.toContain('javascript')
})
