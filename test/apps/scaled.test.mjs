import { expect, test } from 'vitest'
import { renderOnDevice } from '../../packages/core/test/native/device.mjs'
import { convert, svg } from '../../packages/core/test/rendered.mjs'
import { resolutions, typeErrors } from '../support/tsc.mjs'
import { projectOf } from './project.mjs'
import { testScaledSizes } from './scaled.mjs'

const wide = svg('<path d="M0 0h120v30H0z"/>', 'width="120" height="30"')

testScaledSizes('chromium')

test.each([
  [{}, {}, [120, 30]],
  [{}, { height: 60 }, [240, 60]],
  [{}, { width: '60' }, ['60', 15]],
  [{}, { width: '50%' }, ['50%', '100%']],
  [{ icon: true }, {}, [24, 6]],
  [{ sizeProp: true }, { size: 40 }, [40, 10]],
])('on a device, %j and %j give %j', (options, props, expected) => {
  const { root } = renderOnDevice(wide, { dimensions: 'scale', ...options }, props)
  expect([root.bbWidth, root.bbHeight]).toEqual(expected)
})

test('the written code passes strict tsc', () => {
  const template = ({ imports, interfaces, jsx }, { tpl }) =>
    tpl`${imports}; ${interfaces}; export default (props: SVGProps<SVGSVGElement>) => ${jsx}`
  const written = (options) =>
    convert(wide, { typescript: true, dimensions: 'scale', sizeProp: true, ...options }).code
  const files = {
    'Plain.tsx': written({}),
    'Templated.tsx': written({ template }),
    'app.tsx': `import Plain from './Plain'\nimport Templated from './Templated'
      export const all = [<Plain height={60} />, <Templated width="2em" />, <Plain size={9} />]`,
  }
  const options = { ...resolutions.bundler, jsx: 'preserve', skipLibCheck: true }
  expect(typeErrors(projectOf(files), Object.keys(files), options)).toBe('')
})
