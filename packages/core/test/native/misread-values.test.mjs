// Values that browsers draw, and that react-native-svg's Android or iOS code throws on or misreads.
import { describe, expect, test } from 'vitest'
import { danglingReferences, renderOnDevice } from './device.mjs'
import { pathSteps, unreadableProps } from './native-parsers.mjs'

const square = (attributes = '') => `<rect width="9" height="9" ${attributes}/>`
const filtered = (primitives, attributes = '') =>
  `<filter id="f" ${attributes}>${primitives}</filter>${square('filter="url(#f)"')}`
const marker = (attributes, content = '<path d="M0 0l4 1-4 1z"/>') =>
  `<marker id="m" ${attributes}>${content}</marker>`

describe.each([true, false])('with svgo: %s', (svgo) => {
  function render(content, attributes = 'viewBox="0 0 40 40"', props = {}) {
    const source = `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`
    const result = renderOnDevice(source, { svgo }, props)
    expect([...unreadableProps(result.views), ...danglingReferences(result.views)]).toEqual([])
    return result
  }

  test.each([
    ['<path d="M0 0L8 8L5Z"/>', 'M0 0L8 8'],
    ['<path d="M0 0L8 8 NaN 4 9 9"/>', 'M0 0L8 8'],
    ['<path d="M0 0h8v8z4 4"/>', 'M0 0h8v8z'],
    ['<path d="M0 0h8a4 4 0 2 1 8 8"/>', 'M0 0h8'],
    ['<path d="M0 0h8 1e"/>', 'M0 0h8h1'],
    ['<path d="L8 8"/>', ''],
    ['<polyline points="0,0 8,8 5"/>', 'M0 0 8 8'],
    ['<polygon points="0,0 8,8 9,0 NaN,4"/>', 'M0 0 8 8 9 0z'],
  ])('%s is cut at its error', (shape, d) => {
    expect(render(shape).first('Path').d).toBe(d)
  })

  test('auto-start-reverse is auto, with a turned copy at the start', () => {
    const { all, warnings } = render(
      `${marker('orient="auto-start-reverse" viewBox="0 0 4 2" refX="3" refY="1"')}
      <g marker-start="url(#m)"><path d="M5 5h30" marker-end="url(#m)"/></g>`,
    )
    const [forward, turned] = all('Marker')
    expect(forward).toMatchObject({ orient: 'auto', refX: 3, refY: 1 })
    expect(turned).toMatchObject({ orient: 'auto', refX: 1, refY: 1, parent: 'Defs' })
    expect(all('Group').find(({ parent }) => parent === 'Marker').matrix).toEqual([
      -1, 0, 0, -1, 4, 2,
    ])
    expect(all('Path').at(-1)).toMatchObject({ markerStart: turned.name, markerEnd: forward.name })
    expect(warnings).toEqual([])
  })

  test('a marker that is only at the end needs no copy', () => {
    const line = '<path d="M5 5h30" marker-end="url(#m)"/>'
    expect(render(marker('orient="auto-start-reverse"') + line).all('Marker')).toHaveLength(1)
  })

  test('an arc with markers is turned, and an empty path loses them', () => {
    const { all } = render(
      `${marker('orient="auto"')}<path d="M5 5a9 9 0 0 1 9 9" marker-end="url(#m)"/>
      <path d="none" marker-end="url(#m)"/>`,
    )
    const marked = all('Path').filter(({ markerEnd }) => markerEnd)
    expect(marked.map(({ d }) => pathSteps(d)[1][3])).toEqual([180])
  })

  test('a marker has the paint of its ancestors', () => {
    const { all } = render(
      `${marker('orient="auto"')}<path d="M5 5h30" marker-end="url(#m)"/>`,
      'viewBox="0 0 40 40" fill="red"',
    )
    expect(all('Group').find(({ parent }) => parent === 'Marker').fill.payload).toBe(0xffff0000)
  })

  test('a drop shadow with no input takes the step before it', () => {
    const { first, all } = render(filtered('<feOffset dx="2"/><feDropShadow/>'))
    const { result } = first('FeOffset')
    expect(result).toBeTruthy()
    expect(first('FeGaussianBlur').in1).toBe(result)
    expect(all('FeMerge').at(-1).nodes).toEqual(['', result])
  })

  test("a drop shadow's own steps do not replace a result of the file", () => {
    const { all, first } = render(
      filtered('<feOffset dx="2" result="offsetblur"/><feDropShadow/><feBlend in2="offsetblur"/>'),
    )
    const [own, inner] = all('FeOffset').map(({ result }) => result)
    expect(own).not.toBe(inner)
    expect(first('FeBlend').in2).toBe(own)
  })

  test('an input that no step made is the step before', () => {
    const { first } = render(filtered('<feMerge><feMergeNode in="nothing"/></feMerge>'))
    expect(first('FeMerge').nodes).toEqual([''])
  })

  test.each([
    ['type="saturate"', [1]],
    ['type="hueRotate" values="1 2"', [0]],
    ['type="luminanceToAlpha" values="1"', []],
    ['values="1 2 3"', [1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0]],
  ])('a colour matrix with %s has the values that browsers use', (attributes, values) => {
    const { first } = render(filtered(`<feColorMatrix ${attributes}/>`))
    expect(first('FeColorMatrix').values).toEqual(values)
  })

  test("a flood in currentColor has the file's colour, or else the prop's", () => {
    const flood = (attributes) =>
      render(filtered('<feFlood flood-color="currentColor"/>', attributes), '', { color: 'blue' })
    expect(flood('color="red"').first('FeFlood').floodColor.payload).toBe(0xffff0000)
    expect(flood('').first('FeFlood').floodColor.payload).toBe(0xff0000ff)
  })

  test('percentages of the diagonal, and font units, are pixels', () => {
    const dashed = (attributes) =>
      render(`<path d="M0 9h40" stroke="red" font-size="10" ${attributes}/>`).first('Path')
    expect(dashed('stroke-dasharray="5% 1em" stroke-dashoffset="10%"')).toMatchObject({
      strokeDasharray: ['2', '10'],
      strokeDashoffset: 4,
    })
    expect(dashed('stroke-dasharray="4" stroke-dashoffset="1ex"').strokeDashoffset).toBe(5)
  })

  test("a mask in user space, and a symbol's content, are measured against their viewport", () => {
    const { first } = render(
      `<mask id="k" maskUnits="userSpaceOnUse"><circle r="9" fill="#fff"/></mask>
      <symbol id="s" viewBox="0 0 4 4"><rect width="50%" height="100%"/></symbol>
      <use href="#s" mask="url(#k)"/>`,
    )
    expect(first('Mask')).toMatchObject({ x: -4, y: -4, width: 48, height: 48 })
    expect(first('Rect')).toMatchObject({ width: 2, height: 4 })
  })

  test('dashes keep the offset of their group, and dashes of no length are none', () => {
    const { all } = render(
      `<g stroke="red" stroke-dashoffset="3"><path d="M0 0h9" stroke-dasharray="2"/>
      <path d="M0 9h9" stroke-dasharray="0 0"/></g>`,
    )
    expect(all('Path')[0].strokeDashoffset).toBe(3)
    expect(all('Path')[1].strokeDasharray).toBe(null)
  })

  test('a shape with no area has no stroke', () => {
    const { views } = render('<rect width="9" height="0" stroke="red"/>')
    expect(views.filter(({ stroke }) => stroke)).toEqual([])
  })

  test("text has a browser's default size, and no unit that Android lacks", () => {
    const { all, first, warnings } = render(
      '<text letter-spacing="1ex" style="font-variation-settings:normal">a</text>',
    )
    expect(all('Group')[1].font).toEqual({ fontSize: 16 })
    expect(first('Text').font).toEqual({ letterSpacing: '0.5em' })
    expect(warnings).toEqual([])
  })

  test('the font and the baseline of a textPath are on a span inside it', () => {
    const { all } = render(
      `<path id="p" d="M0 9h40"/><text dominant-baseline="middle">
      <textPath href="#p" font-size="5">a</textPath></text>`,
    )
    expect(all('TSpan').find(({ parent }) => parent === 'TextPath')).toMatchObject({
      alignmentBaseline: 'middle',
      font: { fontSize: 5 },
    })
  })

  test('what a use finds inside a mask is defined outside it', () => {
    const { all, first } = render(
      `<mask id="k"><circle id="c" r="9" fill="#fff"/></mask><use href="#c" mask="url(#k)"/>`,
    )
    const named = all('Circle').filter(({ name }) => name === first('Use').href)
    expect(named).toMatchObject([{ parent: 'Defs', r: 9 }])
  })

  test("an image's data is on one line", () => {
    const { first } = render('<image href="data:image/png;base64,AAAA&#10;BBBB CCCC"/>')
    expect(first('Image').src.uri).toBe('data:image/png;base64,AAAABBBBCCCC')
  })

  test.each([
    [
      `<mask id="k" maskContentUnits="objectBoundingBox"><circle r=".5" fill="#fff"/></mask>
      ${square('mask="url(#k)"')}`,
      /Dropped <mask maskContentUnits="objectBoundingBox">/,
    ],
    [filtered('<feOffset dx=".1"/>', 'primitiveUnits="objectBoundingBox"'), /primitiveUnits/],
    [filtered('<feOffset in="BackgroundImage"/>'), /in "BackgroundImage"/],
    [filtered('<feDropShadow width="4"/>'), /region of a <feDropShadow>/],
    [`${marker('')}<path d="M5 5h30" marker-end="url(#m)"/>`, /upside down/],
    [
      `${marker('orient="auto"')}<path id="p" d="M5 5h30"/><use href="#p" marker-end="url(#m)"/>`,
      /markers that a <use> hands down/,
    ],
    [`<symbol id="s">${square()}</symbol><use href="#s" width="4" height="4"/>`, /clipping/],
    [square('fill="context-fill"'), /fill "context-fill"/],
    ['<rect x="1 2" width="9" height="9"/>', /x "1 2"/],
    [`<text style="font-variation-settings:'wdth' 50">a</text>`, /font-variation-settings/],
    ['<text text-decoration="underline">a</text>', /ignore "text-decoration"/],
    [
      `<radialGradient id="g" fx=".2"><stop/></radialGradient>${square('fill="url(#g)"')}`,
      /Android ignores "fx"/,
    ],
    [
      `<pattern id="p" width="1" height="1" patternTransform="rotate(9)">${square()}</pattern>
      ${square('fill="url(#p)"')}`,
      /iOS ignores "patternTransform"/,
    ],
  ])('%s gives a warning', (content, warning) => {
    expect(render(content).warnings).toEqual([expect.stringMatching(warning)])
  })

  test('a percentage offset with nothing to measure it against gives a warning', () => {
    const line = '<path d="M0 9h40" stroke="red" stroke-dasharray="4" stroke-dashoffset="10%"/>'
    expect(render(line, '').warnings).toEqual([expect.stringMatching(/stroke-dashoffset "10%"/)])
  })

  test('a dot needs no warning about its angle', () => {
    const dot = marker('refX="1" refY="1"', '<circle cx="1" cy="1" r="1"/>')
    expect(render(`${dot}<path d="M5 5h30" marker-end="url(#m)"/>`).warnings).toEqual([])
  })
})

test.each([
  ['M0 0a1 1 0 011.5.5l1-1e1z', 'M0 0a1 1 0 011.5.5l1-1e1z'],
  ['M0 0a4 4 0 0 , 1 8 8', 'M0 0a4 4 0 0 1 8 8'],
  ['M1 1a0 4 0 0 1 8 8', 'M1 1l8 8'],
  ['M1 1q2 4 4 0s2 4 4 0', 'M1 1q2 4 4 0c0 0 2 4 4 0'],
  ['M1 1h2v3c1 1 2 1 3 0T9 9', 'M1 1h2v3c1 1 2 1 3 0Q6 4 9 9'],
  ['M1 2c1 1 2 1 3 0zS5 5 9 9', 'M1 2c1 1 2 1 3 0zC1 2 5 5 9 9'],
])('the path %s is written %s', (written, d) => {
  const source = `<svg xmlns="http://www.w3.org/2000/svg"><path d="${written}"/></svg>`
  expect(renderOnDevice(source).first('Path').d).toBe(d)
})
