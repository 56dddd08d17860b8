import { generate } from '@babel/generator'
import * as types from '@babel/types'
import { compileModule, normalizeOptions } from '@svgcast/core'
import { createElement } from 'react'
import { describe, expect, test } from 'vitest'
import { errorOf } from '../../packages/core/test/config-project.mjs'
import { converters, evaluate, idsIn, render, run, svg, withNumberedIds } from './harness.mjs'
import { typeErrors } from './typescript.mjs'

const source = svg(
  'width="18" height="18" viewBox="0 0 9 9"',
  '<linearGradient id="sky"><stop stop-color="red"/><stop offset="1" stop-color="tan"/></linearGradient><path d="M0 0h9v9z" fill="url(#sky)"/><circle r="2" fill="red"/>',
)
const state = { filePath: 'dot.svg' }
const Frame = (props) => createElement('svg', { 'data-frame': '', ...props })
const hosts = ['Svg', 'Defs', 'G', 'LinearGradient', 'Stop', 'Path', 'Circle', 'Rect']
const modules = {
  frame: { Frame },
  'react-native-svg': {
    __esModule: true,
    default: 'native-svg',
    ...Object.fromEntries(hosts.map((name) => [name, `native-${name.toLowerCase()}`])),
  },
}

const written = (options, file = source) =>
  converters.svgcast(file, { svgo: false, ...options }, state)
/** The default export as the command line writes it, and as a bundler gets it. */
const bothWays = (options, file = source) => {
  const request = { ...state, format: 'cjs' }
  const { code } = compileModule(file, normalizeOptions({ svgo: false, ...options }), request)
  return [evaluate(written(options, file), { modules }).default, run(code, modules).default]
}
const comparable = (markup) =>
  withNumberedIds(markup)
    .replace(/ xmlns="[^"]*"/, '')
    .replace(/( [\w-]+="[^"]*")+/g, (list) =>
      list
        .match(/ [\w-]+="[^"]*"/g)
        .sort()
        .join(''),
    )

const attribute = (name, value) => types.jsxAttribute(types.jsxIdentifier(name), value)
const text = (name, value) => attribute(name, types.stringLiteral(value))
const rename = (jsx, name) => (jsx.openingElement.name.name = jsx.closingElement.name.name = name)
const everyAttribute = (jsx) =>
  [jsx, ...jsx.children].flatMap(({ openingElement }) => openingElement.attributes)
/** The default template, after an edit to the JSX. */
const editing =
  (edit) =>
  ({ imports, interfaces, props, jsx }, { tpl }) =>
    tpl`${imports}; ${interfaces}; import { Frame } from 'frame'
      export default function Icon(${props}) { return ${edit(jsx, tpl) ?? jsx} }`
const bare = ({ imports, jsx }, { tpl }) => tpl`${imports}; export default (props) => ${jsx}`
const withPlugins = (...plugins) => ({ jsx: { babelConfig: { plugins } } })

test.each([
  {},
  { native: true, ref: true },
  { icon: true, titleProp: true, descProp: true, svgProps: { role: 'img' } },
  { dimensions: false, typescript: true },
  { replaceAttrValues: { red: 'blue' } },
  { replaceAttrValues: { red: '{props.color}' }, native: true },
])('a template is shown what SVGR shows it, with %j', (options) => {
  const shownBy = (convert) => {
    let shown
    const template = editing((jsx) => void (shown = generate(jsx).code))
    convert(source, { svgo: false, idScope: 'none', template, ...options }, state)
    // The native plugins move gradients into <defs>, and leave out what has no prop.
    return shown
      .replace(/ xmlns="[^"]*"|<\/?defs>/g, '')
      .split(/(?=[ <>])/)
      .sort()
  }
  expect(shownBy(converters.svgcast)).toEqual(shownBy(converters.svgr))
})

describe.each(
  Object.entries({
    'edits elements by their names in SVG': {
      native: true,
      template: editing((jsx, tpl) => {
        const { openingElement } = jsx.children.at(-1)
        if (openingElement.name.name === 'circle') openingElement.attributes.push(text('id', 'dot'))
        jsx.children.push(tpl`<rect width={1} />`.expression)
      }),
    },
    'reads each value': {
      replaceAttrValues: { red: '{props.color}' },
      template: editing((jsx) => {
        for (const { name, value } of everyAttribute(jsx)) {
          if (name.name === 'fill' && !value.value.startsWith('url(')) value.value = 'gold'
        }
      }),
    },
    'writes a value that is replaced': {
      replaceAttrValues: { ink: '{props.color}' },
      template: editing((jsx) => void jsx.openingElement.attributes.push(text('stroke', 'ink'))),
    },
    'copies the tree': {
      icon: true,
      replaceAttrValues: { red: 'blue' },
      template: editing((jsx) => types.cloneNode(jsx)),
    },
    'builds a root of its own': {
      svgProps: { role: 'img' },
      titleProp: true,
      template: editing((jsx, tpl) => ({
        ...tpl`<svg viewBox="0 0 1 1"></svg>`.expression,
        children: jsx.children,
      })),
    },
    'adds a title to fall back on': {
      titleProp: true,
      template: editing(
        (jsx, tpl) => void jsx.children.unshift(tpl`<title>Dot</title>`.expression),
      ),
    },
    'spreads the props itself, before a class': {
      template: editing(({ openingElement: { attributes } }) => {
        attributes.push(types.jsxSpreadAttribute(types.identifier('props')), text('className', 'a'))
      }),
    },
    'renames the root, and spreads the props': {
      icon: true,
      svgProps: { role: 'img' },
      template: editing((jsx) => {
        rename(jsx, 'Frame')
        jsx.openingElement.attributes.push(types.jsxSpreadAttribute(types.identifier('props')))
      }),
    },
    'prints the JSX': {
      expandProps: false,
      icon: true,
      template: editing((jsx) => generate(jsx).code),
    },
    'puts code where a number was': {
      template: editing((jsx) => {
        everyAttribute(jsx).find(({ name }) => name.name === 'r').value.expression.value = 'props.x'
      }),
    },
    "uses SVGR's Babel plugins on shapes": withPlugins(
      ['@svgr/babel-plugin-remove-jsx-attribute', { elements: ['circle'], attributes: ['fill'] }],
      [
        '@svgr/add-jsx-attribute',
        {
          elements: ['circle'],
          attributes: [
            { name: 'cx', value: 'props.x', literal: true },
            { name: 'r', value: 3 },
          ],
        },
      ],
      [
        '@svgr/babel-plugin-replace-jsx-attribute-value',
        { values: [{ value: 'red', newValue: 'blue' }] },
      ],
      '@svgr/babel-plugin-remove-jsx-empty-expression',
    ),
    "uses SVGR's Babel plugins on the root": {
      icon: true,
      ...withPlugins(
        [
          '@svgr/babel-plugin-remove-jsx-attribute',
          { elements: ['svg'], attributes: ['width', 'viewBox'] },
        ],
        [
          '@svgr/babel-plugin-add-jsx-attribute',
          { elements: ['svg'], attributes: [{ name: 'color', value: 'red' }] },
        ],
      ),
    },
    "uses SVGR's Babel plugins for the size and the title": {
      template: ({ imports, jsx }, { tpl }) =>
        tpl`${imports}; export default ({ title, titleId, ...props }) => ${jsx}`,
      ...withPlugins(
        ['@svgr/babel-plugin-svg-em-dimensions', { width: 7 }],
        '@svgr/babel-plugin-svg-dynamic-title',
      ),
    },
  }),
)('a set-up that %s', (_, options) => {
  test("gives SVGR's markup, with ids for each instance", () => {
    const theirs = converters.svgr(source, { svgo: false, ...options }, state)
    const Theirs = evaluate(theirs, { modules }).default
    for (const Icon of bothWays(options)) {
      for (const props of [{ x: 1 }, { x: 2, color: 'teal', title: 'Name', className: 'b' }]) {
        const markup = render(Icon, props).replace(/<\/?native-defs>/g, '')
        expect(comparable(markup)).toBe(comparable(render(Theirs, props)))
      }
      expect(new Set(idsIn(render(Icon, {}, 2)).filter((id) => id !== 'dot')).size).toBe(2)
    }
  })
})

test("SVGR's Babel plugins need no install", () => {
  const plugin = [
    '@svgr/babel-plugin-remove-jsx-attribute',
    { elements: ['circle'], attributes: ['r'] },
  ]
  // Babel looks for plugins from `cwd`, and finds none from the root of the disk.
  const code = written({ jsx: { babelConfig: { cwd: '/', plugins: [plugin] } } })
  expect(code).toContain('<circle fill="red" />')
})

test('a value with quotes is a string to the template, and stays as it is', () => {
  const file = svg('viewBox="0 0 9 9"', `<text font-family='"A &amp;lt; B"'>x</text>`)
  const template = editing((jsx) => {
    expect(jsx.children[0].openingElement.attributes[0].value.value).toBe('"A &lt; B"')
    return generate(jsx).code
  })
  for (const Icon of bothWays({ template }, file)) {
    expect(render(Icon)).toContain('font-family="&quot;A &amp;lt; B&quot;"')
  }
})

test('a reference that the template moves still finds its own instance', () => {
  const template = editing((jsx) => {
    const [, path, circle] = jsx.children.map(({ openingElement }) => openingElement.attributes)
    circle.push(text('stroke', `${path.at(-1).value.value} none`))
  })
  for (const Icon of bothWays({ template })) {
    const markup = render(Icon, {}, 2)
    const targets = [...markup.matchAll(/stroke="url\(#(\w+)\) none"/g)].map(([, id]) => id)
    expect(targets).toEqual(idsIn(markup))
    expect(new Set(targets).size).toBe(2)
  }
})

describe('names that the template does not declare', () => {
  const ownOptions = {
    valueProps: { accent: 'red', unused: 'navy' },
    childrenProp: true,
    sizeProp: true,
    titleProp: true,
  }
  const given = {
    accent: 'teal',
    unused: 'pink',
    size: 5,
    title: 'Name',
    children: createElement('rect'),
    x: 1,
  }

  test.each(
    Object.entries({
      '${props}': editing(() => {}),
      props: bare,
      'a pattern': ({ imports, jsx }, { tpl }) =>
        tpl`${imports}; export default ({ size = 1, ...rest } = {}) => ${jsx}`,
      'props that it reads': ({ imports, jsx }, { tpl }) =>
        tpl`${imports}; export default (props) => props.accent ? ${jsx} : null`,
      'a typed string': ({ imports, jsx }, { tpl }) =>
        tpl`${imports}; export default function Icon(${'props: { x: number }'}) { return ${jsx} }`,
    }),
  )('are taken from the props, where its parameter is %s', (_, template) => {
    const [Default] = bothWays(ownOptions)
    for (const Icon of bothWays({ ...ownOptions, template, typescript: true })) {
      expect(comparable(render(Icon, given))).toBe(comparable(render(Default, given)))
    }
  })

  test('are left out with a warning, where there is no component', () => {
    const warnings = []
    const template = ({ imports, jsx }, { tpl }) =>
      tpl`${imports}; const drawing = ${jsx}; export default () => drawing`
    const onWarning = ({ code, message }) => warnings.push(`${code} ${message}`)
    const [Plain] = bothWays({})
    for (const Icon of bothWays({ ...ownOptions, ref: true, template, onWarning })) {
      expect(comparable(render(Icon))).toBe(comparable(render(Plain)))
    }
    for (const name of ['accent', 'size', 'ref', 'title', 'children']) {
      expect(warnings).toContainEqual(expect.stringMatching(`^undeclared-name .*"${name}"`))
    }
  })

  test("are not given to a component in the root's place, which gets the unused props", () => {
    const template = ({ imports, jsx }, { tpl }) => {
      rename(jsx, 'Frame')
      return tpl`${imports}; import { Frame } from 'frame'; export default (props) => ${jsx}`
    }
    for (const Icon of bothWays({ titleProp: true, template })) {
      expect(render(Icon, { title: 'Name' })).toMatch(/^<svg data-frame[^>]* title="Name"><linear/)
    }
  })

  test('are imported, where the variables that it uses need them', () => {
    const template = ({ componentName, props, jsx, exports }, { tpl }) =>
      tpl`import * as React from 'react'; const ${componentName} = (${props}) => ${jsx}; ${exports}`
    const options = { template, typescript: true, titleProp: true, ref: true, memo: true }
    expect(written(options)).toMatch(/import type { SVGProps, Ref }[^]*interface SVGRProps/)
    for (const Icon of bothWays(options)) expect(render(Icon)).toContain('<circle')
  })

  test('are an error, where the component is one', () => {
    const template = ({ jsx, exports }, { tpl }) => tpl`const Other = (props) => ${jsx}; ${exports}`
    expect(errorOf(() => written({ template })).message).toContain('SvgDot, and does not declare')
  })
})

test('a native template may choose a component as it renders', () => {
  const template = ({ imports, jsx }, { tpl }) => tpl`${imports}
    export default ({ as: Circle, ...props }) => ${jsx}`
  for (const Icon of bothWays({ native: true, template })) {
    for (const as of ['one-kind', 'other-kind']) expect(render(Icon, { as })).toContain(`<${as}`)
  }
})

test('blank lines and comments that are given as strings stay', () => {
  const template = ({ imports, jsx }, { tpl }) => tpl`
    ${'// Made by a tool'}
    ${imports}
    ${'\n'}
    export default (props) => ${jsx}`
  expect(written({ template, prettier: true, idScope: 'file' })).toMatch(
    /^\/\/ Made by a tool;?\nimport \* as React from "react";\n\nexport default/,
  )
})

const styled = svg(
  'class="own" style="opacity:.5" viewBox="0 0 9 9"',
  '<style>path:hover{fill:red}</style><path d="M0 0h9v9z" fill="red"/>',
)

test('a <style> takes the nonce, under any template that has props', () => {
  const withoutProps = ({ imports, jsx }, { tpl }) => tpl`${imports}; export default () => ${jsx}`
  for (const template of [editing(() => {}), bare, withoutProps]) {
    for (const Icon of bothWays({ template, typescript: true }, styled)) {
      const tag = template === withoutProps ? '<style>' : '<style nonce="abc">'
      expect(render(Icon, { nonce: 'abc' })).toContain(tag)
    }
  }
})

test('what the options add passes strict TypeScript, where a template has a type of its own', () => {
  const template = ({ imports, jsx }, { tpl }) => tpl`${imports[0]}
    interface Props { width?: number }
    export default (props: Props) => ${jsx}`
  const added = {
    valueProps: { accent: 'red' },
    childrenProp: true,
    titleProp: true,
    sizeProp: true,
  }
  const cases = [{}, added].map((options) => ({
    source: styled,
    options: { ...options, template },
  }))
  expect(typeErrors(cases)).toEqual([])
})
