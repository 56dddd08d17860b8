// What is particular to the modules that bundlers get.
import { createRequire } from 'node:module'
import { compileModule, resolveOptions } from '@svgcast/core'
import { createElement } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { elementsOf, find, render, renderAll, run, svg } from './rendered.mjs'

const require = createRequire(import.meta.url)

function compiled(source, given) {
  const { options } = resolveOptions({ options: { runtimeConfig: false, svgo: false, ...given } })
  return compileModule(source, options, { format: 'cjs' }).code
}

const imported = (source, given) => run(compiled(source, given)).default

const circles = (count) => '<circle r="1"/>'.repeat(count)
const paint = { fill: 'none', stroke: 'blue', opacity: '0.5' }
const written = (attributes) =>
  Object.entries(attributes)
    .map(([name, value]) => `${name}="${value}"`)
    .join(' ')
const clipped = `<clipPath id="c">${circles(1)}</clipPath><g clip-path="url(#c)">${circles(5)}</g>`

describe.each(['classic', 'automatic'])('with the %s runtime', (jsxRuntime) => {
  const file = (body) => svg(body, `viewBox="0 0 40 40" ${written(paint)}`)

  test.each([1, 3, 9])('%i constant children are built once, and need no keys', (count) => {
    const Icon = imported(file(circles(count)), { jsxRuntime })
    const [first, second] = [1, 2].map((width) => [Icon({ width }).props.children].flat(2))
    expect(first).toHaveLength(count)
    first.forEach((child, at) => expect(child).toBe(second[at]))
    expect(renderAll(createElement(Icon))[0].children).toHaveLength(count)
  })

  test.each([
    [{}, { class: 'a b', width: '8' }],
    [
      { className: 'c', width: 9 },
      { class: 'a b c', width: '9' },
    ],
    [{ className: undefined, width: undefined }, { class: 'a b' }],
    [
      { className: '', children: 'text' },
      { class: 'a b', width: '8' },
    ],
  ])('%j reaches the root of that instance alone', (props, attributes) => {
    const source = `<svg class="a b" width="8" ${written(paint)}>${circles(2)}</svg>`
    const Icon = imported(source, { jsxRuntime })
    const [given, plain] = renderAll(createElement(Icon, props), createElement(Icon))
    expect(given.attributes).toEqual({ ...paint, ...attributes })
    expect(given.children).toEqual(plain.children)
    expect(plain.attributes).toEqual({ ...paint, class: 'a b', width: '8' })
  })

  test.each([
    { mergeProps: false },
    { expandProps: 'start' },
    { expandProps: 'start', mergeProps: false, svgProps: { className: '{`a${props.id}b`}' } },
    { svgProps: { id: '{props.className}' } },
    { ref: true, memo: true },
  ])('under %j a component draws what the written one does', (given) => {
    const source = `<svg class="a" ${written(paint)}>${circles(5)}</svg>`
    const options = { ...given, svgo: false }
    const props = { className: 'c', id: 'd' }
    const Icon = imported(source, { ...options, jsxRuntime })
    expect(renderAll(createElement(Icon, props))).toEqual([render(source, options, props)])
  })

  test('what depends on a prop is built anew, between what does not', () => {
    const source = file(`${circles(4)}<g><path fill="red"/>${circles(1)}</g>${circles(4)}`)
    const Icon = imported(source, { jsxRuntime, valueProps: { accent: 'red' }, titleProp: true })
    const roots = renderAll(
      ...['teal', 'gold'].map((accent) => createElement(Icon, { accent, title: accent })),
    )
    expect(roots.map((root) => find(root, 'path').attributes.fill)).toEqual(['teal', 'gold'])
    expect(
      elementsOf(roots[1])
        .map(({ tag }) => tag[0])
        .join(''),
    ).toBe('stccccgpccccc')
  })

  test('each instance has its own ids', () => {
    const Icon = imported(file(clipped), { jsxRuntime })
    const roots = renderAll(createElement(Icon), createElement(Icon))
    const ids = roots.map((root) => find(root, 'clipPath').attributes.id)
    expect(new Set(ids).size).toBe(2)
    expect(roots.map((root) => find(root, 'g').attributes['clip-path'])).toEqual(
      ids.map((id) => `url(#${id})`),
    )
  })

  test('140,000 siblings render', () => {
    const Icon = imported(file('<g/>'.repeat(140_000)), { jsxRuntime })
    expect(renderAll(createElement(Icon))[0].children).toHaveLength(140_000)
  })
})

test('props win over the file under preact/compat, which respells them', () => {
  const source = `<svg class="a" stroke-width="2" width="8" height="8">${circles(5)}</svg>`
  const code = compiled(source)
  const Icon = run(code.replace('require("react")', 'require("preact/compat")')).default
  const { h } = require('preact')
  const markup = require('preact-render-to-string').render([
    h(Icon, { className: 'b', strokeWidth: 3 }),
    h(Icon),
  ])
  const roots = [...markup.matchAll(/<svg (.*?)>/g)].map(([, text]) =>
    text.match(/(class|stroke)\S*=".*?"/g),
  )
  expect(roots.map((attributes) => attributes.toSorted())).toEqual([
    ['class="a b"', 'stroke-width="3"'],
    ['class="a"', 'stroke-width="2"'],
  ])
  expect(markup.match(/<circle/g)).toHaveLength(10)
})

test('called as a plain function, a component draws and logs nothing', () => {
  const logged = vi.spyOn(console, 'error')
  const drawing = imported(svg(clipped))({})
  expect(logged).not.toHaveBeenCalled()
  logged.mockRestore()
  const [root] = renderAll(drawing)
  expect(find(root, 'g').attributes['clip-path']).toBe(
    `url(#${find(root, 'clipPath').attributes.id})`,
  )
})

test.each(['classic', 'automatic'])(
  'a CommonJS template loads, with the %s runtime',
  (jsxRuntime) => {
    const template = ({ jsx }, { tpl }) =>
      tpl`const React = require('react'); module.exports = (props) => ${jsx}`
    const { options } = resolveOptions({ options: { runtimeConfig: false, template, jsxRuntime } })
    const Icon = run(compileModule(svg(clipped), options, {}).code)
    expect(find(renderAll(createElement(Icon))[0], 'clipPath')).toBeDefined()
  },
)
