import fc from 'fast-check'

const some = (model) =>
  fc.record(
    Object.fromEntries(
      Object.entries(model).map(([name, values]) => [name, fc.constantFrom(...values)]),
    ),
    { requiredKeys: [], noNullPrototype: true },
  )

/** Some of these attributes, in any order. */
const attributes = (model) =>
  some(model)
    .chain((chosen) => {
      const written = Object.entries(chosen).map(([name, value]) => ` ${name}="${value}"`)
      return fc.shuffledSubarray(written, { minLength: written.length })
    })
    .map((written) => written.join(''))

const paint = {
  fill: ['none', '#063855', 'currentColor', 'url(#paint)'],
  stroke: ['#063855', 'red'],
  'stroke-width': ['2', '1.5', '.5', '1.50', '2px'],
  'fill-rule': ['evenodd'],
  opacity: ['0.4', '.25'],
  'stroke-linecap': ['round'],
  class: ['a', 'one two'],
  'data-name': ['Layer 1', '2'],
  transform: ['rotate(45 4 4)', 'translate(1, -2)'],
  style: [
    'fill:red',
    'opacity: .5; stroke-width: 2px',
    'font-size:12px;--size:1em',
    'mask-type:alpha',
  ],
}

const shape = fc.oneof(
  ...[
    'path d="M1 1h6v6H1z"',
    'path clipRule="evenodd" d="M0,0 L4,4\nL0,4 Z"',
    'circle cx="4" cy="-4.0" r=".5"',
    'rect y="1e1" x="0" height="50%" width="3" rx="1"',
    'use href="#paint"',
  ].map((start) => attributes(paint).map((rest) => `<${start}${rest}/>`)),
)

const content = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: shape },
    fc
      .tuple(attributes(paint), shape, shape)
      .map(([own, ...held]) => `<g${own}>${held.join('\n')}</g>`),
    fc.constantFrom(
      '<defs><linearGradient id="paint" x1="0" gradientUnits="userSpaceOnUse"><stop offset="0.50" stop-color="#063855"/></linearGradient></defs>',
      '<filter id="blur" color-interpolation-filters="sRGB"><feGaussianBlur stdDeviation="2" result="b"/></filter>',
      '<text x="1" font-size="4" xml:space="preserve">Tom &amp; "Jerry"</text>',
      '<!-- A comment. -->',
    ),
  ),
  { minLength: 1, maxLength: 3 },
)

const labels = fc.constantFrom(
  '',
  '<title>Open the lock</title>',
  '<title id="name">Open the lock</title><desc>A padlock</desc>',
  '<desc id="about">A padlock</desc>',
)

const root = attributes({
  xmlns: ['http://www.w3.org/2000/svg'],
  width: ['48', '48px', '100%'],
  height: ['24', '24.0'],
  version: ['1.1'],
  fill: ['none', '#063855'],
  class: ['icon'],
  style: ['color:red'],
  role: ['img'],
  'aria-hidden': ['true'],
})

/** SVG files of the kinds that editors and people write. */
export const files = fc
  .tuple(root, labels, content, fc.boolean())
  .map(([own, label, children, isViewBoxFirst]) => {
    const viewBox = ' viewBox="0 0 12 8"'
    const start = isViewBoxFirst ? viewBox + own : own + viewBox
    return `<svg${start}>\n  ${[label, ...children].join('\n  ')}\n</svg>\n`
  })

const word = fc.constantFrom(
  'a',
  'X',
  'icon',
  'Size',
  'URL',
  'iOS',
  'QRCode',
  '2',
  '24px',
  '3D',
  'x2',
)
const gap = fc.constantFrom('', '', '-', '_', ' ', '.', '--', '=', ', ', ' - ', '@', '(')

export const fileNames = fc
  .array(fc.tuple(word, gap), { minLength: 1, maxLength: 4 })
  .map((parts) => `${parts.flat().join('')}.svg`)

export const options = some({
  icon: [true, '2em', 32],
  dimensions: [false, true],
  expandProps: ['start', 'end', true, false],
  ref: [true],
  memo: [true],
  typescript: [true],
  titleProp: [true],
  descProp: [true],
  svgProps: [
    { role: 'presentation', focusable: false, 'aria-hidden': true, tabIndex: -1 },
    { viewBox: '0 0 5 5', 'data-n': '{1 + 1}', fill: 'currentColor' },
    { height: '{SIZE}', width: 16, className: 'given' },
    { 'aria-labelledby': 'label', stroke: '#063855', strokeWidth: '2' },
  ],
  replaceAttrValues: [{ '#063855': 'currentColor' }, { '#063855': '{COLOR}', evenodd: 'nonzero' }],
  jsxRuntime: ['classic', 'automatic'],
  jsxRuntimeImport: [
    { source: 'react', namespace: 'React' },
    { source: 'react', defaultSpecifier: 'React' },
  ],
  exportType: ['default', 'named'],
  namedExport: ['Icon'],
})

export const svgoSettings = fc.constantFrom(
  { svgo: false },
  { plugins: ['@svgr/plugin-jsx'] },
  { svgoConfig: { plugins: [] } },
  { svgoConfig: { plugins: ['sortAttrs', 'removeDimensions', 'removeXMLNS'] } },
  { svgoConfig: { plugins: ['removeTitle', { name: 'removeAttrs', params: { attrs: 'fill' } }] } },
  {
    svgoConfig: {
      plugins: [
        {
          name: 'addAttributesToSVGElement',
          params: { attributes: [{ shapeRendering: 'auto' }] },
        },
      ],
    },
  },
)

const attribute = (name, value) => ({
  type: 'JSXAttribute',
  name: { type: 'JSXIdentifier', name },
  value: { type: 'StringLiteral', value },
})

/** Each declares the props that the options need, as a template that works under SVGR must. */
export const templates = {
  none: undefined,
  declaration: ({ imports, interfaces, componentName, props, jsx, exports }, { tpl }) => tpl`
    ${imports};
    ${interfaces};
    function ${componentName}(${props}) {
      return ${jsx};
    }
    ${exports};`,
  named: ({ imports, interfaces, componentName, props, jsx }, { tpl }) => {
    const name = `${componentName.replace(/^Svg/, 'Icon')}Glyph`
    return tpl`
      ${imports}
      ${interfaces}
      export const ${name} = (${props}) => ${jsx};
      ${name}.displayName = '${name}';`
  },
  wrapped: ({ imports, interfaces, componentName, props, jsx, exports }, { tpl }) => tpl`
    'use client';
    ${imports};
    import { Box } from '../box';
    ${interfaces};
    const ${componentName} = (${props}) => <Box tone="#063855">{${jsx}}</Box>;
    ${exports};`,
  editing: ({ imports, interfaces, componentName, props, jsx, exports }, { tpl }) => {
    const { openingElement: tag } = jsx
    tag.attributes = tag.attributes.filter(({ name }) => name.name !== 'xmlns')
    tag.attributes.push(attribute('data-icon', componentName))
    return tpl`
      ${imports};
      ${interfaces};
      const ${componentName} = (${props}) => ${jsx};
      ${exports};`
  },
  ownRoot: ({ imports, interfaces, componentName, props, jsx, exports }, { tpl }) => tpl`
    ${imports};
    ${interfaces};
    const ${componentName} = (${props}) => (
      <svg viewBox="0 0 24 24" width="24">{${{ ...jsx, type: 'JSXFragment', openingFragment: { type: 'JSXOpeningFragment' }, closingFragment: { type: 'JSXClosingFragment' }, openingElement: undefined, closingElement: undefined }}}</svg>
    );
    ${exports};`,
}
