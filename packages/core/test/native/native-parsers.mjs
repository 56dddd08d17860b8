// What the Android and iOS code of react-native-svg 15 can read, for the props that reach its
// native views. Android is the stricter of the two: it throws where iOS logs an error or reads 0.

const decimal = String.raw`[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`
const isFloat = (value) => Number.isFinite(Math.fround(value))

function measuredIn(units) {
  const pattern = new RegExp(`^(${decimal})(${units})?$`)
  return (value) => isFloat(typeof value === 'number' ? value : pattern.exec(value)?.[1])
}
const oneOf = (list) => (value) => list.split(' ').includes(String(value))
const either = (first, second) => (value) => first(value) || second(value)
const listOf = (isItem) => (list) => Array.isArray(list) && list.every(isItem)

const number = measuredIn('')
/** SVGLength.java. Absolute units are left out, since it converts them at 90 dots an inch. */
const length = measuredIn('%|em|ex')
const size = (value) => length(value) && parseFloat(value) >= 0
/** PropHelper.java's reader for text, which knows no `ex`. */
const fontLength = measuredIn('%|em')
const units = oneOf('0 1 userSpaceOnUse objectBoundingBox')
const never = () => false

/** FontData.java. Android appends `fontVariationSettings` to its own with no comma, and throws. */
const font = {
  'fontSize letterSpacing wordSpacing kerning': fontLength,
  fontWeight: either(oneOf('normal bold bolder lighter'), number),
  fontStyle: oneOf('normal italic oblique'),
  fontVariantLigatures: oneOf('normal none'),
  fontVariationSettings: never,
  textAnchor: oneOf('start middle end'),
  textDecoration: oneOf('none underline overline line-through blink'),
}

const anyView = {
  'x y dx dy x1 y1 x2 y2 cx cy fx fy refX refY startOffset': length,
  'width height r rx ry markerWidth markerHeight strokeWidth': size,
  'opacity fillOpacity strokeOpacity floodOpacity strokeDashoffset minX minY k1 k2 k3 k4': isFloat,
  'stdDeviationX stdDeviationY': size,
  'vbWidth vbHeight strokeMiterlimit': (value) => size(value) && value > 0,
  'matrix gradientTransform patternTransform gradient values': listOf(isFloat),
  'gradientUnits patternUnits patternContentUnits maskUnits filterUnits': units,
  strokeDasharray: (list) => listOf(size)(list) && list.some((dash) => parseFloat(dash) > 0),
  d: (data) => pathSteps(data) !== undefined,
  orient: either(oneOf('auto'), (angle) => number(angle) && Number(angle) !== -1),
  markerUnits: oneOf('strokeWidth userSpaceOnUse'),
  maskContentUnits: oneOf('1'),
  primitiveUnits: oneOf('userSpaceOnUse'),
  meetOrSlice: oneOf('0 1'),
  floodColor: ({ type }) => type === 0,
  mode: oneOf('normal multiply screen darken lighten'),
  operator1: oneOf('over in out atop xor arithmetic'),
  type: oneOf('matrix saturate hueRotate luminanceToAlpha'),
  edgeMode: oneOf('duplicate wrap none'),
  font: (props) => refused(props, font).length === 0,
}

const text = {
  ...anyView,
  'x y dx dy rotate': listOf(length),
  baselineShift: either(oneOf('sub super baseline'), fontLength),
  alignmentBaseline: oneOf(
    'baseline text-bottom alphabetic ideographic middle central mathematical text-top bottom ' +
      'center top text-before-edge text-after-edge before-edge after-edge hanging',
  ),
}

const tables = {
  Text: text,
  TSpan: text,
  TextPath: {
    ...text,
    // Android hands this to the setter of `method`.
    alignmentBaseline: never,
    method: oneOf('align stretch'),
    spacing: oneOf('auto exact'),
    side: oneOf('left right'),
  },
}

function refused(props, table) {
  const tests = Object.entries(table).flatMap(([names, test]) =>
    names.split(' ').map((name) => [name, test]),
  )
  return [...new Map(tests)]
    .filter(([name, test]) => props[name] != null && !test(props[name]))
    .map(([name]) => `${name}=${JSON.stringify(props[name])}`)
}

const argumentKinds = { m: 'nn', l: 'nn', h: 'n', v: 'n', t: 'nn', s: 'nnnn', q: 'nnnn', z: '' }
Object.assign(argumentKinds, { c: 'nnnnnn', a: 'nnnffnn' })
const tokens = {
  command: /\s*([a-z])/iy,
  n: new RegExp(String.raw`\s*(${decimal})\s*,?`, 'y'),
  f: /\s*([01]),?/y,
}

/** The steps that PathParser reads, as `[letter, ...numbers]`, or undefined where it throws. */
export function pathSteps(data) {
  const steps = []
  let position = 0
  const take = (pattern) => {
    pattern.lastIndex = position
    const token = pattern.exec(data)?.[1]
    if (token) position = pattern.lastIndex
    return token
  }
  for (const end = data.trimEnd().length; position < end;) {
    const previous = steps.at(-1)?.[0] ?? 'z'
    const repeated = /z/i.test(previous) ? '?' : previous.replace('M', 'L').replace('m', 'l')
    const letter = take(tokens.command) ?? repeated
    const kinds = argumentKinds[letter.toLowerCase()]
    if (kinds === undefined || (steps.length === 0 && !/m/i.test(letter))) return undefined
    const numbers = [...kinds].map((kind) => Number(take(tokens[kind])))
    if (!numbers.every(isFloat)) return undefined
    steps.push([letter, ...numbers])
  }
  return steps
}

const valueCounts = { matrix: 20, saturate: 1, hueRotate: 1, luminanceToAlpha: 0 }

/** Props that can each be read, and that together crash a device or draw the wrong thing. */
function clashes(view) {
  const steps = (view.view === 'Path' && pathSteps(view.d ?? '')) || []
  const letters = steps.map(([letter]) => letter).join('')
  const arcs = steps.filter(([letter]) => /a/i.test(letter))
  const hasMarkers = view.view === 'Path' && (view.markerStart ?? view.markerMid ?? view.markerEnd)
  return Object.entries({
    'markers on an empty path': hasMarkers && steps.length === 0,
    'markers on an upright circular arc':
      hasMarkers && arcs.some(([, rx, ry, rotation]) => rx === ry && rotation === 0),
    'markers on a shape in context paint': hasMarkers && view.fill?.type > 2,
    'an arc with no radius': arcs.some(([, rx, ry]) => rx === 0 || ry === 0),
    'a smooth curve after another kind': /[qtz]s|[csz]t/i.test(letters),
    'no address': view.view === 'Image' && !view.src?.uri,
    'a wrong count of values':
      view.view === 'FeColorMatrix' && view.values.length !== valueCounts[view.type],
  }).flatMap(([clash, isFound]) => (isFound ? clash : []))
}

/** A line for each prop of these native views that a device would throw on or misread. */
export function unreadableProps(views) {
  return views.flatMap((view) =>
    [...refused(view, tables[view.view] ?? anyView), ...clashes(view)].map(
      (fault) => `${view.view}: ${fault}`,
    ),
  )
}
