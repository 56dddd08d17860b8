import { describe, expect, test } from 'vitest'
import { convert, elementsOf, find, render, svg, textOf } from './rendered.mjs'

const shape = (attributes = 'class="a"') => `<path ${attributes} d="M0 0h9v9z"/>`
const styled = (css, body = shape(), root = undefined) => svg(`<style>${css}</style>${body}`, root)
const pathOf = (...given) => find(render(...given), 'path').attributes
const codesOf = (...given) => convert(...given).warnings.map(({ code }) => code)

describe('when optimising', () => {
  test('an Illustrator export has attributes and its classes, and no stylesheet or marks', () => {
    const source = styled(
      '\n\t.st0{fill:#E44D26;}\n\t.st1{fill:none;stroke:#000;stroke-miterlimit:10;}\n\t.st2{opacity:.5}\n',
      shape('class="st0"') + shape('class="st0 st1"'),
      'viewBox="0 0 9 9" style="enable-background:new 0 0 9 9;"',
    )
    expect(convert(source).code).not.toMatch(/style|svgcast|nonce/)
    expect(render(source).children.map(({ attributes }) => attributes)).toMatchObject([
      { class: 'st0', fill: '#E44D26' },
      { class: 'st0 st1', fill: 'none', stroke: '#000', 'stroke-miterlimit': '10' },
    ])
  })

  test('a property with no attribute becomes a style prop', () => {
    const { fill, style } = pathOf(styled('.a{fill:red;mix-blend-mode:multiply}'))
    expect([fill, style]).toEqual(['red', 'mix-blend-mode:multiply'])
  })

  test("Inkscape's text properties go, unless the file has text", () => {
    const path = shape('style="line-height:normal;text-indent:0;isolation:auto;fill:red"')
    expect(pathOf(svg(path))).toEqual({ d: 'M0 0h9v9z', fill: 'red' })
    expect(pathOf(svg(`${path}<text>a</text>`)).style).toBe('line-height:normal;text-indent:0')
  })

  test('a long value is not copied to each element', () => {
    const css = `.a{mask:url(data:image/png;base64,${'A'.repeat(600)})}`
    expect(convert(styled(css, shape().repeat(3))).code.match(/base64/g)).toHaveLength(1)
  })

  test('a live rule stays alone, unless a settled one must go on beating it', () => {
    expect(textOf(render(styled('.a{fill:red}.a:hover{fill:blue}')))).not.toContain('red')
    expect(textOf(render(styled(':hover{fill:blue}path.a{fill:red}')))).toMatch(/blue.*red/)
  })

  test('with currentColor, a rule keeps its colour inside a mask', () => {
    const body = `<mask id="m">${shape()}</mask>${shape('class="a" mask="url(#m)"')}`
    const root = render(styled('.a{fill:#fff}', body), { currentColor: true })
    const paths = elementsOf(root).filter(({ tag }) => tag === 'path')
    expect(paths.map(({ attributes }) => attributes.fill)).toEqual(['#fff', 'currentColor'])
  })
})

test.each([{ svgo: false }, { scopeCss: false }])('with %o the stylesheet stays', (options) => {
  expect(textOf(render(styled('.a{fill:red}'), options))).toContain('{fill:red}')
})

test('the nonce prop reaches each stylesheet, with a template too', () => {
  const source = styled('.a:hover{fill:red}', `<style>.a:focus{fill:blue}</style>${shape()}`)
  const template = ({ jsx }, { tpl }) =>
    tpl`import * as React from 'react'; export default (props) => ${jsx}`
  for (const options of [
    {},
    { expandProps: false },
    { template },
    { template, typescript: true },
  ]) {
    const { children } = render(source, options, { nonce: 'n' })
    expect(children.map(({ attributes }) => attributes.nonce)).toEqual(['n', 'n', undefined])
  }
  expect(render(source, {}, { nonce: 'n' }).attributes).not.toHaveProperty('nonce')
})

describe.each([
  { svgo: true, native: false },
  { svgo: false, native: false },
  { svgo: true, native: true },
  { svgo: false, native: true },
])('with %o', (mode) => {
  const codeOf = (source, options) => convert(source, { ...mode, ...options }).code

  test.each([
    ['fill', 'mainColor', '{props.color}', /fill(=\{|:\$\{)props.color|fill: props.color/],
    ['stroke-width', 'weight', '{props.w}', /(Width=\{|width:\$\{|Width: )props.w/],
    ['stroke-width', '2px', '{props.w}', /(Width=\{|width:\$\{|Width: )props.w/],
    ['fill', '#f00', 'url(#brand)', /fill(="|:|: ")url\(#brand\)/],
  ])('a replacement finds %s: %s wherever the file has it', (name, value, given, expected) => {
    const sources = [
      svg(shape(`stroke="#111" ${name}="${value}"`)),
      svg(shape(`stroke="#111" style="${name}:${value}"`)),
      styled(`.a{stroke:#111;${name}:${value}}`),
    ]
    for (const source of sources) {
      expect(codeOf(source, { replaceAttrValues: { [value]: given } })).toMatch(expected)
    }
  })

  test('valueProps reach the values of a stylesheet', () => {
    const source = styled('.a{fill:#F43F5E;stroke:#111;stroke-width:3}')
    const code = codeOf(source, { valueProps: { accent: '#f43f5e', weight: 'stroke-width' } })
    expect(code).toMatch(/fill(=|:\$)\{accent\b.*? (\?\?|:) "#F43F5E"\}/i)
    expect(code).toMatch(/(strokeWidth=|stroke-width:\$)\{weight\b.*? (\?\?|:) 3\}/)
  })

  test('icon takes an expression, also as the default of size', () => {
    const source = svg(shape())
    expect(codeOf(source, { icon: '{props.side}' })).toContain('width={props.side}')
    expect(codeOf(source, { icon: '{props.side}', sizeProp: true })).toContain(
      'height={size ?? props.side}',
    )
  })
})

test('valueProps reach a rule that stays', () => {
  const source = styled('.a:hover{fill:#f43f5e}')
  const options = { valueProps: { accent: '#f43f5e' } }
  expect(textOf(render(source, options))).toContain('{fill:#f43f5e}')
  expect(textOf(render(source, options, { accent: 'teal' }))).toContain('{fill:teal}')
})

describe.each([true, false])('with svgo: %s', (svgo) => {
  test('an escape in a stylesheet never becomes code', () => {
    const css = '@keyframes a\\ffff 0\\ffff {to{opacity:0}}.a{mask:url(#\\ffff 0\\ffff )}'
    const options = { svgo, replaceAttrValues: { '#123456': '{props.token}' } }
    const { code } = convert(styled(css, shape('class="a" fill="#123456"')), options)
    expect(code.match(/props\.token/g)).toHaveLength(1)
  })

  test("draw.io's diagram goes, and its HTML nests as React wants", () => {
    const html = '<table><col/><tr><td>a</td></tr><tr><td><p><div>b</div></p></td></tr></table>'
    const body = `<foreignObject width="9" height="9"><div xmlns="http://www.w3.org/1999/xhtml">${html}</div></foreignObject>`
    const source = svg(body, 'content="&lt;mxfile/&gt;"')
    const { code } = convert(source, { svgo })
    expect(code).not.toContain('mxfile')
    expect(
      code
        .match(/(?<=<)[a-z]+/g)
        .slice(2)
        .join(' '),
    ).toBe('div table colgroup col tbody tr td tr td div div')
  })

  test('an address relative to the file gets a warning', () => {
    const image = (href) => svg(`<image href="${href}" width="9" height="9"/>`)
    const relative = [
      image('photo.png'),
      svg('<use href="../sheet.svg#a"/>'),
      styled('@font-face{font-family:a;src:url("a.woff")}'),
    ]
    for (const source of relative) expect(codesOf(source, { svgo })).toEqual(['relative-url'])
    const others = ['/photo.png', 'https://example.com/a.png', 'data:image/png;base64,AA=='].map(
      image,
    )
    for (const source of [...others, svg(`<a href="next.html">${shape()}</a>`)]) {
      expect(codesOf(source, { svgo })).toEqual([])
    }
  })

  test('an SVG font stays, under a name that no other file has', () => {
    const font = '<font><font-face font-family="F"/><glyph unicode="a" d="M0 0h9v9z"/></font>'
    const root = render(svg(`${font}<text font-family="F">a</text>`), { svgo })
    const family = find(root, 'font-face').attributes['font-family']
    expect(family).toMatch(/^"f \w+"$/)
    expect(find(root, 'text').attributes['font-family']).toBe(family)
    expect(find(root, 'glyph').attributes.unicode).toBe('a')
  })
})

test('native output warns that devices ignore textLength', () => {
  for (const text of [
    '<text textLength="5">a</text>',
    '<text><tspan textLength="5">a</tspan></text>',
  ]) {
    const { warnings } = convert(svg(text), { native: true })
    expect(warnings).toMatchObject([{ message: expect.stringContaining('textLength') }])
  }
})
