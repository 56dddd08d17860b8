import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { transformSync } from 'esbuild'
import { parseFragment } from 'parse5'
import { describe, expect, test } from 'vitest'
import { useInstalledProjects } from '../install/shared.mjs'
import { checkout } from './project.mjs'
import { readmeCases } from './readme.mjs'

const fixture = fileURLToPath(new URL('project', import.meta.url))
const original = fs.readFileSync(path.join(fixture, 'icons/square.svg'), 'utf8')
const features = ['react', 'url', 'raw', 'css', 'cra', 'reactBesideCra', 'classes', 'useId']

/**
 * Runs the assertions that hold in every host.
 *
 * `build({ folder, options })` builds `folder/entry.js` with the real tool and those svgcast options,
 * and renders its default export, a component. It rejects with what the host shows for a failure, or
 * gives:
 *
 * - `html`: the rendered markup, or a page that holds it
 * - `code`: the generated JavaScript
 * - `warnings`: the warnings that the host showed, as one text
 * - `css`: the generated CSS
 * - `readAsset(value)`: the bytes behind what `?url` gave or a `url()` holds; not asked for `data:`
 *
 * `lacks` gives the reason for each of the `features` that the host has no notion of. Those cases
 * stay out of the entry, and are reported as skipped with it.
 *
 * `external` says what `?external` gives: `'asset'`, or `'inline'` in a host that serves no files.
 *
 * `packages` are installed beside svgcast's tarball, outside the checkout, for the projects to use.
 *
 * With `bundles`, `build` also gives `published`: the folder that browsers get, with React in it.
 * With `showsModules`, it also gives `modules`: the code that svgcast gave the host for each import.
 */
export function hostSuite(name, host) {
  const { build, lacks = {}, external, packages, bundles, copiesOfReact = 1, showsModules } = host
  for (const [feature, reason] of Object.entries(lacks)) {
    if (!features.includes(feature) || !reason) throw new Error(`Bad entry in lacks: ${feature}`)
  }

  describe(name, () => {
    const makeProject = useInstalledProjects(packages)
    const buildOnce = (cases, options) => {
      let result
      const run = async () => {
        const entry = entryFor(cases.filter((c) => !lacks[c]))
        const files = { ...encodedIcons(), ...readmeCases(original), 'entry.js': entry }
        const folder = makeProject(files, { copyOf: fixture })
        const built = await build({ folder, options })
        return { ...built, folder, shown: sectionsOf(built.html) }
      }
      return () => (result ??= run())
    }
    const queries = external ? ['react', 'external'] : ['react']
    const readme = lacks.url ? ['readmeLogo'] : ['readmeLogo', 'readmePhoto']
    const main = buildOnce(['components', ...queries, 'url', 'raw', 'css', ...readme], {})
    const cra = buildOnce(lacks.reactBesideCra ? ['cra'] : ['cra', ...queries], {
      defaultExport: 'url',
    })
    const broken = buildOnce(['broken'], {})
    const testOf = (feature, title, run) =>
      lacks[feature] ? test.skip(`${title} (${lacks[feature]})`, run) : test(title, run)

    test('a bare import gives the component', async () => {
      expectSquare((await main()).shown.bare)
    })

    testOf('react', '?react gives the component, also among other parameters', async () => {
      const { shown } = await main()
      expectSquare(shown.react)
      expectSquare(shown.reactAndMore)
    })

    testOf('url', '?url gives an image with the original bytes', async () => {
      const built = await main()
      expect(await assetText(built, valueIn(built.shown.url))).toBe(original)
    })

    testOf('raw', '?raw gives the text of the file', async () => {
      expect(valueIn((await main()).shown.raw)).toBe(original)
    })

    testOf('css', 'CSS url() gets the original file', async () => {
      const built = await main()
      const [, double, single, plain] = built.css.match(/url\(\s*(?:"(.*?)"|'(.*?)'|(.*?))\s*\)/)
      expect(await assetText(built, double ?? single ?? plain)).toBe(original)
    })

    testOf('cra', "defaultExport: 'url' gives the URL, and ReactComponent", async () => {
      const built = await cra()
      expect(await assetText(built, valueIn(built.shown.url))).toBe(original)
      expectSquare(built.shown.named)
    })

    testOf('reactBesideCra', "?react gives the component under defaultExport: 'url'", async () => {
      expectSquare((await cra()).shown.react)
    })

    if (external) {
      test(`?external gives the component, with its drawing ${external === 'asset' ? 'in a file' : 'inline'}`, async () => {
        const builds = lacks.reactBesideCra ? [await main()] : [await main(), await cra()]
        for (const built of builds) {
          if (external === 'asset') await expectLinkedSquare(built)
          else expectSquare(built.shown.external)
        }
      })
    }

    test('props reach the root', async () => {
      const svg = attributesOf((await main()).shown.props, 'svg')
      expect(svg).toMatchObject({ width: '48', height: '24', 'aria-label': 'A square' })
    })

    testOf('classes', "className joins the root's own", async () => {
      const svg = attributesOf((await main()).shown.props, 'svg')
      expect(svg.class.split(' ')).toEqual(expect.arrayContaining(['own', 'given']))
    })

    const copies = async () => {
      const { hidden, first, second } = (await main()).shown
      return [hidden, first, second]
    }

    test('each copy refers to its own gradient', async () => {
      for (const copy of await copies()) {
        const { id } = attributesOf(copy, 'linearGradient')
        expect(attributesOf(copy, 'path').fill).toBe(`url(#${id})`)
      }
    })

    testOf('useId', 'the copies after a hidden one have ids of their own', async () => {
      const ids = (await copies()).map((copy) => attributesOf(copy, 'linearGradient').id)
      expect(new Set(ids).size).toBe(3)
    })

    test("the README's component shows", async () => {
      const { readmeLogo } = (await main()).shown
      expect(attributesOf(readmeLogo, 'svg').width).toBe('32')
      expect(attributesOf(readmeLogo, 'path').fill).toBe('#654321')
    })

    testOf('url', "the README's image shows", async () => {
      const built = await main()
      const isObject = typeof valueIn(built.shown.url) === 'object'
      const { src } = attributesOf(
        built.shown[isObject ? 'readmePhotoInNext' : 'readmePhoto'],
        'img',
      )
      expect(await assetText(built, src)).toBe(original)
    })

    if (bundles) {
      test('the bundle holds one React', async () => {
        const scripts = filesIn((await main()).published, /\.m?js$/).map(({ text }) => text)
        // Every version of React sets this once. Other packages only read it.
        const marks = scripts.join('\n').match(/\.isPureReactComponent\s*=\s*(?:!0|true)/g)
        expect(marks).toHaveLength(copiesOfReact)
      })

      test('no source of a component is published', async () => {
        const built = await main()
        const linked = external === 'asset' && attributesOf(built.shown.external, 'use').href
        const isLinked = ({ name }) => linked && linked.split('#')[0].endsWith(path.basename(name))
        const images = filesIn(built.published, /\.svgz?$/)
        const strays = images.filter((file) => file.text !== original && !isLinked(file))
        expect(strays.map((file) => file.name)).toEqual([])
      })
    }

    if (showsModules) {
      test('the modules are ES2018', async () => {
        const modules = [...(await main()).modules, ...(await cra()).modules]
        expect(modules.join('\n')).toContain('linearGradient')
        for (const code of modules)
          expect(compiledFor('es2018', code)).toBe(compiledFor('esnext', code))
      })
    }

    test('the nearest .svgrrc is obeyed', async () => {
      const { configured } = (await main()).shown
      expect(attributesOf(configured, 'svg')).toMatchObject({ width: '3em', height: '3em' })
      expect(attributesOf(configured, 'path').fill).toBe('#abcdef')
    })

    test.each(['utf16', 'svgz'])('a %s file is read as bytes', async (encoding) => {
      expect(textOf(find((await main()).shown[encoding], 'text'))).toBe('café')
    })

    test('a warning is shown, and names the file', async () => {
      const { shown, warnings } = await main()
      expect(attributesOf(shown.scripted, 'path')).not.toHaveProperty('onclick')
      expect(warnings).toMatch(/scripted\.svg.*onclick/s)
    })

    test('the option "warnings" turns a warning off', async () => {
      const { shown, warnings } = await main()
      expect(attributesOf(shown.hushed, 'path')).not.toHaveProperty('onclick')
      expect(warnings).not.toMatch(/hushed\.svg.*(?:onclick|dropped-handler)/)
    })

    test('a bad file fails with its position and cause', async () => {
      await expect(broken()).rejects.toThrow(/broken\.svg:3:3: .*<\/g>/)
    })

    test('the code holds no absolute path', async () => {
      const { code, folder } = await main()
      expect(code).toContain('#123456')
      expect(code).not.toContain(path.basename(folder))
      expect(code).not.toContain(checkout)
    })
  })
}

function filesIn(folder, pattern) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => ({ name, text: fs.readFileSync(path.join(folder, name), 'utf8') }))
}

// A bundler replaces `import.meta`, so it never reaches an old browser.
function compiledFor(target, code) {
  return transformSync(code, { target, supported: { 'import-meta': true } }).code
}

function encodedIcons() {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 24"><text y="20">café</text></svg>`
  return {
    'icons/utf16.svg': Buffer.from(`\uFEFF${svg}`, 'utf16le'),
    'icons/packed.svgz': gzipSync(svg),
  }
}

function entryFor(cases) {
  return `import { createElement as h } from 'react'
${cases.map((name) => `import ${name} from './cases/${name}.js'`).join('\n')}

const cases = Object.assign({}, ${cases.join(', ')})

export default function Page() {
  const section = (name) => h('section', { key: name, 'data-case': name }, cases[name])
  return h('main', null, Object.keys(cases).map(section))
}
`
}

function expectSquare(section) {
  expect(attributesOf(section, 'svg')).toMatchObject({ width: '24', viewBox: '0 0 24 24' })
  expect(attributesOf(section, 'path').fill).toBe('#123456')
}

async function expectLinkedSquare({ shown, readAsset }) {
  expect(attributesOf(shown.external, 'svg')).toMatchObject({ width: '24', viewBox: '0 0 24 24' })
  const [url, id] = attributesOf(shown.external, 'use').href.split('#')
  expect(String(await readAsset(url))).toMatch(new RegExp(` id="${id}".*#123456`))
}

async function assetText({ readAsset }, value) {
  const url = value.src ?? value.uri ?? value
  const isInline = typeof url === 'string' && url.startsWith('data:')
  return isInline ? (await fetch(url)).text() : String(await readAsset(value))
}

function descendantsOf(node) {
  return (node.childNodes ?? []).flatMap((child) => [child, ...descendantsOf(child)])
}

function sectionsOf(html) {
  const sections = descendantsOf(parseFragment(html)).flatMap((node) => {
    const name = node.attrs?.find((attribute) => attribute.name === 'data-case')
    return name ? [[name.value, node]] : []
  })
  return Object.fromEntries(sections)
}

function find(section, tagName) {
  const found = descendantsOf(section).find((node) => node.tagName === tagName)
  expect(found, `a <${tagName}> is rendered`).toBeDefined()
  return found
}

function attributesOf(section, tagName) {
  return Object.fromEntries(find(section, tagName).attrs.map(({ name, value }) => [name, value]))
}

function textOf(node) {
  return descendantsOf(node)
    .map(({ value = '' }) => value)
    .join('')
}

function valueIn(section) {
  return JSON.parse(textOf(section))
}
