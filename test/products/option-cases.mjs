// What each option does to a component. options.test.mjs runs every case in every product.
//
// A case sets its option to `value`, beside `others`, on `source`. `see` looks at the result, and
// must find `expected` there. `warns` names the products that cannot do it, with a pattern for what
// they say. `instead` has what a product gives where the option rightly means nothing to it.
import { createElement } from 'react'
import { elementsOf, find, svg, textOf } from '../../packages/core/test/rendered.mjs'

const frame = 'width="20" height="10" viewBox="0 0 20 10"'
const shape = (attributes = 'fill="red"') => `<path ${attributes} d="M1.23456 1h8v8z"/>`
export const usualSource = svg(shape(), `${frame} stroke="blue" stroke-width="2"`)
const titled = svg(`<title>Lock</title><desc>Shut</desc>${shape()}`, frame)
const styled = svg(shape('style="fill:red"'), frame)
const hovered = svg(`<style>path:hover{fill:blue}</style>${shape()}`, frame)
// No link can draw this, so every product has its id in the page.
const withId = svg(
  `<linearGradient id="shade"><stop stop-color="red"/></linearGradient>${shape('fill="url(#shade)" stroke="currentColor"')}`,
  frame,
)
const withScript = svg(`<script>go()</script>${shape()}`, frame)

const onRoot = (name, props) => (result) => result.draw(props).attributes[name]
const onShape = (name, props) => (result) => find(result.draw(props), 'path').attributes[name]
const texts = (tag, props) => (result) =>
  elementsOf(result.draw(props))
    .filter((node) => node.tag === tag)
    .map(textOf)
const inCode = (pattern) => (result) => pattern.test(result.code)
const said = (pattern) => (result) => pattern.test(result.said)
const idOf = (root) => find(root, 'linearGradient').attributes.id
const kind = ({ Icon }) => Icon.$$typeof?.description
const withoutIt = (name) => ({ sprite: new RegExp(`With ${name}\\b.* and sprite`) })
const givenRef = { current: null }

/** The value that the shape has or inherits. */
const painted = (name, props) => (result) =>
  elementsOf(result.draw(props))
    .filter((node) => find(node, 'path'))
    .findLast(({ attributes }) => name in attributes)?.attributes[name]

export const cases = {
  icon: [{ value: true, see: onRoot('width'), expected: '1em' }],
  dimensions: [
    { value: false, see: onRoot('width'), expected: undefined },
    {
      value: 'scale',
      see: onRoot('height', { width: 40 }),
      expected: '20',
      warns: withoutIt('dimensions'),
    },
  ],
  viewBox: [
    { value: false, see: onRoot('viewBox'), expected: undefined, warns: withoutIt('viewBox') },
  ],
  sizeProp: [{ value: true, see: onRoot('width', { size: 16 }), expected: '16' }],
  currentColor: [{ value: true, see: painted('stroke'), expected: 'currentColor' }],
  replaceAttrValues: [
    { value: { red: 'teal' }, see: painted('fill'), expected: 'teal' },
    {
      value: { red: '{props.color}' },
      see: painted('fill', { color: 'teal' }),
      expected: 'teal',
      warns: withoutIt('replaceAttrValues'),
    },
  ],
  replaceAttrValue: [{ value: { red: 'teal' }, see: painted('fill'), expected: 'teal' }],
  valueProps: [
    {
      value: { accent: 'red' },
      see: painted('fill', { accent: 'teal' }),
      expected: 'teal',
      warns: withoutIt('valueProps'),
    },
  ],
  svgProps: [
    {
      value: { 'data-name': '[name]' },
      see: (result) => /icon$/.test(onRoot('data-name')(result)),
      expected: true,
    },
    { value: { strokeWidth: 3 }, see: painted('stroke-width'), expected: '3' },
    {
      value: { stroke: '{props.color}' },
      see: painted('stroke', { color: 'teal' }),
      expected: 'teal',
    },
  ],
  removeStyle: [{ value: true, source: styled, see: painted('fill'), expected: undefined }],
  keepStyle: [{ value: true, source: styled, see: onShape('style'), expected: 'fill:red' }],
  title: [{ value: false, source: titled, see: texts('title'), expected: [] }],
  titleProp: [
    {
      value: true,
      source: titled,
      see: (result) =>
        [{}, { title: 'Key' }, { title: '' }].map((props) => texts('title', props)(result)),
      expected: [['Lock'], ['Key'], []],
    },
  ],
  descProp: [
    { value: true, source: titled, see: texts('desc', { desc: 'Open' }), expected: ['Open'] },
  ],
  a11y: [
    { value: true, see: onRoot('aria-hidden'), expected: 'true' },
    { value: true, source: titled, see: onRoot('aria-label'), expected: 'Lock' },
    {
      value: true,
      source: withId.replace('<linear', '<title>Lock</title><linear'),
      see: (result) => [onRoot('aria-label')(result), texts('title', { title: 'Key' })(result)],
      expected: ['Lock', ['Key']],
    },
  ],
  idScope: [
    {
      value: 'file',
      source: withId,
      see: (result) => new Set(result.drawTwice().map(idOf)).size,
      expected: 1,
    },
    { value: 'request', source: withId, see: inCode(/performance\.now/), expected: true },
  ],
  ids: [
    {
      value: true,
      source: withId,
      see: (result) => idOf(result.draw()),
      expected: 'shade',
      warns: withoutIt('idScope'),
    },
  ],
  keepIds: [
    {
      value: ['shade'],
      source: withId,
      see: (result) => idOf(result.draw()),
      expected: 'shade',
      warns: withoutIt('keepIds'),
    },
  ],
  scopeCss: [
    {
      value: false,
      source: hovered,
      see: onShape('data-svgcast'),
      expected: undefined,
      warns: withoutIt('scopeCss'),
    },
  ],

  expandProps: [
    { value: false, see: onRoot('id', { id: 'given' }), expected: undefined },
    { value: 'start', see: painted('stroke-width', { strokeWidth: 1 }), expected: '2' },
    {
      value: 'end',
      isDefault: true,
      see: painted('stroke-width', { strokeWidth: 1 }),
      expected: '1',
    },
  ],
  mergeProps: [
    {
      value: false,
      source: svg(shape(), `${frame} style="background:teal"`),
      see: onRoot('style', { style: { top: 0 } }),
      expected: 'top:0',
    },
  ],
  childrenProp: [
    {
      value: true,
      see: (result) => result.draw({ children: createElement('circle') }).children.at(-1).tag,
      expected: 'circle',
    },
  ],
  ref: [
    {
      value: true,
      see: (result) => result.Icon.render?.(result.props, givenRef).props.ref,
      expected: givenRef,
    },
  ],
  forwardRef: [{ value: false, others: { ref: true }, see: kind, expected: undefined }],
  svgRef: [
    {
      value: true,
      see: (result) => result.Icon({ ...result.props, svgRef: givenRef }).props.ref,
      expected: givenRef,
    },
  ],
  memo: [{ value: true, see: kind, expected: 'react.memo' }],
  displayName: [{ value: true, see: ({ Icon }) => typeof Icon.displayName, expected: 'string' }],
  componentName: [
    {
      value: 'Mine',
      see: inCode(/const Mine\b/),
      expected: true,
      warns: withoutIt('componentName'),
    },
  ],
  namePattern: [
    {
      value: 'My{name}',
      see: inCode(/const MyIcon\b/),
      expected: true,
      warns: withoutIt('namePattern'),
    },
  ],
  typescript: [
    {
      value: true,
      see: inCode(/SVGProps<SVGSVGElement>(?!.*\*\/)/),
      expected: true,
      // These are plain JavaScript, with their types in a declaration.
      instead: { imported: false, external: false, library: false },
    },
  ],
  native: [
    {
      value: true,
      see: inCode(/"react-native-svg"/),
      expected: true,
      warns: { sprite: /React Native cannot draw from a sprite/ },
    },
  ],
  nativeSvgVersion: [
    {
      value: '12',
      others: { native: true },
      source: svg(`<filter id="a"><feOffset/></filter>${shape('filter="url(#a)"')}`, frame),
      see: inCode(/\bFeOffset\b/),
      expected: false,
      warns: { sprite: /React Native cannot draw from a sprite/ },
    },
  ],
  preact: [{ value: true, see: inCode(/"preact[/"]/), expected: true }],
  reactVersion: [{ value: 18, source: withId, see: inCode(/"useId"/), expected: false }],
  jsxRuntime: [{ value: 'classic-preact', see: inCode(/"preact"/), expected: true }],
  jsxRuntimeImport: [
    { value: { source: 'mine', specifiers: ['make'] }, see: inCode(/"mine"/), expected: true },
  ],
  exportType: [
    { value: 'named', see: ({ exports }) => Object.keys(exports), expected: ['ReactComponent'] },
  ],
  namedExport: [
    {
      value: 'Mine',
      others: { exportType: 'named' },
      see: ({ exports }) => Object.keys(exports),
      expected: ['Mine'],
    },
  ],
  template: [
    {
      value: (v, { tpl }) =>
        tpl`${v.imports}; export const mark = 1; export default (${v.props}) => ${v.jsx}`,
      see: (result) => [result.exports.mark, painted('fill')(result)],
      expected: [1, 'red'],
      warns: withoutIt('template'),
    },
  ],

  svgo: [{ value: false, see: onShape('d'), expected: 'M1.23456 1h8v8z' }],
  svgoConfig: [
    {
      value: { plugins: [{ name: 'removeAttrs', params: { attrs: 'fill' } }] },
      see: painted('fill'),
      expected: undefined,
    },
  ],
  precision: [
    { value: 1, see: (result) => parseFloat(onShape('d')(result).slice(1)), expected: 1.2 },
  ],
  keepUselessDefs: [
    {
      value: true,
      source: svg(`<defs><circle r="4"/></defs>${shape()}`, frame),
      see: (result) => Boolean(find(result.draw(), 'circle')),
      expected: true,
    },
  ],

  plugins: [
    {
      value: [(code) => code.replace('"red"', '"teal"'), '@svgr/plugin-jsx'],
      see: painted('fill'),
      expected: 'teal',
      warns: { ...withoutIt('plugins'), variants: /the plugins option takes one at a time/ },
    },
  ],
  hastPlugins: [
    {
      value: [{ name: 'teal', run: (root) => (root.children[0].properties.fill = 'teal') }],
      see: painted('fill'),
      expected: 'teal',
    },
    {
      value: [
        {
          name: 'tint',
          run: (root, { expression }) =>
            (root.children[0].properties.fill = expression('props.color')),
        },
      ],
      see: painted('fill', { color: 'teal' }),
      expected: 'teal',
      warns: { sprite: /cannot hold the code in "fill"/ },
    },
  ],
  jsx: [
    {
      value: {
        babelConfig: {
          plugins: [
            () => ({
              visitor: {
                JSXIdentifier: ({ node }) => {
                  if (node.name === 'fill') node.name = 'color'
                },
              },
            }),
          ],
        },
      },
      see: onShape('color'),
      expected: 'red',
      warns: { ...withoutIt('jsx'), external: /do not reach a linked drawing/ },
    },
  ],
  maxSize: [{ value: 50, see: said(/maxSize/), expected: true }],
  maxDepth: [{ value: 1, see: said(/maxDepth/), expected: true }],
  warnings: [
    { value: 'off', source: withScript, see: said(/Dropped <script>/), expected: false },
    { value: 'error', source: withScript, see: said(/makes this an error/), expected: true },
  ],
}

/** These leave the component as it is. They choose how its text is laid out, or where it goes. */
export const otherOptions = `
  prettier prettierConfig semi singleQuote tabWidth useTabs trailingComma bracketSpacing
  jsxBracketSameLine runtimeConfig configFile onWarning babel defaultExport external keepWhitespace
  outDir ext filenameCase index indexTemplate rootIndex importExtension lazy variants aliases library
  clean sprite preview ignoreExisting silent`.match(/\w+/g)
