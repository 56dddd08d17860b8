import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { pointsOfArc } from '../../src/optimize/geometry/arc.js'
import { boundsOf } from '../../src/optimize/geometry/bounds.js'
import { readNumbers } from '../../src/svg/path.js'
import { fixtures, svgFilesIn } from '../../../../test/support/corpus.mjs'
import { optimizedContent, optimizedTree } from './optimized.mjs'
import { outlineOf, strayPoint } from './outlines.mjs'

// GEOMETRY_RUNS=100000 searches for longer.
const settings = {
  seed: Number(process.env.GEOMETRY_SEED ?? 1),
  numRuns: Number(process.env.GEOMETRY_RUNS ?? 300),
}

function expectInPlace(source, precision) {
  const before = outlineOf(optimizedTree(source, { svgo: false }))
  const after = outlineOf(optimizedTree(source, { precision }))
  // The last factor is for this test's own arithmetic.
  expect(strayPoint(before, after, 10 ** -(precision ?? 3) * 1.001)).toBeUndefined()
}

const decimal = (limit, digits) =>
  fc
    .noBias(fc.integer({ min: -limit * 10 ** digits, max: limit * 10 ** digits }))
    .map((n) => n / 10 ** digits)
const tiny = decimal(1, 3).map((n) => Number((n / 300).toFixed(6)))
const number = fc.oneof(decimal(100, 6), decimal(100, 2), decimal(3, 5), decimal(9, 0), tiny)
const size = number.filter((n) => n !== 0).map(Math.abs)
const flag = fc.constantFrom(0, 1)
const numbers = (count) => fc.tuple(...Array(count).fill(number))
const joined = (item, maxLength, separator = '') =>
  fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(separator))
const fixed = (...values) => values.map((value) => value.toFixed(6)).join(' ')

const command = (letter, values) =>
  fc
    .tuple(fc.constantFrom(letter, letter.toUpperCase()), values)
    .map(([used, list]) => `${used} ${list}`)

const segment = fc.oneof(
  ...Object.entries({ m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, z: 0 }).map(
    ([letter, count]) => command(letter, numbers(count)),
  ),
  fc.tuple(numbers(2), flag).map(([end, sweep]) => `a0 0 0 0 ${sweep} ${end}a1 1 0 0 ${sweep} 0 0`),
  command('a', fc.tuple(size, size, number, flag, flag, number, number)),
  // Nearly half a turn, nearly a whole one, a curve along its chord, and one that is nearly round.
  fc.tuple(numbers(2), tiny, flag, flag).map(([[x, y], change, large, sweep]) => {
    const radius = Math.abs(Math.hypot(x, y) / 2 + change)
    return `a${fixed(radius, radius)} 0 ${large} ${sweep} ${x} ${y}`
  }),
  fc
    .tuple(size, flag, tiny, decimal(1, 5))
    .map(([r, sweep, x, y]) => `a${r} ${r} 0 1 ${sweep} ${fixed(x, y / 10)}`),
  fc
    .tuple(numbers(2), decimal(2, 2), decimal(2, 2), tiny)
    .map(([[x, y], a, b, off]) => `c${fixed(x * a, y * a + off, x * b, y * b, x, y)}`),
  fc.tuple(number, tiny).map(([r, off]) => `c${fixed(r * 0.5523 + off, 0, r, r * 0.4477, r, r)}`),
)

/** Curves and arcs along one circle, as editors cut it up, each a little off. */
const circlePieces = fc
  .record({
    radius: fc.oneof(decimal(12, 3), decimal(1, 3), decimal(9, 0)).filter((n) => n > 0.01),
    start: fc.oneof(fc.constant(0), decimal(4, 3)),
    direction: fc.constantFrom(1, -1),
    pieces: fc.array(
      fc.record({
        turn: fc.oneof(
          fc.constantFrom(Math.PI / 2, Math.PI / 4, Math.PI / 8),
          decimal(1, 3).map((n) => n + 1.05),
        ),
        off: fc.oneof(
          fc.constant(0),
          tiny.map((n) => n / 2),
        ),
        kind: fc.constantFrom('curve', 'curve', 'curve and a line of no length', 'arc'),
      }),
      { minLength: 1, maxLength: 7 },
    ),
  })
  .map(({ radius, start, direction, pieces }) => {
    const at = (angle, ahead, off = 0) =>
      fixed(
        (radius + off) * Math.cos(angle) - ahead * Math.sin(angle),
        (radius + off) * Math.sin(angle) + ahead * Math.cos(angle),
      )
    let angle = start
    const drawn = pieces.map(({ turn, off, kind }) => {
      const from = angle
      angle += turn * direction
      const end = at(angle, 0, off)
      if (kind === 'arc') return `A${radius} ${radius} 0 0 ${Number(direction > 0)} ${end}`
      const handle = (4 / 3) * Math.tan((angle - from) / 4) * radius
      const curve = `C${at(from, handle)} ${at(angle, -handle, off)} ${end}`
      return kind === 'curve' ? curve : `${curve}L${end}`
    })
    return `M ${at(start, 0)}${drawn.join('')}`
  })

/** Curves that turn little, whose control points may slide, and some of which are nearly quadratic. */
const gentleCurve = fc
  .tuple(numbers(2), decimal(1, 4), decimal(1, 4), decimal(1, 4), fc.constantFrom(0.002, 0.05, 1))
  .map(([[x, y], bulge, skew, slide, amount]) => {
    const at = (ahead, aside) => [x * ahead - y * aside, y * ahead + x * aside]
    const first = at(1 / 3 + (slide * amount) / 5, bulge / 3)
    return `c${fixed(...first, ...at(2 / 3, (bulge + skew * amount) / 3), x, y)}`
  })

const factor = fc
  .oneof(
    decimal(3, 7),
    decimal(40, 1),
    decimal(1, 3).map((n) => n / 10),
  )
  .filter((n) => n !== 0)
const call = (name, ...values) => fc.tuple(...values).map((list) => `${name}(${list})`)
const transform = joined(
  fc.oneof(
    call('translate', number, number),
    call('translate', decimal(2000, 5)),
    call('scale', factor),
    call('scale', factor, factor),
    call('rotate', number, number, number),
    call('skewX', decimal(60, 3)),
    call('matrix', factor, factor, factor, factor, number, number),
    fc
      .tuple(
        numbers(2),
        fc.oneof(call('rotate', number), fc.constantFrom('scale(-1 1)', 'scale(-1)')),
      )
      .map(([[x, y], step]) => `translate(${x} ${y}) ${step} translate(${-x} ${-y})`),
    fc.constantFrom('matrix(0 1 1 0 0 0)', 'scale(-1 1)', 'matrix(1 0 0 1 .0004 7)'),
  ),
  2,
  ' ',
)

const written = (attributes) =>
  Object.entries(attributes)
    .flatMap(([name, value]) => (value === null ? [] : ` ${name}="${value}"`))
    .join('')
const element = (name, attributes, content = fc.constant('')) =>
  fc
    .tuple(fc.record({ ...attributes, transform: fc.option(transform, { freq: 2 }) }), content)
    .map(([own, inner]) => `<${name}${written(own)}>${inner}</${name}>`)

const data = fc.tuple(command('m', numbers(2)), joined(segment, 6)).map((parts) => parts.join(''))
const path = element('path', { d: data })
const points = fc.oneof(numbers(4), numbers(8))
const shape = fc.oneof(
  element('rect', {
    x: number,
    y: number,
    width: size,
    height: size,
    rx: fc.option(size, { freq: 2 }),
  }),
  element('circle', { cx: number, cy: number, r: size }),
  element('ellipse', { cx: number, cy: number, rx: size, ry: size }),
  element('line', { x1: number, y1: number, x2: number, y2: number }),
  element('polygon', { points }),
  element('polyline', { points }),
)
const group = (content) => element('g', {}, joined(content, 3))
const reused = fc
  .tuple(transform, group(fc.oneof(path, shape)), element('use', { href: fc.constant('#a') }))
  .map(([outer, content, use]) => `<g transform="${outer}"><g id="a">${content}</g></g>${use}`)

const precision = fc.option(fc.integer({ min: 0, max: 5 }), { nil: undefined, freq: 2 })

test.each([
  ['paths', joined(path, 2)],
  ['pieces of circles', element('path', { d: circlePieces })],
  [
    'gentle curves',
    element('path', {
      d: fc
        .tuple(numbers(2), joined(gentleCurve, 3))
        .map(([start, curves]) => `M ${start}${curves}`),
    }),
  ],
  ['basic shapes', joined(shape, 3)],
  ['nested groups', group(fc.oneof(path, shape, group(path)))],
  ['reused groups', reused],
])('optimising moves generated %s by no more than the precision', (_, content) => {
  const holds = (inner, digits) =>
    expectInPlace(`<svg viewBox="0 0 100 100">${inner}</svg>`, digits)
  fc.assert(fc.property(content, precision, holds), settings)
})

const files = svgFilesIn(join(fixtures, 'render/geometry')).map((file) => [basename(file), file])

test.each(files)('%s stays in place', (_, file) => expectInPlace(readFileSync(file)))

test('the comparison finds a shape that has moved', () => {
  const outline = (d) => outlineOf({ name: 'path', attributes: { d }, children: [] })
  const half = outline('M0 0A40 40 0 0 1 80 0')
  expect(
    strayPoint(half, outline('M0 0a40 40 0 0 1 40-40 40 40 0 0 1 40 40'), 1e-6),
  ).toBeUndefined()
  expect(strayPoint(half, outline('M0 0A40.001 40.001 0 0 1 80 0'), 0.1)).toBeDefined()
  expect(strayPoint(outline('M0 0h9'), outline('M0 0h9.002'), 0.001)).toBeDefined()
})

test.each([
  ['M 10.00049,10 L 20,10 L 30,10 L 30,20.12345 L 10,10 Z', 'M10 10h20v10.123z'],
  ['M 0 0 C 1 1 2 2 3 3 C 4 5 6 7 8 7 C 10 7 11 5 12 0', 'M0 0l3 3c1 2 3 4 5 4s3-2 4-7'],
  ['M 0 0 C 2 4 5 4 9 0', 'M0 0q3 6 9 0'],
  ['M 0 0 C 0.552285 0 1 0.447715 1 1', 'M0 0a1 1 0 0 1 1 1'],
  ['M 0 0 A 20.0004 20.0004 0 0 1 40 0', 'M0 0a20.0004 20.0004 0 0 1 40 0'],
  ['M 0 0 A 31.987 31.987 0 0 1 1 1', 'M0 0a32 32 0 0 1 1 1'],
  ['M 0 0 C 0.55 0 1 0.45 1 1', 'M0 0c.55 0 1 .45 1 1'],
  ['M 0 0 C 0.552285 0 1 0.447715 1 1 V 1 C 1 1.552285 0.552285 2 0 2', 'M0 0a1 1 0 0 1 0 2'],
  ['M 0 0 A 2 2 0 0 1 2 2 A 2 2 0 0 1 0 4 A 2 2 0 0 1 -2 2', 'M0 0a2 2 0 1 1-2 2'],
  // The arc of this quarter circle is 0.0016 away from it.
  ['M 0 0 C 3.31371 0 6 2.68629 6 6', 'M0 0c3.314 0 6 2.686 6 6'],
  ['M 0 0 C 1.003 0.2 2.502 0.3 4 0.2', 'M0 0c1 .2 2.5.3 4 .2'],
  ['M 9 9 M 1 1 h 0.00002 A 0 0 0 0 1 4 5 A 1 1 0 0 1 4 5', 'M1 1l3 4'],
  ['M 1 1 L 1 1', 'M1 1h0'],
  ['M 1 1 l 0.0001 0.0001', 'M1 1l.0001.0001'],
])('the path %s is written %s', (d, expected) => {
  expect(optimizedContent(`<path d="${d}"/>`)).toBe(`<path d="${expected}"/>`)
})

test.each([
  'M 0 0 L 5 5 L 7',
  'M 0 0 L 5,,5',
  'L 5 5',
  'M 0 0 L 5. 5',
  'M 0 0 A 5 5 0 2 0 9 9',
  'M 0 0 Z 4 4',
])('the faulty path %s is left for the browser to recover from', (d) =>
  expect(optimizedContent(`<path d="${d}"/>`)).toBe(`<path d="${d}"/>`),
)

test('a path that an optimiser has been over stays as it is', () => {
  const rewritten = (d) => !optimizedContent(`<path d="${d}"/>`).includes(d)
  expect(rewritten(`M0 0${'c2 4 5 4 9 0'.repeat(200)}`)).toBe(false)
  expect(rewritten(`M0,0${'c2 4 5 4 9 0'.repeat(200)}`)).toBe(true)
})

test('a compact path still loses the line that an older optimiser left before it closes', () => {
  expect(optimizedContent(`<path d="${'M1 1h4v3l-4-3Z'.repeat(3)}"/>`)).toBe(
    '<path d="M1 1h4v3zm0 0h4v3zm0 0h4v3z"/>',
  )
})

test('a ring of sixteen curves becomes two arcs', () => {
  const [ring] = optimizedTree(
    readFileSync(join(fixtures, 'render/geometry/ring-of-curves.svg')),
  ).children
  expect(ring.attributes.d).toBe('M22 12a10 10 0 0 1-20 0 10 10 0 0 1 20 0z')
})

test('a shape reads the same wherever it stands, so that it compresses', () => {
  const drawnAt = (x, y) => optimizedContent(`<path d="M ${x} ${y} l -7.5 -7.5 c 0 2 1 4 5 3"/>`)
  for (const [x, y] of [
    [7.5, 7.5],
    [40, 60],
  ])
    expect(drawnAt(x, y)).toContain('l-7.5-7.5c0 2 1 4 5 3')
})

test('a path that mixes relative and absolute curves keeps the shorter of each', () => {
  const path = '<path d="M100.25,100.25l1,2L8,9"/>'
  expect(optimizedContent(path)).toBe('<path d="M100.25 100.25l1 2L8 9"/>')
})

test('numbers are read as JavaScript reads them', () => {
  const spelling = fc.stringMatching(/^[-+]?(\d{0,18}\.)?\d{1,18}([eE][-+]?\d{1,2})?$/)
  const holds = fc.property(fc.array(spelling), (list) => {
    expect(readNumbers(list.join(' , '))).toEqual(list.map(Number))
  })
  fc.assert(holds, settings)
  for (const faulty of ['1.', '1e', '1,', ',1', '1,,2', '-', '1px'])
    expect(readNumbers(faulty)).toBeUndefined()
})

test('a small canvas keeps more decimals, and a shrunken shape fewer', () => {
  const circle = '<circle r="0.1234567"/>'
  expect(optimizedTree(`<svg viewBox="0 0 1 1">${circle}</svg>`).children[0].attributes.r).toBe(
    '.1235',
  )
  expect(optimizedContent(`<g transform="scale(.1)">${circle}</g>`)).toContain('r=".12"')
})

test.each([
  '<symbol id="a" viewBox="0 0 1 1">SHAPE</symbol><use href="#a"/>',
  '<clipPath id="a" clipPathUnits="objectBoundingBox">SHAPE</clipPath><path clip-path="url(#a)" d="M0 0h9v9z"/>',
  '<g style="transform:scale(900)">SHAPE</g>',
])('nothing is rounded where the magnification is unknown: %s', (content) => {
  expect(optimizedContent(content.replace('SHAPE', '<circle r=".1234567"/>'))).toContain('.1234567')
})

test("an arc's box holds it, and touches it on every side", () => {
  const number = (min, max) => fc.integer({ min, max }).map((value) => value / 10)
  const arcs = fc.record({
    x: number(1, 100),
    y: number(-100, 100),
    rx: number(1, 100),
    ry: number(1, 100),
    rotation: number(0, 3600),
    isLarge: fc.boolean(),
    isClockwise: fc.boolean(),
  })
  const start = { kind: 'move', x: 0, y: 0 }
  const holds = fc.property(arcs, (arc) => {
    const box = boundsOf([start, { kind: 'arc', ...arc }])
    const points = pointsOfArc(start, arc, 2000)
    const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)]
    const sampled = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)]
    Object.values(box).forEach((side, at) => expect(side).toBeCloseTo(sampled[at], 2))
  })
  fc.assert(holds, { seed: 1, numRuns: 200 })
})
