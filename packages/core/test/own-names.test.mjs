import { createElement } from 'react'
import { expect, test } from 'vitest'
import { convert, errorOf, evaluate, renderAll, svg } from './rendered.mjs'

const source = svg('<path fill="red" d="M0 0h9v9z"/>', 'viewBox="0 0 40 20"')
const adding = (name) => ({
  name: 'tint',
  run: (_root, context) => context.ownProps.push({ name, type: 'string' }),
})
const rounding = {
  name: 'round',
  run(root, context) {
    root.properties.height = context.expression('Math.round(4.2)')
  },
}

test.each([
  ['Number', { dimensions: 'scale' }],
  ['Math', { svgProps: { height: '{Math.round(4.2)}' } }],
  ['Math', { icon: '{Math.round(4.2)}' }],
  ['Math', { hastPlugins: [rounding] }],
  ['Object', { displayName: true, svgProps: { height: 4 } }],
])('a component named %s leaves that global to the code of %j', (componentName, options) => {
  const Icon = evaluate(convert(source, { ...options, componentName }).code).default
  expect(renderAll(createElement(Icon, { width: 8 }))[0].attributes.height).toBe('4')
})

test.each([
  ['Number', {}],
  ['Home', { svgProps: { id: '{"Home"}', fill: '{props.Home}' } }],
])('a component keeps the name %s where no code reads it', (componentName, options) => {
  expect(convert(source, { ...options, componentName }).code).toContain(`const ${componentName} =`)
})

test.each([
  ['accent', { hastPlugins: [adding('accent')] }, 'the plugin "tint" and valueProps'],
  ['size', { sizeProp: true }, 'sizeProp and valueProps'],
  ['width', { dimensions: 'scale' }, 'dimensions and valueProps'],
  ['titleId', { a11y: true }, 'valueProps and a11y'],
  ['desc', { descProp: true, native: true }, 'descProp and valueProps'],
  ['h', { preact: true }, 'already uses'],
  ['svgcastAsset', {}, 'already uses'],
])('valueProps cannot add %s beside %j', (name, options, reason) => {
  const error = errorOf(source, { ...options, valueProps: { [name]: 'red' } })
  expect(error).toMatchObject({ code: 'bad-option', filePath: 'icon.svg' })
  expect(error.reason).toContain(`"${name}"`)
  expect(error.reason).toContain(reason)
})

test("a plugin's prop cannot have the name of an option's", () => {
  const error = errorOf(source, { hastPlugins: [adding('children')], childrenProp: true })
  expect(error.reason).toContain('the plugin "tint" and childrenProp')
})
