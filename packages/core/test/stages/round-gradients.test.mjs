import fc from 'fast-check'
import { expect, test } from 'vitest'
import { optimizedContent, optimizedTree } from './optimized.mjs'

const file = (gradient) => `${gradient}<circle r="1" fill="url(#a)"/>`

test("a gradient's numbers keep as many decimals as its length needs", () => {
  const radial = (r) => optimizedContent(file(`<radialGradient id="a" cx="1.23456789" r="${r}"/>`))
  expect(radial(100)).toContain('cx="1.23"')
  expect(radial(0.5)).toContain('cx="1.2346"')
})

test('percentages are rounded too', () => {
  const linear = (y1, y2, offset) =>
    `<linearGradient id="a" x1="50%" x2="50%" y1="${y1}" y2="${y2}"><stop offset="${offset}"/></linearGradient>`
  expect(optimizedContent(file(linear('3.06e-15%', '84.18523%', '50.4999995%')))).toBe(
    file(linear('0%', '84.19%', '50.5%')),
  )
})

test.each([
  ['repeats', '<radialGradient id="a" cx="1.23456789" r="9" spreadMethod="repeat"/>'],
  ['has no length of its own', '<radialGradient id="a" cx="1.23456789"/>'],
])('a gradient that %s is not rounded', (_, gradient) => {
  expect(optimizedContent(file(gradient))).toContain('1.23456789')
})

test("a transform that does nothing stays where it overrides a linked gradient's", () => {
  const linked =
    '<linearGradient id="b" gradientTransform="scale(2)"/><linearGradient id="a" href="#b" gradientTransform="scale(1)"/>'
  expect(optimizedContent(file(linked))).toContain('gradientTransform="scale(1)"')
})

/** How far along a linear gradient a point of the page lies. */
function offsetAt([x, y], { x1, y1, x2, y2, gradientTransform }) {
  const [a, b, c, d, e, f] = gradientTransform.slice('matrix('.length, -1).split(' ').map(Number)
  const u = (d * (x - e) - c * (y - f)) / (a * d - b * c)
  const v = (a * (y - f) - b * (x - e)) / (a * d - b * c)
  return ((u - x1) * (x2 - x1) + (v - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2)
}

test("rounding moves a colour by less than a thousandth of the gradient's length", () => {
  const number = fc
    .tuple(fc.noBias(fc.integer({ min: 1e7, max: 1e8 })), fc.constantFrom(1e5, -1e6, 1e7, -1e8))
    .map(([digits, divisor]) => digits / divisor)
  const numbers = (count) => fc.array(number, { minLength: count, maxLength: count })
  const holds = fc.property(numbers(4), numbers(6), ([x1, y1, x2, y2], matrix) => {
    const [a, b, c, d, e, f] = matrix
    fc.pre(a * d !== b * c && x1 !== x2)
    const given = { x1, y1, x2, y2, gradientTransform: `matrix(${matrix.join(' ')})` }
    const written = Object.entries(given).map(([name, value]) => `${name}="${value}"`)
    const source = `<svg>${file(`<linearGradient id="a" ${written.join(' ')}/>`)}</svg>`
    const { attributes } = optimizedTree(source).children[0]
    for (const share of [0, 0.5, 1]) {
      const [u, v] = [x1 + (x2 - x1) * share, y1 + (y2 - y1) * share]
      const offset = offsetAt([a * u + c * v + e, b * u + d * v + f], attributes)
      expect(Math.abs(offset - share)).toBeLessThan(0.001)
    }
  })
  fc.assert(holds, { seed: 1, numRuns: 300 })
})

test('a sharp edge in a long gradient moves no further than a point of a shape may', () => {
  const stops = '<stop offset=".999" stop-color="gold"/><stop offset="1" stop-color="navy"/>'
  const circle = 'gradientUnits="userSpaceOnUse" cy="512.4491234" r="500.551"'
  const own = file(`<radialGradient id="a" ${circle}>${stops}</radialGradient>`)
  const linked = file(
    `<linearGradient id="b">${stops}</linearGradient><radialGradient id="a" href="#b" ${circle}/>`,
  )
  expect(optimizedContent(own)).toMatch(/cy="512.449" r="500.551"/)
  expect(optimizedContent(linked)).toMatch(/cy="512.449" r="500.551"/)
  expect(optimizedContent(own, { precision: 5 })).toContain('cy="512.44912"')
})

test("a hard edge is not rounded where the gradient's units have no known size", () => {
  const stops = '<stop offset=".5" stop-color="gold"/><stop offset=".5" stop-color="navy"/>'
  const gradient = `<radialGradient id="a" cy="21.351234" r="41.7">${stops}</radialGradient>`
  expect(optimizedContent(file(gradient))).toContain('cy="21.351234"')
})
