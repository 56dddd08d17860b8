import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { writeFiles } from '../hosts/project.mjs'
import { square } from '../hosts/render.mjs'
import { install, pinned, run, useOutsideFolders } from '../install/install.mjs'
import { manage } from '../install/managers.mjs'
import { sharedTarball } from '../install/shared.mjs'
import { launchBrowser, openPage } from '../support/browser.mjs'
import { overrideLoader, svgrrc } from './svgr-bundled.mjs'

// These frameworks bring SVGR with them. Each is switched as docs/bundlers.md says.

const manager = process.env.SVGCAST_MANAGER ?? 'npm'
const makeFolder = useOutsideFolders()
const gradient = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><linearGradient id="a"><stop stop-color="#123456"/><stop offset="1"/></linearGradient><path fill="url(#a)" d="M0 0h8v8z"/></svg>`
const sharedFiles = {
  'src/a.svg': gradient,
  'src/flat.svg': square(),
  'src/style.css': 'section { background: url(./a.svg) }',
}
const types = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
}
let browser, tarball

beforeAll(async () => {
  tarball = await sharedTarball()
  browser = await launchBrowser()
})

afterAll(() => browser?.close())

/** Installs the framework as an existing app has it, with SVGR, and then takes the step. */
async function installAndSwitch(app, framework, version, ...others) {
  const packages = [`${framework}@${version}`, ...others, ...pinned('react', 'react-dom')]
  if (!fs.existsSync(path.join(app, 'package.json'))) writeFiles(app, { 'package.json': '{}' })
  await manage(app, manager, 'add', ...packages)
  await overrideLoader(app, manager, framework)
}

/** Opens a built app, whose <section> has `count` gradients and a drawing, and gives its images. */
async function expectSwitched(output, count) {
  const serve = ({ pathname }) => {
    const file = path.join(output, pathname.replace(/\/$/, '/index.html'))
    if (!fs.existsSync(file)) return undefined
    return { body: fs.readFileSync(file), contentType: types[path.extname(file)] }
  }
  const { page, messages } = await openPage(browser, 'http://localhost', { serve })
  await page.goto('http://localhost/')
  await page.waitForSelector('section svg')
  const shown = await page.$eval('section', async (section) => {
    const textAt = async (url) => (await fetch(url)).text()
    const all = (selector) => [...section.querySelectorAll(selector)]
    return {
      ids: all('linearGradient').map(({ id }) => id),
      fills: all('path').map((shape) => shape.getAttribute('fill')),
      titles: all('title').map(({ textContent }) => textContent),
      images: await Promise.all(all('img').map(({ src }) => textAt(src))),
      background: await textAt(getComputedStyle(section).backgroundImage.slice(5, -2)),
      drawing: await textAt(section.querySelector('use').href.baseVal),
    }
  })
  // SVGR gives every instance the same id.
  expect(new Set(shown.ids).size).toBe(count)
  expect(shown.fills).toEqual(shown.ids.map((id) => `url(#${id})`))
  expect(shown.background).toMatch(/^<svg.*<linearGradient id="a"/)
  expect(shown.drawing).toMatch(/<g id="a".*#123456/)
  expect(messages).toEqual([])
  return shown
}

test('Create React App 5 keeps the URL and ReactComponent', { timeout: 1_800_000 }, async () => {
  const app = makeFolder()
  writeFiles(app, {
    ...sharedFiles,
    'package.json': '{ "name": "app", "browserslist": ["last 1 chrome version"] }',
    'public/index.html': '<!doctype html><link rel="icon" href="data:,"><main></main>',
    'src/index.js': `import { createRoot } from 'react-dom/client'
      import url, { ReactComponent as Icon } from './a.svg'
      import Drawing from './flat.svg?external'
      import './style.css'
      createRoot(document.querySelector('main')).render(
        <section><Icon title="First" /><Icon /><img src={url} alt="" /><Drawing /></section>,
      )`,
  })
  await installAndSwitch(app, 'react-scripts', '5.0.1')
  // Under CI, a warning fails the build.
  await run(app, 'env', 'CI=true', 'npx', '--no', 'react-scripts', 'build')
  const shown = await expectSwitched(path.join(app, 'build'), 2)
  expect(shown).toMatchObject({ images: [gradient], titles: ['First'] })

  // With the page's config file, a file arrives as it is written, and gives no warning.
  writeFiles(app, {
    '.svgrrc': svgrrc,
    'src/a.svg': gradient.replace('<path', '<style>@import url(fonts.css);</style><path'),
  })
  await run(app, 'env', 'CI=true', 'npx', '--no', 'react-scripts', 'build')
  const scripts = path.join(app, 'build/static/js')
  const main = fs.readdirSync(scripts).find((name) => /^main.*\.js$/.test(name))
  expect(fs.readFileSync(path.join(scripts, main), 'utf8')).toMatch(/id:"a".*@import/)
})

test('Docusaurus 3 keeps components in pages and MDX', { timeout: 1_800_000 }, async () => {
  const app = makeFolder()
  const preset = { docs: false, blog: false, theme: { customCss: './src/style.css' } }
  const config = {
    title: 'Site',
    url: 'http://localhost',
    baseUrl: '/',
    presets: [['classic', preset]],
  }
  writeFiles(app, {
    ...sharedFiles,
    'docusaurus.config.js': `export default ${JSON.stringify(config)}`,
    'src/Feature.js': `const Icon = require('@site/src/a.svg').default
      export default function Feature() { return <Icon title="First" /> }`,
    'src/pages/index.mdx': [
      `import Icon from '../a.svg'`,
      `import Drawing from '../flat.svg?external'`,
      `import Feature from '../Feature.js'`,
      '\n<section>\n<Feature /><Icon /><Drawing />\n\n![A picture](../a.svg)\n\n</section>',
    ].join('\n'),
  })
  await installAndSwitch(app, '@docusaurus/preset-classic', '3.10.2', '@docusaurus/core@3.10.2')
  await run(
    app,
    'env',
    'NO_UPDATE_NOTIFIER=1',
    'npx',
    '--no',
    '--',
    'docusaurus',
    'build',
    '--no-minify',
  )
  const shown = await expectSwitched(path.join(app, 'build'), 2)
  expect(shown).toMatchObject({ images: [gradient], titles: ['First'] })
})

test('Rsbuild keeps ?react, and the options of its own plugin', { timeout: 900_000 }, async () => {
  const app = makeFolder()
  await install(
    app,
    tarball,
    '@rsbuild/core@2.3.10',
    '@rsbuild/plugin-react@2.1.1',
    ...pinned('react', 'react-dom'),
  )
  const build = async (options, imports, content, count) => {
    writeFiles(app, {
      ...sharedFiles,
      'src/photos/a.svg': gradient,
      'rsbuild.config.mjs': `import { pluginReact } from '@rsbuild/plugin-react'
        import { pluginSvgr } from 'svgcast/rsbuild'
        export default { plugins: [pluginReact(), pluginSvgr(${options})] }`,
      'src/index.jsx': `import { createRoot } from 'react-dom/client'
        import Asked from './a.svg?react'
        import Drawing from './flat.svg?external'
        import './style.css'
        ${imports}
        createRoot(document.querySelector('#root')).render(
          <section><Asked /><Asked /><Drawing /><img src={url} />${content}</section>,
        )`,
    })
    await run(app, 'npx', '--no', 'rsbuild', 'build')
    const shown = await expectSwitched(path.join(app, 'dist'), count)
    expect(shown.images).toEqual([gradient])
    return shown
  }

  await build('', `import url from './a.svg'`, '', 2)
  await build(
    '{ mixedImport: true }',
    `import url, { ReactComponent as Icon } from './a.svg'`,
    '<Icon />',
    3,
  )
  const { titles } = await build(
    `{ svgrOptions: { exportType: 'default', titleProp: true }, exclude: /photos/, query: /svgr/ }`,
    `import Icon from './a.svg'; import Own from './photos/a.svg?svgr'; import url from './photos/a.svg'`,
    '<Icon title="First" /><Own />',
    4,
  )
  expect(titles).toEqual(['First'])
})
