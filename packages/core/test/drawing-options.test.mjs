import { createRequire } from 'node:module'
import { compileTree, componentNameFor, normalizeOptions, transform } from '@svgcast/core'
import { describe, expect, test } from 'vitest'
import { convert, elementsOf, evaluate, find, render, svg, textOf } from './rendered.mjs'

const dot = (attributes = '') => `<circle r="9" ${attributes}/>`
const fills = (root) =>
  elementsOf(root)
    .filter(({ tag }) => tag === 'circle')
    .map(({ attributes }) => attributes.fill)

test('a Sketch export becomes one path', async () => {
  const groups = ['-129.000000, -156.000000', '80.000000, 0.000000', '0, 64', '24, 56', '0, 0']
  const opening = groups.map(
    (shift, n) =>
      `<g id="Group-${n}" transform="translate(${shift})" ${n ? '' : 'fill="#063855"'}>`,
  )
  const source = svg(
    `<title>Rectangle 5</title><desc>Created with Sketch.</desc><defs></defs>
    <g id="Page-1" stroke="none" stroke-width="1" fill="none" fill-rule="evenodd">${opening.join('')}
    <rect id="Bar" x="25" y="36" width="48" height="1"></rect>${'</g>'.repeat(6)}`,
    'width="48px" height="1px" viewBox="0 0 48 1" version="1.1"',
  )
  const options = {
    semi: false,
    icon: true,
    replaceAttrValues: { '#063855': 'currentColor' },
    runtimeConfig: false,
  }
  const code = await transform(source, options)
  expect(code).not.toContain(';')
  expect(code.replace(/\s+/g, ' ')).toContain(
    'width="1em" height="1em" viewBox="0 0 48 1" {...props} > <path fill="currentColor" fillRule="evenodd" d="M0 0h48v1H0z" /> </svg>',
  )
})

describe.each([true, false])('with svgo: %s', (svgo) => {
  test('replaceAttrValues matches a colour by its value, wherever it is', () => {
    const source = svg(
      ['#000', '#000000', 'black', 'rgb(0,0,0)', 'hsl(0 0% 0%)', '#001']
        .map((fill) => dot(`fill="${fill}"`))
        .join(''),
    )
    expect(fills(render(source, { svgo, replaceAttrValues: { BLACK: 'gold' } }))).toEqual([
      ...Array(5).fill('gold'),
      '#001',
    ])

    const styled = svg(
      `<style>#red,.red{stroke:#F00}</style>${dot('class="red" style="fill:red"')}`,
    )
    const root = render(
      styled,
      { svgo, replaceAttrValues: { '#ff0000': '{props.color}' } },
      { color: 'teal' },
    )
    const paint = svgo ? { fill: 'teal', stroke: 'teal' } : { style: 'fill:teal' }
    expect(find(root, 'circle').attributes).toMatchObject({ class: 'red', ...paint })
    expect(textOf(root)).toMatch(svgo ? /^$/ : /^#red.*,\.red.*\{stroke:teal\}$/)
  })

  test('currentColor covers implicit black, and spares none, paint servers and masks', () => {
    const source = svg(
      `<mask id="m">${dot('fill="#fff"')}${dot()}</mask><linearGradient id="g"><stop stop-color="red"/></linearGradient>` +
        dot('mask="url(#m)"') +
        dot('fill="none" stroke="red"') +
        dot('fill="url(#g)"') +
        dot('style="fill:blue"'),
    )
    const root = render(source, { svgo, currentColor: true })
    expect(root.attributes.fill).toBe('currentColor')
    expect(find(root, 'mask').attributes.fill).toBe('#000')
    expect(fills(root)).toEqual([
      '#fff',
      undefined,
      undefined,
      'none',
      expect.stringMatching(/^url/),
      svgo ? 'currentColor' : undefined,
    ])
    expect(root.children.at(-3).attributes.stroke).toBe('currentColor')
    expect(root.children.at(-1).attributes.style).toBe(svgo ? undefined : 'fill:currentColor')
    expect(find(root, 'stop').attributes['stop-color']).toBe('red')
  })

  test('currentColor leaves a colour that has a replacement to it', () => {
    const options = { svgo, currentColor: true, replaceAttrValues: { '#f00': 'var(--accent)' } }
    expect(fills(render(svg(dot('fill="red"') + dot('fill="blue"')), options))).toEqual([
      'var(--accent)',
      'currentColor',
    ])
  })

  test("titleProp and descProp fall back to the file's text", () => {
    const source = svg(`<title>Lock</title><desc>Shut</desc>${dot()}`)
    const options = { svgo, titleProp: true, descProp: true, icon: true }
    expect(textOf(render(source, options))).toBe('LockShut')
    expect(textOf(render(source, options, { title: 'Key', desc: '' }))).toBe('Key')
  })
})

test("a replaced black outlives a user's SVGO config", () => {
  const options = {
    svgoConfig: { plugins: ['preset-default'] },
    replaceAttrValues: { '#000': 'gold' },
  }
  expect(fills(render(svg(dot('fill="black"')), options))).toEqual(['gold'])
})

test('with currentColor, one rule keeps its colour inside a mask', () => {
  const source = svg(
    `<style>.a{fill:#fff}</style><mask id="m">${dot('class="a"')}</mask>${dot('class="a" mask="url(#m)"')}`,
  )
  const root = render(source, { currentColor: true, svgo: false })
  const [, variable] = /fill:var\((--[\w-]+),currentColor\)/.exec(textOf(root))
  expect(textOf(root)).toMatch(new RegExp(`}mask[^{]*{${variable}:#fff}`))
})

test.each([
  ['width="9" height="8" viewBox="0 0 4 2"', {}, ['9', '8']],
  ['viewBox="0 0 4 2"', {}, ['4', '2']],
  ['width="8" viewBox="0 0 4 2"', {}, ['8', '4']],
  ['', {}, ['50', '50']],
  ['width="9" height="8"', { size: '2em' }, ['2em', '2em']],
  ['width="9" height="8"', { size: 3, height: 7 }, ['3', '7']],
])('sizeProp on <svg %s> with %j', (attributes, props, size) => {
  const root = render(svg(dot(), attributes), { sizeProp: true }, props)
  expect([root.attributes.width, root.attributes.height]).toEqual(size)
  expect(root.attributes.size).toBeUndefined()
})

test('resizing derives a viewBox, or warns that it cannot', () => {
  expect(render(svg(dot(), 'width="9" height="1in"'), { icon: true }).attributes).toMatchObject({
    width: '1em',
    viewBox: '0 0 9 96',
  })
  expect(
    render(svg(dot(), 'width="9" height="9"'), { dimensions: false }).attributes,
  ).not.toHaveProperty('width')
  expect(convert(svg(dot(), 'width="100%"'), { icon: true }).warnings).toMatchObject([
    { code: 'missing-viewbox' },
  ])
})

test('icon removes the title unless an ARIA link uses it', () => {
  expect(textOf(render(svg('<title>A</title>'), { icon: true }))).toBe('')
  expect(
    textOf(render(svg('<title id="t">A</title>', 'aria-labelledby="t"'), { icon: true })),
  ).toBe('A')
  expect(
    render(svg('<title id="t">A</title>', 'aria-labelledby="t"'), { title: false }).attributes,
  ).not.toHaveProperty('aria-labelledby')
})

describe('a11y', () => {
  const show = (source, props) => render(source, { a11y: true }, props).attributes

  test('hides a picture that has no name', () => {
    expect(show(svg(dot()))).toMatchObject({ 'aria-hidden': 'true' })
    expect(show(svg(dot()))).not.toHaveProperty('role')
  })

  test.each([
    [svg(dot(), 'aria-hidden="true"'), { title: 'Hi' }],
    [svg(dot()), { 'aria-label': 'Hi' }],
    [svg(dot(), 'aria-label="Hi"'), {}],
    [svg('<title>Hi</title>'), {}],
  ])('shows %s with %j as an image', (source, props) => {
    expect(show(source, props).role).toBe('img')
    expect(show(source, props)).not.toHaveProperty('aria-hidden')
  })

  test('needs no id and no hook, unless titleId is given', () => {
    const source = svg('<title>Lock</title><desc>Shut</desc>')
    const options = { a11y: true, descProp: true }
    expect(convert(source, options).code).not.toMatch(/useId|uid/)
    expect(JSON.stringify(render(source, options, { title: 'Key' }))).not.toMatch(/"id"|edby/)
    const linked = render(source, options, { titleId: 't', descId: 'd' })
    expect(linked.attributes).toMatchObject({ 'aria-labelledby': 't', 'aria-describedby': 'd' })
    expect(linked.children.map(({ attributes }) => attributes.id)).toEqual(['t', 'd'])
    const labelled = show(source, { titleId: 't', 'aria-label': 'Key' })
    expect(labelled).not.toHaveProperty('aria-labelledby')
  })
})

test('removeStyle drops style attributes', () => {
  expect(
    find(render(svg(dot('style="fill:red"')), { removeStyle: true }), 'circle').attributes,
  ).toEqual({ r: '9' })
})

test.each([
  ['2fa.svg', undefined, 'Svg2Fa'],
  ['icons/myURL.svg', undefined, 'SvgMyUrl'],
  ['a.b.svg', undefined, 'SvgAb'],
  ['Size=Big.svg', undefined, 'SvgSizeBig'],
  ['стрелка-вверх.svg', undefined, 'SvgСтрелкаВверх'],
  ['😀.svg', undefined, 'SvgU1F600'],
  ['lock.svg', '{name}Icon', 'LockIcon'],
  ['2up.svg', '{name}Icon', 'Svg2UpIcon'],
])('%s with the pattern %s is named %s', (filePath, namePattern, name) => {
  expect(componentNameFor(filePath, { namePattern })).toBe(name)
})

test('Preact without compat gets hyphenated attributes, class and ids of its own', () => {
  // The component is evaluated as CommonJS, and must share its copy of Preact with the renderer.
  const require = createRequire(import.meta.url)
  const { h } = require('preact')
  const { render: renderPreact } = require('preact-render-to-string')
  const source = svg(
    `<defs>${dot('id="d"')}</defs><use xlink:href="#d" stroke-width="2" stroke="red"/>`,
    'class="own"',
  )
  const { code } = convert(source, { preact: true })
  expect(code).not.toMatch(/compat|"react"/)
  const Icon = evaluate(code, { jsxFactory: 'h' }).default
  const markup = renderPreact(h('div', null, h(Icon, { class: 'mine' }), h(Icon)))
  expect(markup).toContain('class="own mine"')
  expect(markup).toContain('stroke-width="2"')
  const ids = [...markup.matchAll(/ id="(\w+)"/g)].map(([, id]) => id)
  expect(new Set(ids).size).toBe(2)
  for (const id of ids) expect(markup).toContain(` href="#${id}"`)
})

test('a hidden root is still a component', () => {
  expect(render(svg(dot(), 'display="none"')).attributes.display).toBe('none')
})

test("compileTree's root has the svgProps that are text", () => {
  const options = normalizeOptions({ svgProps: { strokeWidth: 2, fill: '{props.ink}' } })
  const { properties } = compileTree(svg(dot()), options, {}).root
  expect(properties['stroke-width']).toBe('2')
  expect(properties).not.toHaveProperty('fill')
})
