import toCalls from '@babel/plugin-transform-react-jsx'
import { compileModule, resolveOptions, transform } from '@svgcast/core'
import jsxStage from '@svgr/plugin-jsx'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { evaluate, render, withGradient } from '../../../test/compat/harness.mjs'

const convert = (template, options, filePath = 'bell.svg') =>
  transform.sync(withGradient, { template, prettier: false, ...options }, { filePath })

test('${jsx} may stand in an element without braces, and still gets its own ids', () => {
  const code = convert(
    (v, { tpl }) => tpl`${v.imports};
      const ${v.componentName} = (${v.props}) => (<span>${v.jsx}</span>);
      ${v.exports};`,
  )
  const markup = render(evaluate(code).default, {}, 2)
  expect(markup).toMatch(/^<span><svg .*<\/svg><\/span>$/)
  expect(new Set(markup.match(/ id="[^"]*"/g)).size).toBe(2)
})

test('a value may be part of a path or a name', () => {
  const code = convert(
    ({ componentName }, { tpl }) => tpl`
      import Icon from './${componentName}'
      interface ${componentName}Props {}
      export const ${componentName}: Story<${componentName}Props, typeof Icon> = {}`,
    { typescript: true },
  )
  expect(code).toMatch(/import Icon from ['"].\/SvgBell['"]/)
  expect(code).toContain('export const SvgBell: Story<SvgBellProps, typeof Icon>')
})

test("a file's name stays text in a string, an attribute and an element", () => {
  const name = 'a\'"`${b}\\<i>&amp;{c}.svg'
  const template = (_, { tpl, options: { state } }) => tpl`
    import * as React from 'react'
    export const texts = ['-${state.filePath}', "-${state.filePath}", \`-${state.filePath}\`]
    export const element = <b title="-${state.filePath}">-${state.filePath}</b>`
  const { texts, element } = evaluate(convert(template, {}, name))
  expect([...texts, ...Object.values(element.props)]).toEqual(Array(5).fill(`-${name}`))
  const inName = (_, { tpl, options }) => tpl`export const a${options.state.filePath} = 1`
  expect(() => convert(inName, {}, name)).toThrow('cannot be part of a name')
})

test('code inside a string is refused with the cure', () => {
  expect(() => convert(({ jsx }, { tpl }) => tpl`export default 'a${jsx}'`)).toThrow('Move it out')
})

test("SVGR's own stage finds the default export of a compiled Babel plugin", () => {
  const compiled = createRequire(import.meta.url)('@babel/plugin-transform-react-jsx')
  for (const plugin of [compiled, toCalls]) {
    const jsx = { babelConfig: { plugins: [[plugin, { runtime: 'automatic' }]] } }
    expect(transform.sync(withGradient, { plugins: [jsxStage], jsx })).toContain('jsx-runtime')
  }
})

test.each([withGradient, '<svg><style>a:hover{fill:red}</style></svg>'])(
  'a bundler is told when the list of plugins makes no component (%#)',
  (source) => {
    const { options } = resolveOptions({ options: { plugins: ['@svgr/plugin-svgo'] } })
    expect(() => compileModule(source, options, { filePath: 'a.svg' })).toThrow(
      /a\.svg: .*"@svgr\/plugin-jsx" is missing/,
    )
  },
)
