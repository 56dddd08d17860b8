import fs from 'node:fs'
import { html, svg as svgNames } from 'property-information'
import { expect, test } from 'vitest'
import { svg } from '../../packages/core/test/rendered.mjs'
import { artworkSample, fixtures, iconSample, svgFilesIn } from '../support/corpus.mjs'
import { typeErrors } from './typescript.mjs'

const read = (file) => fs.readFileSync(file)
const attributesOf = ({ property }) =>
  Object.values(property)
    .map(({ attribute }) => attribute)
    .filter((name) => !name.startsWith('xmlns'))
const withEach = (tag, names, value) =>
  names.map((name) => `<${tag} ${name}="${value}"></${tag}>`).join('')
const values = ['', '1', 'true', 'auto', 'inherit', 'middle', 'anything else']
const namespaces = 'xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 9 9"'

const elements =
  `a altGlyph animate animateColor animateMotion animateTransform circle clipPath color-profile cursor defs desc discard ellipse
  feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow feFlood
  feFuncA feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence filter
  flowRoot flowPara font font-face foreignObject g glyph hatch image line linearGradient marker mask meshgradient metadata missing-glyph mpath path pattern polygon
  polyline radialGradient rect set solidcolor stop style svg switch symbol text textPath title tref tspan use view video unheardOf`.split(
    /\s+/,
  )

const styles = `--brand:red; -inkscape-font-specification:'Sans Bold'; enable-background:new; solid-color:#000; fill-rule:odd;
  text-anchor:middle; mix-blend-mode:multiply; isolation:isolate; z-index:2; order:1; font-weight:700; opacity:.5; stroke-linecap:round;
  shape-padding:0; position:absolute; -webkit-mask:none; -ms-transform:none; visibility:visible; line-height:1.25; cursor:weird; overflow:visible; display:marker`

const awkward = [
  ...values.map((value) => svg(withEach('path', attributesOf(svgNames), value), namespaces)),
  ...['div', 'input', 'a'].flatMap((tag) =>
    ['', '1', 'text'].map((value) =>
      svg(
        `<foreignObject><div xmlns="http://www.w3.org/1999/xhtml">${withEach(tag, attributesOf(html), value)}</div></foreignObject>`,
        namespaces,
      ),
    ),
  ),
  svg(
    elements
      .map(
        (tag) =>
          `<${tag} fill="red" x="1" href="#a" transform="scale(2)" type="a" lang="en" unknown="1"><g/></${tag}>`,
      )
      .join(''),
  ),
  svg(
    styles
      .split(';')
      .map((style) => `<path style="${style}"/>`)
      .join(''),
    `class="a" style="${styles}"`,
  ),
  svg(
    '<foreignObject><my-tag xmlns="http://www.w3.org/1999/xhtml" class="a"><center>a</center><style>a{top:0}</style></my-tag><math xmlns="http://www.w3.org/1998/Math/MathML" display="block"><mi>x</mi></math></foreignObject>',
  ),
]

const busy = svg(
  '<title id="t">A</title><desc>B</desc><style>#a{fill:red}</style><mask id="a"/><path d="M0 0h9v9z" fill="#000" style="stroke:#000;mask:url(#a)"/>',
  'width="9" height="9" class="a" style="--x:1;opacity:.5" aria-labelledby="t"',
)
const optionSets = [
  {},
  { icon: true, memo: true, displayName: true, currentColor: true },
  { ref: true, memo: true, titleProp: true, descProp: true },
  { ref: true, forwardRef: false },
  { ref: true, expandProps: false },
  { svgRef: true, expandProps: 'start', sizeProp: true },
  { a11y: true, descProp: true, exportType: 'named' },
  { a11y: true, expandProps: false, dimensions: false, sizeProp: true },
  { idScope: 'file', mergeProps: false, removeStyle: true, viewBox: false },
  { svgProps: { role: 'img', 'aria-hidden': true, tabIndex: -1, 'data-a': 'b' } },
  {
    svgProps: {
      tabIndex: '-1',
      focusable: 'false',
      'aria-hidden': 'true',
      'stroke-width': '2',
    },
  },
  {
    replaceAttrValues: { '#000': '{String(props.fill)}' },
    svgProps: { width: '{props.height ?? 1}' },
  },
]
const plain = svg('<path d="M0 0h9v9z"/>')
const everyOption = (more) =>
  optionSets.flatMap((options) =>
    [busy, plain].map((source) => ({ source, options: { ...options, ...more } })),
  )

test('icons, artwork and the fixtures pass strict tsc', () => {
  const files = [
    ...iconSample({ count: 100 }),
    ...artworkSample({ count: 100 }),
    ...svgFilesIn(`${fixtures}/render`),
  ]
  expect(
    typeErrors(
      files.map((file, index) => ({ source: read(file), options: { svgo: index % 4 === 0 } })),
    ),
  ).toEqual([])
})

test.each([
  [{}, {}],
  [{ preact: true }, { jsxFactory: 'h' }],
])('every attribute, element and style does, with %j', (options, compilerOptions) => {
  const cases = awkward.map((source) => ({ source, options: { svgo: false, ...options } }))
  expect(typeErrors(cases, compilerOptions)).toEqual([])
})

test.each([
  [{}, {}],
  [{ jsxRuntime: 'automatic' }, { jsx: 'react-jsx' }],
  [{ jsxRuntime: 'classic-preact' }, { jsxFactory: 'h' }],
  [
    { preact: true, jsxRuntime: 'automatic' },
    { jsx: 'react-jsx', jsxImportSource: 'preact' },
  ],
])('every option does, with %j', (options, compilerOptions) => {
  expect(typeErrors(everyOption(options), compilerOptions)).toEqual([])
})

test('a type error would be seen', () => {
  expect(typeErrors([{ source: plain, options: { svgProps: { fill: '{1}' } } }])).toHaveLength(1)
})
