// What is particular to the modules that bundlers get.
import { compileModule, resolveOptions } from '@svgcast/core'
import { createElement } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { elementsOf, find, renderAll, run, svg } from './rendered.mjs'

function imported(source, given) {
  const { options } = resolveOptions({ options: { runtimeConfig: false, svgo: false, ...given } })
  return run(compileModule(source, options, { format: 'cjs' }).code).default
}

const circles = (count) => '<circle r="1"/>'.repeat(count)
const clipped = svg(
  `<clipPath id="c">${circles(1)}</clipPath><g clip-path="url(#c)">${circles(5)}</g>`,
)

describe.each(['classic', 'automatic'])('with the %s runtime', (jsxRuntime) => {
  test.each([1, 3, 9])('%i constant children are built once, and need no keys', (count) => {
    const Icon = imported(svg(circles(count)), { jsxRuntime })
    const [first, second] = [1, 2].map((width) => [Icon({ width }).props.children].flat(2))
    expect(first).toHaveLength(count)
    first.forEach((child, at) => expect(child).toBe(second[at]))
    expect(renderAll(createElement(Icon))[0].children).toHaveLength(count)
  })

  test('what depends on a prop is built anew, between what does not', () => {
    const source = svg(`${circles(4)}<g><path fill="red"/>${circles(1)}</g>${circles(4)}`)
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
    const Icon = imported(clipped, { jsxRuntime })
    const roots = renderAll(createElement(Icon), createElement(Icon))
    const ids = roots.map((root) => find(root, 'clipPath').attributes.id)
    expect(new Set(ids).size).toBe(2)
    expect(roots.map((root) => find(root, 'g').attributes['clip-path'])).toEqual(
      ids.map((id) => `url(#${id})`),
    )
  })

  test('140,000 siblings render', () => {
    const Icon = imported(svg('<g/>'.repeat(140_000)), { jsxRuntime })
    expect(renderAll(createElement(Icon))[0].children).toHaveLength(140_000)
  })
})

test('called as a plain function, a component draws and logs nothing', () => {
  const logged = vi.spyOn(console, 'error')
  const drawing = imported(clipped)({})
  expect(logged).not.toHaveBeenCalled()
  logged.mockRestore()
  const [root] = renderAll(drawing)
  expect(find(root, 'g').attributes['clip-path']).toBe(
    `url(#${find(root, 'clipPath').attributes.id})`,
  )
})
