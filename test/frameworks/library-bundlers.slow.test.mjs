import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { writeFiles } from '../hosts/project.mjs'
import { runIn } from '../hosts/register-run.mjs'
import { square } from '../hosts/render.mjs'
import { install, packTarball, pinned, useOutsideFolders } from '../install/install.mjs'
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

function libraryWith(tool, files) {
  const folder = fs.mkdtempSync(path.join(installed, 'library-'))
  const compilerOptions = { strict: true, target: 'es2022', types: [], ...resolutions.bundler }
  writeFiles(folder, {
    'package.json': '{ "type": "module", "dependencies": { "react": "*" } }',
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    'src/logo.svg': square(),
    'src/env.d.ts': '/// <reference types="svgcast/client" />',
    [`${tool}.config.js`]: configs[tool],
    ...files,
  })
  return { folder, build: () => runIn(folder, 'npx', '--no', '--', tool) }
}

test.each(Object.keys(configs))('%s builds a library whose icons have real types', async (tool) => {
  const { folder, build } = libraryWith(tool, {
    'src/index.ts': `/// <reference types="svgcast/client" />
      import type { FC, SVGProps } from 'react'
      import logo from './logo.svg'
      export const Logo: FC<SVGProps<SVGSVGElement>> = logo`,
    'use.tsx': `import { Logo } from './dist/index.js'
      export const good = <Logo width={8} />
      // @ts-expect-error
      export const bad = <Logo nonsense />`,
  })
  await build()
  const built = (name) => fs.readFileSync(path.join(folder, 'dist', name), 'utf8')
  expect(built('index.js')).toContain('#123456')
  // The library's users need not have svgcast.
  expect(built('index.d.ts')).not.toMatch(/svgcast|\.svg/i)
  expect(typeErrors(folder, ['use.tsx'], { ...resolutions.bundler, jsx: 'react-jsx' })).toBe('')
})

test.each(Object.keys(configs))('%s puts ?external and ?url into the script', async (tool) => {
  const { folder, build } = libraryWith(tool, {
    [`${tool}.config.js`]: configs[tool].replace('dts: true', 'dts: false'),
    'src/index.ts': `export { default as Art } from './logo.svg?external'
      export { default as url } from './logo.svg?url'`,
  })
  const { stdout, stderr } = await build()
  expect(stdout + stderr).toContain('a library cannot know where its app serves files')
  expect(fs.readdirSync(path.join(folder, 'dist'))).toEqual(['index.js'])
  const code = fs.readFileSync(path.join(folder, 'dist/index.js'), 'utf8')
  expect(code).toContain('#123456')
  expect(code).toContain(`data:image/svg+xml;base64,${btoa(square())}`)
})

test('tsdown declares the files that a library exports as they are', async () => {
  const { folder, build } = libraryWith('tsdown', {
    'src/classic/logo.svg': square(),
    'src/classic/.svgrrc': 'defaultExport: url',
    'src/index.ts': `export { default as Logo } from './logo.svg'
      export { default as text } from './logo.svg?raw'
      export { default as url } from './classic/logo.svg'`,
    'use.tsx': `import { Logo, text, url } from './dist/index.js'
      export const good = [<Logo width={8} />, text.trim(), url.trim()]
      // @ts-expect-error
      export const bad = <Logo nonsense />`,
  })
  await build()
  expect(typeErrors(folder, ['use.tsx'], { ...resolutions.bundler, jsx: 'react-jsx' })).toBe('')
})

test('where tsup cannot declare such a file, the cause and the cure are named', async () => {
  const { build } = libraryWith('tsup', { 'src/index.ts': `export { default } from './logo.svg'` })
  await expect(build()).rejects.toThrow(
    /cannot take its types from \.\/logo\.svg.*export const Icon/,
  )
})

test('tsdown takes the declarations that the option types writes, and none of its wildcards', async () => {
  const { folder, build } = libraryWith('tsdown', {
    'tsdown.config.js': configs.tsdown.replace(
      'svgcast()',
      "svgcast({ types: ['src'], sizeProp: true })",
    ),
    'src/index.ts': `export { default as Logo } from './logo.svg'
      export { default as text } from './logo.svg?raw'`,
    'use.tsx': `import { Logo, text } from './dist/index.js'
      export const good = [<Logo size={8} />, text.trim()]`,
  })
  await build()
  expect(fs.readFileSync(path.join(folder, 'dist/index.d.ts'), 'utf8')).not.toContain(
    'declare module',
  )
  expect(typeErrors(folder, ['use.tsx'], { ...resolutions.bundler, jsx: 'react-jsx' })).toBe('')
})
