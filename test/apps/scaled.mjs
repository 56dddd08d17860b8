import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { componentOf, run, svg } from '../../packages/core/test/rendered.mjs'
import { importExternal } from '../external/subjects.mjs'
import { openEngine } from '../support/engine.mjs'

const file = (root) => svg('<path fill="#06c" d="M0 0h120v30H0z"/>', root)
const wide = file('width="120" height="30" viewBox="0 0 120 30"')
const tall = file('width="12" height="36"')
const square = file('width="24" height="24" viewBox="0 0 48 48"')
const unsized = file('viewBox="0 0 120 30"')
const limited = file('width="100%" viewBox="0 0 120 30" style="max-width:120px"')
const styled = file('viewBox="0 0 120 30" style="width:80px;height:20px;font-size:50px"')

const ownProps = ({ jsx }, { tpl }) =>
  tpl`import * as React from 'react'; export default (props) => ${jsx}`
const givenProps = ({ imports, props, jsx }, { tpl }) =>
  tpl`${imports}; export default (${props}) => ${jsx}`

/** The size of each kind of component in a box 400 pixels wide, with a font of 10 pixels. */
export function testScaledSizes(engine) {
  let browser
  beforeAll(async () => {
    const page = {
      body: '<!doctype html><main style="width:400px;font-size:10px">',
      contentType: 'text/html',
    }
    browser = await openEngine(engine, {
      serve: ({ pathname }) => (pathname === '/' ? page : undefined),
    })
    await browser.visit('/')
  })
  afterAll(() => browser.close())

  const sizeOf = (Component, props) =>
    browser.evaluate(
      (markup) => {
        document.querySelector('main').innerHTML = markup
        const { width, height } = document.querySelector('svg').getBoundingClientRect()
        return `${width}x${height}`
      },
      renderToStaticMarkup(createElement(Component, props)),
    )

  const cases = [
    [wide, {}, {}, '120x30'],
    [wide, {}, { height: 60 }, '240x60'],
    [wide, {}, { width: '60', height: undefined }, '60x15'],
    [wide, {}, { width: 50, height: 50 }, '50x50'],
    [wide, {}, { height: '2em' }, '80x20'],
    [wide, {}, { width: '50%' }, '200x50'],
    [wide, {}, { height: 0 }, '0x0'],
    [tall, {}, { height: 72 }, '24x72'],
    [square, {}, { width: '3em' }, '30x30'],
    [unsized, {}, { height: 60 }, '240x60'],
    [unsized, {}, {}, '400x100'],
    [limited, {}, {}, '120x30'],
    [limited, {}, { height: 60 }, '240x60'],
    [styled, {}, {}, '80x20'],
    [styled, {}, { height: '1em' }, '40x10'],
    [wide, { svgo: false, expandProps: 'start' }, { height: 60 }, '240x60'],
    [wide, { expandProps: false }, { height: 60 }, '240x60'],
    [wide, { sizeProp: true }, {}, '120x30'],
    [wide, { sizeProp: true }, { size: 40 }, '40x10'],
    [wide, { sizeProp: true }, { size: '4em' }, '40x10'],
    [wide, { sizeProp: true }, { size: 40, height: 20 }, '80x20'],
    [tall, { sizeProp: true }, { size: 30 }, '10x30'],
    [square, { sizeProp: true }, { size: '2em' }, '20x20'],
    [wide, { icon: '4em' }, {}, '40x10'],
    [wide, { icon: true }, { height: 60 }, '240x60'],
    [tall, { icon: 24, sizeProp: true }, {}, '8x24'],
    [wide, { icon: '{props.tabIndex}' }, { tabIndex: 40 }, '40x10'],
    [wide, { template: ownProps }, { height: 60 }, '240x60'],
    [wide, { template: ownProps }, {}, '120x30'],
    [wide, { template: givenProps, sizeProp: true }, { size: 40 }, '40x10'],
  ]
  test.each(cases.map(([source, ...rest]) => [...rest, source]))(
    '%#: %j and %j give %s',
    async (options, props, expected, source) => {
      const Component = componentOf(source, { dimensions: 'scale', ...options })
      expect(await sizeOf(Component, props)).toBe(expected)
    },
  )

  test('a drawing that is shipped as an asset scales too', async () => {
    const { code, asset } = importExternal(wide, { options: { dimensions: 'scale' } })
    expect(asset).toBeDefined()
    expect(await sizeOf(run(code).default, { height: 60 })).toBe('240x60')
  })
}
