import { Fragment, createElement } from 'react'
import { expect, test } from 'vitest'
import { compiled, componentOf, fileOf, gradient, markupOf } from '../compiled.mjs'

const dot = fileOf('<circle r="4" fill="red"/>', ' width="9"')
const usual = (v, { tpl }) =>
  tpl`${v.imports}; const ${v.componentName} = (${v.props}) => ${v.jsx}; ${v.exports}`
const ownProps = (v, { tpl }) => tpl`${v.imports}; export default (given) => ${v.jsx}`

test.each([
  [{ icon: true }, {}],
  [{ titleProp: true }, { title: 'Dot' }],
  [
    { a11y: true, sizeProp: true },
    { title: 'Dot', size: 3 },
  ],
  [{ valueProps: { ink: 'red' } }, { ink: 'blue' }],
  [{ replaceAttrValues: { red: '{props.color}' } }, { color: 'blue' }],
])('a template draws what the default one does with %j', (options, props) => {
  const expected = markupOf(componentOf(dot, options), props)
  for (const template of [usual, ownProps]) {
    expect(markupOf(componentOf(dot, { ...options, template }), props)).toBe(expected)
  }
})

test("a template is shown the file's own values", () => {
  let shown
  const template = (v, context) => {
    shown = [v.jsx, ...v.jsx.children].map((node) => node.openingElement.attributes.at(-1).value)
    return usual(v, context)
  }
  compiled(dot, { template, icon: true, replaceAttrValues: { red: 'blue' } })
  expect(shown.map((node) => (node.expression ?? node).value)).toEqual([9, 'red'])
})

test.each([
  ['a component', ownProps, 2],
  [
    'a constant',
    (v, { tpl }) => tpl`${v.imports}; const drawing = ${v.jsx}; export default () => drawing`,
    1,
  ],
])('two copies of JSX in %s', (_place, template, count) => {
  const Icon = componentOf(fileOf(gradient), { template })
  const page = markupOf(() =>
    createElement(Fragment, null, createElement(Icon), createElement(Icon)),
  )
  const ids = page.match(/(?<= id=")[^"]+/g)
  expect(new Set(ids).size).toBe(count)
  expect(page.match(/(?<=url\(#)[^)]+/g)).toEqual(ids)
})

test('an option that has no place in the template gets a warning', () => {
  const template = (v, { tpl }) => tpl`export const drawing = ${v.jsx}`
  expect(compiled(dot, { template, titleProp: true }).warnings).toContain('undeclared-name')
})

test('a template of v1 writes text', () => {
  const template = () => (code, state) => `const ${state.componentName} = () => ${code}`
  expect(compiled(dot, { template }).code).toMatch(/^const Icon = \(\) => <svg /)
})

test.each([
  [() => 'text', /must return what the tpl tag gives/],
  [(v, { tpl }) => tpl`${v.exports}`, /uses the name Icon, and does not declare it/],
])('a template that gives no module is refused: %#', (template, reason) => {
  expect(() => compiled(dot, { template })).toThrow(reason)
})
