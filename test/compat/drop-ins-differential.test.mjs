import path from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { forDropIns } from '../hosts/packages.mjs'
import { render } from '../hosts/render.mjs'
import { buildEntry } from '../hosts/vite-run.mjs'
import { runBuild } from '../hosts/webpack-build.mjs'
import { useInstalledHost } from '../install/host.mjs'
import { idsIn } from './harness.mjs'
import { files, optionSets, propSets } from './random-imports.mjs'

const { makeProject, require } = await useInstalledHost(forDropIns)
const dropIn = require('svgcast/vite-plugin-svgr')
const vitePluginSvgr = require('vite-plugin-svgr')
const seed = Number(process.env.SVGCAST_SEED ?? 29)
const props = [{}, ...fc.sample(propSets, { seed, numRuns: 4 })]

/** Undoes the one deliberate difference that these files meet: a renamed id has a suffix. */
function withoutSuffixes(markup, source) {
  const written = idsIn(source)
  return idsIn(markup)
    .filter((id) => !written.includes(id) && markup.includes(`url(#${id})`))
    .reduce((text, id) => text.replaceAll(id, id.replace(/_[a-z\d]+_R_\w+$/, '')), markup)
}

/** Each export of a module: a URL, or a component's markup for each set of props. */
function observe(module, tidy = (markup) => markup) {
  const shown = (value) =>
    typeof value === 'string' ? value : props.map((each) => tidy(render(value, each)))
  return Object.fromEntries(Object.entries(module).map(([name, value]) => [name, shown(value)]))
}

function expectSame(ours, theirs, { source, ...rest }) {
  const tidy = (markup) => withoutSuffixes(markup, source)
  expect(observe(ours, tidy), JSON.stringify({ ...rest, source })).toEqual(observe(theirs))
}

const entryFor = (specifiers) =>
  specifiers.map((specifier, index) => `export * as m${index} from '${specifier}'`).join('\n')

test('svgcast/svgr-webpack renders what @svgr/webpack does', async () => {
  const model = fc.record({ source: files, options: optionSets, hasUrl: fc.boolean() })
  const cases = fc.sample(model, { seed, numRuns: 100 })
  const names = cases.map((_, index) => `icon${index}.svg`)
  const folder = makeProject({
    ...Object.fromEntries(cases.map(({ source }, index) => [names[index], source])),
    'entry.js': entryFor(names.map((name) => `./${name}`)),
  })
  const build = (loader, fixed) =>
    runBuild('webpack', folder, {
      rules: cases.map(({ options, hasUrl }, index) => ({
        resource: path.join(folder, names[index]),
        use: [{ loader, options: { ...options, ...fixed } }, ...(hasUrl ? ['file-loader'] : [])],
      })),
    })
  // With the automatic runtime, its modules use a React that they do not import.
  const theirs = await build('@svgr/webpack', { jsxRuntime: 'classic' })
  const ours = await build('svgcast/svgr-webpack', { warnings: 'off' })
  cases.forEach((each, index) =>
    expectSame(ours.exports[`m${index}`], theirs.exports[`m${index}`], each),
  )
})

test('svgcast/vite-plugin-svgr renders what vite-plugin-svgr does', async () => {
  const model = fc.record({
    svgrOptions: optionSets,
    include: fc.constantFrom(undefined, '**/*.svg?react', '**/icon[012].svg'),
    exclude: fc.constantFrom(undefined, '**/icon1.svg'),
    sources: fc.array(files, { minLength: 5, maxLength: 5 }),
  })
  for (const { sources, ...options } of fc.sample(model, { seed, numRuns: 20 })) {
    const imports = sources.flatMap((source, index) =>
      ['', '?url', '?react'].map((query) => ({ source, specifier: `./icon${index}.svg${query}` })),
    )
    const folder = makeProject({
      ...Object.fromEntries(sources.map((source, index) => [`icon${index}.svg`, source])),
      'entry.js': entryFor(imports.map(({ specifier }) => specifier)),
    })
    const theirs = await buildEntry(folder, vitePluginSvgr(options), { ssr: true })
    const ours = await buildEntry(folder, dropIn(options), { ssr: true })
    // Hoisting the elements would make an app of many icons more than 1% larger.
    expect(ours.code).not.toContain('_drawing')
    imports.forEach((each, index) =>
      expectSame(ours.exports[`m${index}`], theirs.exports[`m${index}`], { ...each, options }),
    )
  }
})
