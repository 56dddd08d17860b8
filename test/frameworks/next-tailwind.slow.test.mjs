import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { buildNext, nextBundlers, serveNext } from '../hosts/next-run.mjs'
import { writeFiles } from '../hosts/project.mjs'
import { square } from '../hosts/render.mjs'
import { install, packTarball, pinned, useOutsideFolders } from '../install/install.mjs'

// PostCSS and the MDX compiler make references to SVG files that are in no script or stylesheet.

const makeFolder = useOutsideFolders()
const app = makeFolder()
const fixture = path.join(import.meta.dirname, 'next-tailwind')
const original = fs.readFileSync(path.join(fixture, 'app/template.svg'), 'utf8')

beforeAll(async () => {
  fs.cpSync(fixture, app, { recursive: true })
  writeFiles(app, { 'app/guide/square.svg': square(), '.gitignore': '.next\nnode_modules' })
  await install(
    app,
    await packTarball(makeFolder()),
    ...pinned('next', 'react', 'react-dom'),
    'tailwindcss@4.3.5',
    '@tailwindcss/postcss@4.3.5',
    '@next/mdx@16.5.2',
    '@mdx-js/loader@3.1.1',
  )
}, 900_000)

async function expectFilesAndComponents(...command) {
  const { origin, stop } = await serveNext(app, ...command)
  onTestFinished(stop)
  const textAt = async (url, base = '/') => (await fetch(new URL(url, origin + base))).text()

  const html = await textAt('/')
  const [, sheet] = html.match(/rel="stylesheet" href="(.*?)"/)
  const css = await textAt(sheet)
  const urls = [...css.matchAll(/background(?:-image)?: *url\("?(.*?)"?\)/g)].map(([, url]) => url)
  const names = urls.map((url) => path.basename(url).split('.')[0])
  expect(names.sort()).toEqual(['arbitrary', 'imported'])
  for (const url of urls) expect(await textAt(url, sheet)).toBe(original)

  // With webpack, Next.js writes the file of a Server Component's `new URL()` but does not serve it.
  const [, name] = html.match(/<p [^>]*>[^<]*\/(template\.[^<]*svg)<\/p>/)
  const output = path.join(app, '.next')
  const file = fs.readdirSync(output, { recursive: true }).find((each) => each.endsWith(name))
  expect(fs.readFileSync(path.join(output, file), 'utf8')).toBe(original)

  const guide = await textAt('/guide')
  expect(guide).toMatch(/<svg [^>]*><path [^>]*#123456/)
  expect(guide).toContain('import Shown from &#x27;./shown.svg&#x27;')
}

describe.each(nextBundlers)('Tailwind gets SVG files and MDX components, with %s', (bundler) => {
  test('in next build', async () => {
    await buildNext(app, bundler)
    await expectFilesAndComponents('start')
  })

  test('in next dev', () => expectFilesAndComponents('dev', `--${bundler}`))
})
