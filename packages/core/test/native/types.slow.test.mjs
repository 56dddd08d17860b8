import { readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { transform } from '@svgcast/core'
import { expect, test } from 'vitest'
import { useProjects } from '../../../../test/hosts/project.mjs'
import { artworkSample, fixtures, svgFilesIn } from '../../../../test/support/corpus.mjs'
import { typeErrors } from '../../../../test/support/tsc.mjs'

const makeProject = useProjects()

const optionSets = [
  {},
  { ref: true, memo: true, displayName: true, titleProp: true, descProp: true, icon: true },
  { a11y: true, sizeProp: true, currentColor: true, jsxRuntime: 'automatic' },
  { ref: true, forwardRef: false, a11y: true, expandProps: false },
]

const usage = `
  import { createRef } from 'react'
  import type Svg from 'react-native-svg'
  import Labelled from './Labelled'
  export const right = <Labelled ref={createRef<Svg>()} size={9} title="a" color="red" />
  // @ts-expect-error
  export const wrong = <Labelled size={true} />`

test('TypeScript output passes strict tsc against the types of react-native-svg', () => {
  const folder = makeProject()
  const written = []
  const write = (name, code) => writeFileSync(join(folder, (written[written.length] = name)), code)
  const convert = (filePath, options) =>
    transform.sync(
      readFileSync(filePath),
      { native: true, typescript: true, prettier: false, runtimeConfig: false, ...options },
      { filePath },
    )
  const add = (file, options) => {
    const code = convert(file, { onWarning() {}, ...options })
    write(`${written.length}-${basename(file, '.svg')}.tsx`, code)
  }
  const own = ['native', 'render'].flatMap((name) => svgFilesIn(join(fixtures, name)))
  for (const file of artworkSample()) for (const svgo of [true, false]) add(file, { svgo })
  for (const file of own) for (const options of optionSets) add(file, { svgo: false, ...options })
  write('Labelled.tsx', convert(own[0], { ref: true, sizeProp: true, a11y: true }))
  write('usage.tsx', usage)

  const compilerOptions = {
    target: undefined,
    skipLibCheck: true,
    jsx: 'react-jsx',
    module: 'esnext',
    moduleResolution: 'bundler',
    lib: ['esnext'],
  }
  expect(typeErrors(folder, written, compilerOptions)).toBe('')
})
