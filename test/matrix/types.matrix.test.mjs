import { describe, expect, test } from 'vitest'
import { square } from '../hosts/render.mjs'
import { run } from '../install/install.mjs'
import { useInstalledProjects } from '../install/shared.mjs'
import { typeErrorsIn } from './project.mjs'
import { newest, versionsOf } from './versions.mjs'

// An expected error also proves that a name is not `any`.
const files = {
  'icons/logo.svg': square(),
  'env.d.ts': '/// <reference types="svgcast/client" />',
  'imports.tsx': `import Logo from './logo.svg'
    import Asked from './logo.svg?react'
    import Linked from './logo.svg?external'
    import photo from './photo.svg?url'
    import text from './logo.svg?raw'
    export const page = [<Logo width={32} title="Hi" />, <Asked />, <Linked />, <img src={photo} alt={text} />]
    // @ts-expect-error
    export const bad = <Logo nonsense />
    // @ts-expect-error
    export const size: number = photo`,
  'written.tsx': `import { Logo } from './out/index.js'
    export const good = <Logo width={32} />
    // @ts-expect-error
    export const bad = <Logo nonsense />`,
  'api.ts': `import { transform, type Options } from 'svgcast'
    import svgcast from 'svgcast/vite'
    const options: Options = { icon: true }
    export const results: [Promise<string>, string] = [transform('<svg/>', options), svgcast(options).name]
    // @ts-expect-error
    transform.sync('<svg/>', { memo: 'yes' })`,
}

// The others' types lead to those of their hosts.
const ownEntries = ['html', 'browser', 'jest', 'metro', 'babel-plugin', 'next', 'webpack']
files['entries.ts'] = ownEntries
  .map(
    (name, at) =>
      `import type * as entry${at} from 'svgcast/${name}'\nexport type Entry${at} = typeof entry${at}`,
  )
  .join('\n')

function resolutionsIn(typescript) {
  const major = parseInt(typescript)
  return [
    ...(major < 6 ? [{ module: 'esnext', moduleResolution: 'node' }] : []),
    { module: 'node16', moduleResolution: 'node16' },
    ...(major > 4 ? [{ module: 'esnext', moduleResolution: 'bundler' }] : []),
  ]
}

const cells = [
  // The newest types of React need TypeScript 5.
  ...versionsOf('typescript').map((version) => [
    version,
    parseInt(version) < 5 ? '17.0.0' : newest('@types/react'),
  ]),
  ...versionsOf('@types/react')
    .slice(0, -1)
    .map((version) => [newest('typescript'), version]),
]

describe.each(cells)('TypeScript %s with @types/react %s', (typescript, react) => {
  const packages = [`typescript@${typescript}`, `@types/react@${react}`]
  // It takes any @types/scheduler, and imports a file that the later ones lack.
  if (react === '18.0.0') packages.push('@types/scheduler@0.16')
  const makeProject = useInstalledProjects(packages)

  test.each(resolutionsIn(typescript))(
    'imports, written components and the API pass under $moduleResolution resolution',
    async (resolution) => {
      const folder = makeProject(files)
      const flags = [
        '--typescript',
        '--jsx-runtime',
        'automatic',
        '--no-prettier',
        '-d',
        'out',
        'icons',
      ]
      await run(folder, '../node_modules/.bin/svgr', ...flags)
      const checked = Object.keys(files).filter((name) => /\.tsx?$/.test(name))
      expect(
        await typeErrorsIn(folder, checked, {
          ...resolution,
          jsx: 'react-jsx',
          esModuleInterop: true,
        }),
      ).toBe('')
    },
  )
})
