import { compileImport } from '@svgcast/core/internal'
import { createElement } from 'react'
import { expect, test } from 'vitest'
import { convert, evaluate, renderAll, run, svg } from './rendered.mjs'

const source = svg('<path d="M0 0h9v9z"/>')
const attributesOf = ({ default: Component }, props) =>
  renderAll(createElement(Component, props))[0].attributes
const written = (svgProps, filePath, options) =>
  evaluate(convert(source, { svgProps, ...options }, { filePath }).code)

test.each([
  ['icons/arrow-left.svg', 'arrow-left'],
  ['C:\\icons\\ArrowLeft.svg', 'arrow-left'],
  ['ic_Close 24px.svg', 'ic-close-24px'],
  ['XMLFile2Go.svg', 'xml-file2-go'],
  ['3D.box.svg', '3d-box'],
  ['Überall.svg', 'überall'],
  [undefined, 'component'],
])('in %s, [name] is %s', (filePath, name) => {
  const attributes = attributesOf(written({ 'data-testid': '[name] [name]' }, filePath))
  expect(attributes['data-testid']).toBe(`${name} ${name}`)
})

test.each([
  '[name]',
  '{[name]}',
  '{"[name]"}',
  "{'[name]'.trim()}",
  '{`[name]${props.end ?? ""}`}',
  '{props.id ?? [name].toLowerCase()}',
  '{Object.keys({ "[name]": 1 })[0]}',
])("in %s, a file's name stays text", (value) => {
  const attributes = attributesOf(written({ id: value }, '{"+`${fail()}`+\'$&}.svg'))
  expect(attributes.id).toBe('fail')
})

test('code that looks something up by a variable called name stays as it is', () => {
  const options = { valueProps: { name: 'stroke-width' } }
  const module = written({ id: '{({ a: "found" })[name]}' }, 'bell.svg', options)
  expect(attributesOf(module, { name: 'a' }).id).toBe('found')
})

test('in a bundler each file gets its own class, beside the className prop', () => {
  const options = { runtimeConfig: false, svgProps: { className: 'icon-[name]' } }
  const classes = ['Bell.svg', 'user_plus.svg'].map((filePath) => {
    const { code } = compileImport(source, { host: 'test', format: 'cjs', filePath, options })
    return attributesOf(run(code), { className: 'mine' }).class
  })
  expect(classes).toEqual(['icon-bell mine', 'icon-user-plus mine'])
})
