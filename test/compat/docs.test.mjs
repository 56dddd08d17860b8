import fs from 'node:fs'
import { optionTable, resolveOptions, transform } from '@svgcast/core'
import { expect, test } from 'vitest'
import { makeProject } from '../../packages/core/test/config-project.mjs'
import { evaluate, render, svg } from './harness.mjs'

const page = (name) => fs.readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8')
const examplesIn = (name) =>
  [...page(name).matchAll(/^```js\n([^]*?)^```/gm)].map(([, code]) => code)
const current = Object.entries(optionTable).filter(([, row]) => !row.shorthandFor)
const flagOf = (row) => row.flag?.replace(/ [<[].*/, '') ?? ''

test('the manual has each option in its group, with its flag, default and choices', () => {
  const documented = {}
  const effects = {}
  let group
  // The options that only HTML has are on its own page.
  const forHtml = /^## Options$([^]*?)^## /m.exec(page('html'))[1]
  for (const line of `${page('options')}\n## HTML${forHtml}`.match(/^(## |\| `\w+`[ ,]).*/gm)) {
    if (line.startsWith('#')) {
      group = line.slice(3)
      continue
    }
    const [, name, flag, initial, effect] = line.split('|').map((cell) => cell.trim())
    const plain = (cell) => cell.replace(/`/g, '')
    documented[plain(name)] = [group, plain(flag), plain(initial)]
    effects[plain(name)] = effect
  }
  const defined = current.map(([name, row]) => [
    name,
    [row.group, flagOf(row), JSON.stringify(row.default) ?? ''],
  ])
  expect(documented).toEqual({
    ...Object.fromEntries(defined),
    'include, exclude': ['Bundlers', '', ''],
  })
  for (const [name, { choices = [] }] of current) {
    for (const choice of choices) expect(effects[name]).toContain(`\`${choice}\``)
  }
})

test('the manual has each old spelling, with its flag', () => {
  const old = Object.entries(optionTable).filter(([, row]) => row.shorthandFor)
  expect(old.length).toBeGreaterThan(5)
  for (const [name, row] of old)
    expect(page('config')).toContain(`\`${name}\` (\`${flagOf(row)}\`)`)
})

test("the README's configs for icons, logos and illustrations do what it says", () => {
  const [, section] = /^## Three configs$([^]*?)^## /m.exec(page('../README'))
  const options = new Function('svgcast', `return ${/^svgcast\(.*/m.exec(section)}`)((own) => own)
  const [logos, illustrations] = section.match(/^\{.*/gm)
  const { at } = makeProject({ 'logos/.svgrrc': logos, 'art/.svgrrc': illustrations })
  const draw = (name, props) => {
    const wide = svg('width="20" height="10"', '<path fill="#fb0" d="M0 0h9v9z"/>')
    return render(evaluate(transform.sync(wide, options, { filePath: at(name) })).default, props)
  }
  expect(draw('a.svg')).toMatch(/^<svg(?=.*"1em")(?=.*aria-hidden="true").*"currentColor"/)
  expect(draw('logos/a.svg', { height: 40 })).toMatch(/^<svg(?=.*width="80").*"#fb0"/)
  const art = resolveOptions({ options, filePath: at('art/a.svg') })
  expect(art.warnings).toEqual([])
  expect(art.options).toMatchObject({ external: 4096, icon: false, currentColor: false })
})

const source = svg('viewBox="0 0 9 9"', '<path class="accent" fill="#ffbb00" d="M0 0h9v9z"/>')
const [template, stringTemplate] = examplesIn('templates')
// The command line's tests run the grid rule.
const [treePlugin, babelPlugin, textPlugin] = examplesIn('plugins').filter(
  (code) => !code.includes('grid'),
)

test.each([
  ['values and code', { 'svgr.config.mjs': examplesIn('options')[0] }, /role="img".*fill="red"/],
  [
    'a config with a template',
    { 'svgr.config.mjs': examplesIn('config')[0], 'icon-template.ts': template },
    /^<span class="icon"><svg[^>]*1em/,
  ],
  ['a string template', { '.svgrrc': 'template: v1.js', 'v1.js': stringTemplate }, /^<svg/],
  ['a tree plugin', { 'svgr.config.mjs': treePlugin }, /<path[^>]*fill="red"/],
  ['a Babel plugin', { 'svgr.config.mjs': babelPlugin }, /<path(?![^>]*fill)/],
  ['a text plugin', { 'svgr.config.mjs': textPlugin }, /^<svg/],
])("the docs' example of %s works", async (_, files, markup) => {
  const code = await transform(source, {}, { filePath: makeProject(files).at('logo.svg') })
  const [Icon] = Object.values(evaluate(code))
  expect(render(Icon, { color: 'red' })).toMatch(markup)
})

test('every link in the docs leads to a file, and to a heading in it', () => {
  const checkout = new URL('../../', import.meta.url)
  const inDocs = fs.readdirSync(new URL('docs', checkout)).filter((name) => name.endsWith('.md'))
  const anchorsIn = (file) =>
    [...fs.readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const readmes = ['packages', 'examples']
    .flatMap((folder) =>
      fs.readdirSync(new URL(folder, checkout)).map((name) => `${folder}/${name}/README.md`),
    )
    .filter((name) => fs.existsSync(new URL(name, checkout)))
  const pages = ['README.md', 'CHANGELOG.md', ...readmes, ...inDocs.map((name) => `docs/${name}`)]
  const links = pages.flatMap((name) => {
    const file = new URL(name, checkout)
    const found = fs.readFileSync(file, 'utf8').matchAll(/\]\((?!https:)([^)\s]+)\)/g)
    return [...found].map(([, link]) => ({ name, link, target: new URL(link, file) }))
  })
  const broken = links.filter(
    ({ target }) =>
      !fs.existsSync(target) || (target.hash && !anchorsIn(target).includes(target.hash.slice(1))),
  )
  expect(links.length).toBeGreaterThan(50)
  expect(broken.map(({ name, link }) => `${name}: ${link}`)).toEqual([])
})
