// The TypeScript that the command writes, under the oldest and newest types of each framework.
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { run } from '../install/install.mjs'
import { useInstalledProjects } from '../install/shared.mjs'
import { newest, oldest, tsc } from './installs.mjs'

const files = {
  'in/plain.svg': '<svg viewBox="0 0 8 8"><path fill="#000" d="M1 1h5v5z"/></svg>',
  'in/moves.svg': `<svg viewBox="0 0 8 8"><rect width="8" height="8">
    <set attributeName="x" to="1" begin="1s"/></rect></svg>`,
}
const react = [[], ['--sprite', 'public/sprite.svg'], ['--ref', '--memo', '--size-prop']]
const preact = [
  ...react,
  ['--library'],
  ['--svg-props', 'color={props.color}'],
  ['--replace-attr-values', '#000={props.color}', '--sprite', 'public/sprite.svg'],
  ['--config-file', 'focusable.json'],
].map((flags) => ['--preact', ...flags])

/** Converts the files under each set of flags, and gives what `tsc` says of them all. */
async function complaints(folder, sets, compilerOptions) {
  const svgr = path.join(folder, '../node_modules/.bin/svgr')
  for (const [at, flags] of sets.entries()) {
    const language = flags.includes('--library') ? [] : ['--typescript']
    const common = ['--jsx-runtime', 'automatic', '--no-prettier', '-d', `src/set-${at}`, 'in']
    await run(folder, svgr, ...flags, ...language, ...common)
  }
  const options = { strict: true, noEmit: true, target: 'es2020', jsx: 'react-jsx', types: [] }
  const config = { compilerOptions: { ...options, ...compilerOptions }, include: ['src'] }
  fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify(config))
  return tsc(folder)
}

describe('TypeScript 4.9', () => {
  const makeProject = useInstalledProjects(oldest)

  test('accepts components and a sprite under @types/react 17', async () => {
    expect(await complaints(makeProject(files), react, { moduleResolution: 'node' })).toBe('')
  })
})

describe('the newest TypeScript', () => {
  const makeProject = useInstalledProjects(newest)
  const settings = { module: 'preserve', jsxImportSource: 'preact' }

  test('accepts components, a sprite and a library under Preact 11', async () => {
    const folder = makeProject({ ...files, 'focusable.json': '{"svgProps":{"focusable":false}}' })
    expect(await complaints(folder, preact, settings)).toBe('')
    const written = fs.readFileSync(path.join(folder, `src/set-${preact.length - 1}/Plain.tsx`))
    // Preact leaves out an attribute that is `false`.
    expect(written.toString()).toContain('focusable="false"')
  })
})
