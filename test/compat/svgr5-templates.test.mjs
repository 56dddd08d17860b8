import { format } from 'prettier'
import { describe, expect, test } from 'vitest'
import { converters, evaluate, idsIn, render, withGradient } from './harness.mjs'

const source = '<svg width="8" height="8" viewBox="0 0 8 8"><path d="M1 1h6v6z"/></svg>'
const convert = (template, options, file = source) =>
  converters.svgcast(file, { svgo: false, template, ...options }, { filePath: 'door.svg' })

const usual = ({ template }, opts, { imports, interfaces, componentName, props, jsx, exports }) => {
  const plugins = opts.typescript ? ['jsx', 'typescript'] : ['jsx']
  return template.smart({ plugins }).ast`
    ${imports}
    ${interfaces}
    function ${componentName}(${props}) { return ${jsx} }
    ${exports}`
}

describe('a template for SVGR 5', () => {
  test('gives the text that SVGR 5.5 does', async () => {
    const code = convert(usual, { ref: true, memo: true, titleProp: true, typescript: true })
    const expected = `import * as React from "react";
      interface SVGRProps { title?: string; titleId?: string }
      function SvgDoor(
        { title, titleId, ...props }: React.SVGProps<SVGSVGElement> & SVGRProps,
        svgRef?: React.Ref<SVGSVGElement>,
      ) {
        return <svg width={8} height={8} viewBox="0 0 8 8" ref={svgRef} aria-labelledby={titleId} {...props}>
          {title ? <title id={titleId}>{title}</title> : null}<path d="M1 1h6v6z" />
        </svg>
      }
      const ForwardRef = React.forwardRef(SvgDoor);
      const MemoForwardRef = React.memo(ForwardRef);
      export default MemoForwardRef;`
    const tidy = (text) =>
      format(text.replaceAll('/*#__PURE__*/', ''), { parser: 'babel-ts', objectWrap: 'collapse' })
    expect(await tidy(code)).toBe(await tidy(expected))
  })

  test('may rename the component, and declare the ref as svgRef', () => {
    const template = ({ template }, _, { componentName, jsx }) => {
      componentName.name = `${componentName.name.slice(3)}Icon`
      return template.ast`
        import React from 'react'
        export const ${componentName} = React.forwardRef((props, svgRef) => ${jsx})`
    }
    const ref = {}
    expect(evaluate(convert(template, { ref: true })).DoorIcon.render({}, ref).props.ref).toBe(ref)
  })

  test("may import React's helpers itself, beside `imports`", () => {
    const template = ({ template }, _, { imports, componentName, props, jsx, exports }) =>
      template.ast`
        ${imports}
        import { memo } from 'react'
        const ${componentName} = memo((${props}) => ${jsx})
        ${exports}`
    const code = convert(template, { memo: true, jsxRuntime: 'automatic' })
    expect(render(evaluate(code).default)).toContain('<path')
  })

  test("gets Babel's `types`, the state, and a lone export as a node", () => {
    const template = ({ template, types }, { state }, { imports, jsx, exports }) => {
      const name = types.stringLiteral(state.filePath)
      jsx.openingElement.attributes.push(types.jsxAttribute(types.jsxIdentifier('data-of'), name))
      exports.declaration = types.identifier('Own')
      return template.ast`${imports}; const Own = () => ${jsx}; ${exports}`
    }
    expect(render(evaluate(convert(template)).default)).toContain('data-of="door.svg"')
  })

  test('gets the name that SVGR 5 gives a file with a space in its own', () => {
    const code = converters.svgcast(source, { template: usual }, { filePath: 'front door.svg' })
    expect(evaluate(code).default.name).toBe('SvgFrontdoor')
  })

  test.each([
    ['typescript', 'props: React.SVGProps<SVGSVGElement> & { size?: 1 | 2 }'],
    ['flow', 'props: {| size: ?number |}'],
  ])('may write %s types without the option, and is formatted', (syntax, parameter) => {
    const template = ({ template }, _, { jsx }) =>
      template.smart({ plugins: [syntax] })(`export default (${parameter}) => JSX`)({ JSX: jsx })
    expect(convert(template, { prettier: true })).toMatch(/\(\s*props: [^]*=> \(\n {2}<svg/)
  })

  test('gives each instance its own ids', () => {
    const Icon = evaluate(convert(usual, {}, withGradient)).default
    expect(new Set(idsIn(render(Icon, {}, 2))).size).toBe(2)
  })
})

test("a template of today's form may have a third parameter", () => {
  const template = ({ imports, jsx }, { tpl }, _unused) =>
    tpl`${imports}; export default () => ${jsx}`
  expect(render(evaluate(convert(template)).default)).toContain('<path')
})
