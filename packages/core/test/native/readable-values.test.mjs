import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fixtures, iconSample, svgFilesIn } from '../../../../test/support/corpus.mjs'
import { danglingReferences, renderOnDevice } from './device.mjs'
import { pathSteps, unreadableProps } from './native-parsers.mjs'

const oneOf = (list) => fc.constantFrom(...list.split(/\s*\|\s*/))
const joined = (item, separator, maxLength) =>
  fc.array(fc.tuple(item, separator), { maxLength }).map((parts) => parts.flat().join(''))

const separator = oneOf('&#32; | &#32; | , | &#32;,&#32; | &#10;')
const number = oneOf('0 | 1 | 1 | 2 | 8 | -1 | .5 | -.5e1 | +3 | 1e-7')
const brokenNumber = oneOf('1. | 1e | 1e40 | NaN | - | . | Infinity | 0x1 | 1f')
const unit = oneOf('| | % | em | ex | pt | deg | vw')
const quantity = fc.tuple(fc.oneof({ arbitrary: number, weight: 6 }, brokenNumber), unit)
const keyword = oneOf(`auto | none | normal | inherit | middle | bold | left | up | currentColor |
  context-fill | auto-start-reverse | objectBoundingBox | userSpaceOnUse | saturate | hueRotate |
  luminanceToAlpha | defer xMinYMax slice | xMidYMid none | 'wdth' 50 | 0 0 0 0 | constructor |`)
const length = quantity.map((parts) => parts.join(''))
const value = fc.oneof(length, keyword, joined(length, separator, 4))

const orient = fc.oneof(oneOf('auto | auto-start-reverse'), value)
const link = oneOf('| data:image/png;base64,AAAA')

const counts = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7, z: 0 }
const step = oneOf('m | L | l | H | v | C | c | S | s | Q | q | T | t | A | a | z').chain(
  (letter) => {
    const flag = oneOf('0 | 1')
    const parts = Array.from({ length: counts[letter.toLowerCase()] }, (_, index) =>
      fc.tuple(/a/i.test(letter) && index > 1 && index < 5 ? flag : number, separator),
    )
    return fc.tuple(...parts).map((list) => letter + list.flat().join(''))
  },
)
const path = fc
  .array(fc.oneof({ arbitrary: step, weight: 12 }, brokenNumber, number), { maxLength: 6 })
  .map((steps) => `M1 2${steps.join('')}`)

const box = 'x y width height'
const paint = `fill stroke-width stroke-dasharray stroke-dashoffset stroke-miterlimit opacity
  stroke-linecap transform`
const font = `font-size font-weight font-style letter-spacing word-spacing kerning text-anchor
  font-variation-settings font-variant-ligatures text-decoration baseline-shift alignment-baseline
  dominant-baseline`
const view = 'viewBox preserveAspectRatio'

/** Text for some of these attributes, each with any kind of value. */
const some = (names) =>
  fc
    .dictionary(fc.constantFrom(...names.split(/\s+/)), value, { maxKeys: 4 })
    .map((chosen) => Object.entries(chosen).map(([name, text]) => `${name}="${text}"`))
    .map((attributes) => attributes.join(' '))
const fill = (strings, ...parts) =>
  fc.tuple(...parts).map((texts) => String.raw({ raw: strings }, ...texts))

const drawing = fill`<svg xmlns="http://www.w3.org/2000/svg" ${some(`${view} width height ${font}`)}>
  <marker id="m" orient="${orient}" ${some(`refX refY markerWidth markerUnits ${view}`)}>
    <path d="M0 0h2v2z" ${some('fill')}/></marker>
  <radialGradient id="g" ${some('cx cy r fx fy gradientUnits gradientTransform')}>
    <stop ${some('offset stop-color stop-opacity')}/></radialGradient>
  <mask id="k" ${some(`${box} maskUnits maskContentUnits`)}><circle ${some('cx r')}/></mask>
  <filter id="f" ${some(`${box} filterUnits primitiveUnits`)}>
    <feColorMatrix ${some('type values in')}/><feOffset ${some(`dx dy ${box}`)}/>
    <feDropShadow ${some('dx stdDeviation flood-color')}/><feComposite ${some('k1 operator')}/>
  </filter>
  <g marker-start="url(#m)" ${some(`${paint} ${font}`)}>
    <path id="p" d="${fc.oneof(path, value)}" ${some(paint)}/><path d="${path}"/>
    <polyline points="${joined(fc.oneof(number, length), separator, 7)}"/>
    <rect mask="url(#k)" filter="url(#f)" stroke="url(#g)" ${some(`${box} rx ry`)}/>
    <svg ${some(`${box} ${view}`)}><use href="#p" ${some(box)}/><image href="${link}" ${some(box)}/></svg>
    <text ${some(`x y dx dy rotate ${font}`)}>a<textPath href="#p"
      ${some(`side method spacing startOffset ${font}`)}>b</textPath></text>
  </g>
</svg>`

function expectReadable(source, svgo, label) {
  const { views } = renderOnDevice(source, { svgo })
  expect([...unreadableProps(views), ...danglingReferences(views)], label).toEqual([])
}

describe.each([true, false])('with svgo: %s, devices can read', (svgo) => {
  test('every value made from a drawing with random ones', () => {
    fc.assert(
      fc.property(drawing, (source) => expectReadable(source, svgo)),
      { seed: 1, numRuns: 100 },
    )
  })

  test('every value of the fixtures and of a sample of icons', () => {
    const files = ['native', 'render'].flatMap((folder) => svgFilesIn(join(fixtures, folder)))
    for (const file of [...files, ...iconSample({ count: 60 })])
      expectReadable(readFileSync(file), svgo, file)
  })
})

// Each of these was given to react-native-svg's own PathParser.java.
test.each([
  ['M0 0a1 1 0 011.5.5l1-1e1z', true],
  ['M0,0 1,1, L2.,2', true],
  ['M0 0L8 8L5Z', false],
  ['M0 0LNaN 1', false],
  ['M0 0z1 1', false],
  ['M0 0a1 1 0 0 ,1 2 2', false],
  ['M0 0h1e40', false],
  ['L1 1', false],
])('the model of the path parser agrees with Android on %s', (data, isAccepted) => {
  expect(pathSteps(data) !== undefined).toBe(isAccepted)
})
