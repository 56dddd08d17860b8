import fs from 'node:fs'
import path from 'node:path'
import { transformSync } from 'esbuild'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { newestNext, serveNext } from '../hosts/next-run.mjs'
import { writeFiles } from '../hosts/project.mjs'
import { hostSuite } from '../hosts/suite.mjs'
import { useOutsideFolders } from '../install/install.mjs'
import { useInstalledProjects } from '../install/shared.mjs'
import { launchBrowser, openPage } from '../support/browser.mjs'
import { appFiles, outcomeAt, routes, useServers } from './next-app.mjs'
import { reactAt, typeErrorsIn } from './project.mjs'
import { supported, versionsOf } from './versions.mjs'

const makeFolder = useOutsideFolders()
const gradient = `<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20" viewBox="0 0 30 20">
  <linearGradient id="g"><stop stop-color="#c0ffee"/><stop offset="1" stop-color="#00f"/></linearGradient>
  <path fill="url(#g)" d="M0 0h30v20H0z"/></svg>`

/** Pages for what is particular to Next.js. `linked` adds icons from a package that finds no React. */
function ownPages({ linked, usesImage, usesString }) {
  const size = usesString ? 'width={photo.width} height={photo.height}' : ''
  const copies = (more, imageProps = '') => `import { Used } from '../../own/icons.js'
    import photo from '../../own/photo.svg?url'
    import Image from 'next/image'
    ${linked ? `import Linked from 'linked/a.svg'` : 'const Linked = Used'}
    export default function Copies() {
      return <section>
        <div hidden><Used /><Linked /></div><Used /><Linked />
        <img src={photo.src} alt="" />
        ${usesImage ? `<Image src={photo} ${imageProps} alt="" loading="eager" />` : ''}
        ${usesString ? '<img src={photo} alt="" /><img src={photo.trim()} alt="" />' : ''}
        ${more}
      </section>
    }`
  return {
    'own/icons.js': `export { default as Used } from './used.svg'\nexport { default as Unused } from './unused.svg'`,
    'own/used.svg': gradient,
    'own/unused.svg': gradient.replace('#c0ffee', '#facade'),
    'own/photo.svg': fs.readFileSync(new URL('../hosts/project/icons/square.svg', import.meta.url)),
    'app/own/client.js': `'use client'\n${copies('<button ref={(node) => node?.setAttribute("id", "live")} />')}`,
    'app/own/page.js': `import Client from './client.js'\n${copies('<Client />', size)}`,
    'pages/own/classic.js': `export { default } from '../../app/own/client.js'`,
  }
}

function linkIcons(folder) {
  const icons = makeFolder()
  writeFiles(icons, { 'package.json': '{}', 'a.svg': gradient })
  fs.mkdirSync(path.join(folder, 'node_modules'))
  fs.symlinkSync(icons, path.join(folder, 'node_modules/linked'), 'junction')
}

// The Pages Router takes a page's CSS only as a module.
const cssModule = {
  'cases/style.module.css': `.square { background: url('../icons/square.svg') }`,
  'cases/css.js': `import styles from './style.module.css'\nexport default { css: styles.square }`,
}

let browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

function cell(version, packages, bundler, mode) {
  const major = parseInt(version)
  const isOldTurbopack = bundler === 'turbopack' && major < 16
  const hidesQueries = isOldTurbopack && major < 15
  const own = {
    // Turbopack reads nothing outside its root.
    linked: bundler === 'webpack',
    usesImage: !hidesQueries,
    usesString: isOldTurbopack && !hidesQueries,
  }
  const serve = useServers(packages, bundler, mode)
  const withOwnPages = (makeProject, files, copyOf) => {
    const folder = makeProject({ ...files, ...ownPages(own) }, { copyOf })
    if (own.linked) linkIcons(folder)
    return folder
  }

  const suiteApp = ({ folder, options }) => {
    const entry = fs.readFileSync(path.join(folder, 'entry.js'), 'utf8')
    const files = { ...appFiles(options), ...cssModule }
    return entry.includes('cases/components.js')
      ? serve('main', (makeProject) => withOwnPages(makeProject, files, folder))
      : serve(entry, (makeProject) => makeProject(files, { copyOf: folder }))
  }
  // The suite has queries and files that are not UTF-8, which this Turbopack keeps from a loader.
  for (const [place, route] of hidesQueries ? [] : Object.entries(routes)) {
    hostSuite(`in ${place}`, {
      packages,
      external: isOldTurbopack ? 'inline' : 'asset',
      lacks: isOldTurbopack ? { css: 'its rules cannot tell url() from an import' } : {},
      bundles: mode === 'build',
      // Even in an empty app, this Turbopack writes the one module into both _app's script and the page's.
      copiesOfReact: isOldTurbopack && route === '/classic' ? 2 : 1,
      build: async (project) => outcomeAt(route, await suiteApp(project), mode),
    })
  }

  // Where the suite has run, this is its app.
  const main = () =>
    serve('main', (makeProject) =>
      withOwnPages(makeProject, { ...appFiles({}), 'entry.js': 'export default () => null' }),
    )

  test.each(['/own', '/own/classic'])(
    '%s hydrates, with unique ids and its images',
    async (route) => {
      const { origin, textAt } = await main()
      // Compiling a route for the first time may reload the page.
      await textAt(route)
      const { page, messages } = await openPage(browser, origin)
      onTestFinished(() => page.close())
      page.setDefaultTimeout(120_000)
      await page.goto(origin + route)
      await page.waitForSelector('#live', { state: 'attached' })

      const sections = route === '/own' ? 2 : 1
      const ids = await page.$$eval('section linearGradient', (all) => all.map(({ id }) => id))
      expect(new Set(ids).size).toBe(4 * sections)
      const widths = await page.$$eval('section img', (images) =>
        Promise.all(images.map((image) => image.decode().then(() => image.naturalWidth))),
      )
      expect(widths).toEqual(Array((1 + own.usesImage + 2 * own.usesString) * sections).fill(24))
      // The next/image of 13.5 gives React 18.3 this prop, whatever the image.
      const isNextsOwn = ({ text }) => version === '13' && text.includes('fetchPriority')
      expect(messages.filter((each) => /error/.test(each.type) && !isNextsOwn(each))).toEqual([])
    },
  )

  test('Next.js finds no fault with the config, and prints no warning as an error', async () => {
    const { log } = await main()
    expect(log()).not.toMatch(/Invalid next\.config|Invalid hook call|Error: .*onclick/)
    if (bundler === 'webpack') expect(log()).not.toMatch(/turbo\b/i)
    expect(log().match(/\(old-turbopack\)/g) ?? []).toHaveLength(hidesQueries ? 1 : 0)
  })

  // Next.js 16 asks for newer browsers.
  if (mode === 'build' && bundler === 'webpack' && major < 16) {
    test('the scripts that hold icons are ES2018', async () => {
      const chunks = path.join((await main()).folder, '.next/static/chunks')
      const scripts = fs
        .readdirSync(chunks, { recursive: true })
        .filter((name) => name.endsWith('.js'))
        .map((name) => fs.readFileSync(path.join(chunks, name), 'utf8'))
        .filter((code) => code.includes('#c0ffee'))
      expect(scripts).not.toEqual([])
      for (const code of scripts) {
        const [old, newest] = ['es2018', 'esnext'].map((target) => transformSync(code, { target }))
        expect(old.code).toBe(newest.code)
      }
    })
  }
}

describe.each(versionsOf('next'))('Next.js %s', (version) => {
  const major = parseInt(version)
  const react = major < 15 ? '18' : '19'
  const packages =
    version === supported.next.versions.at(-1)
      ? newestNext
      : [
          `next@${version}`,
          ...reactAt(react),
          'typescript@5',
          `@types/react@${react}`,
          '@types/node',
        ]
  const makeProject = useInstalledProjects(packages)

  describe('webpack, build', () => cell(version, packages, 'webpack', 'build'))
  describe('webpack, dev', () => cell(version, packages, 'webpack', 'dev'))
  // Turbopack could not build before Next.js 15.
  if (major >= 15) describe('Turbopack, build', () => cell(version, packages, 'turbopack', 'build'))
  if (version !== '13.4.0') {
    describe('Turbopack, dev', () => cell(version, packages, 'turbopack', 'dev'))
  } else {
    test('Turbopack gets a sentence that names the oldest version', async () => {
      const folder = makeProject({ ...appFiles({}), 'entry.js': 'export default () => null' })
      const server = await serveNext(folder, 'dev', '--turbo')
      onTestFinished(server.stop)
      await vi.waitFor(
        () => expect(server.log()).toContain('needs Next.js 13.4.19 or later'),
        60_000,
      )
    })
  }

  test("withSvgcast fits the config, and the imports' types hold beside Next's", async () => {
    const files = {
      'config.ts': `import type { NextConfig } from 'next'
        import { withSvgcast } from 'svgcast/next'
        const config: NextConfig = { reactStrictMode: true }
        export const wrapped: NextConfig = withSvgcast(config, { icon: true })
        // @ts-expect-error
        withSvgcast(config, { icn: true })`,
      'next-env.d.ts':
        '/// <reference types="next" />\n/// <reference types="next/image-types/global" />',
      'svgcast-env.d.ts': '/// <reference types="svgcast/client" />',
      'page.tsx': `import Image from 'next/image'
        import Logo from './logo.svg'
        import photo from './photo.svg?url'
        export const page = [<Logo width={32} />, <img src={photo.src} />, <Image src={photo} alt="" />]
        // @ts-expect-error
        export const bad = <Logo nonsense />`,
    }
    // As create-next-app writes it.
    const options = {
      module: 'esnext',
      moduleResolution: major < 14 ? 'node' : 'bundler',
      jsx: 'preserve',
      esModuleInterop: true,
      skipLibCheck: true,
    }
    expect(await typeErrorsIn(makeProject(files), Object.keys(files), options)).toBe('')
  })
})
