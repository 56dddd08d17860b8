import { expect, test } from 'vitest'
import { jsxElement } from '../../../src/ast/nodes.js'
import { buildModule } from '../../../src/component/module.js'
import { codeOf } from '../plugins/edited.mjs'
import { subject } from './subject.mjs'

const moduleOf = (picture, tagName = 'svg') =>
  codeOf(buildModule(jsxElement(tagName, [], []), picture))
const title = { name: 'title', type: 'string' }

test('wraps the component without a side effect, so that a bundler can drop it', () => {
  const code = moduleOf(subject({ ref: true, memo: true, displayName: true }))
  expect(code).toContain('import { forwardRef, memo } from "react"')
  expect(code.match(/__PURE__/g)).toHaveLength(3)
  expect(code).toMatch(/forwardRef\(Lock\).*memo\(ForwardRef\).*displayName: "Lock"/s)
})

test('takes its own props out of the rest, and types them', () => {
  const code = moduleOf(subject({ typescript: true }, title))
  expect(code).toContain('interface SVGRProps { title?: string; }')
  expect(code).toContain('{ title, ...props }: SVGProps<SVGSVGElement> & SVGRProps')
})

test('has a hook only once something has asked for an id', () => {
  const picture = subject()
  expect(moduleOf(picture)).not.toContain('useId')
  picture.instanceSuffix()
  expect(moduleOf(picture)).toContain('useId')
})

test('gives way when its name is one that it imports', () => {
  const picture = subject({ native: true })
  picture.nativeImports.add('Lock')
  expect(moduleOf(picture, 'Svg')).toContain('export default SvgLock')
})

test("names a tag that React's types lack through a constant", () => {
  const code = moduleOf(subject({ typescript: true }), 'mfrac')
  expect(code).toMatch(/const MfracTag = \(?"mfrac" as ElementType.*<MfracTag/s)
})
