import { describe, expect, test } from 'vitest'
import { useInstalledProjects } from '../install/shared.mjs'
import { resolutions, typeErrors } from '../support/tsc.mjs'

const makeProject = useInstalledProjects([
  'react',
  'react-dom',
  '@types/react',
  '@types/react-dom',
  '@types/node',
  'vite',
  'next',
  'react-native',
  'react-native-svg',
])

// An expected error also proves that the import is not `any`.
const usesComponent = (name) => `
export const good${name} = <${name} width={24} fill="red" title="Hi" ref={(svg) => void svg?.viewBox} />
// @ts-expect-error
export const bad${name} = <${name} nonsense />`
const isString = (name) => `
export const good${name}: string = ${name}
// @ts-expect-error
export const bad${name}: number = ${name}`

const components = `
import Bare from './a.svg'
import Above from '../a.svg'
import Aliased from '@/icons/a.svg'
import Packaged from 'lucide-static/icons/anchor.svg'
import Asked from './a.svg?react'
import Linked from './a.svg?external'
import raw from './a.svg?raw'
${['Bare', 'Above', 'Aliased', 'Packaged', 'Asked', 'Linked'].map(usesComponent).join('')}${isString('raw')}`
const stringUrl = `import url from './a.svg?url'${isString('url')}`
const imageUrl = `
import type { StaticImageData } from 'next/dist/shared/lib/image-external.js'
import image from './a.svg?url'
export const data: StaticImageData = image
// @ts-expect-error
export const text: string = image`

describe.each(Object.keys(resolutions))('svgcast/client under %s resolution', (resolution) => {
  const check = (types, code, { type = 'module', ...options } = {}) => {
    const folder = makeProject({
      'package.json': JSON.stringify({ type }),
      'env.d.ts': types.map((name) => `/// <reference types="${name}" />\n`).join(''),
      'use.tsx': code,
    })
    const settings = { ...resolutions[resolution], jsx: 'react-jsx', ...options }
    expect(typeErrors(folder, ['env.d.ts', 'use.tsx'], settings)).toBe('')
  }
  const bothOrders = (other) => [[['svgcast/client', other]], [[other, 'svgcast/client']]]

  test.each(['module', 'commonjs'])('types every import in a %s project', (type) => {
    check(['svgcast/client'], `${components}\n${stringUrl}`, { type })
  })

  test.each(bothOrders('vite/client'))('works as %j', (types) => {
    check(types, `${components}\n${stringUrl}`)
  })

  test.each(bothOrders('next/image-types/global'))('works as %j, with ?url an image', (types) => {
    // Under node16, an ES module cannot find Next's own types.
    check(types, `${components}\n${imageUrl}`, { type: 'commonjs', skipLibCheck: true })
  })

  test("/url types Create React App's form", () => {
    const code = `import url, { ReactComponent } from './a.svg'`
    check(
      ['vite/client', 'svgcast/client/url'],
      code + isString('url') + usesComponent('ReactComponent'),
    )
  })

  test('/query leaves a bare import to the host', () => {
    const code = `import url from './a.svg'\nimport Asked from './a.svg?react'`
    check(['svgcast/client/query', 'vite/client'], code + isString('url') + usesComponent('Asked'))
  })

  test("/native takes react-native-svg's props", () => {
    const code = `import Icon from './a.svg'
      export const good = <Icon width={24} onPress={() => {}} testID="icon" />
      // @ts-expect-error
      export const bad = <Icon onClick={() => {}} />`
    check(['svgcast/client/native'], code, { skipLibCheck: true })
  })

  test('a project can add the props of its options', () => {
    const code = `import Icon from './a.svg'
      declare global { namespace Svgcast { interface Props { size?: number } } }
      export const sized = <Icon size={24} />`
    check(['svgcast/client'], code)
  })
})
