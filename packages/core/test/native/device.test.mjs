import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { describe, expect, test } from 'vitest'
import { fixtures, svgFilesIn } from '../../../../test/support/corpus.mjs'
import { danglingReferences, renderOnDevice } from './device.mjs'

const svg = (content, attributes = 'viewBox="0 0 40 40"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`
const render = (content, options, props) => renderOnDevice(svg(content), options, props)
const fixture = (name) => renderOnDevice(readFileSync(join(fixtures, 'native', `${name}.svg`)))
const colour = (argb) => ({ type: 0, payload: argb })
const square = (attributes = '') => `<rect width="9" height="9" ${attributes}/>`

describe.each([true, false])('with svgo: %s', (svgo) => {
  const files = ['native', 'render'].flatMap((folder) => svgFilesIn(join(fixtures, folder)))

  test.each(files.map((file) => relative(fixtures, file)))('%s has no loose end', (file) => {
    const { views, warnings } = renderOnDevice(readFileSync(join(fixtures, file)), { svgo })
    expect(danglingReferences(views)).toEqual([])
    const losses = warnings.filter((message) => !/^(With react-native-svg|The path )/.test(message))
    if (file.startsWith('native')) expect(losses).toEqual([])
  })
})

describe('what reaches a device', () => {
  test('a gradient has the units and the stops of its templates', () => {
    const { all } = fixture('gradient-templates')
    const stops = [0.005, 0xff000080 | 0, 0.7, 0x80ff0000 | 0, 0.7, 0xffffd700 | 0]
    expect(all('LinearGradient')[0]).toMatchObject({ gradient: stops, gradientUnits: 1, y2: 40 })
    expect(all('RadialGradient')[0]).toMatchObject({ gradient: stops, gradientUnits: 0 })
    expect(all('Rect').at(-1).fill).toBe(null)
  })

  test('a stop in currentColor takes the color prop', () => {
    const gradient = '<linearGradient id="g"><stop stop-color="currentColor"/></linearGradient>'
    const { first } = render(gradient + square('fill="url(#g)"'), {}, { color: 'blue' })
    expect(first('LinearGradient').gradient[1]).toBe(0xff0000ff | 0)
  })

  test('shapes carry the markers they inherit, which are defined inside Defs', () => {
    const { all, first } = fixture('markers')
    const { name } = first('Marker')
    expect(first('Marker')).toMatchObject({ parent: 'Defs', orient: '90' })
    const [arrow, polyline, path] = all('Path')
    expect(arrow.markerStart).toBeUndefined()
    expect(polyline).toMatchObject({ markerMid: name, markerEnd: name, d: 'M6 6 20 20 34 0' })
    expect([path.markerStart, path.markerEnd]).toEqual([name, undefined])
  })

  test('filters have their primitives, with lists and defaults as in SVG', () => {
    const { first, all } = fixture('filters')
    expect(first('FeColorMatrix').values).toHaveLength(20)
    expect(all('FeGaussianBlur')).toMatchObject([
      { stdDeviationX: 1, stdDeviationY: 2 },
      { stdDeviationX: 2, stdDeviationY: 2 },
    ])
    expect(first('FeMerge').nodes).toEqual(['shadow', 'SourceGraphic'])
    expect(all('FeFlood')[1].floodColor).toEqual(colour(0xffff0000))
  })

  test('a clipped shape has the rule of its clip, and a mask its margin', () => {
    const { all } = fixture('clips-and-masks')
    expect(all('Rect').map(({ clipRule }) => clipRule)).toEqual([0, 1, undefined, undefined])
    expect(all('Mask')).toMatchObject([
      { parent: 'Defs', maskType: 0 },
      { x: '-10%', width: '120%', maskType: 1 },
    ])
  })

  test('a symbol has a viewBox and a size', () => {
    const { all } = fixture('symbols')
    expect(all('Symbol')).toMatchObject([{ vbWidth: 2 }])
    expect(all('Use').map(({ width }) => width)).toEqual(['100%', 16, 0])
  })

  test('transforms, units and dashes are read as in a browser', () => {
    const { all, first } = fixture('transforms')
    expect(first('Rect').matrix).toEqual([0.5, 0, 0, 0.5, 2, -1])
    expect(all('Rect')[2].matrix).toEqual([0.4, 0, 0, 0.4, 24, 24])
    expect(all('Group').every(({ matrix }) => matrix === undefined)).toBe(true)
    expect(first('Ellipse').ry).toBeCloseTo(7.559)
    expect(first('Path')).toMatchObject({ strokeDasharray: ['4', '2'], strokeDashoffset: 3 })
  })

  test("text is collapsed, and has the root's font", () => {
    const { all } = fixture('text')
    const content = all('TSpan').flatMap((span) => span.content ?? [])
    expect(content).toEqual(['use', 'one ', 'two', 'a\u00A0\u00A0\u00A0b', 'styled', 'on path'])
    expect(all('Group')[1].font).toEqual({ fontFamily: 'monospace', fontSize: 6.5 })
  })

  test.each([
    ['width="2em" height="1in"', 32, 96],
    ['height="10" viewBox="0 0 2 1"', 20, 10],
  ])('the root with %s has a size in pixels', (attributes, width, height) => {
    expect(renderOnDevice(svg('', attributes)).root).toMatchObject({ width, height })
  })
})

describe('what is dropped', () => {
  const filtered = (primitives) =>
    `<filter id="f">${primitives}</filter>${square('filter="url(#f)"')}`

  // Each case holds one square, which must still be drawn.
  test.each([
    [filtered('<feTurbulence/><feOffset dx="1"/>'), /<feTurbulence>.*filter is dropped too/],
    [filtered('<feMorphology radius="1"/>'), /<feMorphology>.*skips that step/],
    [square('style="filter: blur(2px)"'), /filter "blur\(2px\)"/],
    [square('style="mix-blend-mode: multiply"'), /"mix-blend-mode"/],
    [square('paint-order="stroke"'), /"paint-order"/],
    [square('stroke-width="1vw"'), /stroke-width "1vw"/],
    [square('fill="var(--from-page)"'), /fill "var\(--from-page\)"/],
    [square('stroke-linejoin="arcs"'), /stroke-linejoin "arcs"/],
    [square('clip-path="url(#nothing)"'), /"url\(#nothing\)".*nothing/],
    [square('mask="url(other.svg#m)"'), /other.svg/],
    [square('id="r" fill="url(#r)"'), /"url\(#r\)"/],
    [`${square()}<use href="sprite.svg#a"/>`, /sprite.svg/],
    [`<g id="g">${square()}<use href="#g"/></g>`, /"#g".*back to itself/],
    [`${square()}<use id="a" href="#b"/><use id="b" href="#a"/>`, /back to itself/],
    [`<mask id="m"><circle r="9" mask="url(#m)"/></mask>${square('mask="url(#m)"')}`, /itself/],
    [`${square()}<text><textPath href="#none">a</textPath></text>`, /"#none"/],
    [
      `<clipPath id="c" clipPathUnits="objectBoundingBox"><circle r="1"/></clipPath>
      ${square('clip-path="url(#c)"')}`,
      /objectBoundingBox/,
    ],
    [`<a href="https://example.com/">${square()}</a>`, /link of <a>/],
    ['<rect width="9" height="9"><set attributeName="x" to="1"/></rect>', /<set>/],
    [`<style>rect:hover { fill: red }</style>${square()}`, /rect:hover/],
    [
      `<style>@media (prefers-color-scheme: dark) { rect { fill: red } }</style>${square()}`,
      /dark/,
    ],
    [`<switch>${square('systemLanguage="fr"')}${square()}</switch>`, /languages/],
    [
      `<foreignObject><p xmlns="http://www.w3.org/1999/xhtml">a</p></foreignObject>${square()}`,
      /HTML/,
    ],
    [`<switch><foreignObject/>${square()}</switch>`, /HTML/],
    [`<image href="photo.png"/>${square()}`, /cannot show the image "photo.png"/],
  ])('%s', (content, warning) => {
    const { views, warnings, all } = render(content)
    expect(warnings).toContainEqual(expect.stringMatching(warning))
    expect(all('Rect')).toHaveLength(1)
    expect(all('Rect')[0].fill).not.toEqual(colour(0xffff0000))
    expect(danglingReferences(views)).toEqual([])
    expect(views.filter(({ name, href }) => href && href === name)).toEqual([])
  })

  test('a skipped filter step keeps its name for the later ones', () => {
    const { first } = render(filtered('<feMorphology in="SourceAlpha" result="spread"/>'))
    expect(first('FeOffset')).toMatchObject({ in1: 'SourceAlpha', result: 'spread', dx: 0 })
  })

  test('a missing paint gives way to its fallback', () => {
    expect(render(square('fill="url(#no) blue"')).first('Rect').fill).toEqual(colour(0xff0000ff))
  })

  test('what an editor writes out and changes nothing needs no warning', () => {
    const style = `isolation:auto;mix-blend-mode:normal;paint-order:normal;enable-background:new;
      -inkscape-font-specification:Sans;line-height:125%;writing-mode:lr-tb;marker:none;
      font-variant-caps:normal;display:inline;overflow:visible;visibility:visible`
    expect(render(square(`class="a" data-name="b" style="${style}"`)).warnings).toEqual([])
  })

  test('copies of a template count towards maxSize', () => {
    const stops = '<stop/>'.repeat(100)
    const copies = '<linearGradient href="#g"/>'.repeat(100)
    expect(() =>
      render(`<linearGradient id="g">${stops}</linearGradient>${copies}`, { maxSize: 9000 }),
    ).toThrow(/maxSize/)
  })
})

describe('options', () => {
  const titled = `<title> Lock </title><desc>A padlock</desc>${square()}`

  test("the file's title and description name the view", () => {
    const { root, warnings } = render(titled)
    expect(root).toMatchObject({ accessibilityLabel: 'Lock', accessibilityHint: 'A padlock' })
    expect(warnings).toEqual([])
  })

  test('titleProp and descProp override them', () => {
    const rootWith = (props) => render(titled, { titleProp: true, descProp: true }, props).root
    expect(rootWith({}).accessibilityLabel).toBe('Lock')
    expect(rootWith({ title: '' }).accessibilityLabel).toBeUndefined()
    expect(rootWith({ title: 'Hi', desc: 'There' })).toMatchObject({
      accessibilityLabel: 'Hi',
      accessibilityHint: 'There',
    })
  })

  test.each(['title', 'accessibilityLabel', 'aria-label'])('a11y makes an image of %s', (prop) => {
    expect(render(square(), { a11y: true }, { [prop]: 'Hi' }).root).toMatchObject({
      accessible: true,
      accessibilityRole: 'image',
      accessibilityLabel: 'Hi',
      'aria-hidden': undefined,
    })
  })

  test('a11y hides a picture with no name', () => {
    const { root } = render(square(), { a11y: true })
    expect(root).toMatchObject({ accessible: undefined, 'aria-hidden': true })
  })

  test('icon is 24, and sizeProp overrides it', () => {
    const options = { icon: true, sizeProp: true }
    expect(render('', options).root).toMatchObject({ width: 24, height: 24 })
    expect(render('', options, { size: 32 }).root).toMatchObject({ width: 32, height: 32 })
  })

  test('colour options reach colours from a stylesheet', () => {
    const content = `<style>.a{fill:red}.b{fill:#00f}</style>${square('class="a"')}${square('class="b"')}`
    const options = { currentColor: true, replaceAttrValues: { blue: '{props.stroke}' } }
    const fills = render(content, options, { stroke: 'lime' })
      .all('Rect')
      .map(({ fill }) => fill)
    expect(fills).toEqual([{ type: 2 }, colour(0xff00ff00)])
  })
})
