import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { writeFiles } from '../hosts/project.mjs'
import { square } from '../hosts/render.mjs'
import { install, packTarball, pinned, run, useOutsideFolders } from '../install/install.mjs'
import { resolutions, typeErrors } from '../support/tsc.mjs'

const makeFolder = useOutsideFolders()
const installed = makeFolder()

beforeAll(async () => {
  const tools = ['tsup@8.5.1', 'tsdown@0.21.10', 'typescript@5.9.3']
  const react = pinned('react', '@types/react')
  await install(installed, await packTarball(makeFolder()), ...tools, ...react)
}, 900_000)

const configs = {
  tsup: `import svgcast from 'svgcast/esbuild'
    export default { entry: ['src/index.ts'], format: 'esm', dts: true, esbuildPlugins: [svgcast()] }`,
  tsdown: `import svgcast from 'svgcast/vite'
    export default { entry: ['src/index.ts'], fixedExtension: false, dts: true, plugins: [svgcast()] }`,
}

test.each(Object.keys(configs))('%s builds a library whose icons have real types', async (tool) => {
  const folder = fs.mkdtempSync(path.join(installed, 'library-'))
  const compilerOptions = { strict: true, target: 'es2022', types: [], ...resolutions.bundler }
  writeFiles(folder, {
    'package.json': '{ "type": "module", "peerDependencies": { "react": "*" } }',
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    [`${tool}.config.js`]: configs[tool],
    'src/logo.svg': square(),
    'src/index.ts': `/// <reference types="svgcast/client" />
      import type { FC, SVGProps } from 'react'
      import logo from './logo.svg'
      export const Logo: FC<SVGProps<SVGSVGElement>> = logo`,
    'use.tsx': `import { Logo } from './dist/index.js'
      export const good = <Logo width={8} />
      // @ts-expect-error
      export const bad = <Logo nonsense />`,
  })
  await run(folder, 'npx', '--no', '--', tool)
  const built = (name) => fs.readFileSync(path.join(folder, 'dist', name), 'utf8')
  expect(built('index.js')).toContain('#123456')
  // The library's users need not have svgcast.
  expect(built('index.d.ts')).not.toMatch(/svgcast|\.svg/i)
  expect(typeErrors(folder, ['use.tsx'], { ...resolutions.bundler, jsx: 'react-jsx' })).toBe('')
})
