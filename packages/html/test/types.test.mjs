import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { htmlToJsx } from '@svgcast/html'
import fc from 'fast-check'
import { html as htmlNames } from 'property-information'
import { expect, onTestFinished, test } from 'vitest'
import { installedPages, markup } from './support/samples.mjs'

const root = fileURLToPath(new URL('../../..', import.meta.url))

const tags =
  `a area audio base blockquote button canvas col colgroup data del details dialog div embed
  fieldset font form iframe img input ins label li link map meta meter object ol optgroup option output
  param progress q select slot source style table td textarea th time track var video`.split(/\s+/)

const handlers = `
  <a onclick="document.getElementById('a').style.top = this.value; count++; return check(event.target.x)"></a>
  <p ondblclick="items.forEach(function (item, at = 0) { this.x(item, at) }); try { a() } catch (error) { error.b }"></p>
  <dialog oncancel="close()" onfullscreenchange="a"></dialog><x-y onclick="let total = 1; go(total)"></x-y>
  <svg onclick="a(event)"><a href="b" target="c"><path onmouseover="this.d = 1"/></a><unknown/></svg>
  <math><mi>x</mi></math><page></page><b style="text-align: center; position: bad; --a: 1; gap: 1px"></b>`

test('typescript output passes strict tsc', async () => {
  const attributes = Object.keys(htmlNames.normal).filter((name) => !name.startsWith('on'))
  const everyAttribute = (tag) =>
    ['', '1', 'true', 'auto']
      .map(
        (value) => `<${tag} ${attributes.map((name) => `${name}="${value}"`).join(' ')}></${tag}>`,
      )
      .join('')
  const sources = [
    handlers,
    ...tags.map(everyAttribute),
    ...installedPages().flatMap(({ html }) => (html.length < 100_000 ? html : [])),
    ...fc.sample(markup, { seed: 5, numRuns: 60 }),
  ]

  // Inside the checkout, where React's types are found.
  mkdirSync(join(root, '.build'), { recursive: true })
  const folder = mkdtempSync(join(root, '.build/html-types-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [index, source] of sources.entries()) {
    const options = { componentName: 'Page', typescript: true, prettier: false }
    writeFileSync(join(folder, `${index}.tsx`), await htmlToJsx(source, options))
  }
  const compilerOptions = {
    strict: true,
    noEmit: true,
    jsx: 'react',
    skipLibCheck: true,
    types: [],
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' })
  expect(stdout).toBe('')
  expect(status).toBe(0)
})
