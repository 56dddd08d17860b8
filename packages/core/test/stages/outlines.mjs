// The outlines that an SVG draws, worked out from the specification and with none of core's code.
// An outline is a list of curves, each a function from 0..1 to a point in the root's user units.

const numbersIn = (text) => (text.match(/[-+]?(\d*\.\d+|\d+)(e[-+]?\d+)?/gi) ?? []).map(Number)
const radians = (degrees) => (degrees * Math.PI) / 180

function multiply([a, b, c, d, e, f], [g, h, i, j, k, l]) {
  return [
    a * g + c * h,
    b * g + d * h,
    a * i + c * j,
    b * i + d * j,
    a * k + c * l + e,
    b * k + d * l + f,
  ]
}

const matrices = {
  matrix: (...numbers) => numbers,
  translate: (x, y = 0) => [1, 0, 0, 1, x, y],
  scale: (x, y = x) => [x, 0, 0, y, 0, 0],
  skewX: (angle) => [1, 0, Math.tan(radians(angle)), 1, 0, 0],
  skewY: (angle) => [1, Math.tan(radians(angle)), 0, 1, 0, 0],
  rotate(angle, x = 0, y = 0) {
    const [cos, sin] = [Math.cos(radians(angle)), Math.sin(radians(angle))]
    return multiply([cos, sin, -sin, cos, x, y], [1, 0, 0, 1, -x, -y])
  },
}

function transformed(matrix, list = '') {
  const steps = [...list.matchAll(/(\w+)\(([^)]*)\)/g)]
  return steps
    .map(([, name, numbers]) => matrices[name](...numbersIn(numbers)))
    .reduce(multiply, matrix)
}

function bezier(...points) {
  return (t) => {
    let level = points
    while (level.length > 1) {
      const above = level
      level = above
        .slice(1)
        .map(([x, y], i) => [above[i][0] * (1 - t) + x * t, above[i][1] * (1 - t) + y * t])
    }
    return level[0]
  }
}

function ellipse([cx, cy], rx, ry, rotation, start, sweep) {
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)]
  return (t) => {
    const [x, y] = [rx * Math.cos(start + sweep * t), ry * Math.sin(start + sweep * t)]
    return [cx + cos * x - sin * y, cy + sin * x + cos * y]
  }
}

function arc(from, [givenRx, givenRy, degrees, large, sweep], to) {
  if (givenRx * givenRy === 0 || Math.hypot(from[0] - to[0], from[1] - to[1]) < 1e-11)
    return bezier(from, to)
  const [cos, sin] = [Math.cos(radians(degrees)), Math.sin(radians(degrees))]
  const [dx, dy] = [(from[0] - to[0]) / 2, (from[1] - to[1]) / 2]
  const [x, y] = [cos * dx + sin * dy, cos * dy - sin * dx]
  const growth = Math.max(1, Math.hypot(x / givenRx, y / givenRy))
  const [rx, ry] = [Math.abs(givenRx) * growth, Math.abs(givenRy) * growth]
  const spare = growth > 1 ? 0 : Math.max(0, (rx * ry) ** 2 / ((rx * y) ** 2 + (ry * x) ** 2) - 1)
  const factor = (large === sweep ? -1 : 1) * Math.sqrt(spare)
  const [cx, cy] = [(factor * rx * y) / ry, (-factor * ry * x) / rx]
  const start = Math.atan2((y - cy) / ry, (x - cx) / rx)
  let angle = Math.atan2((-y - cy) / ry, (-x - cx) / rx) - start
  if (sweep && angle < 0) angle += 2 * Math.PI
  if (!sweep && angle > 0) angle -= 2 * Math.PI
  const centre = [
    cos * cx - sin * cy + (from[0] + to[0]) / 2,
    sin * cx + cos * cy + (from[1] + to[1]) / 2,
  ]
  return ellipse(centre, rx, ry, radians(degrees), start, angle)
}

const arity = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7, z: 0 }

function pathCurves(data) {
  const curves = []
  let at = [0, 0]
  let start = at
  let previous = {}
  for (const [, letter, list] of data.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    const numbers = numbersIn(list)
    let command = letter.toLowerCase()
    do {
      const given = numbers.splice(0, arity[command])
      const [x, y] = letter < 'a' ? [0, 0] : at
      const point = (index) => [x + given.at(index), y + given.at(index + 1)]
      const mirrored = (commands) =>
        commands.includes(previous.command) ? at.map((v, i) => 2 * v - previous.control[i]) : at
      const ends = { h: [x + given[0], at[1]], v: [at[0], y + given[0]], z: start }
      const end = ends[command] ?? point(-2)
      const controls =
        {
          c: [point(0), point(2)],
          s: [mirrored('cs'), point(0)],
          q: [point(0)],
          t: [mirrored('qt')],
        }[command] ?? []
      if (command === 'm') start = end
      else curves.push(command === 'a' ? arc(at, given, end) : bezier(at, ...controls, end))
      previous = { command, control: controls.at(-1) }
      at = end
      if (command === 'm') command = 'l'
    } while (numbers.length > 0)
  }
  return curves
}

function shapeCurves({ name, attributes }) {
  const { d, points } = attributes
  const { x, y, width, height, cx, cy, r, rx, ry, x1, y1, x2, y2 } = new Proxy(attributes, {
    get: (_, key) => parseFloat(attributes[key] ?? 0),
  })
  if (name === 'path') return pathCurves(d)
  if (name === 'polyline') return pathCurves(`M${points}`)
  if (name === 'polygon') return pathCurves(`M${points}z`)
  if (name === 'line') return [bezier([x1, y1], [x2, y2])]
  if (name === 'circle') return [ellipse([cx, cy], r, r, 0, 0, 2 * Math.PI)]
  if (name === 'ellipse') return [ellipse([cx, cy], rx, ry, 0, 0, 2 * Math.PI)]
  if (name !== 'rect') return []
  const [a, b] = [Math.min(rx, width / 2), Math.min(ry || rx, height / 2)]
  const corner = (dx, dy) => `a${a} ${b} 0 0 1 ${dx * a} ${dy * b}`
  return pathCurves(
    `M${x + a} ${y}H${x + width - a}${corner(1, 1)}V${y + height - b}${corner(-1, 1)}` +
      `H${x + a}${corner(-1, -1)}V${y + b}${corner(1, -1)}`,
  )
}

/** Every curve that a tree of `{ name, attributes, children }` draws, `<use>` copies included. */
export function outlineOf(root) {
  const find = (node, id) =>
    node.attributes.id === id ? node : node.children.map((child) => find(child, id)).find(Boolean)
  function draw(node, outer) {
    const matrix = transformed(outer, node.attributes.transform)
    const [a, b, c, d, e, f] = matrix
    const place = ([x, y]) => [a * x + c * y + e, b * x + d * y + f]
    if (node.name === 'defs') return []
    if (node.name === 'use') return draw(find(root, node.attributes.href.slice(1)), matrix)
    const own = shapeCurves(node).map((curve) => (t) => place(curve(t)))
    return own.concat(node.children.flatMap((child) => draw(child, matrix)))
  }
  return draw(root, [1, 0, 0, 1, 0, 0])
}

const samples = 14

/** A point of either outline that is farther than `limit` from the other, if there is one. */
export function strayPoint(one, other, limit) {
  for (const [curves, rest] of [
    [one, other],
    [other, one],
  ]) {
    for (const [index, curve] of curves.entries()) {
      const likelyFirst = [...rest.slice(index), ...rest.slice(0, index).reverse()]
      for (let step = 0; step <= samples; step++) {
        const t = step / samples
        const point = curve(t)
        const gapTo = (near) => (u) => Math.hypot(...near(u).map((v, i) => v - point[i]))
        const isNear =
          likelyFirst.some((near) => gapTo(near)(t) <= limit) ||
          [16, 2048].some((parts) =>
            likelyFirst.some((near) => dipsBelow(gapTo(near), limit, parts)),
          )
        if (!isNear) return point
      }
    }
  }
  return undefined
}

/** Whether a function on 0..1 gets down to `limit`, by a search around each of its local minima. */
function dipsBelow(gap, limit, parts) {
  const gaps = Array.from({ length: parts + 1 }, (_, index) => gap(index / parts))
  return gaps.some((value, index) => {
    if (value >= gaps[index - 1] || value > gaps[index + 1]) return false
    let [low, high] = [Math.max(0, index - 1) / parts, Math.min(parts, index + 1) / parts]
    for (let round = 0; round < 70; round++) {
      const [left, right] = [(2 * low + high) / 3, (low + 2 * high) / 3]
      if (gap(left) <= limit) return true
      if (gap(left) < gap(right)) high = right
      else low = left
    }
    return value <= limit
  })
}
