import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { useInstalledProjects } from '../install/shared.mjs'
import { buildNext, newestNext, serveNext } from './next-run.mjs'
import { writeFiles } from './project.mjs'
import { square } from './render.mjs'

// Turbopack's rules cannot tell an import from a reference to an asset, so each form is checked.

const makeProject = useInstalledProjects(newestNext)
const svg = square()

// Each is an expression for a module. `name` is "a" and `file` is "a.svg", known only at run time.
const components = {
  're-exports, in TypeScript': `import('../lib/barrel')`,
  'require, in CommonJS': `import('../lib/common.cjs')`,
  'an import in a dependency': `import('widget')`,
  'a Client Component': `import('../lib/client.jsx')`,
  require: `require('../icons/a.svg')`,
  'import()': `import(/* webpackChunkName: "a" */\n'../icons/a.svg')`,
  'another query': `import('../icons/a.svg?v=2')`,
  'a capital extension': `import('../more/LOUD.SVG')`,
  'a template': 'import(`../icons/${name}.svg`)',
  'a template in require': 'require(`../icons/${name}.svg`)',
  'a template with no extension': 'import(`../icons/${file}`)',
  'a sum': `import('../icons/' + name + '.svg')`,
  'a constant': '(() => { const request = `@/icons/${name}.svg`; return import(request) })()',
  'a path alias': `import('@/icons/a.svg')`,
  'a path alias in a template': 'import(`@/icons/${name}.svg`)',
  'a path alias in a template, with ?react': 'import(`@/icons/${name}.svg?react`)',
  'a path alias in a template with two holes': 'import(`@/more/${name}/${name}.svg`)',
  'a path alias for one file': `import('@logo')`,
  'resolveAlias for one file': `import('logo')`,
  'resolveAlias in a template': 'import(`pictures/${name}.svg`)',
  "the package's own imports": `import('#logo')`,
  'a package in a template': 'import(`plain/svg/${name}.svg`)',
  'exports in a template': 'import(`@set/mapped/all/${name}.svg`)',
  'exports that end in .svg': `import('@set/mapped/a.svg')`,
  'exports that end in .svg, with ?react': `import('@set/mapped/a.svg?react')`,
  'exports that hide the extension': `import('@set/mapped/short/a')`,
  'require.context': `require.context('../icons', false, /\\.svg$/)('./a.svg')`,
  'import.meta.glob': `import.meta.glob('../icons/*.svg')['../icons/a.svg']()`,
  'import.meta.glob with options': `import.meta.glob(['../icons/*.svg', '!**/b.svg'], { eager: true })['../icons/a.svg']`,
}

const urls = {
  'new URL()': `new URL('../icons/a.svg', import.meta.url)`,
  'new URL() with a template': 'new URL(`../icons/a.svg`, import.meta.url)',
  'new URL() with a query': `new URL('../icons/a.svg?v=4', import.meta.url)`,
  'new URL() with a constant': `(() => { const at = '../icons/b.svg'; return new URL(at, import.meta.url) })()`,
}

const others = {
  text: `"import A from '../icons/a.svg'"`,
  ownRule: `(await import('../icons/a.svg?own')).default`,
  sameScript: '(await import(`../mixed/${process.env.SCRIPT}`)).default === state',
  keys: `require.context('../icons').keys()`,
}

const entriesOf = (table, wrap) =>
  Object.entries(table).map(([title, code]) => `${JSON.stringify(title)}: ${wrap(code)},`)

const files = {
  'next.config.mjs': `import withSvgcast from 'svgcast/next'
    process.env.ICON = 'a'
    process.env.SCRIPT = 'state.js'
    export default withSvgcast({
      typescript: { ignoreBuildErrors: true },
      turbopack: {
        resolveAlias: { logo: './icons/a.svg', 'pictures/*': './icons/*' },
        rules: {
          '*.svg': { condition: { query: '?own' }, loaders: [import.meta.dirname + '/own.cjs'], as: '*.js' },
        },
      },
    })`,
  'own.cjs': `module.exports = () => 'export default "own rule"'`,
  'package.json': JSON.stringify({
    imports: { '#logo': './icons/a.svg' },
    dependencies: { '@set/mapped': '*' },
  }),
  'tsconfig.json': `{ "extends": "./config/base.json" }`,
  'config/base.json': `{
    // A comment, and trailing commas.
    "compilerOptions": { "paths": { "@/*": ["../*"], "@logo": ["../icons/a.svg"], }, },
  }`,
  'icons/a.svg': svg,
  'icons/b.svg': svg,
  'more/LOUD.SVG': svg,
  'more/a/a.svg': svg,
  'mixed/a.svg': svg,
  'mixed/state.js': 'export default {}',
  'lib/barrel.ts': `export const size = <number>1\nexport { default } from '../icons/a.svg'`,
  'lib/common.cjs': `module.exports = require('../icons/a.svg').default`,
  'lib/client.jsx': `'use client'\nimport A from '../icons/a.svg'\nexport default () => <A />`,
  'node_modules/widget/package.json': '{ "type": "module", "main": "index.js" }',
  'node_modules/widget/index.js': `import a from"./a.svg";export default a`,
  'node_modules/widget/a.svg': svg,
  'node_modules/plain/package.json': '{}',
  'node_modules/plain/svg/a.svg': svg,
  'node_modules/@set/mapped/package.json': JSON.stringify({
    exports: { './*.svg': './svg/*.svg', './all/*': ['./svg/*'], './short/*': './svg/*.svg' },
  }),
  'node_modules/@set/mapped/svg/a.svg': svg,
  'later/note.json': '{}',
  'app/later/page.js': `export default async function Page() {
      const name = process.env.ICON
      const file = name.concat('.svg').trim()
      const all = require.context('../../later', false, /\\.svg$/)
      const found = all.keys().map(all)
      try { found.push(await import(\`../../later/\${file}\`)) } catch {}
      try { found.push(await import(\`@/not-yet/\${name}.svg\`)) } catch {}
      return <main>{found.map((each) => typeof each.default).join()}</main>
    }`,
  'app/layout.js': `export default ({ children }) => <html><body>{children}</body></html>`,
  'app/page.js': `import state from '../mixed/state.js'
    const show = ({ default: Icon }) => (typeof Icon === 'function' ? <Icon /> : JSON.stringify(Icon))
    export default async function Page() {
      const name = process.env.ICON
      const file = process.env.ICON.concat('.svg').trim()
      const shown = { ${[
        ...entriesOf(components, (code) => `await (async () => ${code})().then(show, String)`),
        ...entriesOf(urls, (code) => `${code}.pathname`),
        ...entriesOf(others, (code) => `encodeURIComponent(JSON.stringify(${code}))`),
      ].join('\n')} }
      return Object.values(shown).map((value, at) => <section key={at}>{value}</section>)
    }`,
}

function sectionsOf(html) {
  const titles = Object.keys({ ...components, ...urls, ...others })
  const sections = [...html.matchAll(/<section>(.*?)<\/section>/g)]
  return Object.fromEntries(sections.map(([, content], at) => [titles[at], content]))
}

const valueIn = (section) => JSON.parse(decodeURIComponent(section.replaceAll('&#x27;', "'")))

describe('next build with Turbopack', () => {
  let folder, shown
  const read = (...parts) => fs.readFileSync(path.join(folder, '.next', ...parts), 'utf8')
  beforeAll(async () => {
    folder = makeProject(files)
    await buildNext(folder, 'turbopack')
    shown = sectionsOf(read('server/app/index.html'))
  })

  test.each(Object.keys(components))('%s gives the component', (title) => {
    expect(shown[title]).toMatch(/^<svg .*#123456/)
  })

  test.each(Object.keys(urls))('%s gives the file', (title) => {
    expect(shown[title]).toMatch(/\.svg$/)
    const name = path.basename(shown[title])
    const all = fs.readdirSync(path.join(folder, '.next'), { recursive: true })
    expect(read(all.find((file) => file.endsWith(name)))).toBe(svg)
  })

  test("text, scripts and a query of the project's own are left alone", () => {
    expect(valueIn(shown.text)).toBe("import A from '../icons/a.svg'")
    expect(valueIn(shown.sameScript)).toBe(true)
    expect(valueIn(shown.ownRule)).toBe('own rule')
  })

  test("with the build's cache, a folder's first SVG file is a component", async () => {
    expect(read('server/app/later.html')).toContain('<main></main>')
    writeFiles(folder, { 'later/a.svg': svg, 'not-yet/a.svg': svg })
    await buildNext(folder, 'turbopack')
    expect(read('server/app/later.html')).toContain('<main>function,function,function</main>')
  })
})

test('in next dev, require.context gains a new file', async () => {
  const folder = makeProject(files)
  const server = await serveNext(folder, 'dev', '--turbopack')
  onTestFinished(server.stop)
  const keys = async () => valueIn(sectionsOf(await (await fetch(server.origin)).text()).keys)
  expect(await keys()).toEqual(['./a.svg', './b.svg'])
  writeFiles(folder, { 'icons/c.svg': svg })
  await vi.waitFor(async () => expect(await keys()).toContain('./c.svg'), 120_000)
})
