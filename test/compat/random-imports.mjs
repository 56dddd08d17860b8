import fc from 'fast-check'
import { svg } from './harness.mjs'

// What apps give SVGR's plugins and loaders: files, options and props.

const roots = [
  'viewBox="0 0 24 12"',
  'version="1.1" viewBox="0 0 24 12" font-size="3" xml:space="preserve"',
  'width="48" height="24" viewBox="0 0 24 12" fill="none"',
  'viewBox="0 0 24 12" class="own" style="width:40px;opacity:0.5"',
  'viewBox="0 0 24 12" id="logo" role="img" aria-label="Logo" stroke="#0A38C5"',
  'viewBox="0 0 24 12" className="spelt" strokeWidth="2" data-name="Layer 1"',
]

const parts = [
  '<path fill="#0A38C5" fill-rule="evenodd" d="M1.0004 1 L9 1 L9 9 Z"/>',
  '<title>A padlock</title>',
  '<title>Artboard 1</title>',
  '<desc>It is closed.</desc>',
  '<rect id="box" class="outline thin" x="2" y="2" width="5" height="4" stroke="#000"/>',
  '<g id="layer" data-part="a"><circle cx="5" cy="5" r="4" style="fill:#f00;stroke-width:2"/></g>',
  '<g transform="translate(2 1)" fill="#000"><polygon points="1,1 4,1 4,4"/></g>',
  '<style>.cls-1{fill:#0af}</style><path class="cls-1" d="M0 0h3v3z"/>',
  '<style>.cls-2{fill:#a0f}.cls-2:hover{fill:red}</style><path class="cls-2" d="M0 5h3v3z"/><path class="cls-2" d="M5 5h3v3z"/>',
  '<defs><linearGradient id="sky"><stop stop-color="red"/><stop offset="1"/></linearGradient></defs><path d="M0 0h9v9z" fill="url(#sky)"/>',
  '<clipPath id="frame"><circle cx="4" cy="4" r="4"/></clipPath><path clip-path="url(#frame)" d="M0 0h8v8z"/>',
  '<path d="M5 1 9 9H1z" stroke="red" strokeLinecap="round"/>',
  '<text x="1" y="9" font-size="4">Hi &amp; bye</text>',
]

export const files = fc
  .tuple(fc.constantFrom(...roots), fc.shuffledSubarray(parts, { minLength: 1, maxLength: 5 }))
  .map(([root, body]) => svg(root, body.join('')))

const preset = (overrides) => ({ name: 'preset-default', params: { overrides } })

const choices = {
  icon: [true, '2em', 32],
  dimensions: [false],
  expandProps: ['start', 'end', false],
  ref: [true],
  memo: [true],
  titleProp: [true],
  descProp: [true],
  svgProps: [{ role: 'presentation', focusable: false }, { className: 'icon' }],
  replaceAttrValues: [{ '#0A38C5': 'currentColor' }, { '#000': 'currentColor' }, { red: 'blue' }],
  jsxRuntime: ['classic', 'automatic'],
  exportType: ['default', 'named'],
  svgo: [true, false],
  plugins: [['@svgr/plugin-svgo', '@svgr/plugin-jsx'], ['@svgr/plugin-jsx']],
  svgoConfig: [
    { floatPrecision: 2 },
    { plugins: ['convertColors'] },
    { plugins: ['preset-default', 'removeXMLNS'] },
    { plugins: [preset({ removeViewBox: false, removeTitle: false, cleanupIds: false })] },
    { plugins: [{ name: 'removeAttrs', params: { attrs: 'stroke' } }] },
  ],
}

export const optionSets = fc
  .subarray(Object.keys(choices), { maxLength: 5 })
  .chain((names) =>
    fc.record(Object.fromEntries(names.map((name) => [name, fc.constantFrom(...choices[name])]))),
  )
  .map((options) => ({ ...options }))

export const propSets = fc.record(
  {
    width: fc.constant(5),
    fill: fc.constant('blue'),
    id: fc.constant('given'),
    className: fc.constantFrom('given', undefined),
    style: fc.constant({ color: 'red' }),
    title: fc.constantFrom('Hello', ''),
    'aria-hidden': fc.constant(true),
  },
  { requiredKeys: [] },
)
