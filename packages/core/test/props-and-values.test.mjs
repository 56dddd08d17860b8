import { parse } from '@babel/parser'
import { createElement } from 'react'
import { describe, expect, test } from 'vitest'
import {
  componentOf,
  convert,
  elementsOf,
  errorOf,
  find,
  render,
  renderAll,
  svg,
} from './rendered.mjs'

const attributesOf = (source, options, props, tag = 'path') =>
  find(render(source, options, props), tag).attributes
const bothWays = [{ svgo: true }, { svgo: false }]

describe.each(bothWays)('replaceAttrValues, with %j', (base) => {
  const placeholder = svg(
    '<path fill="mainColor" stroke="#111" stroke-width="weight" d="M0 0h9v9z"/>',
  )
  const replaceAttrValues = { mainColor: '{props.color}', weight: '{props.strokeWidth}' }

  test('a placeholder follows the props', () => {
    const props = { color: 'teal', strokeWidth: 7 }
    expect(attributesOf(placeholder, { ...base, replaceAttrValues }, props)).toMatchObject({
      fill: 'teal',
      'stroke-width': '7',
    })
  })

  test('and so it does natively', () => {
    const { code, warnings } = convert(placeholder, { ...base, replaceAttrValues, native: true })
    expect(code).toContain('fill={props.color}')
    expect(code).toContain('strokeWidth={props.strokeWidth}')
    expect(warnings).toEqual([])
  })

  test.each([
    ['stroke-width="2px"', '2px'],
    ['stroke-width="1.0em"', '1.0em'],
    ['style="stroke-width:2px"', '2px'],
    ['stroke-linecap="butt"', 'butt'],
    ['transform="translate(0, 0)"', 'translate(0, 0)'],
  ])('%s is matched as it is spelt', (attribute, key) => {
    const source = svg(`<path stroke="#111" ${attribute} d="M0 4h9"/>`)
    const options = { ...base, replaceAttrValues: { [key]: '{props.given}' } }
    expect(convert(source, options).code).toContain('props.given')
    expect(convert(source, { ...options, native: true }).code).toContain('props.given')
  })

  test('two spellings of one colour can have two replacements', () => {
    const source = svg('<path fill="red" stroke="#FF0000" d="M0 0h9v9z"/>')
    const options = { ...base, replaceAttrValues: { red: 'navy', '#FF0000': 'gold' } }
    expect(attributesOf(source, options)).toMatchObject({ fill: 'navy', stroke: 'gold' })
  })

  test.each([
    ['the page', ''],
    ['the file', '<linearGradient id="brand"><stop/></linearGradient>'],
  ])('a reference to an id of %s stays as typed', (_, definition) => {
    const source = svg(`${definition}<path fill="#f00" d="M0 0h9v9z"/>`)
    const root = render(source, { ...base, replaceAttrValues: { '#f00': 'url(#brand)' } })
    expect(find(root, 'path').attributes.fill).toBe('url(#brand)')
    expect(find(root, 'linearGradient')?.attributes.id).toBe(definition ? 'brand' : undefined)
  })
})

describe.each(bothWays)('valueProps, with %j', (base) => {
  const options = {
    ...base,
    valueProps: { accent: '#f43f5e', ink: 'black', weight: 'stroke-width' },
  }
  const source = svg(
    '<path fill="#F43F5E" stroke="navy" stroke-width="1" d="M0 0h9v9z"/>' +
      '<circle r="4" fill="#000" stroke="rgb(244,63,94)" stroke-width="3" transform="scale(2)"/>',
  )

  test("unset, the file's own values show", () => {
    expect(attributesOf(source, options)).toMatchObject({
      fill: expect.stringMatching(/^#f43f5e$/i),
      'stroke-width': '1',
    })
    expect(attributesOf(source, options, {}, 'circle')).toMatchObject({
      fill: '#000',
      'stroke-width': '3',
    })
  })

  test('each prop stands for its value everywhere, and never reaches the DOM', () => {
    const root = render(source, options, { accent: 'teal', ink: 'gray', weight: 5 })
    expect(find(root, 'path').attributes).toMatchObject({ fill: 'teal', 'stroke-width': '5' })
    expect(find(root, 'circle').attributes).toMatchObject({
      fill: 'gray',
      stroke: 'teal',
      'stroke-width': '5',
    })
    expect(Object.keys(root.attributes).sort()).toEqual(['viewBox', 'xmlns'])
  })

  test.each([
    ['a style', '<path style="fill:#f43f5e" d="M0 0h9v9z"/>'],
    ['a rule', '<style>.a{fill:#f43f5e}</style><path class="a" d="M0 0h9v9z"/>'],
    ['a rule that stays', '<style>path:hover{fill:#f43f5e}</style><path d="M0 0h9v9z"/>'],
    [
      'a gradient',
      '<linearGradient id="a"><stop stop-color="#f43f5e"/></linearGradient><path fill="url(#a)" d="M0 0h9v9z"/>',
    ],
  ])('a colour is found in %s', (_, body) => {
    const markup = JSON.stringify(render(svg(body), options, { accent: 'teal' }))
    expect(markup).toContain('teal')
    expect(markup).not.toContain('f43f5e')
  })

  test('a prop cannot add a rule to a stylesheet', () => {
    const body = '<style>path:hover{fill:#f43f5e}</style><path d="M0 0h9v9z"/>'
    const sheetWith = (accent) =>
      JSON.stringify(find(render(svg(body), options, { accent }), 'style'))
    expect(sheetWith('red}body{display:none')).toBe(sheetWith('redbodydisplay:none'))
    expect(sheetWith(undefined)).toContain('#f43f5e')
  })

  test('currentColor leaves such a colour to its prop', () => {
    const path = attributesOf(source, { ...options, currentColor: true }, { accent: 'teal' })
    expect(path).toMatchObject({ fill: 'teal', stroke: 'currentColor' })
  })

  test("an attribute that refers to the file's gradient still finds it", () => {
    const body =
      '<linearGradient id="a"><stop/></linearGradient><path fill="url(#a)" d="M0 0h9v9z"/>'
    const root = render(svg(body), { ...base, valueProps: { paint: 'fill' } })
    expect(find(root, 'path').attributes.fill).toBe(
      `url(#${find(root, 'linearGradient').attributes.id})`,
    )
  })

  test('native components take the props too', () => {
    expect(convert(source, { ...options, native: true }).code).toMatch(
      /fill=\{accent \?\? .*strokeWidth=\{weight \?\? /s,
    )
  })
})

test.each([
  [{ 'my-colour': 'red' }, 'not a prop name'],
  [{ 'a=alert(1),b': 'red' }, 'not a prop name'],
  [{ props: 'red' }, 'already uses'],
  [{ accent: 'redd' }, '"redd"'],
])('valueProps %j is refused', (valueProps, reason) => {
  const error = errorOf(svg(''), { valueProps })
  expect([error.code, error.reason]).toEqual(['bad-option', expect.stringContaining(reason)])
})

describe.each(bothWays)('keepIds, with %j', (base) => {
  const source = svg(
    '<linearGradient id="shade"><stop/></linearGradient><g id="arm-left">' +
      '<rect id="hand" x="0" width="4.00" height="4" opacity="0" fill="url(#shade)"/></g>',
  )

  test.each([[['hand', 'arm-*']], [[/^arm|hand/g]], [['/^ARM|hand/i']]])(
    '%j survive as written, and the rest stay unique',
    (keepIds) => {
      const Icon = componentOf(source, { ...base, keepIds })
      const [first, second] = renderAll(createElement(Icon), createElement(Icon))
      expect(find(first, 'g').attributes.id).toBe('arm-left')
      const { id } = find(first, 'linearGradient').attributes
      expect(find(first, 'rect').attributes).toEqual({
        id: 'hand',
        x: '0',
        width: '4.00',
        height: '4',
        opacity: '0',
        fill: `url(#${id})`,
      })
      expect(find(second, 'linearGradient').attributes.id).not.toBe(id)
    },
  )

  test('a kept id that the file refers to is still found', () => {
    expect(attributesOf(source, { ...base, keepIds: ['shade', 'hand'] }, {}, 'rect').fill).toBe(
      'url(#shade)',
    )
  })
})

test('childrenProp renders children last inside the root', () => {
  const props = { children: createElement('circle', { r: 1 }), title: 'Dot' }
  const root = render(svg('<path d="M0 0h9v9z"/>'), { childrenProp: true, titleProp: true }, props)
  expect(elementsOf(root).map(({ tag }) => tag)).toEqual(['svg', 'title', 'path', 'circle'])
})

describe('a <!--! --> notice', () => {
  const commentsOf = (source, options) =>
    parse(convert(source, options).code, { sourceType: 'module', plugins: ['jsx'] }).comments.map(
      ({ value }) => value,
    )

  test.each(bothWays)('becomes a legal comment, with %j', (options) => {
    const source = `<!--! Before --><!-- plain -->${svg('<!--! Sample Icons, CC BY 4.0 -->')}`
    expect(commentsOf(source, options)).toEqual(['! Before ', '! Sample Icons, CC BY 4.0 '])
  })

  test('stays text', () => {
    const [only, ...others] = commentsOf(svg('<!--! */ alert(1) /* @jsxImportSource other -->'))
    expect(others).toEqual([])
    expect(only).toContain('alert(1)')
    expect(only).not.toContain('@jsx')
  })
})
