import { createRequire } from 'node:module'
import * as types from '@babel/types'
import svgcast, { compileModule, normalizeOptions, transform } from '@svgcast/core'
import { createElement } from 'react'
import { describe, expect, test } from 'vitest'
import { errorOf, makeProject } from '../../packages/core/test/config-project.mjs'
import {
  converters,
  evaluate,
  idsIn,
  render,
  run,
  withGradient,
  withNumberedIds,
} from './harness.mjs'

const require = createRequire(import.meta.url)
const state = { filePath: 'icons/arrow-left.svg' }
const convert = (template, options) =>
  converters.svgcast(withGradient, { svgo: false, template, ...options }, state)
const compile = (template, options, format = 'cjs') =>
  compileModule(withGradient, normalizeOptions({ svgo: false, template, ...options }), {
    ...state,
    format,
  }).code

const SvgIcon = (props) => createElement('svg', { className: 'library', ...props })
const modules = {
  library: {
    SvgIcon,
    createSvgIcon: (children) => (props) => createElement(SvgIcon, props, children),
  },
  'prop-types': { string: 'string' },
}

/** The shapes that templates have in projects: [template, options, how unique its ids can be]. */
const templates = {
  'the default, written out': [
    ({ imports, interfaces, componentName, props, jsx, exports }, { tpl }) => tpl`
      ${imports};
      ${interfaces};
      const ${componentName} = (${props}) => (${jsx});
      ${exports};`,
    { typescript: true, ref: true, memo: true, titleProp: true },
    'instance',
  ],
  'a function with propTypes and a displayName': [
    ({ imports, componentName, props, jsx, exports }, { tpl }) => tpl`${imports}
      import PropTypes from 'prop-types'
      function ${componentName}(${props}) { return ${jsx} }
      ${componentName}.propTypes = { title: PropTypes.string }
      ${componentName}.displayName = '${componentName}'
      ${exports}`,
    {},
    'instance',
  ],
  'a named export with its own props and hooks': [
    ({ componentName, jsx }, { tpl }) => tpl`
      import React, { useMemo, type SVGProps } from 'react'
      interface Props extends SVGProps<SVGSVGElement> { size?: number }
      export const ${`${componentName}Icon`}: React.FC<Props> = ({ size = 24, ...props }) => {
        return useMemo(() => ${jsx}, [size])
      }`,
    { typescript: true, svgProps: { width: '{size}' } },
    'instance',
  ],
  'forwardRef and a wrapping element': [
    ({ jsx }, { tpl }) => tpl`
      import * as React from 'react'
      export default React.memo(React.forwardRef((props, ref) => <span ref={ref}>{${jsx}}</span>))`,
    {},
    'instance',
  ],
  "a library's element in place of the root": [
    ({ imports, componentName, jsx, exports }, { tpl }) => {
      const name = types.jsxIdentifier('SvgIcon')
      const viewBox = jsx.openingElement.attributes.find((node) => node.name?.name === 'viewBox')
      const attributes = [
        types.jsxAttribute(viewBox.name, types.stringLiteral(viewBox.value.value)),
        types.jsxSpreadAttribute(types.identifier('props')),
      ]
      const root = types.jsxElement(
        types.jsxOpeningElement(name, attributes),
        types.jsxClosingElement(name),
        types.cloneNode(jsx).children,
      )
      return tpl`${imports}; import { SvgIcon } from 'library'; const ${componentName} = (props) => ${root}; ${exports}`
    },
    {},
    'instance',
  ],
  'code given as strings': [
    ({ componentName, jsx }, { tpl }) => tpl`
      ${'// Made by a tool'}
      ${"import * as React from 'react'"}
      ${'\n'}
      ${`type ${componentName}Props = { fill?: string }`}
      function ${componentName}(${`props: ${componentName}Props`}) { return ${jsx} }
      ${`export const preview = <${componentName} /> && 1`}
      export default ${componentName}`,
    { typescript: true },
    'instance',
  ],
  'the options and the state': [
    ({ imports, jsx }, { tpl, options }) => tpl`${imports}
      export const source = '${`${options.state.filePath} ${options.state.componentName} ${options.icon}`}'
      export default function (props) { return ${jsx} }`,
    { icon: true },
    'instance',
  ],
  'a factory called as the module loads': [
    ({ imports, componentName, jsx }, { tpl }) => tpl`${imports}
      import { createSvgIcon } from 'library'
      export default createSvgIcon(${jsx}, '${componentName}')`,
    { expandProps: false },
    'file',
  ],
  'a function that makes the component': [
    ({ imports, jsx }, { tpl }) =>
      tpl`${imports}; const Make = () => (props) => ${jsx}; export default Make()`,
    {},
    'file',
  ],
  'a class': [
    ({ imports, componentName, jsx, exports }, { tpl }) => tpl`${imports}
      class ${componentName} extends React.Component { render() { const { props } = this; return ${jsx} } }
      ${exports}`,
    {},
    'file',
  ],
}

describe.each(Object.entries(templates))('%s', (_, [template, options, scope]) => {
  const isComponent = (value) => typeof value === 'function' || value.$$typeof
  const observe = (exported) =>
    Object.entries(exported)
      .sort()
      .map(([name, value]) =>
        isComponent(value)
          ? [name, value.displayName, withNumberedIds(render(value, { fill: 'red' }))]
          : [name, value],
      )

  test("gives SVGR's module, from the API and from a loader", () => {
    const theirs = converters.svgr(withGradient, { svgo: false, template, ...options }, state)
    const expected = observe(evaluate(theirs, { modules }))
    expect(
      observe(evaluate(convert(template, { ...options, prettier: true }), { modules })),
    ).toEqual(expected)
    expect(observe(run(compile(template, options), modules))).toEqual(expected)
  })

  test(`has ids that are unique per ${scope}`, () => {
    const Icon = Object.values(run(compile(template, options), modules)).find(isComponent)
    const ids = idsIn(render(Icon, {}, 2))
    expect(ids).not.toContain('a')
    expect(new Set(ids).size).toBe(scope === 'instance' ? 2 : 1)
  })
})

describe('comments', () => {
  const commented = ({ imports, interfaces, componentName, props, jsx, exports }, { tpl }) => tpl`
    /* one */
    // two
    ${imports};
    // three
    ${interfaces};
    /** four: ${componentName} */
    const ${componentName} = (${props}) => {
      // five
      return (
        // six
        ${jsx}
      )
    };
    // seven
    ${exports};
    // eight ${componentName}
  `

  test.each([{}, { jsxRuntime: 'automatic' }, { typescript: true, titleProp: true }])(
    'are all kept, once and in order, with %j',
    (options) => {
      const code = convert(commented, { ...options, prettier: true })
      expect(code.match(/(?<=\/[/*]+ )[\w: ]*\w/g)).toEqual([
        'one',
        'two',
        'three',
        'four: SvgArrowLeft',
        'five',
        'six',
        'seven',
        'eight SvgArrowLeft',
      ])
      expect(code).toMatch(/^\/\* one \*\/\n\/\/ two\n/)
      expect(render(evaluate(code, { jsx: 'automatic' }).default)).toContain('<linearGradient')
    },
  )

  test('cannot be ended by a value', () => {
    const value = '*/ throw 1 /*\nthrow 2'
    const template = ({ jsx }, { tpl }) => tpl`/* ${value} */ // ${value}
      export default (props) => ${jsx}`
    expect(evaluate(convert(template)).default).toBeTypeOf('function')
  })
})

test('"use client" stays first', () => {
  const template = ({ jsx }, { tpl }) => tpl`// header
    'use client'
    export default (props) => ${jsx}`
  for (const code of [convert(template), compile(template, {}, 'esm')]) {
    expect(code).toMatch(/^\/\/ header\n["']use client["'];\n/)
  }
})

test('a native template with its own import of Svg is given the elements too', () => {
  const template = ({ jsx }, { tpl }) => tpl`
    import * as React from 'react'
    import Svg, { Path } from 'react-native-svg'
    export default (props) => ${jsx}`
  const native = {
    __esModule: true,
    default: 'svg',
    Defs: 'defs',
    LinearGradient: 'linearGradient',
    Stop: 'stop',
    Path: 'path',
  }
  const code = compile(template, { native: true })
  expect(render(run(code, { 'react-native-svg': native }).default)).toMatch(
    /<linearGradient.*<stop.*<path/,
  )
})

test('a template for another JSX library is not given React', () => {
  const template = ({ jsx }, { tpl }) =>
    tpl`import { splitProps } from 'solid-js'; export default (props) => ${jsx}`
  expect(convert(template)).not.toMatch(/react/i)
})

test.each([
  [
    'template.js',
    'module.exports = ({ jsx }, { tpl }) => tpl`export const Mine = (props) => ${jsx}`',
  ],
  [
    'template.cjs',
    'exports.default = ({ jsx }, { tpl }) => tpl`export const Mine = (props) => ${jsx}`',
  ],
  [
    'template.mjs',
    'export default ({ jsx }, { tpl }) => tpl`export const Mine = (props) => ${jsx}`',
  ],
  [
    'template.ts',
    'import type { Template } from "svgcast"\nconst made: Template = ({ jsx }, { tpl }) => tpl`export const Mine = (props) => ${jsx}`\nexport default made',
  ],
])('%s loads by its path', async (name, content) => {
  const project = makeProject({ [name]: content, '.svgrrc': `template: ./${name}` })
  const code = await transform(withGradient, {}, { filePath: project.at('a.svg') })
  expect(Object.keys(evaluate(code))).toEqual(['Mine'])
})

test.each([
  [() => 'text', 'It must return what the tpl tag gives'],
  [(_, { tpl }) => tpl`const = 1`, 'Unexpected token'],
  [({ template }, _, { jsx }) => template.ast`const ${jsx}`, 'the three parameters of SVGR 5'],
])('a faulty template is reported with the file (%#)', (template, message) => {
  const error = errorOf(() => convert(template))
  expect(error).toMatchObject({ code: 'template-failed', filePath: state.filePath })
  expect(error.message).toContain(message)
})

describe('SVGR v1', () => {
  const template = (options) => {
    const parameter = options.ref ? '{ svgRef, ...props }' : 'props'
    const label = options.replaceAttrValues.red.toUpperCase()
    return (code, { componentName }) => `import React from 'react'
      export const ${componentName} = (${parameter}) => ${code}
      export const label = '${label}'`
  }

  test.each([{ ref: true }, { svgRef: true }])(
    'a string template gets the options and the JSX, with %j',
    async (more) => {
      const options = {
        template,
        componentName: 'Mine',
        replaceAttrValues: [['red', 'blue']],
        ...more,
      }
      for (const { Mine, label } of [
        evaluate(await svgcast(withGradient, options)),
        run(compile(template, options)),
      ]) {
        const svgRef = {}
        expect(Mine({ svgRef }).props.ref).toBe(svgRef)
        expect(render(Mine)).toContain('stop-color="blue"')
        expect(idsIn(render(Mine))).not.toContain('a')
        expect(label).toBe('BLUE')
      }
    },
  )

  test('require gives the function, and it takes the flags as options', async () => {
    const source = withGradient.replace(
      '<path d="M0 0',
      '<title>A</title><defs><path d="M0 0h1"/></defs><path id="mine" d="M.12345 0',
    )
    const code = await require('@svgcast/core')(source, {
      ids: true,
      title: false,
      viewBox: false,
      keepUselessDefs: true,
      precision: 1,
      expandProps: false,
      semi: false,
      singleQuote: true,
      useTabs: true,
      runtimeConfig: false,
    })
    expect(code).toMatch(/^import \* as React from 'react'\n[^;]*\n\t<svg[^;]*$/)
    const markup = render(evaluate(code).default, { fill: 'ignored' })
    expect(markup).toMatch(/id="a".*<defs><path.*id="mine".* d="M.1 0h/)
    expect(markup).not.toMatch(/title|viewBox|ignored/)
  })
})
