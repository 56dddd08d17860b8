import { htmlToJsx } from '@svgcast/html'
import fc from 'fast-check'
import { html as htmlNames } from 'property-information'
import { expect, test } from 'vitest'
import { useProjects } from '../../../test/hosts/project.mjs'
import { typeErrors } from '../../../test/support/tsc.mjs'
import { installedPages, markup } from './support/samples.mjs'

const makeProject = useProjects()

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

  const files = {}
  for (const [index, source] of sources.entries()) {
    const options = { componentName: 'Page', typescript: true, prettier: false }
    files[`${index}.tsx`] = await htmlToJsx(source, options)
  }
  // The output must pass under tsc's own default target.
  const compilerOptions = { target: undefined, jsx: 'react', skipLibCheck: true }
  expect(typeErrors(makeProject(files), Object.keys(files), compilerOptions)).toBe('')
})
