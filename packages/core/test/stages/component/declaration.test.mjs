import { expect, test } from 'vitest'
import { buildDeclaration } from '../../../src/component/declaration.js'
import { codeOf } from '../plugins/edited.mjs'
import { subject } from './subject.mjs'

const declared = (...given) => codeOf(buildDeclaration(subject(...given)))

test.each([
  [{}, 'import("react").SVGProps<SVGSVGElement>'],
  [{ preact: true }, 'import("preact")'],
  [{ native: true }, 'import("react-native-svg").SvgProps'],
  [{ exportType: 'named' }, 'export { Lock as ReactComponent }'],
  [{ displayName: true }, '{ displayName: string }'],
  [{ svgProps: { fill: '{props.ink}' } }, 'ink?: unknown'],
])('with %j it holds %s', (options, text) => {
  expect(declared(options)).toContain(text)
})

test("a prop of its own takes the place of SVG's prop of that name", () => {
  expect(declared({}, { name: 'size', type: 'size' })).toMatch(
    /Omit<.*, "size"> & \{ size\?: \(?number \| string/,
  )
})
